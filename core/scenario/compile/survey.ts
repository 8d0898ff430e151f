// The first pass over a scenario: its rows checked, what refers to what, and where and when it all takes place.
import type { Geometry, LonLat } from '../../geo/types.ts';
import { unitsOf } from '../settings.ts';
import { type Fault, type Scenario, TABLE_NAMES, type TableName } from '../types.ts';
import type { Units } from '../units.ts';
import { timeZoneAt } from '../zone-lookup.ts';
import { type Calendar, checkHorizon, createCalendar, givenTimes } from './calendar.ts';
import { applyDayDefaults } from './day-defaults.ts';
import { type Lists, readLists } from './lists.ts';
import { NameIndex } from './references.ts';
import type { RowMemory } from './row-memory.ts';
import { type CheckedRow, type CheckedTables, checkRows, included, type RowValues } from './rows.ts';
import { pointOf } from './shapes.ts';

export type PlaceRow = CheckedRow<'orders'> | CheckedRow<'depots'>;
export type RouteRow = CheckedRow<'routes'>;

export interface Whereabouts {
  point: LonLat | null;
  timeZone: string;
}

export interface Survey {
  scenario: Scenario;
  units: Units;
  tables: CheckedTables;
  /** Those that belong to no one row. */
  faults: Fault[];
  orders: NameIndex<'orders'>;
  depots: NameIndex<'depots'>;
  routes: NameIndex<'routes'>;
  /** A route's rows of a table that belongs to routes. */
  rowsOf<T extends OwnedTable>(table: T, route: RouteRow): CheckedRow<T>[];
  whereabouts(place: PlaceRow): Whereabouts;
  /** That of the first depot with a point, or else the first order; UTC without any. */
  mainZone: string;
  calendar: Calendar;
  /** From the earliest given time to the latest. */
  days: number;
  lists: Lists;
}

const OWNED_TABLES = ['breaks', 'route_renewals', 'route_zones'] as const;
type OwnedTable = (typeof OWNED_TABLES)[number];

const zones = new WeakMap<Geometry, string>();

/** An edit leaves most places where they were. */
function zoneOf(geometry: Geometry, point: LonLat): string {
  const zone = zones.get(geometry) ?? timeZoneAt(point);
  zones.set(geometry, zone);
  return zone;
}

function groupByRoute(tables: CheckedTables, routes: NameIndex<'routes'>): Survey['rowsOf'] {
  const groups = new Map<string, CheckedRow<OwnedTable>[]>();
  for (const table of OWNED_TABLES) {
    for (const row of tables[table] as CheckedRow<OwnedTable>[]) {
      const route = routes.find(row, 'RouteName');
      if (!route) continue;
      row.excluded = route.excluded;
      const key = `${table} ${route.source.row}`;
      if (!groups.get(key)?.push(row)) groups.set(key, [row]);
    }
  }
  return <T extends OwnedTable>(table: T, route: RouteRow) =>
    (groups.get(`${table} ${route.source.row}`) ?? []) as CheckedRow<T>[];
}

export function surveyScenario(
  scenario: Scenario,
  nowMs: number,
  orderValues?: RowMemory<RowValues<'orders'>>,
): Survey {
  const units = unitsOf(scenario);
  const faults: Fault[] = [];
  // The settings give the units, and the time at stop that `applyDayDefaults` writes into the values.
  const known = orderValues?.under(scenario.settings);
  const checked = TABLE_NAMES.map((table) => [
    table,
    checkRows(table, scenario.tables[table], { units }, faults, table === 'orders' ? known : undefined),
  ]);
  const tables = Object.fromEntries(checked) as CheckedTables;
  for (const order of tables.orders) order.excluded = order.values.AssignmentRule === 0;
  for (const route of tables.routes) route.excluded = route.values.AssignmentRule !== 1;
  const routes = new NameIndex('routes', tables.routes);
  const rowsOf = groupByRoute(tables, routes);

  const places: PlaceRow[] = [...tables.depots, ...included(tables.orders)];
  const points = new Map(places.map((place) => [place, pointOf(place as CheckedRow<TableName>)]));
  const mainZone = timeZoneAt([...points.values()].find((point) => point !== null) ?? null);
  const whereabouts = (place: PlaceRow): Whereabouts => {
    const point = points.get(place) ?? null;
    return { point, timeZone: point && place.geometry ? zoneOf(place.geometry, point) : mainZone };
  };

  const lists = readLists(tables);
  const times = givenTimes(tables, lists);
  const calendar = createCalendar(scenario, times, mainZone, nowMs);
  const orders = new NameIndex('orders', tables.orders);
  const depots = new NameIndex('depots', tables.depots);
  const days = checkHorizon(times, calendar);
  const day = {
    scenario,
    units,
    tables,
    faults,
    orders,
    depots,
    routes,
    rowsOf,
    whereabouts,
    mainZone,
    calendar,
    days,
    lists,
  };
  applyDayDefaults(day);
  return day;
}
