import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { emptyScenario } from '../../core/scenario/edit.ts';
import { slowViews } from './drawing.ts';
import {
  cutSolveShort,
  edit,
  getScenario,
  interruptSolve,
  openScenario,
  setPlannerSource,
  solve,
  stopSolve,
  unassignOrders,
  undo,
  updateRows,
  useScenarioStore,
  useSolution,
  useSolve,
} from './index.ts';

let solves = [];
let evaluations = [];

const planOf = (...ids) => ({ routes: [{ routeId: 'van', visits: ids.map((id) => ({ kind: 'order', id })) }] });
const solutionOf = (cost, ...ids) => ({
  plan: planOf(...ids),
  routes: [],
  totals: { cost, orderCount: ids.length },
  score: { pinnedServed: 0, revenueServed: 0, ordersServed: ids.length, routesUsed: 0, objective: cost },
  warnings: [],
});
const settle = () => vi.runAllTimersAsync();
const stream = (call, solution, searchSeconds = 1) => call.onEvent({ type: 'plan', solution, searchSeconds });
const shownCost = () => useSolution.getState().solution?.totals.cost;

function pendingCall(calls, details) {
  return new Promise((resolve, reject) => calls.push({ ...details, resolve, reject }));
}

beforeEach(() => {
  vi.useFakeTimers();
  [solves, evaluations] = [[], []];
  const planner = {
    solve: (scenario, options, onEvent, signal) => pendingCall(solves, { scenario, options, onEvent, signal }),
    evaluate: (scenario) => pendingCall(evaluations, { scenario }),
  };
  setPlannerSource(async () => planner);
  const scenario = { ...emptyScenario(), plan: planOf('a') };
  scenario.tables.orders = ['a', 'b'].map((id) => ({ id, geometry: null, attributes: { Name: id } }));
  openScenario(scenario, { solution: solutionOf(100, 'a') });
});

afterEach(async () => {
  interruptSolve();
  openScenario(emptyScenario(), { solution: solutionOf(0) });
  for (const call of evaluations) call.resolve({ solution: null, faults: [] });
  await settle();
  vi.useRealTimers();
});

test('a solution that came with a link is shown until an edit other than the name', async () => {
  edit('Rename', (draft) => void Object.assign(draft, { name: 'Copy' }));
  await settle();
  expect([evaluations.length, shownCost()]).toEqual([0, 100]);
  updateRows('orders', ['a'], { ServiceTime: 5 });
  await settle();
  expect(evaluations).toHaveLength(1);
});

test('a stale evaluation is dropped, and only the latest edit is evaluated next', async () => {
  updateRows('orders', ['a'], { ServiceTime: 1 });
  await settle();
  updateRows('orders', ['a'], { ServiceTime: 2 });
  updateRows('orders', ['a'], { ServiceTime: 3 });
  evaluations[0].resolve({ solution: solutionOf(101, 'a'), faults: [] });
  await settle();
  expect(shownCost()).toBe(100);
  expect(evaluations.map(({ scenario }) => scenario.tables.orders[0].attributes.ServiceTime)).toEqual([1, 3]);
  evaluations[1].resolve({ solution: solutionOf(103, 'a'), faults: [] });
  await settle();
  expect([shownCost(), useSolution.getState().pending]).toEqual([103, false]);
});

test('a plan that crosses with Stop is not drawn, and the outcome is kept', async () => {
  void solve();
  await settle();
  stream(solves[0], solutionOf(90, 'a', 'b'));
  stopSolve();
  stream(solves[0], solutionOf(80, 'b', 'a'));
  expect(shownCost()).toBe(90);
  solves[0].resolve({ solution: solutionOf(80, 'b', 'a'), faults: [], search: { stopped: true } });
  await settle();
  expect([getScenario().plan, useSolve.getState().report.after.totals.cost]).toEqual([planOf('b', 'a'), 80]);
});

test('all the plans of a solve are one step, and Stop keeps the best', async () => {
  void solve();
  await settle();
  stream(solves[0], solutionOf(90, 'a', 'b'));
  stream(solves[0], solutionOf(80, 'b', 'a'));
  stopSolve();
  expect(solves[0].signal.aborted).toBe(true);
  solves[0].resolve({ solution: solutionOf(79, 'b', 'a'), faults: [], search: { stopped: true } });
  await settle();
  expect([useSolve.getState().running, useSolution.getState().pending]).toEqual([false, true]);
  expect(evaluations.map(({ scenario }) => scenario.plan)).toEqual([planOf('b', 'a')]);
  evaluations[0].resolve({ solution: solutionOf(79, 'b', 'a'), faults: [] });
  await settle();
  const { running, curve, report } = useSolve.getState();
  expect([running, report.ending, report.before.totals.cost, shownCost()]).toEqual([false, 'stopped', 100, 79]);
  expect(curve.map(({ cost }) => cost)).toEqual([90, 80]);
  expect(useScenarioStore.getState().past).toHaveLength(1);
  undo();
  expect(getScenario().plan).toEqual(planOf('a'));
});

test('each plan is shown as it comes, and the planner is told when the slowest view has drawn it', async () => {
  const drawings = [];
  const view = () => pendingCall(drawings);
  slowViews.add(view);
  void solve();
  await settle();
  const told = vi.fn();
  void stream(solves[0], solutionOf(90, 'a', 'b')).then(told);
  expect([shownCost(), useSolve.getState().curve.length]).toEqual([90, 1]);
  await settle();
  expect(told).not.toHaveBeenCalled();
  drawings[0].resolve();
  await settle();
  expect(told).toHaveBeenCalled();
  slowViews.delete(view);
});

