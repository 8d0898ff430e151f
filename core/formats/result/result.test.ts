import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { casePath, readCase, rowsOf, spiralRequest, tableOf } from '../../../test/support/cases.ts';
import { loadRegion } from '../../../workers/node/roads.ts';
import { answer } from '../../pipeline/answer.ts';
import { createPlanner } from '../../pipeline/planner.ts';
import { openRequest } from '../../pipeline/request.ts';
import { readScenario } from '../service/read.ts';
import { joinLegs } from './route-lines.ts';

const planner = createPlanner({ region: () => loadRegion(casePath('roads/plain.osm')) });
const solved = async (request) =>
  answer(planner, await openRequest(request), (scenario) => planner.solve(scenario, { iterations: 300 }));
/** Round the top of the map, with four corners. */
const detour = readCase('roads/line-barrier').request;
const at = (time) => Date.parse(`2026-03-02T${time}:00Z`);
const VIOLATIONS =
  'ViolatedConstraints ViolatedConstraint_1 ViolatedConstraint_2 ViolatedConstraint_3 ViolatedConstraint_4';
const SNAP = 'SnapX SnapY SnapZ DistanceToNetworkInMeters';

describe('the tables', () => {
  it('have the fields of the service, in its order, also when the solve fails', async () => {
    const { result } = await solved({ orders: tableOf([]) });
    const names = (table) => table.fields.map(({ name }) => name).join(' ');
    expect(result.solve_succeeded).toBe(false);
    expect(names(result.out_stops)).toBe(
      `ObjectID Name PickupQuantities DeliveryQuantities StopType RouteName Sequence FromPrevTravelTime FromPrevDistance ArriveCurbApproach DepartCurbApproach ArriveTime DepartTime ArriveTimeUTC DepartTimeUTC WaitTime ViolationTime ${SNAP} ORIG_FID`,
    );
    expect(names(result.out_routes)).toBe(
      `ObjectID Name ${VIOLATIONS} OrderCount TotalCost RegularTimeCost OvertimeCost DistanceCost TotalTime TotalOrderServiceTime TotalBreakServiceTime TotalTravelTime TotalDistance StartTime EndTime StartTimeUTC EndTimeUTC TotalWaitTime TotalViolationTime RenewalCount TotalRenewalServiceTime Shape_Length`,
    );
    expect(names(result.out_unassigned_stops)).toBe(`ObjectID StopType Name ${VIOLATIONS} Status ${SNAP} ORIG_FID`);
    expect(names(result.out_directions)).toBe(
      'ObjectID RouteName ArriveTime Type SubItemType Text ElapsedTime DriveDistance',
    );
  });

  it("give loads, waits, input rows and the user's own columns", async () => {
    const legs = [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => (from === to ? 0 : 10)));
    const depot = { StartDepotName: 'D', EndDepotName: 'D', LatestStartTime: '08:00' };
    const { result } = await solved({
      ...spiralRequest(3),
      travel_matrix: { times: legs, distances: legs },
      orders: tableOf([
        { Name: 'Excluded', AssignmentRule: 0 },
        {
          Name: 'Shop',
          DeliveryQuantities: '3 0.5',
          PickupQuantities: 1,
          ServiceTime: 5,
          TimeWindowStart1: '08:30',
          Phone: '=1',
        },
        { Name: 'Heavy', DeliveryQuantities: 99, Status: 'rush' },
      ]),
      routes: tableOf([
        { Name: 'Van', Capacities: '5 1', ...depot },
        { Name: 'Idle', Capacities: '5 1', FixedCost: 50, ...depot },
      ]),
    });
    expect(rowsOf(result.out_stops)).toMatchObject([
      {
        ObjectID: 1,
        Sequence: 1,
        StopType: 1,
        PickupQuantities: '3 0.5',
        DeliveryQuantities: '0 0',
        ORIG_FID: 1,
        Phone: null,
      },
      {
        Sequence: 2,
        StopType: 0,
        ArriveTime: at('08:10'),
        WaitTime: 20,
        DepartTime: at('08:35'),
        ORIG_FID: 2,
        Phone: '=1',
      },
      { Sequence: 3, StopType: 1, DeliveryQuantities: '1 0', FromPrevTravelTime: 10, FromPrevDistance: 10 },
    ]);
    expect(rowsOf(result.out_routes)).toMatchObject([
      { Name: 'Van', TotalTime: 45, TotalWaitTime: 20, TotalCost: 45, EndTime: at('08:45'), ViolatedConstraints: null },
      { Name: 'Idle', OrderCount: 0, TotalCost: 0, StartTime: null },
    ]);
    expect(rowsOf(result.out_unassigned_stops)).toMatchObject([
      {
        ViolatedConstraints: 2,
        ViolatedConstraint_1: 1,
        ViolatedConstraint_2: null,
        Status: 0,
        Status_1: 'rush',
        ORIG_FID: 3,
      },
    ]);
    expect(result.solve_succeeded).toBe(true);
    expect(result.messages).toContainEqual({
      type: 'esriJobMessageTypeWarning',
      description: expect.stringMatching(/Heavy.*99/),
    });
  });

  it('keep code 0 apart from no code', async () => {
    const { result } = await solved(readCase('fleet/order-count').request);
    expect(rowsOf(result.out_unassigned_stops)[0]).toMatchObject({ ViolatedConstraints: 1, ViolatedConstraint_1: 0 });
  });
});

