// Rules that the worked cases leave out. Places lie on a line, at a kilometre a minute.
import { expect, test } from 'vitest';
import { readScenario } from '../core/formats/service/read.ts';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { rowsOf, tableOf } from './support/cases.ts';

const planner = createPlanner();
const VAN = { StartDepotName: 'Depot', EndDepotName: 'Depot', EarliestStartTime: '08:00', LatestStartTime: '08:00' };
const square = (west, east) => ({
  rings: [
    [
      [west, 47],
      [west, 49],
      [east, 49],
      [east, 47],
      [west, 47],
    ],
  ],
});
const instant = (epochMs) => new Date(epochMs).toISOString().slice(0, 21);

/** An order's `at` is its kilometre on the line. */
async function solve({ orders, routes = [{}], depot = {}, ...rest }) {
  const line = [0, ...orders.map(({ at }) => at)];
  const legs = line.map((from) => line.map((to) => Math.abs(from - to)));
  const lists = Object.entries(rest).map(([key, value]) => [
    key,
    /^(breaks|order_pairs|route_renewals)$/.test(key) ? tableOf(value) : value,
  ]);
  const input = readScenario({
    orders: tableOf(orders.map(({ at: _, ...order }, index) => ({ Name: 'ABCDEF'[index], ...order }))),
    depots: tableOf([{ Name: 'Depot', ...depot }]),
    routes: tableOf(routes.map((route, index) => ({ Name: `R${index + 1}`, ...VAN, ...route }))),
    travel_matrix: { times: legs, distances: legs },
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
    ignore_invalid_order_locations: true,
    ...Object.fromEntries(lists),
  });
  const { result } = await answer(planner, input, (scenario) => planner.solve(scenario, { iterations: 2500 }));
  const byName = (table) => Object.fromEntries(rowsOf(table).map((row) => [row.Name, row]));
  const codes = Object.fromEntries(
    rowsOf(result.out_unassigned_stops).map((row) => [row.Name, Math.log2(row.ViolatedConstraints)]),
  );
  const cost = rowsOf(result.out_routes).reduce((sum, route) => sum + route.TotalCost, 0);
  return { stops: byName(result.out_stops), routes: byName(result.out_routes), codes, cost };
}

test('a night shift runs past midnight', async () => {
  const night = { EarliestStartTime: '2026-03-02T23:30', LatestStartTime: '2026-03-02T23:30' };
  const { stops, routes } = await solve({
    orders: [{ at: 20, TimeWindowStart1: '2026-03-03T00:15' }],
    routes: [night],
  });
  expect([instant(stops.A.DepartTime), instant(routes.R1.EndTime)]).toEqual([
    '2026-03-03T00:15:00.0',
    '2026-03-03T00:35:00.0',
  ]);
});

test('a clock time falls on the earliest date among the dated fields', async () => {
  const { routes } = await solve({
    orders: [
      { at: 10, TimeWindowStart1: '2026-05-07T09:00' },
      { at: 10, TimeWindowStart1: '2026-05-09T09:00' },
    ],
  });
  expect([instant(routes.R1.StartTime), routes.R1.TotalTime]).toEqual(['2026-05-07T08:00:00.0', 49 * 60 + 10]);
});

test('summer time moves the clock and not the drive', async () => {
  const early = { EarliestStartTime: '01:30', LatestStartTime: '01:30' };
  const { stops } = await solve({
    depot: { x: 2, y: 48 },
    orders: [{ at: 60, x: 2.5, y: 48 }],
    routes: [early],
    default_date: '2026-03-29',
  });
  expect([instant(stops.A.ArriveTime), instant(stops.A.ArriveTimeUTC)]).toEqual([
    '2026-03-29T03:30:00.0',
    '2026-03-29T01:30:00.0',
  ]);
});

test('times are exact to a tenth of a second', async () => {
  const { stops } = await solve({ orders: [{ at: 10.3, ServiceTime: 0.4 }], time_units: 'Seconds' });
  expect(instant(stops.A.DepartTime)).toBe('2026-03-02T08:00:10.7');
});

