// Defaults, outputs and rules in combination, each with its answer worked out from the field reference.
import { expect, it } from 'vitest';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { hardBreak, hardWindow, type Line, lineRequest } from './scheduling/line.ts';
import { rowsOf } from './support/cases.ts';

const planner = createPlanner();
const ANY_START = { EarliestStartTime: null, LatestStartTime: null };
const PAIR = { FirstOrderName: 'A', SecondOrderName: 'B' };
const TWO_LOADS = [10, 20].map((at, index) => ({ at, DeliveryQuantities: 2, AssignmentRule: 4 + index }));
const pin = (AssignmentRule: number, RouteName: string, Sequence: number) => ({ AssignmentRule, RouteName, Sequence });

async function solve(line: Line) {
  const input = await openRequest(lineRequest(line));
  const { result } = await answer(planner, input, (scenario) => planner.solve(scenario, { iterations: 300 }));
  const [stops, routes, unassigned] = [result.out_stops, result.out_routes, result.out_unassigned_stops].map(rowsOf);
  return { stops, routes, unassigned, told: result.messages.map(({ description }) => description).join('\n') };
}

it.each<[string, Line, arrivals: string, cost: number]>([
  [
    'a route starts by 10:00',
    { orders: [{ at: 10, TimeWindowStart1: '12:00' }], routes: [ANY_START] },
    'Depot 10:00, A 10:10, Depot 12:10',
    130,
  ],
  [
    'a default start gives way to the other',
    { orders: [{ at: 10 }], routes: [{ ...ANY_START, LatestStartTime: '07:00' }] },
    'Depot 07:00, A 07:10, Depot 07:20',
    20,
  ],
  [
    'the end depot is waited for between its windows',
    {
      depot: { TimeWindowEnd1: '09:00', TimeWindowStart2: '13:00' },
      orders: [{ at: 60 }],
      routes: [{ EndDepotServiceTime: 10 }],
    },
    'Depot 08:00, A 09:00, Depot 10:00',
    310,
  ],
  [
    'anchors hold across a renewal, which takes the delay and is not an order',
    { orders: TWO_LOADS, routes: [{ Capacities: 2, MaxOrderCount: 2, ArriveDepartDelay: 1 }], renewals: [{}] },
    'Depot 08:00, A 08:11, Depot 08:22, B 08:43, Depot 09:04',
    64,
  ],
  [
    'an open start is loaded, and takes no time for it',
    { orders: TWO_LOADS, routes: [{ Capacities: 2, StartDepotName: null, StartDepotServiceTime: 9 }], renewals: [{}] },
    'A 08:00, Depot 08:10, B 08:30, Depot 08:50',
    50,
  ],
  [
    'a break is taken before a pickup to keep the ride short',
    {
      orders: [{ at: 10 }, { at: 110 }],
      pairs: [{ ...PAIR, MaxTransitTime: 105 }],
      breaks: [90, 200].map((MaxTravelTimeBetweenBreaks) => ({ MaxTravelTimeBetweenBreaks, ServiceTime: 15 })),
    },
    'Depot 08:00, Break 1 08:10, A 08:25, B 10:05, Break 2 11:45, Depot 12:10',
    250,
  ],
  [
    'Precedence goes before the order of rows',
    {
      orders: [{ at: 100 }],
      breaks: [
        { Precedence: 2, MaxTravelTimeBetweenBreaks: 90, ServiceTime: 20 },
        { Precedence: 1, MaxTravelTimeBetweenBreaks: 30, ServiceTime: 10 },
      ],
    },
    'Depot 08:00, Break 2 08:30, A 09:50, Break 1 10:10, Depot 11:50',
    230,
  ],
  [
    'an earlier break is work',
    { orders: [{ at: 100 }], breaks: [{ MaxCumulWorkTime: 30 }, { MaxCumulWorkTime: 70, IsPaid: 0 }] },
    'Depot 08:00, Break 1 08:30, Break 2 09:10, A 10:40, Depot 12:20',
    230,
  ],
  [
    'a pickup is made late to keep the limit on its ride',
    {
      orders: [
        { at: 10, TimeWindowEnd1: '08:20' },
        { at: 20, TimeWindowStart1: '10:00' },
      ],
      pairs: [{ ...PAIR, MaxTransitTime: 10 }],
    },
    'Depot 08:00, A 08:10, B 10:00, Depot 10:20',
    140,
  ],
  [
    'the start waits for the rush hour to end',
    {
      orders: [{ at: 10 }],
      routes: [ANY_START],
      settings: { traffic_profile: [{ from: '07:00', to: '09:00', factor: 0.5 }] },
    },
    'Depot 09:00, A 09:10, Depot 09:20',
    20,
  ],
])('%s', async (_name, line, arrivals, cost) => {
  const { stops, routes } = await solve(line);
  const clock = (ms: number) => new Date(ms).toISOString().slice(11, 16);
  expect(stops.map(({ Name, ArriveTime }) => `${Name} ${clock(ArriveTime)}`).join(', ')).toBe(arrivals);
  expect(routes[0].TotalCost).toBeCloseTo(cost, 6);
});

