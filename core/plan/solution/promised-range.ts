// The range of arrival that a customer is told: the likely range, rounded outwards as people would say it.
import type { Stop } from '../../scenario/plan.ts';
import type { Route } from '../model/solution.ts';
import { punctualityOf, type StopOutlook } from './punctuality.ts';
import { beginMs, endMs } from './stop-times.ts';

export interface PromisedRange {
  fromMs: number;
  toMs: number;
  /** It reaches beyond the window that the stop is planned in. */
  mayMissWindow: boolean;
}

const [STEP_MS, FINE_STEP_MS] = [15 * 60_000, 5 * 60_000];

const roundedDown = (ms: number, stepMs = STEP_MS): number => Math.floor(ms / stepMs) * stepMs;
const roundedUp = (ms: number): number => Math.ceil(ms / STEP_MS) * STEP_MS;

function rounded(stop: Stop, likely: StopOutlook, setOffMs: number, leastMs: number): PromisedRange {
  const [earlyMs, lateMs] = [Math.min(likely.fromMs, beginMs(stop)), Math.max(likely.toMs, beginMs(stop))];
  const [openMs, dueMs] = stop.windows.findLast(([start]) => start === null || start <= beginMs(stop)) ?? [null, null];
  const firstMs = Math.max(openMs ?? -Infinity, roundedDown(setOffMs, FINE_STEP_MS));
  let fromMs = Math.max(firstMs, roundedDown(earlyMs));
  const mayMissWindow = dueMs !== null && lateMs > dueMs;
  // Rounding alone never takes a range out of its window.
  const lastMs = dueMs === null || mayMissWindow ? Infinity : Math.max(dueMs, fromMs + (dueMs > firstMs ? 0 : STEP_MS));
  let toMs = Math.min(lastMs, roundedUp(lateMs));
  // The end gives first, since a day runs late more often than early.
  while (toMs - fromMs < leastMs && (toMs < lastMs || fromMs > firstMs)) {
    const isEndsTurn = fromMs === firstMs || (toMs < lastMs && toMs - lateMs <= earlyMs - fromMs + STEP_MS);
    if (isEndsTurn) toMs = Math.min(lastMs, roundedUp(toMs + 1));
    else fromMs = Math.max(firstMs, roundedDown(fromMs - 1));
  }
  return { fromMs, toMs, mayMissWindow };
}

/** The stops that lie ahead at their expected times, after a finished one that is left just in time for the first. */
function retimed([start]: Stop[], expected: ReadonlyMap<Stop, number>): Stop[] {
  const stops: Stop[] = [];
  for (const [stop, begin] of expected) {
    const driveMs = Math.round(stop.travelSeconds * 1000);
    if (stops.length === 0) stops.push({ ...start, finished: true, departMs: begin - driveMs });
    const arriveMs = Math.min(begin, stops[stops.length - 1].departMs + driveMs);
    const departMs = begin + endMs(stop) - beginMs(stop);
    stops.push({ ...stop, arriveMs, waitSeconds: (begin - arriveMs) / 1000, heldSeconds: 0, departMs });
  }
  return stops;
}

/**
 * For each stop that is not finished, `leastMinutes` wide or more where its window has the room. `expected` has the
 * arrivals that drivers' reports have moved, in the order of driving.
 */
export function promisedRanges(
  route: Route,
  leastMinutes: number,
  expected: ReadonlyMap<Stop, number> = new Map(),
): Map<Stop, PromisedRange> {
  const rangesOf = (stops: Stop[], keys: Stop[]): [Stop, PromisedRange][] => {
    const setOffMs = (stops.findLast(({ finished }) => finished) ?? stops[0])?.departMs;
    return punctualityOf({ ...route, stops }).stops.flatMap((likely, at): [Stop, PromisedRange][] =>
      likely ? [[keys[at], rounded(stops[at], likely, setOffMs, leastMinutes * 60_000)]] : [],
    );
  };
  const moved = rangesOf(retimed(route.stops, expected), [route.stops[0], ...expected.keys()]);
  return new Map([...rangesOf(route.stops, route.stops), ...moved]);
}
