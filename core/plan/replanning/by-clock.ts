// The stops that are fixed at a time of day if the vehicle keeps to its plan.
import type { Stop } from '../../scenario/plan.ts';
import { beginMs } from '../solution/stop-times.ts';
import { heldUntil, onTick } from './hold.ts';

/** A vehicle is diverted from its next stop only if it has at least this much time to spare. */
const LEAST_SPARE_MS = 15 * 60_000;

/** A break that was taken along a leg, as if it had been taken before setting off. */
function takenAt({ point }: Stop, rest: Stop): Stop {
  const { travelSeconds, arriveMs, waitSeconds } = rest;
  const standing = { point, line: null, travelSeconds: 0, metres: 0 };
  return { ...rest, ...standing, arriveMs: arriveMs - travelSeconds * 1000, waitSeconds: waitSeconds + travelSeconds };
}

/**
 * Leaves the next stop open if the vehicle would only wait there; otherwise gives `null`. The new plan then starts from
 * the stop before, at the time by which the vehicle could have driven back, so it holds wherever on the leg it is.
 */
function withoutLongWait(stops: Stop[], nowMs: number): Stop[] | null {
  const next = stops.findIndex((stop) => !stop.finished && beginMs(stop) > nowMs);
  const left = stops.findLastIndex(({ kind }, at) => at < next && kind !== 'break');
  if (left < 0) return null;
  const [leg, rests] = [stops.slice(left + 1), stops.slice(left + 1, next)];
  // Only a break with a time window can be moved along its leg.
  const isMovable = (rest: Stop): boolean => !rest.finished && rest.windows.length > 0;
  if (rests.some((rest) => rest.travelSeconds > 0 && !isMovable(rest))) return null;
  const kept = [
    ...stops.slice(0, left + 1),
    ...rests.map((rest) => (rest.finished ? rest : takenAt(stops[left], rest))),
  ];
  let [legMs, aheadMs] = [0, 0];
  for (const { travelSeconds, arriveMs } of leg) {
    legMs += travelSeconds * 1000;
    aheadMs += Math.min(travelSeconds * 1000, Math.max(0, arriveMs - nowMs));
  }
  const readyMs = onTick(Math.max(nowMs, kept[kept.length - 1].departMs) + legMs - aheadMs);
  // The spare time must cover the leg once more, as traffic may be slower by then.
  const spareMs = beginMs(stops[next]) - readyMs - legMs;
  return spareMs >= Math.max(LEAST_SPARE_MS, legMs) ? heldUntil(kept, readyMs) : null;
}

/** A vehicle cannot be turned round between two stops, so the one that it is heading for is as a rule fixed too. */
export function finishedByClock(stops: Stop[], nowMs: number): Stop[] {
  let count = 0;
  let isBetweenPlaces = false;
  for (const stop of stops) {
    const setOffMs = count === 0 ? stop.arriveMs : stops[count - 1].departMs;
    if (!stop.finished && !isBetweenPlaces && setOffMs >= nowMs) break;
    const hasMoved: boolean = isBetweenPlaces || count === 0 || stop.travelSeconds > 0 || stop.metres > 0;
    if (!stop.finished && stop.kind === 'break' && !hasMoved && beginMs(stop) >= nowMs) break;
    isBetweenPlaces = stop.kind === 'break' && hasMoved;
    count++;
  }
  const fixed = stops.slice(0, count);
  return withoutLongWait(fixed, nowMs) ?? (count === stops.length ? stops : heldUntil(fixed, nowMs));
}

/** With nothing taken for done: the vehicle is still where it was last known to be, if its day has begun. */
export function finishedBefore(stops: Stop[], nowMs: number): Stop[] {
  const fixed = stops.filter(({ kind, finished, arriveMs }) => finished || (kind === 'start' && arriveMs < nowMs));
  return fixed.length === stops.length ? stops : heldUntil(fixed, nowMs);
}