test('a solve shares the evaluation that an edit has already asked for', async () => {
  updateRows('orders', ['a'], { ServiceTime: 5 });
  await settle();
  void solve({ start: 'afresh', keepBetter: true });
  await settle();
  expect([evaluations.length, solves.length]).toEqual([1, 1]);
});

test('after an edit to the data, a solve carries on from its best plan with the new data', async () => {
  void solve({ seconds: 10 });
  await settle();
  stream(solves[0], solutionOf(90, 'a', 'b'), 4);
  updateRows('orders', ['b'], { ServiceTime: 30 });
  await settle();
  stream(solves[0], solutionOf(1, 'b'));
  const [first, second] = solves;
  expect(first.signal.aborted).toBe(true);
  expect(second.options).toMatchObject({ start: 'improve', seconds: 6 });
  expect(second.scenario.tables.orders[1].attributes.ServiceTime).toBe(30);
  expect(getScenario().plan).toEqual(planOf('a', 'b'));
});

test('a change to the plan by hand ends the solve and stands', async () => {
  void solve();
  await settle();
  stream(solves[0], solutionOf(90, 'a', 'b'));
  unassignOrders(['a']);
  solves[0].resolve({ solution: solutionOf(80, 'b', 'a'), faults: [] });
  await settle();
  expect(getScenario().plan).toEqual(planOf('b'));
  expect([solves.length, evaluations.length, useSolve.getState().running]).toEqual([1, 1, false]);
});

test('a worker that dies leaves the last good plan and says what happened', async () => {
  void solve();
  await settle();
  stream(solves[0], solutionOf(95, 'b', 'a'));
  stream(solves[0], solutionOf(90, 'a', 'b'));
  solves[0].reject(new Error('Out of memory.'));
  await settle();
  expect([shownCost(), useSolution.getState().failure]).toEqual([90, 'Out of memory.']);
  expect(getScenario().plan).toEqual(planOf('a', 'b'));
  expect(useSolve.getState().report.ending).toBe('failed');
});

test('a refused solve changes nothing and shows its faults', async () => {
  const before = getScenario();
  const faults = [{ severity: 'error', code: 'unknown-name', message: 'No such depot.' }];
  void solve();
  await settle();
  solves[0].resolve({ solution: null, faults });
  await settle();
  expect(getScenario()).toBe(before);
  expect(useSolution.getState().faults).toEqual(faults);
  expect([shownCost(), useSolve.getState().report.ending]).toEqual([100, 'refused']);
});

test.each([
  ['a dearer plan', solutionOf(101, 'b'), [], 100],
  ['a cheaper plan', solutionOf(99, 'b'), [], 99],
  ['a dearer plan that serves more', solutionOf(150, 'a', 'b'), [], 150],
  ['a dearer plan, where the one on screen breaks a rule', solutionOf(101, 'b'), [{ code: 1 }], 101],
])('Solve keeps the better plan when it ends with %s', async (_, found, breaches, cost) => {
  openScenario(getScenario(), { solution: { ...solutionOf(100, 'a'), routes: [{ breaches, stops: [] }] } });
  void solve({ start: 'afresh', keepBetter: true });
  await settle();
  stream(solves[0], found);
  solves[0].resolve({ solution: found, faults: [] });
  await settle();
  expect([shownCost(), getScenario().plan]).toEqual([cost, cost === 100 ? planOf('a') : found.plan]);
});

test.each([
  [110, 105],
  [103, 103],
])('a plan that costs %d since an edit is held against the new one at that cost', async (retimed, kept) => {
  updateRows('orders', ['a'], { ServiceTime: 5 });
  void solve({ start: 'afresh', keepBetter: true });
  await settle();
  evaluations[0].resolve({ solution: solutionOf(retimed, 'a'), faults: [] });
  await settle();
  solves[0].resolve({ solution: solutionOf(105, 'b'), faults: [] });
  await settle();
  expect(shownCost()).toBe(kept);
});

test.each([
  [120, 100],
  [90, 90],
])('a solve that is cut short with a plan of %d on screen leaves the better one', async (found, kept) => {
  void solve({ start: 'afresh', keepBetter: true });
  await settle();
  stream(solves[0], solutionOf(130, 'b'));
  stream(solves[0], solutionOf(found, 'b'));
  cutSolveShort();
  expect([shownCost(), getScenario().plan]).toEqual([kept, planOf(kept === 100 ? 'a' : 'b')]);
});

test('a solve writes the page’s date into an undated day, and has a plan of another date timed again', async () => {
  vi.setSystemTime('2026-12-22T12:00Z');
  void solve();
  await settle();
  const stops = [{ departMs: Date.parse('2026-12-21T12:00Z'), timeZone: 'UTC' }];
  solves[0].resolve({ solution: { ...solutionOf(90, 'a', 'b'), routes: [{ stops }] }, faults: [] });
  await settle();
  expect(evaluations.map(({ scenario }) => scenario.settings.default_date)).toEqual(['2026-12-22']);
  undo();
  expect(getScenario().settings.default_date).toBeUndefined();
});
