import { describe, expect, test } from 'vitest';
import { randomRequest, seeds } from '../../../test/oracle/generate.ts';
import { instanceOf } from '../../../test/oracle/instance.ts';
import { bestPlan } from '../../../test/oracle/plan.ts';
import { clockAt, msAt, type Street, solveByHand, streetRequest } from '../../../test/oracle/street.ts';
import { bestTiming } from '../../../test/oracle/timing.ts';
import type { Progress, Stop } from '../../scenario/plan.ts';
import { auditPlan } from '../audit/index.ts';
import { weigh } from '../model/objective.ts';
import type { Solution } from '../model/solution.ts';
import { type Instance, Rule, type TimedRoute } from '../model/types.ts';
import { toAssignment } from '../solution/assignment.ts';
import { describePlan } from '../solution/describe.ts';
import { beginMs, endMs } from '../solution/stop-times.ts';
import { type DriverMark, progressAt } from './progress.ts';
import { remainderOf } from './remainder.ts';
import { finish, finishPositions, remainingPlan } from './resume.ts';

function resume({ problem: whole, travel }: Instance, progress: Progress) {
  const remainder = remainderOf(whole, progress);
  const instance = { problem: remainder.problem, travel, weights: weigh(remainder.problem, travel) };
  const stitched = (routes: TimedRoute[]) => finish({ remainder }, describePlan(instance, routes, remainder.settled));
  return { remainder, instance, stitched, replanned: () => stitched(bestPlan(instance).routes) };
}

/** A solution's stops as the whole day's problem sees them. */
function timedRoutes({ problem, travel }: Instance, solution: Solution): TimedRoute[] {
  const places = [...problem.depots, ...problem.orders];
  return solution.routes.map(({ stops }, vehicle) =>
    stops.map(({ kind, id, ...stop }) => {
      const { breaks, renewals } = problem.vehicles[vehicle];
      const node = places.findIndex((place) => place.id === id);
      const indices = {
        start: node,
        end: node,
        order: node - problem.depots.length,
        break: breaks.findIndex((rest) => rest.id === id),
        renewal: renewals.findIndex(({ depot }) => depot === node),
      };
      const [arrive, depart] = [stop.arriveMs, stop.departMs].map((ms) => (ms - problem.originMs) / 10);
      const [travelTime, wait, late] = [stop.travelSeconds, stop.waitSeconds, stop.lateSeconds].map((time) =>
        Math.round(time * 100),
      );
      const distance = Math.round(stop.metres / travel.metresPerStep);
      return { kind, index: indices[kind], node, arrive, depart, travelTime, wait, late, distance };
    }),
  );
}

test('a day re-planned twice keeps its finished stops, and every rule and total of the whole day', () => {
  let underway = 0;
  for (const seed of seeds(30)) {
    const whole = instanceOf(randomRequest(seed, { orders: 4, dense: seed % 3 === 0 }));
    let solution = describePlan(whole, bestPlan(whole).routes);
    let progress: Progress | null = null;
    for (const minutes of [10 + (seed % 5) * 10, 60 + (seed % 7) * 10]) {
      const label = `seed ${seed}, ${minutes} minutes in`;
      progress = progressAt(solution, msAt('08:00') + minutes * 60_000, [], progress);
      const { remainder, instance, replanned } = resume(whole, progress);
      const planned = toAssignment(instance, remainingPlan(remainder, solution.plan));
      expect(
        planned.map((visits, vehicle) => bestTiming(instance, vehicle, visits)),
        label,
      ).not.toContain(null);
      underway += instance.problem.vehicles.filter((vehicle) => vehicle.underway).length;

      solution = replanned();
      const audit = auditPlan(whole, timedRoutes(whole, solution));
      const breaches = audit.routes
        .flatMap((route) => route.breaches)
        .filter(({ field }) => field !== 'InboundArriveTime');
      expect([...audit.inconsistencies, ...breaches], label).toEqual([]);
      for (const [vehicle, { routeId, stops, totals }] of solution.routes.entries()) {
        const over = progress.routes.find((route) => route.routeId === routeId)?.stops ?? [];
        const goesOutAgain = over.at(-1)?.kind === 'end' && stops.length > over.length;
        const finished = goesOutAgain ? over.slice(0, -1) : over;
        expect(stops.slice(0, finished.length), label).toEqual(finished);
        const recomputed = Object.entries(audit.routes[vehicle].totals).map(([key, value]) => [
          key,
          expect.closeTo(value, 4),
        ]);
        expect(totals, label).toEqual(Object.fromEntries(recomputed));
        for (const stop of stops.slice(over.length))
          expect(stop.arriveMs, label).toBeGreaterThanOrEqual(progress.nowMs);
      }
    }
  }
  expect(underway).toBeGreaterThan(20);
});

const names = (stops: Pick<Stop, 'name' | 'kind'>[]) =>
  stops.map(({ name, kind }) => (kind === 'break' ? kind : name)).join(' ');
