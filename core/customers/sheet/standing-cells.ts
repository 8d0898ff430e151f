// The standing order in one row of a list of customers.
import { readSheetTime } from '../../formats/import/sheet-cells.ts';
import { parseDayList } from '../../scenario/values/day-list.ts';
import { type DecimalMark, parseNumber } from '../../scenario/values/numbers.ts';
import { type DateOrder, formatDay } from '../../scenario/values/times.ts';
import type { Column } from '../columns.ts';
import type { StandingOrder } from '../customer.ts';
import { keptAmounts } from '../standing/amounts.ts';
import { MOST_WEEKS, newStandingOrder } from '../standing/calendar.ts';

export const DATE_COLUMNS = ['start', 'end', 'pauseStart', 'pauseEnd'] as const;

export type StandingProblem = 'days' | 'weeks' | 'date' | 'no-start' | 'amounts';

export interface StandingNotation {
  /** The start of one that gives none. */
  today: string;
  /** The whole column of days, which tells their language. */
  dayCells: string[];
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
}

/** Half of one would come on the wrong days, so with any fault there is none. */
export function readStandingOrder(
  textIn: (column: Column) => string,
  { today, dayCells, dateOrder, decimal }: StandingNotation,
): StandingOrder | { column: Column; problem: StandingProblem } | null {
  if (textIn('weekdays') === '') return null;
  const days = parseDayList(textIn('weekdays'), dayCells);
  if (!days || days.dates.length > 0) return { column: 'weekdays', problem: 'days' };
  const everyWeeks = parseNumber(textIn('everyWeeks') || '1') ?? 0;
  if (!Number.isInteger(everyWeeks) || everyWeeks < 1 || everyWeeks > MOST_WEEKS)
    return { column: 'everyWeeks', problem: 'weeks' };
  if (everyWeeks > 1 && textIn('start') === '') return { column: 'everyWeeks', problem: 'no-start' };
  const order = newStandingOrder(today, { weekdays: days.weekdays, everyWeeks });
  for (const column of DATE_COLUMNS.filter(textIn)) {
    const day = readSheetTime(textIn(column), dateOrder)?.day ?? null;
    if (day === null) return { column, problem: 'date' };
    order[column] = formatDay(day);
  }
  for (const column of ['deliver', 'collect'] as const) {
    const amounts = keptAmounts(textIn(column), [], decimal);
    if (amounts === undefined) return { column, problem: 'amounts' };
    order[column] = amounts;
  }
  return order;
}
