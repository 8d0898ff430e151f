// Finished stops at the times at which their driver marked them.
import type { Stop } from '../../scenario/plan.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import type { Call } from './as-driven.ts';
import { onTick } from './hold.ts';
import { secondsLate } from './window-at.ts';

const workMs = (stop: Stop): number => endMs(stop) - beginMs(stop);
const total = (stops: Stop[], of: (stop: Stop) => number): number => stops.reduce((sum, stop) => sum + of(stop), 0);

function timed(stop: Stop, fromMs: number, travelMs: number, waitMs: number, serviceMs: number): Stop {
  const { heldSeconds: _, ...rest } = stop;
  const begin = fromMs + travelMs + waitMs;
  return {
    ...(travelMs !== Math.round(stop.travelSeconds * 1000) && { plannedTravelSeconds: stop.travelSeconds }),
    ...rest,
    travelSeconds: travelMs / 1000,
    arriveMs: fromMs + travelMs,
    waitSeconds: waitMs / 1000,
    lateSeconds: stop.kind === 'order' ? secondsLate(stop, begin) : stop.lateSeconds,
    departMs: begin + serviceMs,
  };
}

/** Time that was lost counts as waiting before the last stop. Time that was gained comes off the waits first. */
function fitted(stops: Stop[], fromMs: number, untilMs: number): Stop[] {
  const busyMs = total(stops, (stop) => stop.travelSeconds * 1000 + workMs(stop));
  const waitedMs = total(stops, (stop) => beginMs(stop) - stop.arriveMs);
  const spanMs = untilMs - fromMs;
  const pace = busyMs > spanMs ? spanMs / busyMs : 1;
  const patience = Math.min(1, Math.max(0, spanMs - busyMs) / (waitedMs || 1));
  let leftMs = fromMs;
  return stops.map((stop, at) => {
    const within = (ms: number, usedMs: number): number => Math.min(onTick(ms), untilMs - leftMs - usedMs);
    const travelMs = within(stop.travelSeconds * 1000 * pace, 0);
    const serviceMs = within(workMs(stop) * pace, travelMs);
    const wantedMs = at === stops.length - 1 ? spanMs : (beginMs(stop) - stop.arriveMs) * patience;
    const fit = timed(stop, leftMs, travelMs, within(wantedMs, travelMs + serviceMs), serviceMs);
    leftMs = fit.departMs;
    return fit;
  });
}

/** `calls` follow on from one another, with their times in rising order. None of those counts as later than `nowMs`. */
export function atRealTimes(calls: Call[], nowMs: number): Stop[] {
  const done: Stop[] = [];
  let since: Stop[] = [];
  for (const { stop, markedMs } of calls) {
    since.push(stop);
    if (markedMs === undefined) continue;
    const untilMs = onTick(Math.min(markedMs, nowMs));
    // A first mark that comes far sooner than the plan allows means an early start. Otherwise the driver was quick.
    const busyMs = onTick(total(since, (each) => each.travelSeconds * 1000 + workMs(each)));
    const startMs = untilMs - since[0].arriveMs >= busyMs / 2 ? since[0].arriveMs : untilMs - busyMs;
    done.push(...fitted(since, done.at(-1)?.departMs ?? startMs, untilMs));
    since = [];
  }
  if (done.length === 0) return since;
  for (const stop of since) {
    const fromMs = done[done.length - 1].departMs;
    const travelMs = Math.round(stop.travelSeconds * 1000);
    done.push(timed(stop, fromMs, travelMs, Math.max(0, beginMs(stop) - stop.arriveMs), workMs(stop)));
  }
  return done;
}