const deliver = { ServiceTime: 10, DeliveryQuantities: '1' };
const orders = { A: { at: 10, ...deliver }, B: { at: 20, ...deliver }, C: { at: 30, ...deliver } };

function dayOf(street: Partial<Street>, ...scripts: string[]) {
  const whole = instanceOf(streetRequest({ orders, ...street }));
  const idOf = (name: string) => whole.problem.orders.find((order) => order.name === name)?.id ?? name;
  const at = (clock: string, marked: Record<string, DriverMark['state']> = {}) => {
    const marks = Object.entries(marked).map(([name, state]) => ({ orderId: idOf(name), state }));
    const solution = solveByHand(whole, ...scripts);
    const progress = progressAt(solution, msAt(clock), marks);
    return { plan: solution.plan, progress, finished: progress.routes[0]?.stops ?? [], ...resume(whole, progress) };
  };
  return { at };
}

describe('by the clock', () => {
  test('the stop that a vehicle is heading for is fixed, also beyond a break on the way', () => {
    const { at } = dayOf({ breaks: [{ MaxCumulWorkTime: 200, ServiceTime: 20 }] }, 'A break>5 B C');
    expect(['08:00', '08:01', '08:20', '08:30', '10:00'].map((clock) => names(at(clock).finished))).toEqual([
      '',
      'Depot A',
      'Depot A',
      'Depot A break B',
      'Depot A break B C Depot',
    ]);
  });

  const evening = {
    A: { at: 10, ServiceTime: 10 },
    B: { at: 20, TimeWindowStart1: '16:00' },
    Rush: { at: 15, TimeWindowEnd1: '13:00', MaxViolationTime1: 0 },
  };

  test('a stop that opens hours from now is let go, and the vehicle gets the time to come back from it', () => {
    const { at } = dayOf({ orders: evening }, 'A B+450');
    const standing = (clock: string) => {
      const { finished } = at(clock);
      return `${names(finished)} ${clockAt(finished[finished.length - 1].departMs)}`;
    };
    expect(['08:24', '12:00', '15:25', '15:26'].map(standing)).toEqual([
      'Depot A 08:28',
      'Depot A 12:10',
      'Depot A 15:35',
      'Depot A B 16:00',
    ]);
    const { stops } = at('12:00').replanned().routes[0];
    expect(names(stops)).toBe('Depot A Rush B Depot');
    expect([beginMs(stops[1]), endMs(stops[1]), beginMs(stops[3])].map(clockAt)).toEqual(['08:10', '08:20', '16:00']);
  });

  test('a lunch break on the way to such a stop does not hold the vehicle, before, during or after it', () => {
    const breaks = [{ TimeWindowStart: '12:00', TimeWindowEnd: '12:00', MaxViolationTime: 0, ServiceTime: 30 }];
    const { at } = dayOf({ orders: evening, breaks }, 'A break>10+210 B+210');
    expect(['09:00', '12:10', '13:00'].map((clock) => names(at(clock).finished))).toEqual([
      'Depot A',
      'Depot A break',
      'Depot A break',
    ]);
    const { stops, totals } = at('12:10').replanned().routes[0];
    expect(stops.slice(2, 5).map((stop) => clockAt(beginMs(stop)))).toEqual(['12:00', '12:45', '16:00']);
    expect(totals.metres).toBeCloseTo(40_000);
  });

  test('a vehicle that only waits for its break can take more work', () => {
    const breaks = [{ TimeWindowStart: '12:00', TimeWindowEnd: '12:00', MaxViolationTime: 0 }];
    const { stops } = dayOf({ orders: { A: { at: 10 }, B: { at: 20 } }, breaks }, 'A break+230')
      .at('09:00')
      .replanned().routes[0];
    expect(names(stops)).toBe('Depot A B break Depot');
    expect(clockAt(stops[2].arriveMs)).toBe('09:10');
  });

  test('goods aboard stay on their vehicle, and a new delivery needs a reload', () => {
    const routes = { Van: { CostPerUnitTime: 9 }, Late: { EarliestStartTime: '07:00', LatestStartTime: '08:10' } };
    const stuck = dayOf({ routes }, 'A C').at('08:15').replanned();
    expect([names(stuck.routes[0].stops), stuck.unassigned[0].name]).toEqual(['Depot A C Depot', 'B']);
    const { stops } = dayOf({ renewals: [{}] }, 'A C')
      .at('08:15')
      .replanned().routes[0];
    expect(stops.map(({ name, loadAfter }) => `${name} ${loadAfter}`)).toEqual([
      'Depot 2',
      'A 1',
      'Depot 2',
      'B 1',
      'C 0',
      'Depot 0',
    ]);
  });

  test('a vehicle that is home goes out again if it may reload there, and is paid for the wait', () => {
    expect(dayOf({}, 'A C').at('10:00').replanned().unassigned).toMatchObject([{ name: 'B' }]);
    expect(
      dayOf({ renewals: [{}] }, 'A B C')
        .at('10:00')
        .replanned().totals.cost,
    ).toBeCloseTo(90);
    const day = dayOf({ renewals: [{ ServiceTime: 15 }] }, 'A C').at('10:00');
    const { routes, totals, plan } = day.replanned();
    expect(names(routes[0].stops)).toBe('Depot A C Depot B Depot');
    expect(routes[0].stops[3]).toMatchObject({
      kind: 'renewal',
      waitSeconds: 40 * 60,
      departMs: msAt('10:15'),
      loaded: [1],
    });
    expect(totals).toMatchObject({ cost: expect.closeTo(185), renewalCount: 1, renewalSeconds: 15 * 60 });
    expect(remainingPlan(day.remainder, plan).routes[0].visits).toEqual(plan.routes[0].visits.slice(3));
  });

  test('a vehicle that has not left starts no sooner than now', () => {
    const { routes } = dayOf({ routes: { Van: {}, Spare: { LatestStartTime: '10:00' } } }, 'A C')
      .at('08:15')
      .replanned();
    expect([names(routes[1].stops), clockAt(routes[1].stops[0].arriveMs)]).toEqual(['Depot B Depot', '08:15']);
  });

  test('positions count from the start of the day, and a finished order has none', () => {
    const day = dayOf({}, 'A B C').at('08:15');
    const position = {
      routeId: day.progress.routes[0].routeId,
      index: 1,
      partnerIndex: null,
      addedCost: 0,
      addedLateSeconds: 0,
      codes: [],
    };
    expect(finishPositions(day, 2, [position])).toEqual([{ ...position, index: 2 }]);
    expect(finishPositions(day, 0, [position])).toEqual([]);
  });
});

