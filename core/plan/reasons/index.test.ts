import { describe, expect, it } from 'vitest';
import { compiled, scenarioOf } from '../../../test/oracle/instance.ts';
import { visitsTo } from '../../../test/scheduling/days.ts';
import { hardBreak, hardWindow, type Line, lineRequest } from '../../../test/scheduling/line.ts';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import type { Scenario } from '../../scenario/types.ts';
import { createScheduler } from '../model/scheduler.ts';
import type { Unassigned } from '../model/solution.ts';
import { Rule, type RuleCode } from '../model/types.ts';
import { explainUnassigned } from './index.ts';
import { ruleName, wordBreach, wordUnassigned } from './text.ts';

await Promise.all(LANGUAGES.map((language) => coreMessages.load(language)));

/** Why order A is on no route of the plan. */
async function explainIn(scenario: Scenario, plan: number[][] = [], locked: number[] = []): Promise<Unassigned> {
  const instance = compiled(scenario);
  const { orders, vehicles } = instance.problem;
  for (const vehicle of locked) vehicles[vehicle].locked = true;
  const assignment = vehicles.map((_, vehicle) => visitsTo(instance, plan[vehicle] ?? []));
  const [reason] = explainUnassigned(instance, await createScheduler(instance), assignment, [0]);
  return { orderId: orders[0].id, name: 'A', location: { status: 0, snapped: null, metresToStreet: null }, ...reason };
}

async function explain(line: Line, plan?: number[][], locked?: number[]) {
  const scenario = scenarioOf(lineRequest(line));
  const unassigned = await explainIn(scenario, plan, locked);
  const [en, fr] = (['en', 'fr'] as const).map((language) => wordUnassigned(unassigned, { language, scenario }));
  return { ...unassigned, scenario, ...en, text: en.text.replaceAll('\u00a0', ' '), french: fr };
}

const PAIR = { FirstOrderName: 'A', SecondOrderName: 'B' };

const CASES: [RuleCode, Line, plan: number[][], text: string, value: unknown][] = [
  [
    Rule.orderCount,
    { orders: [{ at: 5 }, { at: 5 }, { at: 5 }], routes: [{ MaxOrderCount: 2 }] },
    [[1, 2]],
    'at most 2 orders, and this makes 3',
    3,
  ],
  [
    Rule.capacity,
    { orders: [{ at: 5, DeliveryQuantities: '1 14.5' }], routes: [{ Capacities: '9 8' }, { Capacities: '9 12' }] },
    [],
    'Needs 14.5 (load 2); R2, which comes closest, holds 12.',
    '9 14.5',
  ],
  [
    Rule.totalTime,
    { orders: [{ at: 10, ServiceTime: 60 }], routes: [{ MaxTotalTime: 60 }] },
    [],
    'lasts 1 h 20 min; its limit is 1 h',
    80,
  ],
  [
    Rule.travelTime,
    { orders: [{ at: 60 }], routes: [{ MaxTotalTravelTime: 2 - 1 / 120 }], settings: { time_units: 'Hours' } },
    [],
    'its limit is 2 h',
    120,
  ],
  [
    Rule.distance,
    { orders: [{ at: 60.02 }], routes: [{ MaxTotalDistance: 120 }] },
    [],
    'covers 120.04 km; its limit is 120 km',
    120.1,
  ],
  [
    Rule.hardWindow,
    { orders: [{ at: 30, ...hardWindow('08:00', '08:15'), MaxViolationTime1: 5 }] },
    [],
    'reaches A at 08:30, 10 min after the last moment, 08:20',
    '08:25',
  ],
  [
    Rule.hardWindow,
    { orders: [{ at: 60 }], depot: { TimeWindowEnd1: '09:30' } },
    [],
    'reaches Depot at 10:00',
    '10:00',
  ],
  [
    Rule.specialty,
    { orders: [{ at: 5, SpecialtyNames: 'Cold Crane' }], routes: [{}, { SpecialtyNames: 'cold' }] },
    [],
    'A needs Crane, which R2 does not offer.',
    'cold Crane',
  ],
  [
    Rule.transitTime,
    { orders: [{ at: 10 }, { at: 50 }], pairs: [{ ...PAIR, MaxTransitTime: 30 }] },
    [],
    'The ride to B lasts 40 min; its limit is 30 min.',
    40,
  ],
  [
    Rule.windowBreak,
    { orders: [{ at: 10, ServiceTime: 45, ...hardWindow('12:30', '13:15') }], breaks: [hardBreak('13:00', '13:00')] },
    [],
    'cannot begin before 13:15',
    '13:15',
  ],
  [
    Rule.travelBreak,
    { orders: [{ at: 130 }], breaks: [{ MaxTravelTimeBetweenBreaks: 120 }] },
    [],
    'drives for 2 h 20 min without a break',
    140,
  ],
  [
    Rule.workBreak,
    { orders: [{ at: 10 }], routes: [{ StartDepotServiceTime: 45 }], breaks: [{ MaxCumulWorkTime: 30 }] },
    [],
    'works for 45 min before its break',
    45,
  ],
  [
    Rule.inboundOutbound,
    { orders: [{ at: 10, InboundArriveTime: '10:15' }], routes: [{ LatestStartTime: '10:00' }] },
    [],
    'come in at 10:15, and R1 starts at 10:00',
    '10:15',
  ],
  [
    Rule.inboundOutbound,
    { orders: [{ at: 30, OutboundDepartTime: '08:40' }] },
    [],
    'ends at 09:00; the goods from A must be in by 08:40',
    '09:00',
  ],
  [
    Rule.anchor,
    {
      orders: [
        { at: 5, AssignmentRule: 4 },
        { at: 9, AssignmentRule: 4 },
      ],
    },
    [[1]],
    'must be first or last',
    3,
  ],
];

