// The stops that are fixed at a time of day, going by what is known to be over.
import type { Stop } from '../../scenario/plan.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import type { Call } from './as-driven.ts';
import { onTick } from './hold.ts';
import { atRealTimes } from './real-times.ts';

/** A driver who is ahead of the plan did the stops after `fixed` in less time: their times shrink evenly, to end now. */
function compressed(stops: Stop[], fixed: number, nowMs: number): Stop[] {
  const fromMs = stops[fixed]?.departMs ?? stops[0].arriveMs;
  const untilMs = stops[stops.length - 1].departMs;
  if (untilMs <= nowMs || untilMs === fromMs) return stops;
  const share = Math.max(0, nowMs - fromMs) / (untilMs - fromMs);
  const shrunk = (ms: number): number => (ms <= fromMs ? ms : fromMs + onTick((ms - fromMs) * share));
  return stops.map((stop, at) => {
    if (at <= fixed) return stop;
    const [arriveMs, begin, departMs] = [shrunk(stop.arriveMs), shrunk(beginMs(stop)), shrunk(stop.departMs)];
    const heldSeconds = (departMs - shrunk(endMs(stop))) / 1000;
    return {
      plannedTravelSeconds: stop.travelSeconds,
      ...stop,
      ...(stop.heldSeconds && { heldSeconds }),
      arriveMs,
      departMs,
      travelSeconds: at === 0 ? 0 : (arriveMs - shrunk(stops[at - 1].departMs)) / 1000,
      waitSeconds: (begin - arriveMs) / 1000 + heldSeconds,
      lateSeconds: Math.max(0, stop.lateSeconds - (beginMs(stop) - begin) / 1000),
    };
  });
}

/** The legs of skipped orders are added to the next stop's leg, their service to its wait. */
function withoutSkipped(calls: Call[]): Call[] {
  const done: Call[] = [];
  let passed: Stop[] = [];
  for (const call of calls) {
    const { stop } = call;
    if (stop.kind === 'order' && !call.isOver) {
      passed.push(stop);
      continue;
    }
    const before = done.at(-1)?.stop;
    const legs = before ? [...passed, stop] : [];
    const travelSeconds = legs.reduce((sum, leg) => sum + leg.travelSeconds, 0);
    const arriveMs = before ? before.departMs + Math.round(travelSeconds * 1000) : stop.arriveMs;
    const metres = legs.reduce((sum, leg) => sum + leg.metres, 0);
    const line = stop.line && legs.flatMap((leg) => leg.line ?? []);
    const waitSeconds = (beginMs(stop) - arriveMs) / 1000 + (stop.heldSeconds ?? 0);
    const leg = { travelSeconds, metres, line, arriveMs, waitSeconds };
    done.push(passed.length === 0 ? call : { ...call, stop: { ...stop, ...leg } });
    passed = [];
  }
  return done;
}

/** Orders that the driver skipped stay open. With `mayBeHome`, one who has none left has driven on as planned. */
export function finishedByMarks(calls: Call[], nowMs: number, mayBeHome: boolean): Stop[] {
  if (mayBeHome && calls.every(({ stop, isOver }) => isOver || stop.kind !== 'order')) {
    const all = atRealTimes(calls, nowMs);
    if (all[all.length - 1].departMs < nowMs) return all;
  }
  const done = withoutSkipped(calls.slice(0, calls.findLastIndex(({ isOver }) => isOver) + 1));
  if (done.length === 0) return [];
  const lastTimed = done.findLastIndex(({ markedMs }) => markedMs !== undefined);
  const fixed = lastTimed >= 0 ? lastTimed : done.findLastIndex(({ stop }) => stop.finished);
  return compressed(atRealTimes(done, nowMs), fixed, nowMs);
}
