import { describe, expect, it } from 'vitest';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { inTableOrder, visitsTo } from '../../../test/scheduling/days.ts';
import { hardBreak, hardWindow, type Line, lineRequest, timetableOf } from '../../../test/scheduling/line.ts';
import { NO_WAY } from '../../roads/travel.ts';
import { auditRoute } from '../audit/index.ts';
import { createScheduler } from './scheduler.ts';
import { type Instance, Rule, type Visit } from './types.ts';

const MINUTE = 6000;
const RELOAD: Visit = { kind: 'renewal', index: 0, node: 0 };

/** Also holds the timing against the audit. */
async function timeOn(instance: Instance, visits = inTableOrder(instance)) {
  const timing = (await createScheduler(instance)).time(0, visits);
  const audit = auditRoute(instance, 0, timing.stops);
  expect(audit.inconsistencies).toEqual([]);
  expect(new Set(audit.breaches.map(({ code }) => code))).toEqual(new Set(timing.broken));
  return { ...timing, timetable: timetableOf(timing.stops, instance.problem.originMs) };
}

const time = (line: Line) => timeOn(instanceOf(lineRequest(line)));

describe('the start', () => {
  const floating = [{ LatestStartTime: '11:00' }];

  it('is the earliest that needs no waiting', async () => {
    const { timetable, cost } = await time({ orders: [{ at: 30, ...hardWindow('10:00', '12:00') }], routes: floating });
    expect(timetable).toEqual(['start 09:30', 'order 10:00', 'end 10:30']);
    expect(cost).toBeCloseTo(60);
  });

  it('is the earliest of all where time is free', async () => {
    const routes = [{ ...floating[0], CostPerUnitTime: 0, CostPerUnitDistance: 1 }];
    const { timetable } = await time({ orders: [{ at: 30, ...hardWindow('10:00', '12:00') }], routes });
    expect(timetable[0]).toBe('start 08:00');
  });

  // Leaving after 08:20 makes A late; leaving before 09:40 means waiting at B.
  const lateOrWait = [
    { at: 10, TimeWindowEnd1: '08:30' },
    { at: 20, ...hardWindow('10:00', '12:00') },
  ];

  it.each([
    ['High', 'start 08:20'],
    ['Low', 'start 09:40'],
  ])('trades lateness against waiting under %s', async (time_window_factor, start) => {
    const { timetable } = await time({ orders: lateOrWait, routes: floating, settings: { time_window_factor } });
    expect(timetable[0]).toBe(start);
  });

  it('buys off overtime with lateness, and stops where overtime does', async () => {
    // The route ends at 10:20. A minute late costs 1 and a minute of overtime 3, so the day shrinks to 90 minutes.
    const routes = [{ ...floating[0], OvertimeStartTime: 90, CostPerUnitOvertime: 3 }];
    const { timetable, cost, penalty } = await time({ orders: lateOrWait, routes });
    expect(timetable[0]).toBe('start 08:50');
    expect([cost, penalty]).toEqual([expect.closeTo(90), expect.closeTo(30)]);
  });

  it('accepts lateness to keep MaxTotalTime', async () => {
    const routes = [{ ...floating[0], MaxTotalTime: 60 }];
    const { timetable, late } = await time({ orders: lateOrWait, routes, settings: { time_window_factor: 'High' } });
    expect([timetable[0], late]).toEqual(['start 09:20', 60 * MINUTE]);
  });
});

describe('two windows', () => {
  const order = { at: 70, TimeWindowEnd1: '09:00', TimeWindowStart2: '09:30', TimeWindowEnd2: '10:00' };

  it('is late for the first where waiting costs more', async () => {
    expect((await time({ orders: [order] })).timetable).toContain('order 09:10');
  });

  it('waits for the second where the next stop would be waited for anyway', async () => {
    const { timetable, late } = await time({ orders: [order, { at: 80, ...hardWindow('11:00', '12:00') }] });
    expect([timetable[1], late]).toEqual(['order 09:30', 0]);
  });
});