describe("by the driver's marks", () => {
  test('a driver who is behind goes on from the last mark, now', () => {
    const { stops, totals } = dayOf({}, 'A B C').at('09:30', { A: 'done' }).replanned().routes[0];
    expect(stops.map(({ departMs }) => clockAt(departMs))).toEqual(['08:00', '09:30', '09:50', '10:10', '10:40']);
    expect(totals.cost).toBeCloseTo(160);
  });

  test('a driver who is ahead has finished those stops by now', () => {
    const { finished } = dayOf({}, 'A B C').at('08:20', { A: 'done', B: 'done' });
    expect(finished.map(({ arriveMs, departMs }) => `${clockAt(arriveMs)}-${clockAt(departMs)}`)).toEqual([
      '08:00-08:00',
      '08:05-08:10',
      '08:15-08:20',
    ]);
  });

  test('an order that was passed over is still to do, and one that failed rides home', () => {
    const { progress, replanned } = dayOf({}, 'A B C').at('09:00', { B: 'failed', C: 'done' });
    const { routes, unassigned, totals } = replanned();
    expect(routes[0].stops.map(({ name, loadAfter }) => `${name} ${loadAfter}`)).toEqual([
      'Depot 3',
      'B 3',
      'C 2',
      'A 1',
      'Depot 0',
    ]);
    expect(routes[0].stops[1]).toMatchObject({ failed: true, travelSeconds: 20 * 60 });
    expect([progress.failed.length, unassigned.length, totals.orderCount]).toEqual([1, 0, 2]);
  });

  test('a break that is overdue is taken at once', () => {
    const breaks = [{ TimeWindowStart: '08:30', TimeWindowEnd: '09:00', MaxViolationTime: 0 }];
    const { stops } = dayOf({ breaks }, 'A B break C').at('09:30', { A: 'done' }).replanned().routes[0];
    expect(stops[2]).toMatchObject({ kind: 'break', arriveMs: msAt('09:30'), lateSeconds: 30 * 60 });
  });

  const ride = {
    orders: { A: { at: 10 }, B: { at: 20 }, C: { at: 30 } },
    pairs: [{ FirstOrderName: 'A', SecondOrderName: 'C', MaxTransitTime: 30 }],
  };

  test('the second order of a pair whose first failed is unassigned, with that reason', () => {
    expect(dayOf(ride, 'A B C').at('08:15', { A: 'failed' }).replanned().unassigned).toMatchObject([
      { name: 'C', codes: [Rule.pair] },
    ]);
  });

  test('a half-done pair has what is left of its transit time, and a breach is told as such', () => {
    const { instance, stitched } = dayOf(ride, 'A B C').at('08:35', { A: 'done', B: 'done' });
    const visits = [{ kind: 'order', index: 2, node: 3 } as const];
    expect(bestTiming(instance, 0, visits)).toBeNull();
    const [order] = instance.problem.orders.slice(2);
    const lenient = {
      ...instance,
      problem: { ...instance.problem, orders: instance.problem.orders.with(2, { ...order, windows: [] }) },
    };
    const [route] = stitched([bestTiming(lenient, 0, visits)?.stops ?? []]).routes;
    expect(route.breaches).toMatchObject([{ code: Rule.transitTime, needed: 35 * 60, allowed: 30 * 60 }]);
    expect(route.stops[3].windows).toEqual([]);
  });
});