describe('shapes', () => {
  const pathOf = async (settings) =>
    (await solved({ ...detour, ...settings })).result.out_routes.features[0].geometry?.paths[0];

  it('are simplified to the tolerance, or left out', async () => {
    expect(await pathOf({})).toHaveLength(6);
    expect(await pathOf({ route_line_simplification_tolerance: '1 Kilometers' })).toHaveLength(2);
    expect(await pathOf({ populate_route_lines: false })).toBeUndefined();
  });

  it('come in the spatial reference asked for, and stops have them only on request', async () => {
    expect((await solved(detour)).result.out_stops.features[0].geometry).toBeUndefined();
    const { result } = await solved({ ...detour, 'env:outSR': 102100, populate_stop_shapes: true });
    const [depot] = result.out_stops.features;
    expect(result.out_stops.spatialReference).toEqual({ wkid: 102100, latestWkid: 3857 });
    // A degree of longitude is 111,319.49 m in Web Mercator, and at 48 degrees north a metre is 1 / cos 48 of them.
    expect(depot.geometry.x).toBeCloseTo(1.998656 * 111_319.49, 0);
    expect(depot.attributes.SnapY - depot.geometry.y).toBeCloseTo(5 / 0.669, 0);
    expect(rowsOf(result.out_routes)[0].Shape_Length / (1800 / 0.669)).toBeCloseTo(1, 2);
  });

  it('leave a gap where a leg is not known', () => {
    const [a, b, c, d] = [0, 1, 2, 3].map((x) => [x, 0]);
    expect(joinLegs([null, [a, b], [b, b], null, [c, d]])).toEqual([
      [a, b],
      [c, d],
    ]);
  });
});

describe('files', () => {
  const entriesOf = ({ bytes }) =>
    Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, text]) => [name, JSON.parse(strFromU8(text))]));

  it('are made only on request', async () => {
    expect(await (await solved(detour)).files()).toEqual([]);
  });

  it('hold each table as JSON, or as GeoJSON in degrees', async () => {
    const json = await solved({ ...detour, output_format: 'JSON File' });
    expect(entriesOf((await json.files())[0])['out_stops.json']).toEqual(json.result.out_stops);
    const geoJson = await solved({ ...detour, output_format: 'GeoJSON File', 'env:outSR': 3857 });
    const [route] = entriesOf((await geoJson.files())[0])['out_routes.geojson'].features;
    expect(route).toMatchObject({ properties: { Name: 'R1' }, geometry: { type: 'LineString' } });
    expect(route.geometry.coordinates[0][1]).toBeCloseTo(48);
  });

  it('hold a scenario that opens with its plan, and the messages say what they stand in for', async () => {
    const { files, outcome, result } = await solved({ ...detour, save_route_data: true, save_output_layer: true });
    const [layer, routeData] = await files();
    expect(readScenario(strFromU8(layer.bytes)).scenario.plan).toEqual(outcome.solution.plan);
    expect(entriesOf(routeData)['scenario.json']).toEqual(JSON.parse(strFromU8(layer.bytes)));
    expect(entriesOf(routeData)['out_stops.geojson'].features[0].geometry.type).toBe('Point');
    expect(result.messages.map(({ description }) => description).join()).toMatch(/geodatabase.*layer file/);
  });
});
