// What a driver is told of a route, and which orders the marks that come back belong to.

import type { Language } from '../../i18n/index.ts';
import type { Route } from '../../plan/model/solution.ts';
import { type DriverMark, isStanding } from '../../plan/replanning/mark.ts';
import { beginMs } from '../../plan/solution/stop-times.ts';
import { rowName } from '../../scenario/edit.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { type LoadWording, loadText } from '../../scenario/loads/text.ts';
import { doubtForDriver } from '../../scenario/place-check.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { Row, Scenario } from '../../scenario/types.ts';
import type { StoredDay } from '../backup.ts';
import type { DriverRoute, DriverStop } from './driver-link.ts';
import type { DriverProgress } from './progress-link.ts';

const PHONE = /phone|mobile|portable|celular|movil|handy|telefo|(^|[^a-z])(tel|cell|gsm)([^a-z]|$)/;
const TAGGED_ADDRESS = / \[(address|number|postcode|town)\]$/;
const ADDRESS =
  /^(?!.*mail|accessstreet$).*(address|adresse|direccion|endereco|indirizzo|street)|^(rue|city|ville|town)$/;
const NOTE = /^description$|(^|[^a-z])not(e|a|iz)|instruc|comment|remar[kq]|consigne|observa/;

function cellsLike(row: Row | undefined, heading: RegExp): string[] {
  const plain = (column: string): string => column.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return Object.entries(row?.attributes ?? {})
    .filter(([column]) => heading.test(plain(column)))
    .map(([, value]) => String(value ?? '').trim())
    .filter((value) => value !== '');
}

/** The address that the stop was placed by, where the import had to mark its columns. */
function addressLine(row: Row | undefined): string {
  const tagged = cellsLike(row, TAGGED_ADDRESS);
  return (tagged.length > 0 ? tagged : cellsLike(row, ADDRESS)).join(', ');
}

function driverStop(stop: Stop, row: Row | undefined, marks: DriverMark[], loads: LoadWording): DriverStop {
  const isOrder = stop.kind === 'order';
  return {
    kind: stop.kind,
    id: isOrder ? stop.id : '',
    name: stop.name,
    point: stop.kind === 'break' ? null : stop.point,
    atMs: stop.kind === 'start' ? stop.departMs : beginMs(stop),
    timeZone: stop.timeZone,
    windows: isOrder ? stop.windows.filter((ends) => ends.some((end) => end !== null)) : [],
    address: addressLine(row),
    ...(row && doubtForDriver(row.attributes) && { isDoubtful: true }),
    phone: cellsLike(row, PHONE)[0] ?? '',
    note: cellsLike(row, NOTE).join('\n'),
    deliver: loadText(stop.unloaded, loads),
    collect: loadText(stop.loaded, loads),
    state: marks.filter(isStanding).find(({ orderId }) => orderId === stop.id)?.state ?? null,
  };
}

/** Of the user's own columns, only addresses, phone numbers and notes go to the driver. */
export function driverRouteOf(
  { id: day, marks }: Pick<StoredDay, 'id' | 'marks'>,
  { tables, settings }: Scenario,
  route: Route,
  language: Language = 'en',
  country?: string | null,
): DriverRoute {
  const loads = { dimensions: dimensionsOf({ settings }), language };
  const rows = new Map([...tables.orders, ...tables.depots].map((row) => [row.id, row]));
  return {
    day,
    name: route.name,
    ...(country && { country }),
    stops: route.stops.map((stop) => driverStop(stop, rows.get(stop.id), marks, loads)),
  };
}

/** In the scenario that the link was made from, marks go by id. In a copy of it, whose ids differ, they go by name. */
export function marksFor({ tables }: Scenario, progress: DriverProgress, isSameDay: boolean): DriverMark[] {
  return progress.marks.flatMap(({ orderId, name, state }) => {
    const found = tables.orders.filter((row, at) =>
      isSameDay ? row.id === orderId : rowName('orders', row, at) === name,
    );
    return found.length === 1 ? [{ orderId: found[0].id, state }] : [];
  });
}
