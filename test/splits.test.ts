// MaySplit, against all that must know it.

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import debugKernel from '#kernels/search-debug';
import { table } from '../bench/search/request.ts';
import { callsOf } from '../core/days/outcomes.ts';
import { readDriverLink, writeDriverLink } from '../core/formats/link/driver-link.ts';
import { driverRouteOf } from '../core/formats/link/driver-route.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { buildResult } from '../core/formats/result/index.ts';
import { readScenario } from '../core/formats/service/read.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { present } from '../core/pipeline/present.ts';
import { wordBreach, wordUnassigned } from '../core/plan/reasons/text.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { prepare } from '../core/plan/start/prepare.ts';
import { cargoOf } from '../core/plan/tracking/cargo.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { ByRowId, visitId } from '../core/scenario/visit-id.ts';
import { createSearchHelper } from '../core/search/helper.ts';
import { runSearch } from '../core/search/run.ts';
import { randomRequest, seeds } from './oracle/generate.ts';
import { compiled, scenarioOf } from './oracle/instance.ts';
import { bestScoreWithSplits } from './oracle/split.ts';
import { lineRequest } from './scheduling/line.ts';

const planner = createPlanner({ region: null });
const options = { threads: 1, seed: 1, iterations: 300 };
const rows = (list: object[]) => table(list.map((attributes) => ({ attributes })));
const vans = (count: number, more = {}) =>
  Array.from({ length: count }, (_, at) => ({ Name: `R${at + 1}`, Capacities: 10, ...more }));
const order = (Name: string, DeliveryQuantities, more = {}) => ({
  Name,
  at: 10,
  ServiceTime: 5,
  MaySplit: 1,
  DeliveryQuantities,
  ...more,
});
const day = (orders, routes, more = {}) => scenarioOf({ ...lineRequest({ orders, routes }), ...more });
const solve = async (scenario, more = {}) => (await planner.solve(scenario, { ...options, ...more })).solution;
const visitsIn = ({ routes }) => routes.flatMap(({ stops }) => stops.filter(({ kind }) => kind === 'order'));
const breachesIn = ({ routes }) => routes.flatMap(({ breaches }) => breaches);
const sharesOf = (solution, wanted = 'A') =>
  visitsIn(solution)
    .flatMap(({ name, unloaded }) => (name === wanted ? unloaded[0] : []))
    .sort((a, b) => b - a);

/** One visit to the first order on each route, with these shares. */
function planned(scenario, shares: number[]) {
  const { orders, routes } = scenario.tables;
  const visits = shares.map((share, at) => [{ kind: 'order', id: visitId(orders[0].id, at + 1), share }]);
  return { ...scenario, plan: { routes: visits.map((own, at) => ({ routeId: routes[at].id, visits: own })) } };
}

it('fills the room that is left, where that serves all or saves a vehicle', async () => {
  const orders = [order('A', 8), order('B', 7, { MaySplit: 0 }), order('C', 5, { MaySplit: 0 })];
  for (const routes of [vans(2), vans(3, { FixedCost: 50 })]) {
    const solution = await solve(day(orders, routes));
    expect([sharesOf(solution), solution.unassigned, solution.totals.routesUsed]).toEqual([[5, 3], [], 2]);
  }
  const thirds = await solve(
    day(
      ['A', 'B', 'C'].map((name) => order(name, 6)),
      vans(2, { Capacities: 9 }),
    ),
  );
  expect([visitsIn(thirds).length, thirds.unassigned]).toEqual([4, []]);
});

it('does not split where that costs more, or the same', async () => {
  const dear = await solve(
    day(
      ['A', 'B', 'C'].map((name) => order(name, 6, { ServiceTime: 30 })),
      vans(3, { Capacities: 9 }),
    ),
  );
  expect(visitsIn(dear)).toHaveLength(3);
  const free = ['A', 'B', 'C', 'D'].map((name, at) => order(name, 3 + at, { ServiceTime: 0 }));
  expect(visitsIn(await solve(day(free, vans(2))))).toHaveLength(4);
});

