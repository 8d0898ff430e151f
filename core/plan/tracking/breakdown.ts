// "This vehicle has broken down": its finished stops stay, and its other orders go to whoever can get their goods.
import type { LonLat } from '../../geo/types.ts';
import { freshNames, newRow } from '../../scenario/edit.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Stop } from '../../scenario/plan.ts';
import { unitsOf } from '../../scenario/settings.ts';
import type { GivenMatrix, Row, RowId, Scenario } from '../../scenario/types.ts';
import { SECONDS_PER_UNIT } from '../../scenario/units.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';
import type { Cargo, Goods } from './cargo.ts';
import type { Underway } from './replan.ts';

export interface Rescue {
  routeId: RowId;
  goods: 'fetch' | 'replace';
  /** Where the vehicle stands: at a stop, or with a `point` somewhere else. A given matrix knows only the stop. */
  at: Pick<Stop, 'id' | 'point'>;
  /** Spent once by each vehicle that comes. */
  handoverMinutes: number;
  /** The name of the call for an order's goods, or with `null` for those that were collected. */
  nameFor(order: string | null): string;
}

function withCopiesOf({ tables, travelMatrix }: Scenario, placeId: RowId, count: number): GivenMatrix | null {
  if (!travelMatrix || count === 0) return travelMatrix;
  const places = [...tables.depots, ...tables.orders];
  const like = places.findIndex(({ id }) => id === rowIdOf(placeId));
  const all = [...places.keys(), ...Array<number>(count).fill(like)];
  const widen = (rows: GivenMatrix['times']): GivenMatrix['times'] =>
    all.map((from) => all.map((to) => (Number.isFinite(rows[from][to]) ? rows[from][to] : null)));
  return { times: widen(travelMatrix.times), distances: widen(travelMatrix.distances) };
}

function fetchRows(scenario: Scenario, loads: [name: string, amounts: number[]][], rescue: Rescue): Row[] {
  const SetupTime = (rescue.handoverMinutes * 60) / SECONDS_PER_UNIT[unitsOf(scenario).time];
  const geometryAt = (point: LonLat | null): Row['geometry'] => point && { x: point[0], y: point[1] };
  const rows = [...scenario.tables.orders];
  for (const [name, amounts] of loads) {
    const Name = rows.some(({ attributes }) => nameKey(attributes.Name) === nameKey(name))
      ? freshNames(rows, name)[0]
      : name;
    const load = amounts.some(Boolean) && { PickupQuantities: amounts.join(' ') };
    rows.push(newRow('orders', { Name, ServiceTime: 0, SetupTime, ...load }, geometryAt(rescue.at.point)));
  }
  return rows.slice(scenario.tables.orders.length);
}

/** What the depot cannot replace is fetched in any case. Under `replace`, what was collected stays on the vehicle. */
export function withBreakdown(scenario: Underway, cargo: Cargo, rescue: Rescue): Underway {
  const { routeId, goods, nameFor } = rescue;
  const { tables, plan, locks, progress } = scenario;
  const wanted: Goods[] = goods === 'fetch' ? [...cargo.deliveries, ...cargo.rides] : cargo.rides;
  const loads = wanted.map(({ name, amounts }): [string, number[]] => [nameFor(name), amounts]);
  if (goods === 'fetch' && cargo.collected) loads.push([nameFor(null), cargo.collected]);
  const rows = fetchRows(scenario, loads, rescue);
  const fetches = rows.map(({ id }, at) => ({ id, orderId: wanted.at(at)?.orderId ?? null }));
  const released = new Set(plan?.routes.find((route) => route.routeId === routeId)?.visits.map(({ id }) => id));
  return {
    ...scenario,
    tables: { ...tables, orders: [...tables.orders, ...rows] },
    travelMatrix: withCopiesOf(scenario, rescue.at.id, rows.length),
    locks: {
      orders: locks.orders.filter((id) => !released.has(id)),
      routes: locks.routes.filter((id) => id !== routeId),
    },
    progress: {
      ...progress,
      routes: progress.routes.map((route) => (route.routeId === routeId ? { ...route, aboard: [] } : route)),
      breakdowns: [...(progress.breakdowns ?? []), { routeId, atMs: progress.nowMs, fetches }],
      // Also for a fetch: a vehicle that is home goes out again only by way of a reload.
      mayReload: true,
    },
  };
}
