// Puts rows on the days that a column gives them. Several days are never planned as one unasked.
import { makeFault } from '../../../scenario/faults/index.ts';
import type { Scenario, TableName } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { formatDay, formatTime, parseTime } from '../../../scenario/values/times.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { typedText } from '../guesses.ts';
import { isTable } from '../roles.ts';
import { incomingRows, keptRows } from '../rows-after.ts';
import { DEFAULT_START_MS } from './shifts.ts';
import { SPAN_FIELDS } from './spans.ts';
import { asWeek, hasRepeatedRoutes, weekOf } from './week.ts';

/** The answers that name no one day: each row on its own date, the same with the vehicles repeated, or all on one day. */
export const EACH_DAY = 'each';
export const WEEK = 'week';
export const ONE_DAY = 'together';

/** That of its day column, or else of its first time. */
function dayOf({ hours }: ImportedRow): string | undefined {
  const day = Object.values(hours?.clocks ?? {}).find((clock) => clock?.day != null)?.day;
  return hours?.day?.label ?? (day == null ? undefined : formatDay(day));
}

function onItsDay(table: TableName, row: ImportedRow): ImportedRow {
  const day = row.hours?.day?.day;
  const [start, end] = SPAN_FIELDS[table]?.[0] ?? [];
  if (day == null || !start || !end) return row;
  const clocks = { ...row.hours?.clocks };
  const attributes = { ...row.attributes };
  // An open end would let the row slip into another day.
  if (!attributes[start]) clocks[start] = { day, ms: table === 'routes' ? DEFAULT_START_MS : 0 };
  if (!attributes[start] && !attributes[end] && table !== 'routes') clocks[end] = { day, ms: MS_PER_DAY };
  if (table === 'breaks' && !attributes[start] && !attributes[end]) return row;
  for (const [name, clock] of Object.entries(clocks))
    if (clock) attributes[name] = formatTime({ ...clock, day: clock.day ?? day });
  return { ...row, attributes };
}

function distinctDays(rows: ImportedRow[]): string[] {
  const days = [...new Set(rows.flatMap((row) => dayOf(row) ?? []))];
  return days.every((label) => parseTime(label)?.day) ? days.sort() : days;
}

export function withDays(converted: Converted, base: Scenario): Converted {
  const faults = [...converted.faults];
  const orders = incomingRows('orders', converted.sheets).filter((row) => row.attributes.AssignmentRule !== 0);
  const routes = incomingRows('routes', converted.sheets);
  const routeDays = new Set([
    ...distinctDays(routes.filter((row) => row.hours?.day?.day !== null)),
    ...keptRows('routes', converted.sheets, base).map(({ attributes }) =>
      String(attributes.EarliestStartTime).slice(0, 10),
    ),
  ]);
  const orderDays = distinctDays(orders);
  // A roster of several days beside orders without any is as open a question.
  const deciding = orderDays.length > 0 ? orders : routes;
  const days = orderDays.length > 0 ? orderDays : distinctDays(routes);
  const hasRoutesEachDay = orderDays.length > 0 && days.every((label) => routeDays.has(label));
  const example = deciding.find((row) => row.hours?.day);
  const holder = converted.sheets.findIndex(({ rows }) => rows.includes(example ?? deciding[0]));
  const asked = converted.sheets[holder]?.source ?? holder;
  const given = converted.sheets[asked]?.answers.day?.toLowerCase();
  const areDates = days.every((label) => parseTime(label)?.day);
  const week = weekOf(days);
  if (week && example && given === undefined && hasRepeatedRoutes(converted, base))
    return asWeek(converted, base, days, week);
  const answer = [...days, ONE_DAY, areDates && EACH_DAY, week && WEEK].find(
    (option): option is string => option === given,
  );
  const isOpen = days.length > 1 && example !== undefined && !hasRoutesEachDay;
  const chosen = days.find((label) => label === answer);
  const routesHaveIt = routes.some((row) => dayOf(row) === chosen);
  const leftOut = new Set<string>();
  const sheets = converted.sheets.map((each, index): ConvertedSheet => {
    const table = each.sheet.role;
    if (!isTable(table)) return each;
    const mayLeaveOut = chosen !== undefined && (table === 'orders' || (table === 'routes' && routesHaveIt));
    const rows = each.rows.map((row) => {
      const dated = answer === ONE_DAY || answer === WEEK ? row : onItsDay(table, row);
      if (!mayLeaveOut || (dayOf(row) ?? chosen) === chosen) return dated;
      leftOut.add(`${each.source ?? index} ${row.line}`);
      return { ...dated, attributes: { ...dated.attributes, AssignmentRule: 0 } };
    });
    const isWrongDay = given !== undefined && answer === undefined && days.length > 0;
    if (index !== asked || !(isOpen || isWrongDay)) return { ...each, rows };
    const { line, hours } = example ?? deciding[0];
    const column = hours?.day?.column ?? null;
    const values = { count: days.length, days: days.join(', '), choices: days.join('\n'), first: days[0] };
    const question = {
      about: 'day',
      example: typedText(each.sheet, line, [column ?? -1]),
      line,
      column,
      values,
    } as const;
    return { ...each, rows, questions: [...each.questions, question], answers: { ...each.answers, day: answer } };
  });
  if (week && answer === WEEK) return asWeek({ ...converted, sheets }, base, days, week);
  const file = converted.sheets[asked]?.sheet.label;
  if (chosen && leftOut.size > 0)
    faults.push(makeFault('warning', 'other-days-left-out', {}, { file, day: chosen, count: leftOut.size }));
  else if (days.length > 1 && !hasRoutesEachDay && (answer === EACH_DAY || (!isOpen && !chosen)))
    faults.push(
      makeFault(
        'warning',
        'several-days',
        {},
        { file, count: days.length, first: days[0], last: days[days.length - 1] },
      ),
    );
  return { ...converted, sheets, faults };
}
