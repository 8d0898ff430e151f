// A grocery wholesaler's day. The shops and their addresses are real; the loads and the hours are made up.

import { createHash } from 'node:crypto';
import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import { demoOrderId } from '../../core/demo/orders.ts';
import { metresBetween } from '../../core/geo/distance.ts';
import type { LonLat } from '../../core/geo/types.ts';
import type { Tags } from '../../core/roads/region/types.ts';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { nameKey } from '../../core/scenario/names.ts';
import { NEW_DAY_SETTINGS } from '../../core/scenario/new-day.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { type DemoMap, pointAt } from './tiles.ts';

const ORDER_COUNT = 200;
const VAN_COUNT = 8;
/** Above seven eighths, so that every van is needed. */
const FLEET_FULLNESS = 0.92;
/** Keeps the markers apart on the first view. */
const MIN_METRES_APART = 330;
const DEPOTS: [name: string, near: LonLat][] = [
  ['Mercado Modelo', [-56.1526, -34.8713]],
  ['Capurro', [-56.2058, -34.8734]],
];

interface Trade {
  crates: [least: number, most: number];
  /** One is drawn for each shop; `null` is any time. */
  windows: ([start: string, end: string] | null)[];
}

const TRADES: Record<string, Trade> = {
  supermarket: { crates: [6, 14], windows: [['08:00', '12:00'], ['11:00', '15:00'], null] },
  bakery: { crates: [2, 6], windows: [['08:00', '10:30'], null] },
  butcher: { crates: [2, 5], windows: [['09:00', '12:00'], null] },
  greengrocer: { crates: [4, 9], windows: [['08:00', '11:00']] },
  convenience: { crates: [2, 7], windows: [['12:00', '16:00'], null, null, null, null, null, null, null] },
};

interface Site {
  point: LonLat;
  tags: Tags;
}

/** A number that depends on the text alone, so that every build makes the same day. */
function draw(text: string): number {
  return createHash('sha256').update(text).digest().readUInt32BE();
}

function rowAt(id: string, { point, tags }: Site, attributes: Row['attributes']): Row {
  const [x, y] = point.map((degrees) => Number(degrees.toFixed(6)));
  const Address = `${tags['addr:street']} ${tags['addr:housenumber'].split(/[,;]/)[0]}`;
  return { id, geometry: { x, y }, attributes: { ...attributes, Address } };
}

function chooseShops(sites: Site[]): Site[] {
  const shops = sites
    .filter(({ tags }) => tags.name && tags.shop in TRADES)
    .sort((first, second) => draw(first.tags.name) - draw(second.tags.name));
  const chosen: Site[] = [];
  for (const shop of shops) {
    const clashes = (other: Site): boolean =>
      nameKey(other.tags.name) === nameKey(shop.tags.name) || metresBetween(other.point, shop.point) < MIN_METRES_APART;
    if (chosen.length < ORDER_COUNT && !chosen.some(clashes)) chosen.push(shop);
  }
  return chosen.sort((first, second) => first.tags.name.localeCompare(second.tags.name, 'es'));
}

function orderAt(shop: Site, index: number): Row {
  const { name } = shop.tags;
  const {
    crates: [least, most],
    windows,
  } = TRADES[shop.tags.shop];
  const crates = least + (draw(`crates ${name}`) % (most - least + 1));
  const window = windows[draw(`window ${name}`) % windows.length];
  return rowAt(demoOrderId(index + 1), shop, {
    Name: name,
    ServiceTime: 5 + Math.ceil(crates / 2),
    DeliveryQuantities: String(crates),
    ...(window && { TimeWindowStart1: window[0], TimeWindowEnd1: window[1], MaxViolationTime1: 0 }),
  });
}

function depotAt(sites: Site[], index: number): Row {
  const [Name, near] = DEPOTS[index];
  const site = sites.reduce((best, other) =>
    metresBetween(other.point, near) < metresBetween(best.point, near) ? other : best,
  );
  return rowAt(`depot-${index + 1}`, site, { Name, TimeWindowStart1: '07:00', TimeWindowEnd1: '19:00' });
}

function van(index: number, capacity: number): Row {
  const [depot] = DEPOTS[Math.floor((index * DEPOTS.length) / VAN_COUNT)];
  const attributes = {
    Name: `Van ${index + 1}`,
    StartDepotName: depot,
    EndDepotName: depot,
    StartDepotServiceTime: 20,
    EarliestStartTime: '07:30',
    LatestStartTime: '09:00',
    Capacities: String(capacity),
    FixedCost: 40,
    CostPerUnitTime: 0.3,
    CostPerUnitDistance: 0.4,
    MaxOrderCount: 40,
    MaxTotalTime: 540,
  };
  return { id: `van-${index + 1}`, geometry: null, attributes };
}

function lunchOf({ id, attributes }: Row): Row {
  const lunch = { ServiceTime: 30, TimeWindowStart: '12:00', TimeWindowEnd: '13:30', MaxViolationTime: 0 };
  return { id: `lunch-${id}`, geometry: null, attributes: { RouteName: attributes.Name, ...lunch, SkipIfFinished: 1 } };
}

export function demoScenario({ points }: DemoMap): Scenario {
  const sites = points
    .filter(({ tags }) => tags['addr:street'] && tags['addr:housenumber'])
    .map(({ spot, tags }) => ({ point: pointAt(spot), tags }));
  const orders = chooseShops(sites).map(orderAt);
  const crates = orders.reduce((sum, order) => sum + Number(order.attributes.DeliveryQuantities), 0);
  const capacity = 5 * Math.round(crates / VAN_COUNT / FLEET_FULLNESS / 5);
  const routes = Array.from({ length: VAN_COUNT }, (_, index) => van(index, capacity));
  const depots = DEPOTS.map((_, index) => depotAt(sites, index));
  const scenario = emptyScenario();
  return {
    ...scenario,
    name: 'Montevideo demo',
    region: DEMO_REGION_ID,
    tables: { ...scenario.tables, orders, depots, routes, breaks: routes.map(lunchOf) },
    settings: { ...NEW_DAY_SETTINGS, time_units: 'Minutes', distance_units: 'Kilometers' },
  };
}