describe('breaks', () => {
  it('splits a leg, with its distance, for each of two breaks', async () => {
    const breaks = [hardBreak('09:00', '09:00'), hardBreak('12:00', '12:00')];
    const { timetable, stops } = await time({ orders: [{ at: 300 }], routes: [{ EndDepotName: null }], breaks });
    expect(timetable).toEqual(['start 08:00', 'break 09:00', 'break 12:00', 'order 14:00']);
    const total = stops.reduce((sum, { distance }) => sum + distance, 0);
    expect(stops.map(({ distance }) => (300 * distance) / total)).toEqual([0, 60, 150, 90]);
  });

  it('rests at the door rather than by the road', async () => {
    const { timetable } = await time({ orders: [{ at: 60 }], breaks: [hardBreak('08:30', '10:00')] });
    expect(timetable).toEqual(['start 08:00', 'break 09:00', 'order 09:30', 'end 10:30']);
  });

  it('spends a wait on a driving break, unless the driving left would be too long', async () => {
    const orders = [{ at: 20, ...hardWindow('09:00', '10:00') }, { at: 50 }];
    const limited = (limit: number) => time({ orders, breaks: [{ MaxTravelTimeBetweenBreaks: limit }] });
    expect((await limited(80)).cost).toBeCloseTo(140);
    expect((await limited(70)).timetable).toEqual([
      'start 08:00',
      'order 09:00',
      'order 09:30',
      'break 09:50',
      'end 10:50',
    ]);
  });

  it('counts an earlier break, but no wait, as work', async () => {
    const breaks = [{ MaxCumulWorkTime: 50 }, { MaxCumulWorkTime: 110 }];
    const { timetable } = await time({ orders: [{ at: 100 }], routes: [{ EndDepotName: null }], breaks });
    expect(timetable).toEqual(['start 08:00', 'break 08:50', 'break 09:50', 'order 10:40']);
  });

  it('skips a break by the end of its window, whatever lateness it allows', async () => {
    const breaks = [{ TimeWindowStart: '08:30', TimeWindowEnd: '09:00', SkipIfFinished: 1 }];
    expect((await time({ orders: [{ at: 30 }], breaks })).cost).toBeCloseTo(60);
    expect((await time({ orders: [{ at: 31 }], breaks })).cost).toBeCloseTo(92);
  });

  it('skips a break although a compulsory one follows', async () => {
    const breaks = [
      { MaxCumulWorkTime: 100, SkipIfFinished: 1 },
      { MaxCumulWorkTime: 300, ServiceTime: 10 },
    ];
    const { stops, cost } = await time({ orders: [{ at: 30 }], breaks });
    expect(stops.filter(({ kind }) => kind === 'break').map(({ index }) => index)).toEqual([1]);
    expect(cost).toBeCloseTo(70);
  });
});

describe('pairs', () => {
  const pair = (first: string, second: string, MaxTransitTime: number | null = null) => ({
    FirstOrderName: first,
    SecondOrderName: second,
    MaxTransitTime,
  });

  it('puts off one pickup for the sake of another that rides with it', async () => {
    // D opens at 10:00, so B leaves at 09:30 or later; then C comes at 09:40, and A may leave no sooner than 09:10.
    const orders = [{ at: 10 }, { at: 20 }, { at: 30 }, { at: 40, ...hardWindow('10:00', '11:00') }];
    const instance = instanceOf(lineRequest({ orders, pairs: [pair('A', 'C', 30), pair('B', 'D', 30)] }));
    instance.weights.vehicles[0].perExcessTick = 0;
    const { timetable } = await timeOn(instance);
    expect(timetable.slice(1, 5)).toEqual(['order 09:10', 'order 09:30', 'order 09:40', 'order 10:00']);
  });

  it.each([
    ['High', 'Medium', 'order 09:50'],
    ['Medium', 'High', 'order 08:30'],
  ])(
    'weighs a wait aboard (%s) against a late pickup (%s)',
    async (excess_transit_factor, time_window_factor, pickup) => {
      const orders = [
        { at: 10, TimeWindowEnd1: '08:30' },
        { at: 20, ...hardWindow('10:00', '11:00') },
      ];
      const { timetable } = await time({
        orders,
        pairs: [pair('A', 'B')],
        settings: { excess_transit_factor, time_window_factor },
      });
      expect(timetable[1]).toBe(pickup);
    },
  );

  it('takes a break with nobody aboard', async () => {
    const { timetable } = await time({
      orders: [{ at: 10 }, { at: 70 }],
      pairs: [pair('A', 'B')],
      breaks: [hardBreak('08:30', '09:30')],
    });
    expect(timetable).toEqual(['start 08:00', 'order 08:10', 'order 09:10', 'break 09:10', 'end 10:50']);
  });
});

