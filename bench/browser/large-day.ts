import { join } from 'node:path';
import { DEMO_REGION_ID, DEMO_REGION_PATH } from '../../core/demo/files.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import { NEW_DAY_DEFAULTS, NEW_DAY_SETTINGS } from '../../core/scenario/new-day.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { APP_FOLDER } from '../../scripts/static-host.ts';
import { loadRegion } from '../../workers/node/roads.ts';
import { seededRandom } from '../search/random.ts';

const DEPOTS = 4;
const WINDOWS = [{}, {}, { TimeWindowStart1: '08:00', TimeWindowEnd1: '12:00', MaxViolationTime1: 0 }];

async function demoAddresses(): Promise<LonLat[]> {
  const region = await loadRegion(join(APP_FOLDER, DEMO_REGION_PATH));
  const tiles = await Promise.all(region.info.tiles.map(({ id }) => region.readAddresses(id)));
  return tiles.flat().map(({ point }) => point);
}

/** A new day, so in traffic: orders at addresses of the demo region, with loads and some windows, and vans that are nearly all needed. */
export async function largeDay(orderCount: number, routeCount: number): Promise<Scenario> {
  const addresses = await demoAddresses();
  const random = seededRandom(orderCount);
  const place = (): Row['geometry'] => {
    const [x, y] = random.pick(addresses);
    return { x, y };
  };
  const rows = (count: number, make: (at: number) => Row): Row[] => Array.from({ length: count }, (_, at) => make(at));
  const scenario = { ...emptyScenario(), name: `${orderCount} orders`, region: DEMO_REGION_ID };
  scenario.settings = { ...NEW_DAY_SETTINGS, ...NEW_DAY_DEFAULTS, distance_units: 'Kilometers' };
  scenario.tables.depots = rows(DEPOTS, (at) => newRow('depots', { Name: `Depot ${at}` }, place()));
  scenario.tables.orders = rows(orderCount, (at) => {
    const attributes = { Name: `Order ${at}`, ServiceTime: 8, DeliveryQuantities: String(1 + (at % 3)) };
    return newRow('orders', { ...attributes, ...WINDOWS[at % WINDOWS.length] } as Row['attributes'], place());
  });
  const Capacities = String(Math.ceil((2.2 * orderCount) / routeCount));
  scenario.tables.routes = rows(routeCount, (at) => {
    const depot = `Depot ${at % DEPOTS}`;
    return newRow('routes', { Name: `Van ${at}`, StartDepotName: depot, EndDepotName: depot, Capacities });
  });
  return scenario;
}