it('shares the further loads in proportion, keeps a fraction whole, and collects once', async () => {
  const solution = await solve(
    day([order('A', '7.5 300', { PickupQuantities: '2' })], vans(3, { Capacities: '10 130' })),
  );
  const visits = visitsIn(solution);
  expect(visits.map(({ unloaded }) => unloaded[1] / unloaded[0])).toEqual([40, 40, 40]);
  expect(sharesOf(solution).filter((share) => share % 1 !== 0)).toHaveLength(1);
  expect([
    sharesOf(solution).reduce((sum, share) => sum + share),
    visits.flatMap(({ loaded }) => loaded[0] || []),
  ]).toEqual([7.5, [2]]);
});

it('comes again after a reload, and each visit takes its time and counts as a stop', async () => {
  const reloads = { route_renewals: rows([{ RouteName: 'R1', DepotName: 'Depot' }]) };
  const orders = [order('A', 25, { SetupTime: 2, Revenue: 70, RouteName: 'R1', AssignmentRule: 2 })];
  const scenario = day(orders, vans(2), reloads);
  const solution = await solve(scenario);
  expect(solution.routes[0].totals).toMatchObject({ orderCount: 3, renewalCount: 2, cost: 81 });
  expect(solution.score).toMatchObject({ pinnedServed: 1, ordersServed: 1, revenueServed: 70 });
  expect(visitsIn(solution).map(({ share }) => `${share.number}/${share.count}`)).toEqual(['1/3', '2/3', '3/3']);
  const { out_stops } = await buildResult(scenario, { solution, faults: [], search: null }, []);
  const stops = out_stops.features.map(({ attributes }) => attributes).filter(({ StopType }) => StopType === 0);
  expect(stops.map(({ Name, ORIG_FID }) => Name + ORIG_FID)).toEqual(['A1', 'A1', 'A1']);
  expect(visitsIn(await solve(day(orders, vans(2, { MaxOrderCount: 2 }), reloads)))).toEqual([]);
});

it.each([
  [{}, [1], 'No one route has room for all of A'],
  [{ SpecialtyNames: 'Lift' }, [6], 'Lift'],
])('serves all of an order or none, and says why', async (more, codes, text) => {
  const scenario = day([order('A', 25, more)], vans(2));
  const solution = await solve(scenario);
  expect([visitsIn(solution), solution.unassigned.map((each) => each.codes)]).toEqual([[], [codes]]);
  expect(wordUnassigned(solution.unassigned[0], { language: 'en', scenario }).text).toContain(text);
});

it.each([
  [[10, 4], 'The visits to A bring 14 in all, but 15 was ordered.'],
  [[10, 6], 'The visits to A bring 16 in all, but 15 was ordered.'],
  [[10], 'The visits to A bring 10 in all, but 15 was ordered.'],
  [[7.5, 7.5], 'A visit to A brings 7.5, but the order may be split only in whole units.'],
])('the audit catches the shares %j, a link keeps that, and a solve mends it', async (shares, text) => {
  const scenario = planned(day([order('A', 15)], vans(2, { Capacities: 10.5 })), shares);
  const { solution } = await planner.evaluate(scenario);
  const shared = readScenarioLink(writeScenarioLink({ scenario, solution }));
  expect(breachesIn(shared.solution).map(({ code }) => code)).toEqual(shares.map(() => 21));
  expect(wordBreach(breachesIn(shared.solution).at(-1), { language: 'en', scenario: shared.scenario }).text).toBe(text);
  const mended = await solve(shared.scenario, { start: 'improve' });
  expect([breachesIn(mended), sharesOf(mended).reduce((sum, share) => sum + share)]).toEqual([[], 15]);
});

it.each([
  ['SameRoute', 17],
  ['SeparateRoutes', 19],
])('the audit holds every visit to %s', async (Rule, code) => {
  const relations = { order_relations: rows([{ Rule, OrderNames: 'A; B' }]) };
  const scenario = planned(day([order('A', 15), order('B', 1)], vans(2), relations), [8, 7]);
  scenario.plan.routes[Rule === 'SameRoute' ? 0 : 1].visits.push({ kind: 'order', id: scenario.tables.orders[1].id });
  expect(breachesIn((await planner.evaluate(scenario)).solution).map((breach) => breach.code)).toEqual([code]);
});

