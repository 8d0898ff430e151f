import { describe, expect, it } from 'vitest';
import { readScenario } from '../formats/service/read.ts';
import { ringsContain } from '../geo/polygon.ts';
import { coreMessages, LANGUAGES } from '../i18n/index.ts';
import { compileScenario } from './compile.ts';
import { faultText } from './fault-text.ts';

await Promise.all(LANGUAGES.map(coreMessages.load));

const MINUTE = 6000;
const HOUR = 60 * MINUTE;
const PARIS = { x: 2.35, y: 48.85 };
const NEW_YORK = { x: -74, y: 40.7 };
const square = (x, y, side) => ({
  rings: [
    [
      [x, y],
      [x, y + side],
      [x + side, y + side],
      [x + side, y],
    ],
  ],
});

function scenarioOf({ orders = [{}], depots = [{}], routes = [{}], ...rest } = {}) {
  const { scenario, faults } = readScenario({
    default_date: '2026-03-02',
    orders: orders.map((order, index) => ({ Name: 'ABCDEF'[index], geometry: PARIS, ...order })),
    depots: depots.map((depot) => ({ Name: 'Yard', geometry: PARIS, ...depot })),
    routes: routes.map((route, index) => ({ Name: `R${index + 1}`, StartDepotName: 'yard', ...route })),
    ...rest,
  });
  expect(faults).toEqual([]);
  return scenario;
}

const compile = (parts) => compileScenario(scenarioOf(parts));
const found = (parts) =>
  compile(parts).faults.map(({ severity, code, field }) => `${severity} ${code} ${field ?? ''}`.trim());

