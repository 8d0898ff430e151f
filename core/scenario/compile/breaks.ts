import type { Break, Problem } from '../problem.ts';
import { type CheckedRow, included } from './rows.ts';
import type { Timing } from './timing.ts';

type BreakRow = CheckedRow<'breaks'>;
type BreakKind = Problem['breakKind'];

const KIND_OF_FIELD = {
  TimeWindowStart: 'window',
  TimeWindowEnd: 'window',
  MaxTravelTimeBetweenBreaks: 'travel',
  MaxCumulWorkTime: 'work',
} as const;

const KIND_FIELDS = Object.keys(KIND_OF_FIELD) as (keyof typeof KIND_OF_FIELD)[];

/** The kind of the first break. Every other must agree. */
export function breakKindOf(rows: BreakRow[]): BreakKind {
  let first: { kind: BreakKind; otherField: string; row: number } | undefined;
  for (const row of included(rows)) {
    const given = KIND_FIELDS.filter((field) => row.values[field] !== null || row.isFaulty(field));
    if (given.length === 0) {
      row.fail('TimeWindowStart', 'break-without-kind');
      continue;
    }
    first ??= { kind: KIND_OF_FIELD[given[0]], otherField: given[0], row: row.source.row + 1 };
    const { kind, ...where } = first;
    const stray = given.find((field) => KIND_OF_FIELD[field] !== kind);
    if (stray) row.fail(stray, 'mixed-break-kinds', where);
    else if (kind !== 'window' && row.values.MaxViolationTime !== null)
      row.warn('MaxViolationTime', 'lateness-without-window');
  }
  return first?.kind ?? 'window';
}

function inPrecedence(rows: BreakRow[]): BreakRow[] {
  const ranked = rows
    .map((row, position) => ({ row, rank: row.values.Precedence ?? position + 1 }))
    .sort((a, b) => a.rank - b.rank);
  ranked.forEach(({ row }, position) => {
    const before = ranked[position - 1]?.row;
    if (row.values.Precedence === null || row.values.Precedence !== before?.values.Precedence) return;
    row.warn('Precedence', 'used-twice-on-route', { route: row.text('RouteName'), other: before.source.name });
  });
  return ranked.map(({ row }) => row);
}

function checkWindows(rows: BreakRow[], breaks: Break[]): void {
  const hasWindow = ({ values }: BreakRow): boolean => values.TimeWindowStart !== null || values.TimeWindowEnd !== null;
  const timed = rows
    .map((row, position) => ({ row, ...breaks[position].window }))
    .filter(({ row }) => hasWindow(row) && !row.isFaulty('TimeWindowStart', 'TimeWindowEnd'));
  timed.slice(1).forEach((later, position) => {
    const earlier = timed[position];
    if (later.start >= earlier.end) return;
    const values = { row: earlier.row.source.row + 1 };
    if (later.end > earlier.start) later.row.fail('TimeWindowStart', 'breaks-overlap', values);
    else later.row.fail('Precedence', 'breaks-out-of-order', { ...values, value: later.row.text('TimeWindowEnd') });
  });
}

/** One route's breaks, in the order in which they are taken. */
export function compileBreaks(given: BreakRow[], timing: Timing, zone: string): Break[] {
  const rows = inPrecedence(given);
  const breaks = rows.map((row): Break => {
    const { values } = row;
    const window = timing.window(row, 'TimeWindowStart', 'TimeWindowEnd', zone, timing.limit(values.MaxViolationTime));
    return {
      ...row.source,
      serviceTime: timing.spent(row, 'ServiceTime'),
      paid: values.IsPaid,
      skipIfFinished: values.SkipIfFinished,
      window: window ?? { start: -Infinity, end: Infinity, maxLate: 0 },
      limit: timing.limit(values.MaxTravelTimeBetweenBreaks ?? values.MaxCumulWorkTime),
      sequence: values.Sequence,
    };
  });
  checkWindows(rows, breaks);
  return breaks;
}
