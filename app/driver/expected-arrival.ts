import { type DriverStop, MINUTE_MS } from '../../core/formats/link/driver-stop.ts';

const STEP_MS = 5 * MINUTE_MS;
const RANGE_MS = 15 * MINUTE_MS;

/** When a driver who sets off now can begin at `stop`: a range for its customer, never before the window opens. */
export function expectedArrival(
  stops: DriverStop[],
  stop: DriverStop,
  nowMs: number,
): [fromMs: number, untilMs: number] {
  const before = stops.slice(0, stops.indexOf(stop)).findLast(({ kind }) => kind === 'order' || kind === 'start');
  // An earlier link has only the stops' times, which include the work at the one before.
  const approachMs =
    stop.approachMinutes === undefined ? stop.atMs - (before ?? stop).atMs : stop.approachMinutes * MINUTE_MS;
  const thereMs = Math.max(nowMs, before?.kind === 'order' ? nowMs : (before ?? stop).atMs) + approachMs;
  const opensMs = stop.windows.find(([, end]) => end === null || end >= thereMs)?.[0] ?? thereMs;
  // A driver who is late for the planned window does not wait for a later one.
  const beginMs = Math.max(thereMs, Math.min(opensMs, stop.atMs));
  const fromMs = Math.floor(beginMs / STEP_MS) * STEP_MS;
  return [fromMs, fromMs + RANGE_MS];
}
