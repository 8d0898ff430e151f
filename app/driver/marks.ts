// The marks of the route on the page, and the report that takes them to the dispatcher.
import { dateAt } from '../../core/days/dates.ts';
import type { DriverRoute, DriverStop } from '../../core/formats/link/driver-stop.ts';
import type { DriverProgress, ReportedMark } from '../../core/formats/link/progress-link.ts';
import { type RouteKey, readFirstMarks, readMarks, writeMarks } from './stored-marks.ts';

export function routeKeyOf({ day, name, stops }: DriverRoute): RouteKey {
  return { day, date: dateAt(stops[0]?.atMs ?? 0, stops[0]?.timeZone), route: name };
}

function blankMark({ id, name, point, state }: DriverStop): ReportedMark {
  return { orderId: id, name, ...(point && { point }), state: state ?? 'open' };
}

/** An order that has since been given both another name and another place is somebody else's. */
function isAbout(mark: ReportedMark, blank: ReportedMark): boolean {
  return mark.orderId === blank.orderId && (mark.name === blank.name || `${mark.point}` === `${blank.point}`);
}

/** Those made on this phone, by this release or an earlier one. */
export function ownMarks(route: DriverRoute): ReportedMark[] {
  const key = routeKeyOf(route);
  const [{ marks }, first] = [readMarks(key), readFirstMarks(key)];
  const migrated = route.stops.flatMap((stop) => {
    const state = first.get(stop.id);
    return state ? [{ ...blankMark(stop), state }] : [];
  });
  return [...migrated.filter((old) => !marks.some((mark) => mark.orderId === old.orderId)), ...marks];
}

/** A stop that was not marked here has the state that the dispatcher knew. */
export function markOf(stop: DriverStop, own: ReportedMark[]): ReportedMark {
  const blank = blankMark(stop);
  const mark = own.find((each) => isAbout(each, blank)) ?? blank;
  return isDraft(mark) ? { ...mark, state: blank.state } : mark;
}

/** A note or a picture for a stop that has never been marked. */
function isDraft({ state, atMs, changedMs }: ReportedMark): boolean {
  return state === 'open' && atMs === undefined && changedMs !== undefined;
}

export function changeMark(route: DriverRoute, stop: DriverStop, changes: Partial<ReportedMark>): void {
  const [key, own] = [routeKeyOf(route), ownMarks(route)];
  // A phone's clock can be set back.
  const changedMs = Math.max(Date.now(), ...own.map((mark) => (mark.changedMs ?? 0) + 1));
  const mark = { ...blankMark(stop), ...markOf(stop, own), name: stop.name, ...changes, changedMs };
  writeMarks(key, { ...readMarks(key), marks: [...own.filter((other) => other.orderId !== stop.id), mark] });
}

export function setState(route: DriverRoute, stop: DriverStop, state: ReportedMark['state']): void {
  changeMark(route, stop, { state, atMs: Date.now(), reason: undefined });
}

/** It includes stops that a re-plan has since taken off the route: the driver was there all the same. */
export function reportOf(key: RouteKey, own: ReportedMark[]): DriverProgress {
  return { ...key, atMs: Date.now(), marks: own.filter((mark) => !isDraft(mark)) };
}

export function unsentCount(key: RouteKey, own: ReportedMark[]): number {
  const { sentMs } = readMarks(key);
  return reportOf(key, own).marks.filter(({ changedMs = 1 }) => changedMs > sentMs).length;
}

export function noteSent({ day, date = '', route, marks }: DriverProgress, proofsSentMs?: number): void {
  const key = { day, date, route };
  const stored = readMarks(key);
  writeMarks(key, {
    marks: stored.marks,
    sentMs: Math.max(stored.sentMs, ...marks.map(({ changedMs = 1 }) => changedMs)),
    proofsSentMs: proofsSentMs ?? stored.proofsSentMs,
  });
}
