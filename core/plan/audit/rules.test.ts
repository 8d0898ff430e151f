import { expect, test } from 'vitest';
import { rectangle, table } from '../../../bench/search/request.ts';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { msAt, type Street, streetRequest, timeByHand } from '../../../test/oracle/street.ts';
import type { Breach } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { auditRoute } from './index.ts';

/** A plan that just keeps a rule, and the same plan damaged. A script may begin with the start time and a colon. */
interface Damage extends Partial<Street> {
  valid: string;
  damaged: string;
  breach: Partial<Breach>;
}

const two = (A = {}, B = {}) => ({ A: { at: 10, ...A }, B: { at: 20, ...B } });
const three = { ...two(), C: { at: 30 } };
const van = (attributes = {}) => ({ Van: attributes });
const minutes = (needed: number, allowed: number) =>
  ({ unit: 'seconds', needed: needed * 60, allowed: allowed * 60 }) as const;
const clocks = (needed: string, allowed: string) =>
  ({ unit: 'instant', needed: msAt(needed), allowed: msAt(allowed) }) as const;
const shutAt = (TimeWindowEnd1: string, MaxViolationTime1 = 0) => ({ TimeWindowEnd1, MaxViolationTime1 });
const lunch = { TimeWindowStart: '08:15', TimeWindowEnd: '09:00', MaxViolationTime: 0, ServiceTime: 30 };
const pair = { FirstOrderName: 'A', SecondOrderName: 'B' };
const [deliver, collect] = [{ DeliveryQuantities: '2' }, { PickupQuantities: '2' }];
const overload = { code: Rule.capacity, needed: 4, allowed: 2, dimension: 0 };