describe('conversion', () => {
  it('fills in the defaults', () => {
    const { problem, faults } = compile();
    expect(faults).toEqual([]);
    expect(problem.originMs).toBe(Date.parse('2026-03-02T07:00Z'));
    expect(problem.vehicles[0]).toMatchObject({
      start: 0,
      end: null,
      earliestStart: 0,
      latestStart: 2 * HOUR,
      maxOrders: 30,
      costPerTick: 1 / MINUTE,
      maxMetres: Infinity,
    });
    expect(problem.orders[0]).toMatchObject({
      rule: 'free',
      windows: [],
      serviceTime: 0,
      inbound: -Infinity,
      outbound: Infinity,
    });
    expect(problem.goals).toMatchObject({ latenessFactor: 1, cluster: true, balance: 'none' });
  });

  it('converts units, and lets a default start give way to a given one', () => {
    const routes = [
      { EarliestStartTime: '11:00', MaxTotalTime: 0.5, MaxTotalDistance: 2, CostPerUnitDistance: 1852 },
      { LatestStartTime: '06:00' },
    ];
    const [late, early] = compile({ routes, time_units: 'hours', distance_units: 'NauticalMiles' }).problem.vehicles;
    expect(late).toMatchObject({
      earliestStart: 5 * HOUR,
      latestStart: 5 * HOUR,
      maxTotalTime: 30 * MINUTE,
      maxMetres: 3704,
      costPerMetre: 1,
    });
    expect(early).toMatchObject({ earliestStart: 0, latestStart: 0 });
  });

  it('makes decimal amounts whole, dimension by dimension', () => {
    const { problem } = compile({
      orders: [{ DeliveryQuantities: '0.1 3' }, { PickupQuantities: 0.1 + 0.2 }],
      routes: [{ Capacities: '0.35 9' }, { Capacities: '1' }],
    });
    expect(problem.quantityScale).toEqual([100, 1]);
    expect([
      problem.orders[0].delivery,
      problem.orders[1].pickup,
      ...problem.vehicles.map((vehicle) => vehicle.capacity),
    ]).toEqual([
      [10, 3],
      [30, 0],
      [35, 9],
      [100, Infinity],
    ]);
  });

  it('leaves out excluded rows, whose faults are then only warnings', () => {
    const orders = [
      { AssignmentRule: 0, ServiceTime: -1, TimeWindowEnd1: '2020-01-01 08:00' },
      { AssignmentRule: 2, RouteName: 'R1' },
      { AssignmentRule: 1, RouteName: 'r2', Sequence: 4 },
    ];
    const { problem, faults } = compile({
      orders,
      routes: [{ AssignmentRule: 2 }, {}],
      breaks: [{ RouteName: 'R1', MaxCumulWorkTime: 60 }],
    });
    expect(faults.map(({ code }) => code)).toEqual(['negative', 'pin-to-excluded-route']);
    expect(problem.orders).toMatchObject([
      { row: 1, rule: 'route', vehicle: null },
      { row: 2, rule: 'sequence', vehicle: 0, sequence: 4 },
    ]);
    expect([problem.breakKind, problem.originMs]).toEqual(['window', Date.parse('2026-03-02T07:00Z')]);
  });

  it('cannot serve half a pair', () => {
    const { problem } = compile({
      orders: [{ AssignmentRule: 0 }, {}],
      order_pairs: [{ FirstOrderName: 'A', SecondOrderName: 'B' }],
    });
    expect(problem).toMatchObject({ pairs: [], orders: [{ rule: 'route', vehicle: null, pair: null }] });
  });

  it('makes up names that no row has', () => {
    const names = compile({ orders: [{ Name: '' }, { Name: 'order 1' }] }).problem.orders.map(({ name }) => name);
    expect(names).toEqual(['Order 1+', 'order 1']);
  });

  it('orders breaks by precedence, and binds the driving after the last', () => {
    const breaks = [
      { RouteName: 'R1', Precedence: 5, MaxTravelTimeBetweenBreaks: 90, IsPaid: 0 },
      { RouteName: 'R1', Precedence: 2, MaxTravelTimeBetweenBreaks: 120 },
    ];
    expect(compile({ breaks }).problem).toMatchObject({
      breakKind: 'travel',
      vehicles: [
        {
          maxTravelAfterLastBreak: 90 * MINUTE,
          breaks: [
            { row: 1, limit: 2 * HOUR, serviceTime: HOUR, paid: true },
            { row: 0, paid: false },
          ],
        },
      ],
    });
  });

  it('joins overlapping zones of one route without making a hole', () => {
    const route_zones = [square(0, 0, 2), square(1, 1, 2)].map((geometry) => ({ RouteName: 'R1', geometry }));
    const { rings } = compile({ route_zones }).problem.vehicles[0].zone;
    expect(
      [
        [0.5, 0.5],
        [1.5, 1.5],
        [2.5, 2.5],
        [2.5, 0.5],
      ].map((point) => ringsContain(rings, point)),
    ).toEqual([true, true, true, false]);
  });

  it('gives routes with the same travel mode one matrix', () => {
    const { problem } = compile({
      travel_mode: 'Driving Time',
      routes: ['Walking Time', 'driving time', null, 'walking time'].map((TravelMode) => ({ TravelMode })),
    });
    expect(problem.vehicles.map(({ mode }) => mode)).toEqual([1, 0, 0, 1]);
  });

  it('uses a typed matrix without copying it', () => {
    const times = [Float32Array.of(0, Number.NaN), Float32Array.of(3, 0)];
    const { givenMatrix } = compile({ travel_matrix: { times, distances: times } }).problem;
    expect(givenMatrix.times[1]).toBe(times[1]);
  });

  it('reads search tolerances with their overrides', () => {
    const locate_settings =
      '{"default": {"tolerance": 2, "toleranceUnits": "esriKilometers"}, "overrides": {"orders": {"tolerance": 0.5}, "point_barriers": {"tolerance": 100, "toleranceUnits": "esriIntFeet"}}}';
    expect(compile({ locate_settings }).problem.roads.toleranceMetres).toEqual({
      orders: 500,
      depots: 2000,
      pointBarriers: 30.48,
    });
    expect(compile({ locate_settings: '300 m' }).problem.roads.toleranceMetres.depots).toBe(300);
  });
});

describe('time', () => {
  it('reads each time on its own clock, or in UTC', () => {
    const orders = [{ geometry: NEW_YORK, TimeWindowStart1: '08:00' }];
    expect(compile({ orders }).problem.orders[0].windows).toEqual([
      { start: 6 * HOUR, end: Infinity, maxLate: Infinity },
    ]);
    expect(compile({ orders, time_zone_usage_for_time_fields: 'UTC' }).problem.orders[0]).toMatchObject({
      timeZone: 'America/New_York',
      windows: [{ start: 0 }],
    });
  });

  it('puts clock times on the earliest date, across the change to summer time', () => {
    const scenario = scenarioOf({
      orders: [{ TimeWindowStart1: '2026-03-29 08:00' }, { TimeWindowEnd1: '2026-03-28 23:00' }],
    });
    expect(compileScenario(scenario).problem.orders[0].windows[0].start).toBe(23 * HOUR);
    expect(compileScenario(scenario).problem.originMs).toBe(Date.parse('2026-03-28T08:00+01:00'));
  });

  it('takes today from the depot’s clock', () => {
    const { problem } = compileScenario(scenarioOf({ default_date: null }), { nowMs: Date.parse('2026-06-01T23:30Z') });
    expect(problem.originMs).toBe(Date.parse('2026-06-02T08:00+02:00'));
  });

  it.each([
    [[{ from: '07:00', to: '09:00', factor: 0.5 }]],
    [{ '7h': 0.5, '09:00': 1 }],
    [
      [
        [7, '0,5'],
        [9, 1],
      ],
    ],
    [Array.from({ length: 24 }, (_, hour) => (hour === 7 || hour === 8 ? 0.5 : 1))],
  ])('lays out a traffic profile from tick 0, day after day (%#)', (traffic_profile) => {
    const { traffic } = compile({ traffic_profile }).problem;
    expect(traffic.slice(0, 4).map(({ from, speedFactor }) => [from / HOUR, speedFactor])).toEqual([
      [0, 0.5],
      [1, 1],
      [23, 0.5],
      [25, 1],
    ]);
    expect(traffic.at(-1).from).toBeGreaterThan(14 * 24 * HOUR);
  });
});

