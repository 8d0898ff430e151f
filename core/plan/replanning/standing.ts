// A day keeps every phone's last word on a stop, and the dispatcher's. This says which of them holds.
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Route } from '../model/solution.ts';
import { type DriverMark, isStanding, type StandingMark } from './mark.ts';

const changed = ({ changedMs = 0 }: DriverMark): number => changedMs;

/** Between drivers a delivery outranks a failure. The dispatcher overrules what was reported before. */
function holding(marks: DriverMark[]): StandingMark | null {
  const latestFirst = marks.toSorted((a, b) => changed(b) - changed(a));
  const reported = latestFirst.filter(({ byHand }) => !byHand).filter(isStanding);
  const driver = reported.find(({ state }) => state === 'done') ?? reported.at(0);
  const hand = latestFirst.find(({ byHand }) => byHand);
  if (!hand || (driver && (driver.state === hand.state || changed(driver) > changed(hand)))) return driver ?? null;
  return isStanding(hand) ? hand : null;
}

function byOrder(marks: DriverMark[]): Map<RowId, DriverMark[]> {
  const groups = new Map<RowId, DriverMark[]>();
  for (const mark of marks) groups.set(mark.orderId, [...(groups.get(mark.orderId) ?? []), mark]);
  return groups;
}

/** At most one for each order. */
export function standingMarks(marks: DriverMark[]): StandingMark[] {
  return [...byOrder(marks).values()].flatMap((own) => holding(own) ?? []);
}

/** A mark follows its order to any route. Only where an order has several stops must route and visit agree. */
export function marksOfStops(routes: Route[], marks: DriverMark[]): Map<Stop, StandingMark> {
  const groups = byOrder(marks);
  const calls = new Map<RowId, { stop: Stop; route: string; visit: number }[]>();
  for (const { name: route, stops } of marks.length > 0 ? routes : []) {
    for (const stop of stops) {
      if (stop.kind !== 'order' || !groups.has(stop.id)) continue;
      const others = calls.get(stop.id) ?? [];
      calls.set(stop.id, [...others, { stop, route, visit: others.filter((call) => call.route === route).length }]);
    }
  }
  const found = new Map<Stop, StandingMark>();
  for (const [id, all] of calls) {
    for (const { stop, route, visit } of all) {
      const isOwn = (mark: DriverMark): boolean =>
        all.length === 1 || (mark.route === route && (mark.visit ?? 0) === visit);
      const mark = holding((groups.get(id) ?? []).filter(isOwn));
      if (mark) found.set(stop, mark);
    }
  }
  return found;
}

/** A clock that is further from the route's hours than this tells nothing about the route. */
const MARGIN_MS = 6 * 3_600_000;

export function isAboutThen(stops: Stop[], ms: number): boolean {
  return stops.length > 0 && ms > stops[0].arriveMs - MARGIN_MS && ms < stops[stops.length - 1].departMs + MARGIN_MS;
}