const DAMAGES: Record<string, Damage> = {
  'an order too many': {
    routes: van({ MaxOrderCount: 2 }),
    valid: 'A B',
    damaged: 'A B C',
    breach: { code: Rule.orderCount, needed: 3, allowed: 2 },
  },
  'a longer day': {
    routes: van({ MaxTotalTime: 45, EndDepotServiceTime: 5 }),
    valid: 'A B',
    damaged: 'A+1 B',
    breach: { code: Rule.totalTime, ...minutes(46, 45) },
  },
  'more driving': {
    routes: van({ MaxTotalTravelTime: 60 }),
    valid: 'A+60 B C',
    damaged: 'B A C',
    breach: { code: Rule.travelTime, ...minutes(80, 60) },
  },
  'more distance': {
    routes: van({ MaxTotalDistance: 60 }),
    valid: 'A B C',
    damaged: 'B A C',
    breach: { code: Rule.distance, unit: 'metres', allowed: 60_000 },
  },
  'a pickup before the delivery that makes room': {
    orders: two(deliver, collect),
    routes: van({ Capacities: '2' }),
    valid: 'A B',
    damaged: 'B A',
    breach: overload,
  },
  'too much in the second dimension': {
    orders: {
      ...two({ DeliveryQuantities: '1 0.1' }, { DeliveryQuantities: '1 0.2' }),
      C: { DeliveryQuantities: '0 0.1' },
    },
    routes: van({ Capacities: '9 0.3' }),
    valid: 'A B',
    damaged: 'A B C',
    breach: { code: Rule.capacity, needed: 0.4, allowed: 0.3, dimension: 1 },
  },
  'too much on leaving an open start': {
    orders: two(deliver, deliver),
    routes: van({ Capacities: '2', StartDepotName: null }),
    valid: 'A',
    damaged: 'A B',
    breach: overload,
  },
  'a renewal left out': {
    orders: two(collect, collect),
    routes: van({ Capacities: '2' }),
    renewals: [{}],
    valid: 'A Depot B',
    damaged: 'A B',
    breach: overload,
  },
  "a reload with a pair's goods aboard": {
    orders: { ...two(collect, deliver), C: deliver },
    routes: van({ Capacities: '2' }),
    renewals: [{}],
    pairs: [pair],
    valid: 'A B Depot C',
    damaged: 'A Depot C B',
    breach: overload,
  },
  'a hard window missed': {
    orders: two(shutAt('08:10')),
    valid: 'A B',
    damaged: 'B A',
    breach: { code: Rule.hardWindow, field: 'TimeWindowEnd1', ...clocks('08:30', '08:10') },
  },
  'more lateness than is allowed': {
    orders: two(shutAt('08:10', 15)),
    valid: 'A+15',
    damaged: 'A+16',
    breach: { code: Rule.hardWindow, ...clocks('08:26', '08:25') },
  },
  'service before the window': {
    orders: two({ TimeWindowStart1: '09:00' }),
    valid: 'A+50',
    damaged: 'A+49',
    breach: { code: Rule.hardWindow, field: 'TimeWindowStart1' },
  },
  'service between two windows': {
    orders: two({ ...shutAt('08:05'), TimeWindowStart2: '09:00', TimeWindowEnd2: '10:00' }),
    valid: 'A+50',
    damaged: 'A',
    breach: { code: Rule.hardWindow, field: 'TimeWindowEnd1' },
  },
  'loading before the depot opens': {
    depots: { Depot: { TimeWindowStart1: '08:30' } },
    routes: van({ LatestStartTime: '09:00' }),
    valid: '08:30: A',
    damaged: '08:29: A',
    breach: { code: Rule.hardWindow, field: 'TimeWindowStart1' },
  },
  'coming home to a closed depot': {
    depots: { Depot: { TimeWindowEnd1: '08:40' } },
    valid: 'A B',
    damaged: 'A B+1',
    breach: { code: Rule.hardWindow, ...clocks('08:41', '08:40') },
  },
  'renewing at a closed depot': {
    depots: { Depot: {}, Tip: { at: 15, TimeWindowEnd1: '08:15' } },
    renewals: [{ DepotName: 'Tip' }],
    valid: 'A Tip B',
    damaged: 'B Tip A',
    breach: { code: Rule.hardWindow, ...clocks('08:25', '08:15') },
  },
  'an early start': { valid: 'A', damaged: '07:59: A', breach: { field: 'EarliestStartTime' } },
  'a late start': { valid: 'A', damaged: '08:01: A', breach: { field: 'LatestStartTime' } },
  'leaving before the goods are in': {
    orders: two({ InboundArriveTime: '09:00' }),
    routes: van({ LatestStartTime: '10:00' }),
    valid: '09:00: A',
    damaged: '08:59: A',
    breach: { code: Rule.inboundOutbound, ...clocks('09:00', '08:59') },
  },
  'unloading after the goods are due out': {
    orders: two({ OutboundDepartTime: '08:50' }),
    routes: van({ EndDepotServiceTime: 30 }),
    valid: 'A',
    damaged: 'A B',
    breach: { code: Rule.inboundOutbound, ...clocks('09:10', '08:50') },
  },
  'a missing specialty': {
    orders: two({ SpecialtyNames: 'Cold' }, { SpecialtyNames: 'Cold Crane' }),
    routes: van({ SpecialtyNames: 'COLD' }),
    valid: 'A',
    damaged: 'A B',
    breach: { code: Rule.specialty, names: ['crane'] },
  },
  'an order outside a hard zone': {
    more: { route_zones: table([{ geometry: rectangle(-8, 12, -7.75, 13), attributes: { RouteName: 'Van' } }]) },
    valid: 'A',
    damaged: 'A B',
    breach: { code: Rule.hardZone },
  },
  'a leg with no way': {
    orders: two(),
    more: {
      travel_matrix: Object.fromEntries(
        ['times', 'distances'].map((key) => [
          key,
          [
            [0, 10, 20],
            [10, 0, 10],
            [20, null, 0],
          ],
        ]),
      ),
    },
    valid: 'A B',
    damaged: 'B A',
    breach: { code: Rule.unreachable },
  },
  'a pinned order on another route': {
    orders: two({}, { AssignmentRule: 2, RouteName: 'Other' }),
    routes: { Van: {}, Other: {} },
    valid: 'A',
    damaged: 'A B',
    breach: { code: Rule.anchor, field: 'RouteName' },
  },
  'pinned orders out of sequence': {
    orders: {
      ...three,
      ...two(
        { AssignmentRule: 1, RouteName: 'Van', Sequence: 7 },
        { AssignmentRule: 1, RouteName: 'Van', Sequence: 2 },
      ),
    },
    valid: 'B C A',
    damaged: 'A C B',
    breach: { code: Rule.anchor, field: 'Sequence' },
  },
  'a first order served second': {
    orders: two({ AssignmentRule: 4 }),
    valid: 'A B',
    damaged: 'B A',
    breach: { code: Rule.anchor },
  },
  'a last order served first': {
    orders: two({ AssignmentRule: 5 }),
    valid: 'B A',
    damaged: 'A B',
    breach: { code: Rule.anchor },
  },
  'a pair without its second': { pairs: [pair], valid: 'A B', damaged: 'A', breach: { code: Rule.pair } },
  'a pair without its first': { pairs: [pair], valid: 'A B', damaged: 'B', breach: { code: Rule.pair } },
  'a pair the wrong way round': { pairs: [pair], valid: 'A B', damaged: 'B A', breach: { code: Rule.pair } },
  'waiting with the passenger aboard': {
    pairs: [{ ...pair, MaxTransitTime: 10 }],
    valid: 'A+5 B',
    damaged: 'A B+5',
    breach: { code: Rule.transitTime, ...minutes(15, 10) },
  },
  'a break left out': { breaks: [lunch], valid: 'A break>5', damaged: 'A', breach: { code: Rule.windowBreak } },
  'a break too soon': {
    breaks: [lunch],
    valid: 'A break+5',
    damaged: 'A break>4',
    breach: { code: Rule.windowBreak, field: 'TimeWindowStart' },
  },
  'a break too late': {
    breaks: [lunch],
    valid: 'A break+50',
    damaged: 'A break+51',
    breach: { code: Rule.windowBreak, ...clocks('09:01', '09:00') },
  },
  'a break skipped on a day that goes on': {
    breaks: [{ ...lunch, MaxViolationTime: 30, SkipIfFinished: 1 }],
    valid: 'C',
    damaged: 'C end+1',
    breach: { code: Rule.windowBreak, ...clocks('09:01', '09:00') },
  },
  'too much driving before a break': {
    breaks: [{ MaxTravelTimeBetweenBreaks: 35 }],
    valid: 'C break>5',
    damaged: 'C break>6',
    breach: { code: Rule.travelBreak, ...minutes(36, 35) },
  },
  'too much driving between breaks': {
    breaks: [{ MaxTravelTimeBetweenBreaks: 15 }, { MaxTravelTimeBetweenBreaks: 30 }],
    valid: 'break>10 C break>10',
    damaged: 'break>9 C break>10',
    breach: { code: Rule.travelBreak, ...minutes(31, 30) },
  },
  'too much driving after the last break': {
    breaks: [{ MaxTravelTimeBetweenBreaks: 35 }],
    valid: 'break>25 C',
    damaged: 'break>24 C',
    breach: { code: Rule.travelBreak, ...minutes(36, 35) },
  },
  'a break skipped after too much driving': {
    breaks: [40, 10].map((limit) => ({ MaxTravelTimeBetweenBreaks: limit, SkipIfFinished: 1 })),
    valid: 'B',
    damaged: 'C',
    breach: { code: Rule.travelBreak, ...minutes(60, 40) },
  },
  'too much work before a break': {
    orders: two({ ServiceTime: 20 }),
    routes: van({ StartDepotServiceTime: 5 }),
    breaks: [{ MaxCumulWorkTime: 5, ServiceTime: 15, IsPaid: 0 }, { MaxCumulWorkTime: 50 }],
    valid: 'break A+90 break',
    damaged: 'break A break>1',
    breach: { code: Rule.workBreak, ...minutes(51, 50) },
  },
  'a break skipped after too much work': {
    routes: van({ EndDepotServiceTime: 10 }),
    breaks: [{ MaxCumulWorkTime: 45, SkipIfFinished: 1 }],
    valid: 'A+60',
    damaged: 'B',
    breach: { code: Rule.workBreak, ...minutes(50, 45) },
  },
};

