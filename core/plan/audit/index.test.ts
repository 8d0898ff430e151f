import { describe, expect, test } from 'vitest';
import { rectangle, table } from '../../../bench/search/request.ts';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { type Street, streetRequest, timeByHand } from '../../../test/oracle/street.ts';
import type { TimedRoute } from '../model/types.ts';
import { auditPlan, auditRoute } from './index.ts';

const MINUTE = 6000;
const orders = { A: { at: 10 }, B: { at: 20 }, C: { at: 40 } };
const on = (street: Partial<Street>) => instanceOf(streetRequest({ orders, ...street }));

describe('a timing that contradicts itself', () => {
  const instance = on({
    orders: { A: { at: 10, ServiceTime: 5, TimeWindowEnd1: '08:05' }, B: { at: 20 } },
    breaks: [{ MaxCumulWorkTime: 100 }, { MaxCumulWorkTime: 200 }],
  });
  const valid = () => timeByHand(instance, 'A break>3 break>2 B');
  const sooner = (stops: TimedRoute) => {
    for (const key of ['travelTime', 'arrive', 'depart'] as const) stops[5][key]--;
  };
  const damages: [string, (stops: TimedRoute) => unknown][] = [
    ['the leg takes', sooner],
    ['the leg measures', (stops) => stops[2].distance++],
    ['the arrival', (stops) => stops[1].travelTime++],
    ['the departure', (stops) => stops[5].depart++],
    ['negative', (stops) => Object.assign(stops[5], { wait: -1, depart: stops[5].depart - 1 })],
    ['ticks late', (stops) => stops[1].late--],
    ['another place', (stops) => stops[1].node++],
    ['its start', (stops) => stops.shift()],
    ['its end', (stops) => stops.pop()],
    ['out of precedence', (stops) => stops[3].index--],
  ];

  test('is not found in a sound route', () => expect(auditRoute(instance, 0, valid()).inconsistencies).toEqual([]));

  test.each(damages)('is reported: %s', (words, damage) => {
    const stops = valid();
    damage(stops);
    expect(auditRoute(instance, 0, stops).inconsistencies.join()).toContain(words);
  });

  test('includes an order served twice', () => {
    const fleet = on({ routes: { Van: {}, Other: {} } });
    const routes = [timeByHand(fleet, 'A B'), timeByHand(fleet, 'B', '08:00', 1)];
    expect(auditPlan(fleet, routes).inconsistencies).toEqual(['Order B is served twice.']);
  });

  test('includes a leg that ignores the delay or the traffic', () => {
    const traffic_profile = [
      { from: '08:07', factor: 0.5 },
      { from: '12:00', factor: 1 },
    ];
    const slow = on({ routes: { Van: { EndDepotName: null, ArriveDepartDelay: 2 } }, more: { traffic_profile } });
    const faultsIfItTakes = (travelTime: number) => {
      const [start, order] = timeByHand(slow, 'A');
      const arrive = start.depart + travelTime;
      return auditRoute(slow, 0, [start, { ...order, travelTime, arrive, depart: arrive }]).inconsistencies.length;
    };
    // 2 minutes of delay, 5 km at full speed and 5 km at half speed.
    expect([10, 12, 17, 17.01].map((minutes) => faultsIfItTakes(Math.round(minutes * MINUTE)))).toEqual([1, 1, 0, 1]);
  });
});

