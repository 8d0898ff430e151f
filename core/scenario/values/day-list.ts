// Days in one cell: "Mon, Thu", "lun-ven", "Mo bis Fr", "weekdays", "2026-03-02, 2026-03-04".
import { DAY_CODES, type DayNamer, plainWords, readInOneLanguage } from './day-names.ts';
import { weekdayOf } from './hours/lay-out.ts';
import { type DateOrder, formatDay, parseTime } from './times.ts';

/** Both in rising order. */
export interface DayList {
  /** From 0 for Monday. */
  weekdays: number[];
  /** Days since 1970. */
  dates: number[];
}

const LONGEST = 400;
const LONGEST_RANGE = 366;
const GROUPS: [RegExp, string][] = [
  [/\b(daily|every ?day|any ?day|any|all|tous les jours|todos los dias|diario|taglich|jeden tag)\b/g, '#0-#6'],
  [/\b(weekdays?|en semaine|jours ouvres|entre semana|(dias )?laborables|wochentags)\b/g, '#0-#4'],
  [/\b(week-?ends?|fin de semana|wochenende)\b/g, '#5-#6'],
];
const RANGE_WORDS = /\s(?:to|through|thru|till?|until|au|al?|hasta|bis|ate|t\/m)\s/g;
const FILLERS = /\b(?:and|or|on|from|only|et|ou|du|les?|y|o|de|del|el|los|und|oder|von|am|nur|e|en)\b/g;
const TOKEN = /\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d? [a-z]{3,10}\.? \d{4}|\d\d?[./]\d\d?[./]\d{2,4}|#\d|[a-z]+|[^\s,;/&+|.]/g;

function read(text: string, namer: DayNamer, order?: DateOrder): DayList | null {
  if (text.length > LONGEST || text.includes('#')) return null;
  const grouped = GROUPS.reduce((words, [group, days]) => words.replace(group, days), plainWords(text));
  const tokens = grouped.replace(RANGE_WORDS, '-').replace(FILLERS, ' ').match(TOKEN) ?? [];
  const weekdayIn = (token = ''): number | undefined => (token[0] === '#' ? Number(token[1]) : namer(token));
  const dateIn = (token = ''): number | undefined => parseTime(token, order)?.day ?? undefined;
  const [weekdays, dates] = [new Set<number>(), new Set<number>()];
  for (let at = 0; at < tokens.length; at++) {
    const first = tokens[at];
    // In "Mon 2 Mar 2026" the weekday only names the date.
    const named = dateIn(tokens[at + 1]);
    if (named !== undefined && weekdayIn(first) === weekdayOf(named)) continue;
    if (tokens[at + 1] === '-') at += 2;
    const [from, to, since, until] = [weekdayIn(first), weekdayIn(tokens[at]), dateIn(first), dateIn(tokens[at])];
    if (from !== undefined && to !== undefined)
      for (let step = 0; step <= (to - from + 7) % 7; step++) weekdays.add((from + step) % 7);
    else if (since !== undefined && until !== undefined && since <= until && until - since <= LONGEST_RANGE)
      for (let day = since; day <= until; day++) dates.add(day);
    else return null;
  }
  const sorted = (days: Set<number>): number[] => [...days].sort((a, b) => a - b);
  return tokens.length > 0 ? { weekdays: sorted(weekdays), dates: sorted(dates) } : null;
}

/** `null` unless all of it can be read, and in one way only. `column` is the other cells, which tell the language. */
export function parseDayList(text: string, column: string[] = [], order?: DateOrder): DayList | null {
  return readInOneLanguage(text, (each, namer) => read(each, namer, order), column);
}

export function listsDay({ weekdays, dates }: DayList, day: number): boolean {
  return weekdays.includes(weekdayOf(day)) || dates.includes(day);
}

/** A form that `parseDayList` reads in one way only. */
export function formatDayList({ weekdays, dates }: DayList, names = DAY_CODES): string {
  const isRun = weekdays.length > 2 && weekdays.every((day, at) => day === weekdays[0] + at);
  const named = weekdays.map((day) => names[day]);
  return [...(isRun ? [`${named[0]}-${named.at(-1)}`] : named), ...dates.map(formatDay)].join(', ');
}
