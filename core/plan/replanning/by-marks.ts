// The stops that are fixed at a time of day, going by what the driver has marked.
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import { beginMs } from '../solution/stop-times.ts';
import { heldUntil, onTick } from './hold.ts';

/** By order. */
export type Marks = Map<RowId, 'done' | 'failed'>;

/** A driver who is ahead of the plan did its stops in less time: their times shrink evenly, to end now. */
function compressed(stops: Stop[], nowMs: number): Stop[] {
  const fromMs = stops.findLast(({ finished }) => finished)?.departMs ?? stops[0].arriveMs;
  const untilMs = stops[stops.length - 1].departMs;
  if (untilMs <= nowMs || untilMs === fromMs) return stops;
  const share = Math.max(0, nowMs - fromMs) / (untilMs - fromMs);
  const shrunk = (ms: number): number => (ms <= fromMs ? ms : fromMs + onTick((ms - fromMs) * share));
  return stops.map((stop, at) => {
    if (stop.finished) return stop;
    const [arriveMs, begin] = [shrunk(stop.arriveMs), shrunk(beginMs(stop))];
    return {
      ...stop,
      arriveMs,
      departMs: shrunk(stop.departMs),
      travelSeconds: at === 0 ? 0 : (arriveMs - shrunk(stops[at - 1].departMs)) / 1000,
      waitSeconds: (begin - arriveMs) / 1000,
      lateSeconds: Math.max(0, stop.lateSeconds - (beginMs(stop) - begin) / 1000),
    };
  });
}

/** Orders that the driver skipped stay open. Their legs are added to the next stop's leg, their service to its wait. */
export function finishedByMarks(stops: Stop[], marks: Marks, nowMs: number): Stop[] {
  const isOpen = (stop: Stop): boolean => stop.kind === 'order' && !stop.finished && !marks.has(stop.id);
  const lastOver = stops.findLastIndex((stop) => stop.finished || (stop.kind === 'order' && marks.has(stop.id)));
  const isHome = !stops.some(isOpen) && stops[stops.length - 1].departMs < nowMs;
  if (isHome) return stops;
  const done: Stop[] = [];
  let passed: Stop[] = [];
  for (const stop of stops.slice(0, lastOver + 1)) {
    if (isOpen(stop)) {
      passed.push(stop);
      continue;
    }
    const before = done.at(-1);
    const legs = before ? [...passed, stop] : [];
    const travelSeconds = legs.reduce((sum, leg) => sum + leg.travelSeconds, 0);
    const arriveMs = before ? before.departMs + Math.round(travelSeconds * 1000) : stop.arriveMs;
    const metres = legs.reduce((sum, leg) => sum + leg.metres, 0);
    const line = stop.line && legs.flatMap((leg) => leg.line ?? []);
    const waitSeconds = (beginMs(stop) - arriveMs) / 1000;
    done.push(passed.length === 0 ? stop : { ...stop, travelSeconds, metres, line, arriveMs, waitSeconds });
    passed = [];
  }
  return heldUntil(compressed(done, nowMs), nowMs);
}
