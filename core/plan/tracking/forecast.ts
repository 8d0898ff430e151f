// What the marks that no re-plan has used yet mean for the rest of a route, if it keeps its sequence and its pace.
import type { Progress, Stop } from '../../scenario/plan.ts';
import { isNews } from '../replanning/calls.ts';
import { isAboutThen, type Marks } from '../replanning/standing.ts';
import { windowAt } from '../replanning/window-at.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';

export interface Forecast {
  /** Against the plan as it stands; negative when ahead. */
  behindSeconds: number;
  /** When the work is to begin at the stops that lie ahead. */
  expected: Map<Stop, number>;
}

/** `null` without such marks. One with no time of its own counts as made when it was sent. */
export function forecast(stops: Stop[], marks: Marks, past?: Progress['routes'][number]): Forecast | null {
  const news = stops.flatMap((stop) => {
    const mark = isNews(stop, marks, past) ? marks.get(stop.id) : undefined;
    const ms = mark?.atMs ?? mark?.changedMs;
    return mark && ms !== undefined && isAboutThen(stops, ms) ? { ms, mark } : [];
  });
  if (news.length === 0) return null;
  const isOver = (stop: Stop): boolean => stop.finished || marks.has(stop.id);
  const furthest = stops.findLastIndex(({ id }) => marks.has(id));
  // A driver who reports has yet to serve the stops that have no mark. A call about one stop says nothing of the others.
  const isReported = news.some(({ mark }) => !mark.byHand);
  const ahead = stops.filter((stop, at) => at > furthest || (isReported && stop.kind === 'order' && !isOver(stop)));
  const orders = stops.filter(({ kind }) => kind === 'order');
  const due = orders[orders.length - ahead.filter(({ kind }) => kind === 'order').length - 1];
  let leaveMs = Math.max(...news.map(({ ms }) => ms));
  const behindSeconds = (leaveMs - endMs(due)) / 1000;
  const expected = new Map<Stop, number>();
  for (const stop of ahead) {
    const begin = windowAt(stop, leaveMs + Math.round(stop.travelSeconds * 1000)).beginMs;
    expected.set(stop, begin);
    leaveMs = begin + endMs(stop) - beginMs(stop);
  }
  return { behindSeconds, expected };
}
