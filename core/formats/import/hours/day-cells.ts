// The column that says on which day a row falls.
import type { Cell } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { formatDayList, parseDayList } from '../../../scenario/values/day-list.ts';
import { type DateOrder, formatDay } from '../../../scenario/values/times.ts';
import { exactly, folded, spaced } from '../folded.ts';
import { readSheetTime } from '../sheet-cells.ts';
import type { Sheet } from '../types.ts';
import { readClock, WEEKDAY } from './clock.ts';

const MOST_JUDGED = 40;
const WITHOUT_YEAR = /^(\d\d?\/\d\d?|\d\d?\.\d\d?\.|\d\d?\.?[ -](de )?[a-z]{3,9}\.?|[a-z]{3,9}\.? \d\d?|\d\d?)$/;

/** `ms` is a time of day that stands beside the date. */
export function readDay(cell: Cell, order?: DateOrder): { label: string; day: number | null; ms: number } | undefined {
  const typed = String(cell).trim().slice(0, 80);
  const digits = typed.replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const { day = null, ms = 0 } = readSheetTime(digits, order) ?? readClock(digits, order) ?? {};
  if (day !== null) return { label: formatDay(day), day, ms };
  const text = folded(typed);
  return WEEKDAY.test(text) || WITHOUT_YEAR.test(text) ? { label: typed.toLowerCase(), day, ms: 0 } : undefined;
}

const DAY = '(?:date|day|weekday|jour|fecha|dia|datum|tag|wochentag|data|giorno|dag)';
const VISIT =
  '(?:visit|service|delivery|deliver|due|job|appointment|appt|scheduled?|planned|requested|route|trip|ride|travel|run|shift|work|stop|pick ?up|collection|' +
  'visite|livraison|passage|intervention|tournee|prevue|rdv|visita|entrega|servicio|reparto|ruta|cita|' +
  'besuchs?|liefer|termin|einsatz|tour|fahrt|zustell|servico|consegna|intervento|bezoek|bezorg|lever|aflever|rit)';
const DAY_HEADER = exactly(
  `(?:${VISIT} ?){0,2}${DAY}`,
  `${DAY} (?:(?:of|de|du|d|di|da|del|della) )?(?:la )?${VISIT}(?: ${VISIT})?`,
  'day of (?:the )?week',
);

/** A cell of days as it is kept: as typed, unless only the sheet's ways with dates make it readable. */
export function keptDays(cell: Cell, order?: DateOrder): Cell {
  if (isEmpty(cell) || parseDayList(String(cell))) return cell;
  const { day = null, ms = 0 } = readDay(cell, order) ?? {};
  if (day !== null && ms === 0) return formatDay(day);
  const list = parseDayList(String(cell), [], order);
  return list ? formatDayList(list) : cell;
}

/** How many days each different cell of a column names; 0 where it cannot be read. */
function daysNamed({ rows }: Sheet, column: number): number[] {
  const cells = [...new Set(rows.flatMap((row) => (isEmpty(row.cells[column]) ? [] : String(row.cells[column]))))];
  const sample = cells.slice(0, MOST_JUDGED);
  return sample.map((cell) => {
    const list = parseDayList(String(keptDays(cell, 'day-first')), sample);
    return list ? list.weekdays.length + list.dates.length : 0;
  });
}

/** "Days" may as well count them. */
export function holdsDays(sheet: Sheet, column: number): boolean {
  const counts = daysNamed(sheet, column);
  return counts.filter((count) => count === 0).length * 2 <= counts.length;
}

/** One that is headed as a day, and gives some row a choice of days. */
export function dayListColumn(sheet: Sheet): number | undefined {
  const column = sheet.headers.findIndex(
    (header, at) =>
      DAY_HEADER.test(spaced(header)) && holdsDays(sheet, at) && daysNamed(sheet, at).some((count) => count > 1),
  );
  return column < 0 ? undefined : column;
}

/** Not the date of the order or of its invoice: one whose header is a visit's or says no more, and whose cells are days. */
export function dayColumn({ headers, rows }: Sheet): number | undefined {
  const columns = headers.flatMap((header, column) => {
    if (!DAY_HEADER.test(spaced(header))) return [];
    const cells = [...new Set(rows.map(({ cells }) => cells[column]))].filter((cell) => !isEmpty(cell));
    const days = cells.filter((cell) => (readDay(cell, 'day-first') ?? readDay(cell, 'month-first'))?.ms === 0);
    return days.length * 2 > cells.length ? column : [];
  });
  const bare = exactly(DAY);
  const rank = (column: number): number =>
    2 * Number(bare.test(spaced(headers[column]))) + Number(!/\d/.test(String(rows[0].cells[column])));
  return columns.sort((a, b) => rank(a) - rank(b))[0];
}
