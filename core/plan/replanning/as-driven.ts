// A route's stops in the sequence in which they were really served.
import { metresBetween } from '../../geo/distance.ts';
import type { Stop } from '../../scenario/plan.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import { onTick } from './hold.ts';

/** `markedMs` is when the work ended, by the driver's clock. */
export interface Call {
  stop: Stop;
  isOver: boolean;
  markedMs?: number;
}

function straightMetres(from: Stop, to: Stop): number {
  return from.point && to.point ? metresBetween(from.point, to.point) : 0;
}

/** No road is asked here: a leg that was not planned goes by its straight line, at the route's own detour and pace. */
function legEstimator(planned: Stop[]): (from: Stop, to: Stop) => Pick<Stop, 'travelSeconds' | 'metres'> {
  const sum = (of: (stop: Stop, before: Stop) => number): number =>
    planned.slice(1).reduce((total, stop, at) => total + of(stop, planned[at]), 0);
  const straight = sum(straightMetres);
  const [seconds, metres] = [sum((stop) => stop.travelSeconds), sum((stop) => stop.metres)];
  return (from, to) => {
    if (straight === 0) return { travelSeconds: to.travelSeconds, metres: to.metres };
    const share = straightMetres(from, to) / straight;
    return { travelSeconds: onTick(share * seconds * 1000) / 1000, metres: share * metres };
  };
}

/** `calls` may lack stops of `planned` and hold others. Legs, times and loads follow on from the first that differs. */
export function relaid(planned: Stop[], calls: Call[]): Call[] {
  const before = new Map(planned.map((stop, at) => [stop, planned[at - 1]]));
  const estimate = legEstimator(planned);
  let last: Stop | undefined;
  return calls.map((call, at) => {
    const { stop } = call;
    if (!last || (last === before.get(stop) && last === planned[at - 1])) {
      last = stop;
      return call;
    }
    const isPlannedLeg = before.get(stop) === calls[at - 1].stop;
    const leg = isPlannedLeg ? stop : { ...estimate(last, stop), line: null };
    const arriveMs = last.departMs + Math.round(leg.travelSeconds * 1000);
    const { heldSeconds: _, ...rest } = stop;
    last = {
      ...rest,
      ...(!isPlannedLeg && { plannedTravelSeconds: leg.travelSeconds }),
      ...{ travelSeconds: leg.travelSeconds, metres: leg.metres, line: leg.line, arriveMs, waitSeconds: 0 },
      departMs: arriveMs + endMs(stop) - beginMs(stop),
      loadAfter: last.loadAfter.map((amount, load) =>
        Math.max(0, amount + (stop.loaded[load] ?? 0) - (stop.unloaded[load] ?? 0)),
      ),
    };
    return { ...call, stop: last };
  });
}

/** Calls with a time change places among themselves. All others keep theirs. */
export function inSequenceOfMarks(calls: Call[]): Call[] {
  const timed = calls.filter(({ markedMs }) => markedMs !== undefined);
  timed.sort((a, b) => Number(a.markedMs) - Number(b.markedMs));
  return calls.map((call) => (call.markedMs === undefined ? call : (timed.shift() as Call)));
}