it('keeps its shares in a file, in a link and under a lock', async () => {
  const scenario = planned(day([order('A', 15)], vans(3)), [4, 5, 6]);
  const { solution } = await planner.evaluate(scenario);
  expect([solution.plan, breachesIn(solution)]).toEqual([scenario.plan, []]);
  expect(readScenario(writeScenario(scenario)).scenario.plan).toEqual(scenario.plan);
  const [first, second] = visitsIn(solution);
  for (const locks of [
    { orders: [first.id], routes: [] },
    { orders: [second.id], routes: [] },
    { orders: [], routes: [solution.routes[2].routeId] },
  ]) {
    const shared = readScenarioLink(writeScenarioLink({ scenario: { ...scenario, locks }, solution }));
    expect(visitsIn(shared.solution).map(({ share }) => share)).toEqual(visitsIn(solution).map(({ share }) => share));
    expect(visitsIn(shared.solution).map(({ id }) => id)).toEqual(
      shared.scenario.plan.routes.map(({ visits }) => visits[0].id),
    );
    expect(sharesOf(await solve(shared.scenario))).toEqual([6, 5, 4]);
  }
  expect(sharesOf(await solve(scenario, { start: 'improve' }))).toHaveLength(2);
});

it('spreads over the days of a week, which a link keeps', async () => {
  const scenario = day([order('A', 15)], vans(1, { WorkDays: 'Mon, Tue' }));
  const solution = await solve(scenario);
  const shared = readScenarioLink(writeScenarioLink({ scenario: { ...scenario, plan: solution.plan }, solution }));
  const outline = ({ routes }) => routes.map(({ name, date, stops }) => [name, date, stops[1].share]);
  expect(outline(solution).map(([, , share]) => share.number)).toEqual([1, 2]);
  expect(outline(shared.solution)).toEqual(outline(solution));
  expect(outline((await planner.evaluate(shared.scenario)).solution)).toEqual(outline(solution));
});

it('opens the samples of version 2, and tells each driver his share', async () => {
  const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
  const saved = readScenario(JSON.parse(sample('scenario-v2.json')));
  for (const { scenario } of [saved, readScenarioLink(sample('scenario-link-v2.txt'))]) {
    const { solution } = await planner.evaluate(scenario);
    const stops = solution.routes.map(
      (route) => readDriverLink(writeDriverLink(driverRouteOf({ id: 'a', marks: [] }, scenario, route))).stops[1],
    );
    expect(stops.map(({ deliver, part }) => `${deliver}: ${part.number} of ${part.count}`)).toEqual([
      '9: 1 of 2',
      '6: 2 of 2',
    ]);
    expect([new Set(stops.map(({ id }) => id)).size, breachesIn(solution)]).toEqual([2, []]);
  }
});

it('finds a row by the id of a visit, and none by no id', () => {
  const rowsById = new ByRowId([['a', 1]]);
  expect([visitId('a', 3), 'b', undefined].map((id) => rowsById.get(id))).toEqual([1, undefined, undefined]);
});

it('prices a hand move of one visit with its own share', async () => {
  const scenario = planned(day([order('A', 15)], [...vans(2), { Name: 'R3', Capacities: 6 }]), [9, 6]);
  const codesOnLast = async (id) => (await planner.positions(scenario, id)).at(-1).codes;
  const [first, second] = scenario.plan.routes.map(({ visits }) => visits[0].id);
  expect([await codesOnLast(first), await codesOnLast(second)]).toEqual([[1], []]);
});

it.each([
  [{}, [10, 9, 6], []],
  [{ Capacities: 5 }, [10, 9], [[1]]],
])('re-plans the rest after one share is done and one has failed', async (late, shares, reasons) => {
  const later = { EarliestStartTime: '10:00', LatestStartTime: '10:00' };
  const routes = [...vans(2), { ...vans(3)[2], ...later, ...late }];
  const scenario = planned(day([order('A', 25)], routes), [10, 9, 6]);
  const { solution: morning } = await planner.evaluate(scenario);
  const [done, failed] = visitsIn(morning);
  const marks = [
    { orderId: done.id, state: 'done' },
    { orderId: failed.id, state: 'failed' },
  ];
  const underway = { ...scenario, progress: progressAt(morning, failed.departMs, marks) };
  expect(cargoOf(underway, morning.routes[1]).collected).toEqual([9]);
  const rest = await solve(underway);
  expect(visitsIn(rest).map(({ share }) => share.amount)).toEqual(shares);
  expect([breachesIn(rest), rest.unassigned.map(({ codes }) => codes)]).toEqual([[], reasons]);
  const calls = callsOf({ scenario: { ...underway, plan: rest.plan }, solution: rest, marks }).get(done.id);
  expect(calls.map(({ outcome, share }) => `${outcome} ${share}`)).toEqual([
    'done 10',
    'failed 9',
    `${reasons.length > 0 ? 'unserved' : 'unreported'} 6`,
  ]);
  expect(rest.routes[1].stops.at(-1).unloaded).toEqual([9]);
  expect((await planner.evaluate({ ...underway, plan: rest.plan })).solution.routes).toEqual(rest.routes);
});