describe('loads', () => {
  const reloading = { routes: [{ Capacities: '3' }], renewals: [{ ServiceTime: 5 }] };

  it('keeps a pair aboard through a reload', async () => {
    const orders = [
      { at: 10, PickupQuantities: '2' },
      { at: 20, DeliveryQuantities: '2' },
      { at: 30, DeliveryQuantities: '2' },
    ];
    const instance = instanceOf(
      lineRequest({ orders, ...reloading, pairs: [{ FirstOrderName: 'A', SecondOrderName: 'C' }] }),
    );
    const [a, b, c] = inTableOrder(instance);
    expect((await timeOn(instance, [a, RELOAD, b, c])).broken).toEqual([Rule.capacity]);
    expect((await timeOn(instance, [b, RELOAD, a, c])).broken).toEqual([]);
  });

  it('lets a vehicle under way deliver only what it carries until it reloads', async () => {
    const orders = [
      { at: 10, DeliveryQuantities: '2' },
      { at: 20, DeliveryQuantities: '2' },
    ];
    const instance = instanceOf(lineRequest({ orders, ...reloading }));
    instance.problem.vehicles[0].underway = { pickedUp: [0] };
    instance.problem.orders[0].aboard = true;
    const [aboard, atDepot] = inTableOrder(instance);
    expect((await timeOn(instance, [atDepot])).broken).toEqual([Rule.renewal]);
    expect((await timeOn(instance, [RELOAD, atDepot, aboard])).broken).toEqual([Rule.capacity]);
    expect((await timeOn(instance, [aboard, RELOAD, atDepot])).broken).toEqual([]);
    expect((await timeOn(instance, [])).timetable).toEqual(['start 08:00', 'end 08:00']);
  });
});

it('keeps the limit on driving after the last break when no break is left', async () => {
  const brokenWith = async (minutes: number) => {
    const instance = instanceOf(lineRequest({ orders: [{ at: 10 }] }));
    instance.problem.breakKind = 'travel';
    instance.problem.vehicles[0].maxTravelAfterLastBreak = minutes * MINUTE;
    return (await createScheduler(instance)).judge(0, inTableOrder(instance)).broken;
  };
  expect([await brokenWith(20), await brokenWith(19)]).toEqual([[], [Rule.travelBreak]]);
});

describe('traffic', () => {
  const traffic_profile = [
    { from: '08:30', factor: 0.5 },
    { from: '09:30', factor: 1 },
  ];
  const oneWay = { orders: [{ at: 60 }], settings: { traffic_profile } };

  it('drives each part of a leg at its hour', async () => {
    // 30 km by 08:30, and the other 30 at half speed.
    expect((await time({ ...oneWay, routes: [{ EndDepotName: null }] })).timetable).toEqual([
      'start 08:00',
      'order 09:30',
    ]);
  });

  it('starts after the rush hour, and no later', async () => {
    const { timetable } = await time({ ...oneWay, routes: [{ EndDepotName: null, LatestStartTime: '11:00' }] });
    expect(timetable).toEqual(['start 09:30', 'order 10:30']);
  });

  it('spends a break in the rush hour', async () => {
    const breaks = [{ ...hardBreak('08:00', '10:00'), ServiceTime: 60 }];
    const { timetable } = await time({ ...oneWay, routes: [{ EndDepotName: null }], breaks });
    expect(timetable).toEqual(['start 08:00', 'break 08:30', 'order 10:00']);
  });
});

