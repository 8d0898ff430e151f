// One row's clock times into those that were meant.
import type { FaultCode } from '../../../scenario/faults/index.ts';
import type { TableName } from '../../../scenario/types.ts';
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { isPlainlyAfternoon, type Surroundings, withAfternoon } from './afternoon.ts';
import { followsOverMidnight, isInComingNight, overMidnight, withPlainEnd } from './midnight.ts';
import { DEFAULT_START_MS } from './shifts.ts';
import { nextDay, SPAN_FIELDS, type SpanFields } from './spans.ts';
import type { Span, TypedHours } from './types.ts';

type Clocks = TypedHours['clocks'];
export type OnGuess = (code: FaultCode, fields: SpanFields, meant: Span) => void;

/** Times that bound each other without being a window. */
const OTHER_SPANS: Partial<Record<TableName, SpanFields[]>> = {
  routes: [['EarliestStartTime', 'LatestStartTime']],
  orders: [['InboundArriveTime', 'OutboundDepartTime']],
};

/** A window of 22:00-06:00 is also open in the early hours, when a route starts as early as that. */
function withEarlyHours(clocks: Clocks, [first, second]: SpanFields[], fleetStartMs: number): void {
  const [start, end] = first.map((name) => clocks[name]);
  if (!second || second.some((name) => clocks[name]) || start?.day !== null || !end) return;
  const earlyEndMs = end.ms - MS_PER_DAY;
  if (earlyEndMs <= fleetStartMs || earlyEndMs >= start.ms) return;
  [clocks[second[0]], clocks[second[1]]] = [start, end];
  [clocks[first[0]], clocks[first[1]]] = [
    { day: null, ms: 0 },
    { day: null, ms: earlyEndMs },
  ];
}

/** `isDated`: the row has its own date among others, so its small hours are that date's. */
export function settledClocks(
  table: TableName,
  typed: Clocks,
  around: Surroundings,
  isDated: boolean,
  onGuess: OnGuess,
): Clocks {
  const clocks = { ...typed };
  const windows = SPAN_FIELDS[table] ?? [];
  const { fleet } = around;
  for (const fields of [...windows, ...(OTHER_SPANS[table] ?? [])]) {
    const given: Span = [clocks[fields[0]], clocks[fields[1]]];
    if (!given[0] && !given[1]) continue;
    const startsByDefault = fields[1] === 'LatestEndTime' && !given[0] && given[1]?.day === null;
    let span = withPlainEnd(startsByDefault ? [{ day: null, ms: DEFAULT_START_MS }, given[1]] : given);
    const guess = (code: FaultCode, meant: Span): void => {
      if (meant !== span) onGuess(code, fields, meant);
      span = meant;
    };
    const afterMs = fields === windows[1] ? clocks[windows[0][1]]?.ms : undefined;
    const inFull = withAfternoon(span, { ...around, afterMs });
    if (table === 'orders' && isPlainlyAfternoon(span)) span = inFull;
    else guess('guess-afternoon', inFull);
    if (given[1]?.day === null) guess('guess-overnight', overMidnight(span, table === 'routes'));
    const isNextDay =
      afterMs === undefined ? fleet && !isDated && isInComingNight(span, fleet) : followsOverMidnight(span, afterMs);
    if (isNextDay) guess('guess-next-day', [nextDay(span[0]), nextDay(span[1])]);
    [clocks[fields[0]], clocks[fields[1]]] = [startsByDefault ? undefined : span[0], span[1]];
  }
  if (fleet && !isDated && windows.length > 1) withEarlyHours(clocks, windows, fleet.startMs);
  return clocks;
}
