// Takes a driver's report into a day. Reports may come in any order and any number of times, with the same result.
import isEqual from 'fast-deep-equal';
import { readingAt } from '../../scenario/time-zone.ts';
import type { RowId, Scenario } from '../../scenario/types.ts';
import type { Solution } from '../model/solution.ts';
import { type DriverMark, isStanding } from '../replanning/mark.ts';
import { isAboutThen, standingMarks } from '../replanning/standing.ts';
import { orderFinder, type SeenStop } from './match.ts';

/** As a progress link or a file of proofs holds it. Without a `date`, a stop that is left out has no mark. */
export interface Report {
  day: string;
  date?: string;
  route: string;
  atMs: number;
  marks: (Omit<DriverMark, 'route'> & SeenStop)[];
}

export interface ReportedDay {
  id: string;
  scenario: Pick<Scenario, 'tables' | 'plan' | 'progress'>;
  solution: Solution | null;
  marks: DriverMark[];
}

export interface Merged {
  /** Under `otherDate` and `otherDay` nothing was taken. `known` came before, and `older` has been overtaken. */
  verdict: 'taken' | 'known' | 'older' | 'otherDate' | 'otherDay';
  marks: DriverMark[];
  /** Per reported mark. */
  orderIds: (RowId | null)[];
  /** The names of marked stops that the day no longer has, that are no longer on that route, and whose mark another outranks. */
  unmatched: string[];
  moved: string[];
  overruled: string[];
}

const keyOf = ({ orderId, route, byHand }: DriverMark): string => JSON.stringify([orderId, route, byHand]);

/** Each phone's and the dispatcher's latest word on each stop. Gives `kept` itself if nothing is new. */
export function withMarks(kept: DriverMark[], given: DriverMark[]): DriverMark[] {
  const all = new Map(kept.map((mark) => [keyOf(mark), mark]));
  for (const mark of given) {
    const known = all.get(keyOf(mark));
    const [was, is] = [known?.changedMs ?? -Infinity, mark.changedMs ?? 0];
    // A file of proofs may tell more of the same mark than a link has room for.
    if (known && is === was && known.state === mark.state) all.set(keyOf(mark), { ...mark, ...known });
    else if (is > was) all.set(keyOf(mark), mark);
    // A mark of the first version has no route, and gives way to whatever is said of its order.
    if (!mark.byHand && mark.route !== undefined) all.delete(keyOf({ orderId: mark.orderId, state: mark.state }));
  }
  const marks = [...all.values()];
  return isEqual(marks, kept) ? kept : marks;
}

/** `null` if the day has no times to tell by. */
function isOfItsDate({ solution }: ReportedDay, { date, atMs }: Report, isOwnDay: boolean): boolean | null {
  const stops = (solution?.routes ?? []).flatMap((route) => route.stops).sort((a, b) => a.arriveMs - b.arriveMs);
  if (stops.length === 0) return null;
  if (date === undefined) return isAboutThen(stops, atMs) || (isOwnDay && atMs > stops[0].arriveMs);
  return stops.some(({ arriveMs, timeZone }) => new Date(readingAt(arriveMs, timeZone)).toISOString().startsWith(date));
}

function ordersOn({ scenario, solution }: ReportedDay, name: string): Set<RowId> {
  const routeId =
    solution?.routes.find((route) => route.name === name)?.routeId ??
    scenario.tables.routes.find(({ attributes }) => attributes.Name === name)?.id;
  const visits = (solution?.plan ?? scenario.plan)?.routes.find((route) => route.routeId === routeId)?.visits ?? [];
  return new Set(visits.flatMap(({ kind, id }) => (kind === 'order' ? id : [])));
}

/** `anyDate` is the dispatcher's word that the report belongs here although its date does not. */
export function mergeReport(day: ReportedDay, report: Report, { anyDate = false } = {}): Merged {
  const { route, atMs } = report;
  const isOwnDay = report.day === day.id;
  const onRoute = ordersOn(day, route);
  const orderIds = report.marks.map(orderFinder(day.scenario, isOwnDay, onRoute));
  const refusal = { marks: day.marks, orderIds: orderIds.map(() => null), unmatched: [], moved: [], overruled: [] };
  if (!isOwnDay && (orderIds.length === 0 || orderIds.includes(null))) return { ...refusal, verdict: 'otherDay' };
  if (!anyDate && !(isOfItsDate(day, report, isOwnDay) ?? isOwnDay)) return { ...refusal, verdict: 'otherDate' };

  const given = report.marks.flatMap(({ name, point: _, byHand: __, ...mark }, at) => {
    const orderId = orderIds[at];
    return orderId === null ? [] : { name, mark: { ...mark, orderId, route, changedMs: mark.changedMs ?? atMs } };
  });
  const leftOut = report.date === undefined ? [...onRoute].filter((id) => !orderIds.includes(id)) : [];
  const takenBack = leftOut.map((orderId): DriverMark => ({ orderId, state: 'open', route, changedMs: atMs }));
  const marks = withMarks(day.marks, [...given.map(({ mark }) => mark), ...takenBack]);

  const stored = new Map(marks.map((mark) => [keyOf(mark), mark]));
  const current = given.filter(({ mark }) => stored.get(keyOf(mark))?.changedMs === mark.changedMs);
  const standing = new Map(standingMarks(marks).map(({ orderId, state }) => [orderId, state]));
  const names = (test: (mark: DriverMark) => boolean): string[] =>
    current.filter(({ mark }) => isStanding(mark) && test(mark)).map(({ name }) => name);
  return {
    verdict:
      marks !== day.marks || day.marks.length === 0 ? 'taken' : current.length < given.length ? 'older' : 'known',
    marks,
    orderIds,
    unmatched: report.marks
      .filter(({ state }, at) => state !== 'open' && orderIds[at] === null)
      .map(({ name }) => name),
    moved: names(({ orderId }) => !onRoute.has(orderId)),
    overruled: names(({ orderId, state }) => standing.get(orderId) !== state),
  };
}