test('adds up times, costs and loads', () => {
  const rates = {
    FixedCost: 40,
    CostPerUnitTime: 0.5,
    CostPerUnitDistance: 1.5,
    OvertimeStartTime: 100,
    CostPerUnitOvertime: 2,
  };
  const instance = on({
    orders: {
      A: { at: 10, ServiceTime: 5, DeliveryQuantities: '3', PickupQuantities: '1' },
      B: { at: 20, ServiceTime: 10, DeliveryQuantities: '4', TimeWindowEnd1: '09:30' },
    },
    routes: { Van: { ...rates, StartDepotServiceTime: 15, EndDepotServiceTime: 5 } },
    breaks: [{ MaxCumulWorkTime: 100, ServiceTime: 30, IsPaid: 0 }],
    renewals: [{ ServiceTime: 12 }],
  });
  const { totals, loads, objective } = auditRoute(instance, 0, timeByHand(instance, 'A+8 Depot break>5 B'));
  // 60 driving, 8 waiting, 47 of service and 30 of break; B begins at 09:50.
  expect(totals).toMatchObject({ totalSeconds: 145 * 60, travelSeconds: 3600, waitSeconds: 480, lateSeconds: 1200 });
  expect(totals).toMatchObject({ orderServiceSeconds: 900, breakSeconds: 1800, renewalSeconds: 720 });
  expect(totals).toMatchObject({ orderCount: 2, renewalCount: 1, lateCount: 1, fixedCost: 40 });
  expect(totals.regularTimeCost).toBeCloseTo(100 * 0.5);
  expect(totals.overtimeCost).toBeCloseTo(15 * 2);
  expect(totals.distanceCost).toBeCloseTo(60 * 1.5);
  expect(objective).toBeCloseTo(210 + 20 * (0.5 + 1.5));
  expect(loads.map(({ loaded, unloaded, after }) => `+${loaded} -${unloaded} =${after}`)).toEqual([
    '+3 -0 =3',
    '+1 -3 =1',
    '+4 -1 =4',
    '+0 -0 =4',
    '+0 -4 =0',
    '+0 -0 =0',
  ]);
});

describe('penalties', () => {
  const penalty = (street: Partial<Street>, script: string) => {
    const instance = on(street);
    return auditRoute(instance, 0, timeByHand(instance, script)).penalty;
  };

  test('excess transit is the ride less the direct leg', () => {
    const pairs = [{ FirstOrderName: 'A', SecondOrderName: 'B' }];
    expect(penalty({ pairs }, 'A+30 B')).toBe(0);
    expect(penalty({ pairs, more: { excess_transit_factor: 'High' } }, 'A C B+5')).toBeCloseTo(45 * 1000);
  });

  test('a soft zone costs more the farther outside an order lies', () => {
    const zone = { geometry: rectangle(-8, 12, -7.81, 13), attributes: { RouteName: 'Van', IsHardZone: 0 } };
    const street = { more: { route_zones: table([zone]) } };
    expect(penalty(street, 'A')).toBe(0);
    expect(penalty(street, 'C') / penalty(street, 'B')).toBeCloseTo(3);
  });

  test('clustering grows with the distance between orders', () => {
    const street = { more: { spatially_cluster_routes: true } };
    expect(penalty(street, 'C')).toBe(0);
    expect(penalty(street, 'A C') / penalty(street, 'A B')).toBeCloseTo(3);
  });
});

describe('the score', () => {
  const score = (more: Street['more']) => {
    const instance = on({
      orders: {
        A: { at: 10, Revenue: 7, AssignmentRule: 2, RouteName: 'Van' },
        B: { at: 20 },
        C: { at: 40, Revenue: 5 },
      },
      routes: { Van: {}, Other: {}, Idle: { FixedCost: 99 } },
      more,
    });
    const routes = [timeByHand(instance, 'A'), timeByHand(instance, 'B', '08:00', 1), []];
    return { ...auditPlan(instance, routes).score, balancing: instance.weights.balancing };
  };

  test('counts what is served', () => {
    expect(score({})).toMatchObject({ pinnedServed: 1, revenueServed: 7, ordersServed: 2, routesUsed: 0 });
    expect(score({}).objective).toBeCloseTo(60);
    expect(score({ use_all_routes: true }).routesUsed).toBe(2);
  });

  test('charges the revenue left unserved when orders may be skipped', () => {
    const skipping = score({ skip_unprofitable_orders: true });
    expect(skipping).toMatchObject({ pinnedServed: 1, revenueServed: 0, ordersServed: 0 });
    expect(skipping.objective).toBeCloseTo(65);
  });

  test('charges for uneven routes', () => {
    const { objective, balancing } = score({ balance_routes: 'time' });
    expect(objective).toBeCloseTo(60 + (balancing * 2 * (10 * MINUTE) ** 2) / (30 * MINUTE));
    expect(score({ balance_routes: 'orders' }).objective).toBeCloseTo(60);
  });
});
