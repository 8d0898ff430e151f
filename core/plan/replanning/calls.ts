// Which of a route's stops are over, where a mark or the dispatcher says more than the clock.
import type { Progress, Stop } from '../../scenario/plan.ts';
import { endMs } from '../solution/stop-times.ts';
import type { Call } from './as-driven.ts';
import { isAboutThen, type Marks } from './standing.ts';

export interface Knowledge {
  marks: Marks;
  nowMs: number;
  /** Whether the clock may stand in for a report, on a route whose driver has made none. */
  assumes: boolean;
  /** The last stop that is over, by its position and the dispatcher's word. */
  reached?: number;
}

/** Whether a mark on this stop has come since the re-plan that `past` is from. */
export function isNews({ kind, id, finished, failed }: Stop, marks: Marks, past?: Progress['routes'][number]): boolean {
  const mark = kind === 'order' && marks.get(id);
  if (!mark) return false;
  return !finished || (mark.state === 'failed') !== (failed === true) || past?.reported?.includes(id) === false;
}

/** Whether the route's own driver has marked any of these stops. */
export function isReporting(stops: Stop[], marks: Marks): boolean {
  return stops.some(({ kind, id }) => kind === 'order' && marks.has(id) && !marks.get(id)?.byHand);
}

/** How far the route has got by its plan, running as late as it was at its last mark. */
function reachedByClock(calls: Call[], nowMs: number): number {
  const last = calls.findLast(({ markedMs }) => markedMs !== undefined);
  const lagMs = last?.markedMs === undefined ? 0 : last.markedMs - endMs(last.stop);
  return calls.findLastIndex(({ stop }) => stop.kind === 'order' && endMs(stop) + lagMs <= nowMs);
}

/**
 * A driver who reports has yet to serve the stops without a mark, also those after the last one that an earlier
 * re-plan took for done. A call about one stop says nothing of the others, which go by the clock.
 */
export function callsOf(stops: Stop[], { marks, nowMs, assumes, reached }: Knowledge): Call[] {
  const calls = stops.map((stop): Call => {
    const mark = stop.kind === 'order' ? marks.get(stop.id) : undefined;
    const isTimed = mark?.atMs !== undefined && isAboutThen(stops, mark.atMs);
    return { stop, isOver: mark !== undefined || stop.failed === true, ...(isTimed && { markedMs: mark.atMs }) };
  });
  const lastMarked = calls.findLastIndex(({ isOver }) => isOver);
  const isReported = isReporting(stops, marks);
  const lastFinished = stops.findLastIndex(({ finished }) => finished);
  const byClock = Math.max(lastFinished, assumes ? reachedByClock(calls, nowMs) : -1);
  const last = reached ?? (isReported ? -1 : byClock);
  const fillsGaps = !isReported && (assumes || reached !== undefined);
  return calls.map((call, at) => {
    const { kind, finished, arriveMs } = call.stop;
    const hasLeft = kind === 'start' && (finished || arriveMs < nowMs);
    const isPassed = at < lastMarked ? finished || fillsGaps : at <= last;
    return { ...call, isOver: call.isOver || hasLeft || isPassed };
  });
}