it.each<[string, Line, code: number, told: string]>([
  [
    'a pair with an excluded half',
    { orders: [{ at: 5 }, { at: 9, AssignmentRule: 0 }], pairs: [PAIR] },
    9,
    'The other half of the pair of A is left out.',
  ],
  [
    'a pair pinned to two routes',
    {
      orders: [
        { at: 5, ...pin(2, 'R1', 1) },
        { at: 9, ...pin(2, 'R2', 1) },
      ],
      routes: [{}, {}],
      pairs: [PAIR],
    },
    9,
    'B is pinned to another route than its pickup',
  ],
  [
    'a pair pinned in reverse',
    {
      orders: [
        { at: 5, ...pin(1, 'R1', 5) },
        { at: 9, ...pin(1, 'R1', 2) },
      ],
      pairs: [PAIR],
    },
    9,
    'or before it',
  ],
  [
    'a pair whose second is anchored first',
    { orders: [{ at: 5 }, { at: 9, AssignmentRule: 4 }], pairs: [PAIR] },
    16,
    'B must be first or last',
  ],
  [
    'a wait aboard',
    {
      orders: [
        { at: 10, ...hardWindow('08:00', '08:20') },
        { at: 20, TimeWindowStart1: '10:00' },
      ],
      pairs: [{ ...PAIR, MaxTransitTime: 30 }],
    },
    8,
    'lasts 1 h 40 min',
  ],
  [
    'a break that falls in the loading',
    { orders: [{ at: 10 }], routes: [{ StartDepotServiceTime: 60 }], breaks: [hardBreak('08:10', '08:20')] },
    11,
    'cannot begin before 09:00',
  ],
  [
    'an unpaid break past MaxTotalTime',
    { orders: [{ at: 20 }], routes: [{ MaxTotalTime: 60 }], breaks: [{ MaxCumulWorkTime: 100, IsPaid: 0 }] },
    2,
    'lasts 1 h 10 min',
  ],
  [
    'the delay past MaxTotalTravelTime',
    { orders: [{ at: 20 }], routes: [{ ArriveDepartDelay: 5, MaxTotalTravelTime: 45 }] },
    3,
    'drives for 50 min',
  ],
])('gives the reason for %s', async (_name, line, code, told) => {
  const solved = await solve(line);
  expect(new Set(solved.unassigned.map(({ ViolatedConstraints }) => ViolatedConstraints))).toEqual(
    new Set([2 ** code]),
  );
  expect(solved.told.replaceAll('\u00a0', ' ')).toContain(told);
});

it('shows at each depot what is loaded and unloaded there', async () => {
  const orders = [
    { at: 10, DeliveryQuantities: 2, PickupQuantities: 1, AssignmentRule: 4 },
    { at: 20, DeliveryQuantities: 1.5, PickupQuantities: 2 },
  ];
  const { stops } = await solve({ orders, routes: [{ Capacities: 2 }], renewals: [{}] });
  const depots = stops.filter(({ Name }) => Name === 'Depot');
  expect(depots.map((stop) => `${stop.PickupQuantities}/${stop.DeliveryQuantities}`)).toEqual(['2/0', '1.5/1', '0/2']);
});

it('gives a Description back, with a stop and with an unassigned order', async () => {
  const orders = [
    { at: 1, Description: 'Back door' },
    { at: 2, Description: 'Top floor', SpecialtyNames: 'crane' },
  ];
  const { stops, unassigned } = await solve({ orders });
  expect([...stops, ...unassigned].map(({ Description }) => Description)).toEqual([
    null,
    'Back door',
    null,
    'Top floor',
  ]);
});