describe('a route that breaks rules', () => {
  it('is as little late as it can be', async () => {
    const orders = [
      { at: 30, ...hardWindow('08:00', '08:20') },
      { at: 40, ...hardWindow('11:00', '12:00') },
    ];
    const { broken, late } = await time({
      orders,
      routes: [{ LatestStartTime: '10:00' }],
      settings: { time_window_factor: 'Low' },
    });
    expect([broken, late]).toEqual([[Rule.hardWindow], 10 * MINUTE]);
  });

  it('blames the break where the windows could be kept without it', async () => {
    const orders = [{ at: 10, ServiceTime: 45, ...hardWindow('12:30', '13:15') }];
    expect((await time({ orders, breaks: [hardBreak('13:00', '13:00')] })).broken).toEqual([Rule.windowBreak]);
  });

  it('waits for goods that come too late for as long as it may', async () => {
    const { broken, timetable } = await time({
      orders: [{ at: 10, InboundArriveTime: '10:15' }],
      routes: [{ LatestStartTime: '10:00' }],
    });
    expect([broken, timetable[0]]).toEqual([[Rule.inboundOutbound], 'start 10:00']);
  });

  it('names every rule of the sequence', async () => {
    const orders = [{ at: 10, AssignmentRule: 5, SpecialtyNames: 'Cold' }, { at: 20 }, { at: 30 }];
    const routes = [{ MaxOrderCount: 2, MaxTotalDistance: 50, MaxTotalTravelTime: 50 }];
    const { broken } = await time({ orders, routes, pairs: [{ FirstOrderName: 'C', SecondOrderName: 'B' }] });
    expect(broken).toEqual([Rule.orderCount, Rule.travelTime, Rule.distance, Rule.specialty, Rule.pair, Rule.anchor]);
  });

  it('gives a leg with no way no time and no distance', async () => {
    const instance = instanceOf(lineRequest({ orders: [{ at: 10 }] }));
    instance.travel.matrices[0].times[1] = instance.travel.matrices[0].distances[1] = NO_WAY;
    const { broken, cost } = await timeOn(instance);
    expect([broken, cost]).toEqual([[Rule.unreachable], expect.closeTo(10)]);
  });

  it('does not wrap round when it outlasts the clock', async () => {
    const instance = instanceOf(
      lineRequest({ orders: Array.from({ length: 12 }, (_, index) => ({ at: index % 2 ? 0 : 70_000 })) }),
    );
    const scheduler = await createScheduler(instance);
    const { broken, cost } = scheduler.time(0, inTableOrder(instance));
    expect([broken, cost]).toEqual([[Rule.totalTime], expect.closeTo(840_000)]);
    expect(scheduler.price(0, inTableOrder(instance))).toBe(Infinity);
  });
});

it('has no stops and no cost for a vehicle without orders', async () => {
  const instance = instanceOf(lineRequest({ orders: [{ at: 10 }], routes: [{ FixedCost: 50 }], renewals: [{}] }));
  const scheduler = await createScheduler(instance);
  expect(scheduler.time(0, [RELOAD])).toEqual({ stops: [], broken: [], cost: 0, penalty: 0, late: 0 });
  expect([[], visitsTo(instance, [0])].map((visits) => scheduler.price(0, visits))).toEqual([0, expect.closeTo(70)]);
});

it('times a route of 600 late orders, for which the kernel must grow', async () => {
  const orders = Array.from({ length: 600 }, (_, index) => ({
    Name: `O${index}`,
    at: index + 1,
    TimeWindowEnd1: '08:00',
  }));
  const routes = [{ MaxOrderCount: 600, LatestStartTime: '10:00' }];
  const { late } = await time({ orders, routes, breaks: [{ MaxCumulWorkTime: 900 }] });
  expect(late).toBe(((600 * 601) / 2) * MINUTE);
});