describe.each(CASES)('rule %i', (code, line, plan, text, value) => {
  it('is named with its figures, and its fix lets the order in', async () => {
    const reason = await explain(line, plan);
    expect([reason.codes, reason.alone]).toEqual([[code], plan.length === 0]);
    expect(reason.text).toContain(text);
    expect(reason.french.text).not.toBe(reason.text);
    expect(reason.fixes.map((fix) => fix.value)).toEqual([value]);

    const fixed = structuredClone(reason.scenario);
    const [{ table, rowId, field }] = reason.fixes;
    Object.assign(fixed.tables[table].find(({ id }) => id === rowId)?.attributes ?? {}, { [field]: value });
    expect((await explainIn(fixed, plan)).codes).toEqual([]);
  });
});

it('reports the attempt that breaks the fewest rules', async () => {
  const orders = [{ at: 5, SpecialtyNames: 'Crane', DeliveryQuantities: '5' }];
  expect((await explain({ orders, routes: [{ Capacities: '2' }, { Capacities: '9' }] })).codes).toEqual([
    Rule.specialty,
  ]);
});

it('blames the full route that suits the order, not the empty one that never could', async () => {
  const orders = [
    { at: 5, SpecialtyNames: 'Cold', DeliveryQuantities: '2' },
    { at: 50, DeliveryQuantities: '2' },
  ];
  const { codes, text } = await explain({ orders, routes: [{}, { Capacities: '3', SpecialtyNames: 'Cold' }] }, [
    [],
    [1],
  ]);
  expect([codes, text]).toEqual([[Rule.capacity], 'Where it fits best: The load reaches 4; R2 holds 3.']);
});

it('tries a pinned order on its own route only', async () => {
  const orders = [{ at: 60, AssignmentRule: 2, RouteName: 'R2' }];
  const { codes } = await explain({ orders, routes: [{}, { MaxTotalDistance: 10, MaxTotalTime: 10 }] });
  expect(codes).toEqual([Rule.totalTime, Rule.distance]);
});

it('says so when the route of a pin is left out, or every route is locked', async () => {
  const excluded = await explain({
    orders: [{ at: 5, AssignmentRule: 2, RouteName: 'R1' }],
    routes: [{ AssignmentRule: 0 }, {}],
  });
  expect([excluded.codes, excluded.text]).toEqual([[Rule.anchor], 'A is pinned to a route that is left out.']);
  expect((await explain({ orders: [{ at: 5 }] }, [], [0])).text).toContain('is locked');
});

it('gives both halves of a pair the same reason', async () => {
  const instance = compiled(
    scenarioOf(lineRequest({ orders: [{ at: 5 }, { at: 9, SpecialtyNames: 'Lift' }], pairs: [PAIR] })),
  );
  const reasons = explainUnassigned(instance, await createScheduler(instance), [[]], [1, 0]);
  expect(reasons.map(({ codes }) => codes)).toEqual([[Rule.specialty], [Rule.specialty]]);
});

it('has no code for an order that would fit', async () => {
  expect(await explain({ orders: [{ at: 5 }] })).toMatchObject({ codes: [], text: 'It fits on R1.', fixes: [] });
  const unprofitable = await explain({ orders: [{ at: 5 }], settings: { skip_unprofitable_orders: true } });
  expect(unprofitable.text).toBe('It would cost more than it earns.');
});

it('tells an unreachable order once, and an unlocated one by its street', async () => {
  const legs = [
    [0, null],
    [null, 0],
  ];
  const reason = await explain({ orders: [{ at: 5 }], settings: { travel_matrix: { times: legs, distances: legs } } });
  expect([reason.codes, reason.text]).toEqual([[Rule.unreachable], 'R1 has no way to A from the stop before.']);
  const unlocated = { ...reason, location: { ...reason.location, status: 1 as const } };
  expect(wordUnassigned(unlocated, { language: 'en', scenario: reason.scenario }).text).toContain('No street');
});

it('offers no fix that would run a first window into the second', async () => {
  const second = { TimeWindowStart2: '08:25', TimeWindowEnd2: '12:00' };
  const { scenario, orderId, routeId } = await explain({
    orders: [{ at: 5, ...hardWindow('08:00', '08:20'), ...second }],
  });
  const late = (minutes: number) => {
    const figures = { unit: 'instant', needed: minutes * 60_000, allowed: 0 } as const;
    const breach = { code: Rule.hardWindow, routeId, stopId: orderId, field: 'TimeWindowEnd1', ...figures };
    return wordBreach(breach, { language: 'en', scenario }).fixes.map(({ value }) => value);
  };
  expect([late(4), late(5)]).toEqual([['08:24'], []]);
});

it('words a reason in French, and names every rule in both languages', async () => {
  const { french } = await explain({ orders: [{ at: 5, DeliveryQuantities: '2.5' }], routes: [{ Capacities: '2' }] });
  expect(french.text).toBe('Demande 2,5\u00a0; R1, qui s’en approche le plus, contient 2.');
  const names = Object.values(Rule).flatMap((code) => [ruleName(code, 'en'), ruleName(code, 'fr')]);
  expect(new Set(names).size).toBe(2 * Object.keys(Rule).length);
});
