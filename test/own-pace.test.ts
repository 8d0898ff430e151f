// SetupTime, ServiceTimeFactor and TravelTimeFactor, against all that must know them.
import { expect, it } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { answer } from '../core/pipeline/answer.ts';
import { atOwnSpeeds, speedFaults } from '../core/pipeline/own-speeds.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { auditPlan, auditRoute } from '../core/plan/audit/index.ts';
import { createScheduler } from '../core/plan/model/scheduler.ts';
import { positionsFor } from '../core/plan/positions/index.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { runSearch } from '../core/search/run.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { congested } from './oracle/congestion.ts';
import { randomRequest, seeds } from './oracle/generate.ts';
import { compiled, instanceOf, scenarioOf } from './oracle/instance.ts';
import { visitsTo } from './scheduling/days.ts';
import { lineRequest } from './scheduling/line.ts';
import { caseNames, casePath, readCase } from './support/cases.ts';

const planner = createPlanner({ region: null });
const options = { threads: 1, seed: 1, iterations: 50 };
const order = (at: number, more = {}) => ({ at, ServiceTime: 2, SetupTime: 10, ...more });
const day = (orders: object[], route = {}) => scenarioOf(lineRequest({ orders, routes: [route] }));
const DOORS = [order(10), order(10), order(20)];

it.each([
  [{}, [0, 1, 2], 40 + 20 + 6],
  [{}, [0, 2, 1], 40 + 30 + 6],
  [{ ServiceTimeFactor: 0.5, StartDepotServiceTime: 8 }, [0, 1, 2], 8 + 40 + 13],
  [{ TravelTimeFactor: 1.5, ArriveDepartDelay: 1 }, [0, 1, 2], 60 + 3 + 26],
])('a route with %o over %o takes %d minutes', async (route, orders, minutes) => {
  const instance = compiled(day(DOORS, route));
  const { stops } = (await createScheduler(instance)).time(0, visitsTo(instance, orders));
  expect(auditRoute(instance, 0, stops)).toMatchObject({ inconsistencies: [], totals: { totalSeconds: minutes * 60 } });
});

it.each([
  ['a setup left out', day([order(10), order(10), order(20, { SetupTime: 0 })]), day(DOORS), /stop 4: the departure/],
  ['a setup made twice', day([order(10), order(10, { ServiceTime: 12 }), order(20)]), day(DOORS), /stop 3: the dep/],
  ['service at the usual pace', day(DOORS), day(DOORS, { ServiceTimeFactor: 2 }), /the departure/],
  ['driving at the usual pace', day(DOORS), day(DOORS, { TravelTimeFactor: 2 }), /the leg takes/],
])('the audit catches %s', async (_, timed, audited, fault) => {
  const instance = compiled(timed);
  const { stops } = (await createScheduler(instance)).time(0, visitsTo(instance, [0, 1, 2]));
  expect(auditRoute(compiled(audited), 0, stops).inconsistencies[0]).toMatch(fault);
});

it('prices a hand move by the setups that it spares or causes', async () => {
  const instance = compiled(day(DOORS));
  const positions = positionsFor(instance, await createScheduler(instance), [visitsTo(instance, [0, 2])], 1);
  expect(positions.map(({ addedCost }) => Math.round(addedCost))).toEqual([2, 2, 12]);
});

it('spares the setup of a vehicle under way that stands at the door', async () => {
  const { solution: morning } = await planner.solve(day([DOORS[0]]), options);
  const progress = progressAt(morning, morning.routes[0].stops[1].arriveMs);
  const { solution } = await planner.solve({ ...day(DOORS), plan: morning.plan, progress }, options);
  expect(solution.totals.orderServiceSeconds).toBe(26 * 60);
});

it('keeps how each leg answers to congestion', () => {
  const { problem, travel } = congested(compiled(day(DOORS)), 1);
  const slow = { ...problem, vehicles: [{ ...problem.vehicles[0], travelFactor: 1.37 }] };
  const [usual, own] = atOwnSpeeds(slow, travel).travel.matrices.map(({ times }) => [...times]);
  expect(own.map((time) => time % 16)).toEqual(usual.map((time) => time % 16));
  expect(Math.max(...own.map((time, leg) => Math.abs(time - 1.37 * usual[leg])))).toBeLessThan(9);
});

it('draws a slow route along the same streets', async () => {
  const { roads, request } = readCase(caseNames('roads')[0]);
  const onStreets = createPlanner({ region: () => loadRegion(casePath(`roads/${roads}`)) });
  const stopsAt = async (TravelTimeFactor: number) => {
    for (const { attributes } of request.routes.features) Object.assign(attributes, { TravelTimeFactor });
    let stops = [];
    await answer(onStreets, await openRequest(request), async (scenario) => {
      const outcome = await onStreets.solve(scenario, options);
      stops = outcome.solution.routes[0].stops;
      return outcome;
    });
    return stops;
  };
  const [usual, slow] = [await stopsAt(1), await stopsAt(2)];
  expect(usual[1].line.length).toBeGreaterThan(1);
  expect(slow[1].line).toEqual(usual[1].line);
  expect(slow[1].travelSeconds).toBeCloseTo(2 * usual[1].travelSeconds, 0);
});

it('keeps the filters of the search in step with the scheduler', async () => {
  for (const seed of seeds(8)) {
    const request = randomRequest(seed, { orders: 20 });
    for (const { attributes } of request.orders.features) attributes.SetupTime = 3;
    request.routes.features[0].attributes.ServiceTimeFactor = 0.7;
    const instance = instanceOf(request);
    const search = { instance, start: instance.problem.vehicles.map(() => []), iterations: 200, seed };
    const { assignment } = await runSearch(search, { kernelBuild: debugKernel });
    const scheduler = await createScheduler(instance);
    const timed = assignment.map((visits, vehicle) => scheduler.time(vehicle, visits).stops);
    const { inconsistencies, routes } = auditPlan(instance, timed);
    expect([...inconsistencies, ...routes.flatMap(({ breaches }) => breaches)], `seed ${seed}`).toEqual([]);
  }
});

it('refuses a factor of nothing, a percentage, and more speeds than there is room for', () => {
  const { faults } = compileScenario(day(DOORS, { TravelTimeFactor: 0, ServiceTimeFactor: 120 }));
  expect(faults.map(({ field }) => field).sort()).toEqual(['ServiceTimeFactor', 'TravelTimeFactor']);
  const routes = [{ TravelTimeFactor: 1.1 }, { TravelTimeFactor: 1.2 }];
  const { problem, travel } = instanceOf(lineRequest({ orders: DOORS, routes }));
  expect(speedFaults(problem, travel)).toEqual([]);
  expect(speedFaults(problem, { ...travel, size: 9000 })).toMatchObject([{ values: { count: 2, limit: 1 } }]);
});