test.each([
  [1, { B: 7 }],
  [0, {}],
])('a zone with IsHardZone %i leaves out %o', async (IsHardZone, codes) => {
  const route_zones = { features: [{ geometry: square(1, 3), attributes: { RouteName: 'R1', IsHardZone } }] };
  const orders = [
    { at: 5, x: 2.5, y: 48 },
    { at: 9, x: 3.5, y: 48 },
  ];
  expect((await solve({ depot: { x: 2, y: 48 }, orders, route_zones })).codes).toEqual(codes);
});

test('an order that no leg reaches has code 10', async () => {
  const legs = [
    [0, 5, null],
    [5, 0, null],
    [null, null, 0],
  ];
  expect((await solve({ orders: [{}, {}], travel_matrix: { times: legs, distances: legs } })).codes).toEqual({ B: 10 });
});

test('orders that can only be served one after the other are both served', async () => {
  const legs = [
    [0, 5, null],
    [null, 0, 5],
    [5, null, 0],
  ];
  expect(await solve({ orders: [{}, {}], travel_matrix: { times: legs, distances: legs } })).toMatchObject({
    codes: {},
    cost: 15,
  });
});

test('a long service follows the working breaks, but long loading leaves no room for them', async () => {
  const breaks = [60, 120].map((MaxCumulWorkTime) => ({ RouteName: 'R1', ServiceTime: 10, MaxCumulWorkTime }));

  const { codes } = await solve({ orders: [{ at: 5, ServiceTime: 200 }], breaks });
  expect(codes).toEqual({});
  const first = await solve({ orders: [{ at: 5 }], routes: [{ StartDepotServiceTime: 90 }], breaks });
  expect(first.codes).toEqual({ A: 14 });
});

test('clustering by default leaves a small best plan alone', async () => {
  expect(
    (await solve({ orders: [10, 20, 30, -10].map((at) => ({ at })), routes: [{ FixedCost: 30 }, { FixedCost: 30 }] }))
      .cost,
  ).toBe(110);
});

test('use_all_routes and balancing share the orders out', async () => {
  const orders = [10, 11, 12, 13, 14, 15].map((at) => ({ at }));
  const counts = async (settings) =>
    Object.values((await solve({ orders, routes: [{}, {}], ...settings })).routes)
      .map(({ OrderCount }) => OrderCount)
      .sort();
  expect(await counts({})).toEqual([0, 6]);
  expect(await counts({ use_all_routes: true })).toEqual([1, 5]);
  expect(await counts({ use_all_routes: true, balance_routes: 'orders' })).toEqual([3, 3]);
});

test('traffic slows the part of a leg that lies in it', async () => {
  const traffic_profile = [
    { from: '08:10', factor: 0.5 },
    { from: '08:30', factor: 1 },
  ];
  expect(instant((await solve({ orders: [{ at: 30 }], traffic_profile })).stops.A.ArriveTime)).toBe(
    '2026-03-02T08:40:00.0',
  );
});

test('very large loads and costs do not wrap round', async () => {
  const orders = [
    { at: 10, DeliveryQuantities: 3e12 },
    { at: 20, DeliveryQuantities: 3e12 + 1 },
  ];
  expect(await solve({ orders, routes: [{ Capacities: 6e12, FixedCost: 5e12 }] })).toMatchObject({
    codes: { B: 1 },
    cost: 5e12 + 20,
  });
});

test('a pinned order is served before any Revenue', async () => {
  const orders = [
    { at: 10, AssignmentRule: 2, RouteName: 'r1' },
    { at: 1, Revenue: 1e6 },
  ];
  expect((await solve({ orders, routes: [{ MaxOrderCount: 1 }] })).codes).toEqual({ B: 0 });
});

test('the goods of a pair stay aboard through a renewal', async () => {
  const orders = [
    { at: 10, PickupQuantities: 1, AssignmentRule: 4 },
    { at: -10, DeliveryQuantities: 1, AssignmentRule: 5 },
    { at: 5, DeliveryQuantities: 1 },
    { at: -5, DeliveryQuantities: 1 },
  ];
  const order_pairs = [{ FirstOrderName: 'A', SecondOrderName: 'B' }];
  const route_renewals = [{ RouteName: 'R1', DepotName: 'Depot', ServiceTime: 7 }];
  expect(await solve({ orders, routes: [{ Capacities: 2 }], order_pairs, route_renewals })).toMatchObject({
    cost: 47,
    routes: { R1: { RenewalCount: 1, OrderCount: 4 } },
  });
});
