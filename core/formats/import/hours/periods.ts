// Gives "morning" and "ASAP" the hours that the user has confirmed, or asks for them.
import { formatTime } from '../../../scenario/values/times.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { type Guess, typedText, warningsOf } from '../guesses.ts';
import { isTable } from '../roles.ts';
import { USUAL_HOURS } from './period-words.ts';
import { readHours } from './phrases.ts';
import { SPAN_FIELDS, showSpan } from './spans.ts';
import type { Period, PeriodHours, Span } from './types.ts';

/** The one window that a text such as "08:00-12:00" gives to a word. */
export function periodSpan(text: string | undefined): Span | undefined {
  const spans = readHours(text ?? '')?.spans;
  return spans?.length === 1 && spans[0].every((clock) => !clock || clock.day === null) ? spans[0] : undefined;
}

function withHours(converted: ConvertedSheet, confirmed: PeriodHours, guesses: Guess[]): ConvertedSheet {
  const { role } = converted.sheet;
  const fields: string[] = (isTable(role) && SPAN_FIELDS[role]?.[0]) || [];
  const spans = new Map<Period, Span | undefined>();
  const rows = converted.rows.map((row): ImportedRow => {
    if (!row.hours?.period) return row;
    const { name, column } = row.hours.period;
    const span = spans.get(name) ??
      periodSpan(confirmed[name]) ??
      periodSpan(USUAL_HOURS[name]) ?? [undefined, undefined];
    spans.set(name, span);
    const hours = { ...row.hours, clocks: { ...row.hours.clocks }, columns: { ...row.hours.columns } };
    const attributes = { ...row.attributes };
    for (const [at, field] of fields.entries()) {
      const clock = span[at];
      if (!clock || attributes[field]) continue;
      [attributes[field], hours.clocks[field], hours.columns[field]] = [formatTime(clock), clock, column];
    }
    const values = { reading: showSpan([hours.clocks[fields[0]], hours.clocks[fields[1]]]) };
    if (confirmed[name]) guesses.push({ code: 'guess-period', topic: name, line: row.line, columns: [column], values });
    return { ...row, attributes, hours };
  });
  return { ...converted, rows };
}

export function withPeriods(converted: Converted): Converted {
  const faults = [...converted.faults];
  // Confirmed on one sheet is confirmed for all.
  const confirmed: PeriodHours = Object.assign({}, ...converted.sheets.map(({ answers }) => answers.periods));
  const sheets = converted.sheets.map((each, index): ConvertedSheet => {
    const used = converted.sheets
      .filter((other, at) => at === index || other.source === index)
      .flatMap(({ rows }) => rows.flatMap(({ hours, line }) => (hours?.period ? { ...hours.period, line } : [])));
    if (used.length === 0) return each;
    const guesses: Guess[] = [];
    const own = { ...confirmed, ...each.answers.periods };
    const filled = withHours(each, own, guesses);
    faults.push(...warningsOf(each.sheet, guesses));
    if (each.source !== undefined) return filled;
    const open = used.find(({ name }) => !periodSpan(own[name]));
    const { name, line, column } = open ?? used[0];
    const values = {
      period: name,
      hours: USUAL_HOURS[name],
      periods: [...new Set(used.map((use) => use.name))].join(' '),
    };
    const question = {
      about: 'periods',
      example: typedText(each.sheet, line, [column]),
      line,
      column,
      values,
    } as const;
    return {
      ...filled,
      questions: [...each.questions, question],
      answers: { ...each.answers, periods: open ? undefined : own },
    };
  });
  return { ...converted, sheets, faults };
}
