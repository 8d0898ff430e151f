import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { spelledOut } from '../cli/server/travel-modes.ts';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { stockMode } from '../core/scenario/modes/stock.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { rowsOf, tableOf } from './support/cases.ts';
import { hasSharedData, sharedData } from './support/shared-data.ts';

const planner = createPlanner({ region: () => loadRegion(sharedData('osm/san-francisco-city-simplified.osm.pbf')) });
const sent = (name) => JSON.parse(readFileSync(sharedData(`service-requests/${name}.json`), 'utf8'));

async function solved(request) {
  const solve = (scenario) => planner.solve(scenario, { iterations: 300 });
  return (await answer(planner, await openRequest(request), solve)).result;
}

const example = {
  orders: tableOf([
    { x: -122.51, y: 37.7724, Name: 'O1', AssignmentRule: 3 },
    { x: -122.4889, y: 37.7538, Name: 'O2', AssignmentRule: 3 },
  ]),
  depots: tableOf([{ x: -122.3943, y: 37.7967, Name: 'D1' }]),
  routes: tableOf([
    { Name: 'R1', StartDepotName: 'D1', EndDepotName: 'D1', AssignmentRule: 1, CostPerUnitTime: 1, MaxOrderCount: 10 },
  ]),
};

const FREE_FLOW = { type: 'esriJobMessageTypeInformative', description: expect.stringContaining('free-flow times') };

describe.skipIf(!hasSharedData)('on the map of San Francisco (skipped without ../shared)', () => {
  it("solves the service's first example in about the 17.4 miles that OSRM finds", async () => {
    const result = await solved(example);
    const [{ OrderCount, TotalDistance }] = rowsOf(result.out_routes);
    expect([OrderCount, result.messages]).toEqual([2, [FREE_FLOW]]);
    expect(Math.abs(TotalDistance / 17.4 - 1)).toBeLessThan(0.1);
  });

  it('solves its second example, with a wide truck', async () => {
    const mode = spelledOut(stockMode('Trucking Time').json);
    mode.restrictionAttributeNames.push('Width Restriction');
    mode.attributeParameterValues.find(({ parameterName }) => parameterName === 'Vehicle Width (meters)').value = 4.5;
    const result = await solved({ ...example, travel_mode: JSON.stringify(mode) });
    expect([rowsOf(result.out_routes)[0].OrderCount, result.messages]).toEqual([2, [FREE_FLOW]]);
  });

  it('keeps the windows of a request that sends clock times as epochs of 1899', async () => {
    const store = rowsOf((await solved(sent('time-only-dates'))).out_stops).find(({ Name }) => Name === 'Store_1');
    const hour = new Date(store.ArriveTime + store.WaitTime * 60_000).getUTCHours();
    expect([hour, store.DeliveryQuantities, store.ViolationTime]).toEqual([9, '1706', 0]);
  });
});