describe('faults', () => {
  const pair = [{ FirstOrderName: 'A', SecondOrderName: 'B' }];
  const lunch = (TimeWindowStart, TimeWindowEnd) => ({ RouteName: 'R1', TimeWindowStart, TimeWindowEnd });
  const roomy = [{ Capacities: '9' }];

  it.each([
    ['error ends-before-start TimeWindowEnd1', { orders: [{ TimeWindowStart1: '22:00', TimeWindowEnd1: '02:00' }] }],
    ['error second-window-alone TimeWindowStart2', { orders: [{ TimeWindowStart2: '14:00' }] }],
    ['error windows-overlap TimeWindowStart2', { depots: [{ TimeWindowStart1: '08:00', TimeWindowStart2: '14:00' }] }],
    ['error not-time TimeWindowEnd1', { orders: [{ TimeWindowEnd1: 'lunch', TimeWindowStart2: '14:00' }] }],
    ['error ambiguous-date TimeWindowEnd1', { orders: [{ TimeWindowEnd1: '03/04/2026 10:00' }] }],
    ['error out-of-range BearingTol', { orders: [{ BearingTol: 181 }] }],
    ['error not-choice CurbApproach', { orders: [{ CurbApproach: 4 }] }],
    ['error duplicate-name Name', { orders: [{}, { Name: 'a ' }] }],
    ['error required Name', { depots: [{}, { Name: '' }] }],
    ['error pin-without-route RouteName', { orders: [{ AssignmentRule: 2 }] }],
    ['error unknown-route RouteName', { orders: [{ AssignmentRule: 1, RouteName: 'R9' }] }],
    [
      'error used-twice-on-route Sequence',
      { orders: [{ RouteName: 'R1', Sequence: 2 }], breaks: [{ ...lunch('12:00', '13:00'), Sequence: 2 }] },
    ],
    ['error no-depot StartDepotName', { routes: [{ StartDepotName: '' }] }],
    ['error ends-before-start LatestStartTime', { routes: [{ EarliestStartTime: '09:00', LatestStartTime: '08:00' }] }],
    ['error not-integer MaxOrderCount', { routes: [{ MaxOrderCount: 2.5 }] }],
    ['error route-mode TravelMode', { routes: [{ TravelMode: 'Flying Time' }] }],
    ['error breaks-overlap TimeWindowStart', { breaks: [lunch('12:00', '13:00'), lunch('12:30', '14:00')] }],
    ['error breaks-out-of-order Precedence', { breaks: [lunch('15:00', '16:00'), lunch('10:00', '11:00')] }],
    ['error break-without-kind TimeWindowStart', { breaks: [{ RouteName: 'R1' }] }],
    ['error mixed-break-kinds MaxCumulWorkTime', { breaks: [{ ...lunch('12:00', '13:00'), MaxCumulWorkTime: 60 }] }],
    ['error unknown-depot DepotName', { route_renewals: [{ RouteName: 'R1', DepotName: 'Tip' }] }],
    [
      'error pair-amounts-differ SecondOrderName',
      { orders: [{ PickupQuantities: 2 }, { DeliveryQuantities: 1 }], routes: roomy, order_pairs: pair },
    ],
    [
      'error pair-first-delivers DeliveryQuantities',
      { orders: [{ DeliveryQuantities: 2 }, {}], routes: roomy, order_pairs: pair },
    ],
    [
      'error pair-second-picks-up PickupQuantities',
      { orders: [{}, { PickupQuantities: 2 }], routes: roomy, order_pairs: pair },
    ],
    [
      'error paired-twice FirstOrderName',
      { orders: [{}, {}, {}], order_pairs: [...pair, { FirstOrderName: 'B', SecondOrderName: 'C' }] },
    ],
    ['error no-polygon geometry', { route_zones: [{ RouteName: 'R1', geometry: PARIS }] }],
    ['error not-positive ScaledTimeFactor', { polygon_barriers: [{ geometry: square(0, 0, 1), Scaled_Time: 0 }] }],
    ['error off-the-earth geometry', { orders: [{ geometry: { x: 37.8, y: -122.4 } }] }],
    ['error no-point geometry', { orders: [{ geometry: null }] }],
    [
      'error matrix-value travel_matrix',
      {
        travel_matrix: {
          times: [
            [0, -1],
            [1, 0],
          ],
          distances: [
            [0, null],
            [1, 0],
          ],
        },
      },
    ],
    [
      'error matrix-size travel_matrix',
      {
        travel_matrix: {
          times: [
            [0, 1],
            [1, 0],
          ],
          distances: [[0, 1], [1]],
        },
      },
    ],
    ['error not-choice time_units', { time_units: 'Weeks' }],
    ['error not-currency currency', { currency: 'dollars' }],
    ['error not-traffic traffic_profile', { traffic_profile: [{ from: '07:00', factor: 0 }] }],
    ['error not-locate-settings locate_settings', { locate_settings: { tolerance: 5, toleranceUnits: 'furlongs' } }],
    ['error spatial-reference env:outSR', { 'env:outSR': 1234 }],
    ['error no-rows', { orders: [] }],
    ['error too-many-dimensions Capacities', { routes: [{ Capacities: '1 2 3 4 5 6 7 8 9 10' }] }],
    [
      'error horizon TimeWindowEnd1',
      { orders: [{ TimeWindowStart1: '2026-03-02 08:00', TimeWindowEnd1: '2026-03-16 08:01' }] },
    ],
    ['error too-long ServiceTime', { orders: [{ ServiceTime: 1e9 }] }],
    ['error too-large FixedCost', { routes: [{ FixedCost: 1e300 }] }],
    [
      'error amounts-not-exact DeliveryQuantities',
      { orders: [{ DeliveryQuantities: 1e15 }, { DeliveryQuantities: 0.25 }], routes: roomy },
    ],
    [
      'warning amounts-rounded DeliveryQuantities',
      { orders: [{ DeliveryQuantities: 1 / 3 }, { DeliveryQuantities: 500 }], routes: roomy },
    ],
    ['warning loads-without-capacity Capacities', { orders: [{ DeliveryQuantities: '1 1' }], routes: roomy }],
    ['warning no-point geometry', { orders: [{ geometry: null }], ignore_invalid_order_locations: true }],
    ['warning misspelt-field ServiceTim', { orders: [{ ServiceTim: 5, Phone: '1', Notes: 'x' }] }],
    [
      'warning mode-not-listed attribute_parameter_values',
      {
        attribute_parameter_values: [
          { AttributeName: 'Height Restriction', ParameterName: 'Vehicle Height (meters)', ParameterValue: 4 },
        ],
      },
    ],
  ])('%s', (fault, parts) => {
    expect(found(parts)).toEqual([fault]);
    const { problem, faults } = compile(parts);
    expect(problem === null).toBe(fault.startsWith('error'));
    for (const language of LANGUAGES)
      expect(faults[0].message + faultText(faults[0], language)).not.toMatch(/undefined|NaN/);
  });

  it('reports them all together, each with its table, row, field, value and what is expected', () => {
    const { faults } = compile({
      time_windows_factor: 'High',
      orders: [{ Name: 'Bakery', ServiceTime: -5 }],
      routes: [{ StartDepotName: 'Yadr' }],
    });
    expect(faults.map(({ message }) => message)).toEqual([
      'time_windows_factor: there is no such setting, so it has no effect. Did you mean "time_window_factor"?',
      'orders row 1 "Bakery", ServiceTime: "-5" is negative; expected 0 or more.',
      'routes row 1 "R1", StartDepotName: there is no depot named "Yadr"; expected the Name of a depot. Did you mean "Yard"?',
    ]);
    expect(faultText(faults[1], 'fr').replace(/\s/g, ' ')).toBe(
      'Commande « Bakery », Durée sur place : « -5 » est négatif ; il faut 0 ou plus.',
    );
  });

  it('names the row whose date is astray, not those that it drags along', () => {
    const orders = ['2026-03-02', '2025-03-02', '2026-03-02'].map((day) => ({ TimeWindowEnd1: `${day} 12:00` }));
    expect(compile({ orders, routes: [{ EarliestStartTime: '07:00' }] }).faults).toMatchObject([
      { code: 'horizon', rowName: 'B' },
    ]);
  });

  it('refuses a scenario past a limit before anything else', () => {
    const scenario = scenarioOf({ orders: [{ ServiceTime: -1 }] });
    scenario.tables.orders = new Array(10_001).fill(scenario.tables.orders[0]);
    expect(compileScenario(scenario).faults.map(({ message }) => message)).toEqual([
      'orders: there are 10001 rows; the limit is 10,000.',
    ]);
  });
});