it('gives the share of a vehicle that can no longer leave to another, though the rest is locked', async () => {
  const later = { EarliestStartTime: '10:00', LatestStartTime: '10:00' };
  const scenario = planned(
    day(
      [order('A', 15)],
      vans(3).map((van, at) => (at === 1 ? van : { ...van, ...later })),
    ),
    [9, 6],
  );
  const progress = { nowMs: compiled(scenario).problem.originMs + 3_600_000, routes: [], failed: [] };
  const rest = await solve({ ...scenario, progress, locks: { orders: [], routes: [scenario.tables.routes[0].id] } });
  expect([rest.routes.map(({ stops }) => stops[1]?.share.amount), breachesIn(rest)]).toEqual([[9, undefined, 6], []]);
});

it('says where MaySplit does nothing, or asks too much', () => {
  const codesOf = (scenario) => compileScenario(scenario).faults.map(({ code, rowName }) => `${rowName} ${code}`);
  const pair = { order_pairs: rows([{ FirstOrderName: 'P', SecondOrderName: 'A' }]) };
  const pickup = { Name: 'P', at: 5, PickupQuantities: 4 };
  expect(codesOf(day([pickup, order('A', 4)], vans(1), pair))).toEqual(['A split-in-pair']);
  expect(codesOf(day([order('A', '1 500')], vans(1, { Capacities: '9 90' })))).toEqual(['A split-without-units']);
  const reloads = { route_renewals: rows([{ RouteName: 'R1', DepotName: 'Depot' }]) };
  expect(codesOf(day([order('A', 25_000)], vans(1, { MaxOrderCount: 5000 }), reloads))).toEqual(['A too-many-visits']);
});

// The search does not cut shares smaller than their room, which only these two goals could reward.
it('matches the oracle among all other rules', async () => {
  let split = 0;
  for (const seed of seeds(12)) {
    const scenario = scenarioOf({
      ...randomRequest(seed, { orders: seed % 3 === 0 ? 3 : 2, splits: 1 }),
      balance_routes: null,
      use_all_routes: false,
    });
    const best = bestScoreWithSplits(compiled(scenario));
    const solution = await solve(scenario, { seed, iterations: 3000 });
    expect
      .soft([solution.score, breachesIn(solution)], `seed ${seed}`)
      .toEqual([{ ...best, objective: expect.closeTo(best.objective, 3) }, []]);
    split += Number(visitsIn(solution).some(({ share }) => share));
  }
  expect(split).toBeGreaterThan(2);
});

it('passes the audit on larger days, with threads and the kernel’s assertions, and after a re-plan', async () => {
  let shares = 0;
  for (const seed of seeds(6)) {
    const mix = { orders: seed % 3 === 0 ? 48 : 14, splits: 10, related: seed % 2 === 1 };
    const scenario = scenarioOf(randomRequest(seed, mix));
    const { problem, travel } = compiled(scenario);
    const prepared = await prepare(scenario, problem, travel, 'afresh');
    const helpers = [createSearchHelper()];
    const found = await runSearch({ ...prepared, seed, iterations: 500 }, { kernelBuild: debugKernel, helpers });
    const morning = await present(prepared, found.assignment, { reasons: false, warnings: [] });
    expect([morning.score, breachesIn(morning)], `seed ${seed}`).toEqual([
      { ...found.score, objective: expect.closeTo(found.score.objective, 2) },
      [],
    ]);
    shares += visitsIn(morning).filter(({ share }) => share).length;
    const progress = progressAt(morning, problem.originMs + (10 + (seed % 5) * 15) * 60_000);
    const rest = await solve(
      { ...scenario, plan: morning.plan, progress },
      { seed, start: seed % 4 < 2 ? 'afresh' : 'improve' },
    );
    expect(breachesIn(rest), `seed ${seed}`).toEqual([]);
  }
  expect(shares).toBeGreaterThan(10);
});