test.each(Object.entries(DAMAGES))('catches %s', (_, { valid, damaged, breach, ...street }) => {
  const instance = instanceOf(streetRequest({ orders: three, ...street }));
  const audit = (script: string) => {
    const [stops, start] = script.split(': ').reverse();
    return auditRoute(instance, 0, timeByHand(instance, stops, start));
  };
  expect(audit(valid)).toMatchObject({ breaches: [], inconsistencies: [] });
  expect(audit(damaged)).toMatchObject({ breaches: [breach], inconsistencies: [] });
});

test('catches a vehicle under way that delivers what it has not loaded, or forgets what it has', () => {
  const street = { orders: two(deliver, deliver), routes: van({ Capacities: '4' }), renewals: [{}] };
  const instance = instanceOf(streetRequest(street));
  const codes = (script: string) =>
    auditRoute(instance, 0, timeByHand(instance, script)).breaches.map(({ code }) => code);
  instance.problem.orders[0].aboard = true;
  instance.problem.vehicles[0].underway = { pickedUp: [2] };
  expect(codes('Depot B A')).toEqual([]);
  expect(codes('A B')).toEqual([Rule.capacity, Rule.renewal]);
  instance.problem.vehicles[0].underway = { pickedUp: [3] };
  expect(codes('Depot B A')).toEqual([Rule.capacity]);
});
