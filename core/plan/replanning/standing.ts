// A day keeps every phone's last word on a stop, and the dispatcher's. This says which of them holds.
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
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

/** At most one for each stop. */
export function standingMarks(marks: DriverMark[]): StandingMark[] {
  return [...byOrder(marks).values()].flatMap((own) => holding(own) ?? []);
}

/** By the `id` of the stop. */
export type Marks = ReadonlyMap<RowId, StandingMark>;

export function marksById(marks: DriverMark[]): Marks {
  return new Map(standingMarks(marks).map((mark) => [mark.orderId, mark]));
}

/** A clock that is further from the route's hours than this tells nothing about the route. */
const MARGIN_MS = 6 * 3_600_000;

export function isAboutThen(stops: Stop[], ms: number): boolean {
  return stops.length > 0 && ms > stops[0].arriveMs - MARGIN_MS && ms < stops[stops.length - 1].departMs + MARGIN_MS;
}
