// Real extracts from ../shared/data/osm, and the demo region.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createGeocoder } from '../core/addresses/geocoder.ts';
import { DEMO_REGION_PATH, DEMO_SCENARIO_PATH } from '../core/demo/files.ts';
import { readScenario } from '../core/formats/service/read.ts';
import { metresBetween } from '../core/geo/distance.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { bytesSource, openRegion } from '../core/roads/region/open.ts';
import { regionOf } from './support/regions.ts';

const EXTRACTS = new URL('../../shared/data/osm/', import.meta.url);
const built = (path) => readFileSync(new URL(`../build/public/${path}`, import.meta.url));

describe.skipIf(!existsSync(EXTRACTS))('real extracts (skipped without ../shared)', () => {
  test.each([
    ['baltimore-tolls-hazmat.osm.pbf', 'US', 9000],
    ['london-centre-left-hand.osm.pbf', 'GB', 5000],
    ['moscow-cyrillic.osm.gz', 'RU', 1400],
    ['taipei-chinese-names.osm', 'TW', 120],
  ])('%s', async (name, country, leastSegments) => {
    const { info } = await regionOf(readFileSync(new URL(name, EXTRACTS)));
    expect(info).toMatchObject({ country, drivesOnLeft: country === 'GB' });
    expect(info.tiles.reduce((sum, tile) => sum + tile.segmentCount, 0)).toBeGreaterThan(leastSegments);
  });
});

test('the demo’s plan serves every order with every van, and its addresses lead to its orders', {
  timeout: 60_000,
}, async () => {
  const region = await openRegion(bytesSource(built(DEMO_REGION_PATH)));
  const { scenario } = readScenario(built(DEMO_SCENARIO_PATH).toString());
  const { solution, faults } = await createPlanner({ region }).evaluate(scenario);
  expect(faults).toEqual([]);
  expect(solution.totals).toMatchObject({ orderCount: 200, routesUsed: 8, lateCount: 0 });
  expect(solution.routes.flatMap((route) => route.breaches)).toEqual([]);

  const geocoder = await createGeocoder(region);
  let found = 0;
  for (const { attributes, geometry } of scenario.tables.orders) {
    const { best } = await geocoder.locate(attributes.Address);
    if (best && metresBetween(best.point, [geometry.x, geometry.y]) < 50) found++;
  }
  expect(found).toBeGreaterThanOrEqual(190);
});
