// What a driver is told of a route.

import type { Language } from '../../i18n/index.ts';
import type { Route } from '../../plan/model/solution.ts';
import { marksById } from '../../plan/replanning/standing.ts';
import { beginMs } from '../../plan/solution/stop-times.ts';
import { contactCells } from '../../scenario/contact.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { loadText } from '../../scenario/loads/text.ts';
import { doubtForDriver } from '../../scenario/place-check.ts';
import type { Stop } from '../../scenario/plan.ts';
import { routeRowId } from '../../scenario/route-ids.ts';
import type { Row, Scenario } from '../../scenario/types.ts';
import { ByRowId, rowIdOf } from '../../scenario/visit-id.ts';
import type { StoredDay } from '../backup/types.ts';
import { recipientOf } from '../messages/recipient.ts';
import { type DriverRoute, type DriverStop, MINUTE_MS } from './driver-stop.ts';
import { addressForDriver } from './found-street.ts';
import { missingTown } from './missing-town.ts';

/** The number that is called is the first one, which may be a landline. */
function phonesOf(row: Row | undefined, country: string): Pick<DriverStop, 'phone' | 'mobile'> {
  const [phone = ''] = contactCells(row, 'phone');
  const { mobile } = recipientOf(row, country);
  const isSame = mobile?.endsWith(phone.replace(/\D/g, '').replace(/^0+/, '') || '-');
  return { phone, ...(mobile && !isSame && { mobile }) };
}

/** With any reload or break on the way, and without the wait for a window. */
function approachMinutes(stops: Stop[], at: number): number {
  const before = stops.findLast(({ kind }, place) => place < at && (kind === 'order' || kind === 'start'));
  return before ? Math.max(0, Math.round((stops[at].arriveMs - before.departMs) / MINUTE_MS)) : 0;
}

function splitOrders({ plan }: Scenario): Set<string> {
  const ids = plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)) ?? [];
  return new Set(ids.filter((id) => id !== rowIdOf(id)).map(rowIdOf));
}

/** For a call at a broken vehicle: its own row, for its driver's phone, and that of the stop at which it stands. */
function brokenVehicleAt(
  { progress, tables }: Scenario,
  { id, point }: Stop,
  rows: ByRowId<Row>,
): { vehicle?: Row; place?: Row } | null {
  const breakdown = progress?.breakdowns?.find(({ fetches }) => fetches.some((fetch) => fetch.id === id));
  if (!breakdown) return null;
  const past = progress?.routes.find(({ routeId }) => routeId === breakdown.routeId);
  const here = past?.stops.findLast((stop) => stop.kind !== 'break' && `${stop.point}` === `${point}`);
  return {
    vehicle: tables.routes.find((row) => row.id === routeRowId(breakdown.routeId)),
    place: here && rows.get(here.id),
  };
}

/** Of the user's own columns, only addresses, phone numbers and notes go to the driver. */
export function driverRouteOf(
  { id: day, marks }: Pick<StoredDay, 'id' | 'marks'>,
  scenario: Scenario,
  route: Route,
  language: Language = 'en',
  country?: string | null,
  regionName = '',
): DriverRoute {
  const loads = { dimensions: dimensionsOf(scenario), language };
  const places = [...scenario.tables.orders, ...scenario.tables.depots];
  const rows = new ByRowId(places.map((row) => [row.id, row]));
  const [split, known] = [splitOrders(scenario), marksById(marks)];
  const stops = route.stops.map((stop, at): DriverStop => {
    const [row, isOrder] = [rows.get(stop.id), stop.kind === 'order'];
    const broken = brokenVehicleAt(scenario, stop, rows);
    const isDoubtful = row && doubtForDriver(row.attributes);
    const town = isDoubtful && missingTown(row, places, regionName);
    return {
      kind: stop.kind,
      id: isOrder ? stop.id : '',
      ...(isOrder && split.has(rowIdOf(stop.id)) && { isPart: true }),
      ...(stop.share && { part: { number: stop.share.number, count: stop.share.count } }),
      ...(broken && { isFetch: true }),
      name: stop.name,
      point: stop.kind === 'break' ? null : stop.point,
      atMs: stop.kind === 'start' ? stop.departMs : beginMs(stop),
      ...(isOrder && { approachMinutes: approachMinutes(route.stops, at) }),
      timeZone: stop.timeZone,
      windows: isOrder ? stop.windows.filter((ends) => ends.some((end) => end !== null)) : [],
      address: addressForDriver(broken?.place ?? row),
      ...(isDoubtful && { isDoubtful: true }),
      ...(town && { town }),
      ...phonesOf(broken?.vehicle ?? row, country ?? ''),
      note: contactCells(row, 'note').join('\n'),
      deliver: loadText(stop.unloaded, loads),
      collect: loadText(stop.loaded, loads),
      state: known.get(stop.id)?.state ?? null,
    };
  });
  return { day, name: route.name, ...(country && { country }), stops };
}
