// TimeWindows, AllowedDays and WorkDays, against all that must know them.
import { expect, it } from 'vitest';
import { createPlanner } from '../core/pipeline/planner.ts';
import { auditRoute } from '../core/plan/audit/index.ts';
import { createScheduler } from '../core/plan/model/scheduler.ts';
import { wordBreach, wordUnassigned } from '../core/plan/reasons/text.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { compileScenario } from '../core/scenario/compile.ts';
import { compiled, scenarioOf } from './oracle/instance.ts';
import { visitsTo } from './scheduling/days.ts';
import { hardBreak, hardWindow, lineRequest } from './scheduling/line.ts';

const planner = createPlanner({ region: null });
const options = { threads: 1, seed: 1, iterations: 100 };
/** From Monday 2 March. */
const line = (orders, route = {}, more = {}) => scenarioOf(lineRequest({ orders, routes: [route], ...more }));
const week = (orders, more = {}) => line(orders, { WorkDays: 'Mon-Wed' }, more);
const solved = async (scenario) => (await planner.solve(scenario, options)).solution;
const reading = (ms) => new Date(ms).toISOString().slice(8, 16);
const begins = ({ routes }, kind = 'order') =>
  routes.flatMap(({ stops }) =>
    stops.flatMap((stop) =>
      stop.kind === kind ? `${stop.name} ${reading(stop.arriveMs + stop.waitSeconds * 1000)}` : [],
    ),
  );
const faults = (scenario) => compileScenario(scenario).faults.map(({ severity, code }) => `${severity} ${code}`);
const THREE = '08:00-08:30, 09:00-09:30, 11:00-11:30';

it.each([
  [20, THREE, {}, '02T08:20'],
  [40, THREE, {}, '02T09:00'],
  [100, THREE, {}, '02T11:00'],
  [40, 'Mo-Fr 07:00-08:00,10:00-11:00; Tu off', {}, '02T10:00'],
  [40, '2026-03-02 07:00-08:00, 2026-03-04 10:00-11:00', {}, '04T10:00'],
  [40, '02:00-03:00', { EarliestStartTime: '22:00', LatestStartTime: '22:00' }, '03T02:00'],
  [40, 'Tu 09:00-10:00', { MaxTotalTime: 2000 }, '03T09:00'],
])('%d km out, %s is served by %o at %s', async (at, TimeWindows, route, time) => {
  expect(begins(await solved(line([{ at, TimeWindows }], route)))).toEqual([`A ${time}`]);
});

it.each([
  [{ TimeWindows: THREE, TimeWindowEnd1: '12:00' }, {}, 'error windows-twice'],
  [{ TimeWindows: 'mornings?' }, {}, 'error not-windows'],
  [{ TimeWindows: THREE, MaxViolationTime1: 10 }, {}, 'warning lateness-beside-list'],
  [{ TimeWindows: 'Mo-Fr 08:00-12:00; PH off' }, {}, 'warning holiday-not-known'],
  [{ TimeWindows: '2026-03-02, 2026-05-02' }, {}, 'error horizon'],
  [{ AllowedDays: 'Moonday' }, {}, 'error not-days'],
  [{}, { WorkDays: 'Mon-Fri', LatestEndTime: '2026-03-02 18:00' }, 'error date-on-repeated-route'],
  [{ TimeWindowStart1: '12:00', TimeWindowEnd1: '09:00' }, { WorkDays: 'Mon-Fri' }, 'error ends-before-start'],
  [{ OutboundDepartTime: '12:00' }, { WorkDays: 'Mon-Fri' }, 'warning clock-on-first-day'],
  [{ RouteName: 'R1', Sequence: 2 }, { WorkDays: 'Mon-Fri' }, 'warning sequence-without-day'],
])('reports %o with %o once, as %s', (order, route, fault) => {
  expect(faults(line([{ at: 10, ...order }], route))).toEqual([fault]);
});

it.each([
  ['a gap between windows', line([{ at: 100 }]), line([{ at: 100, TimeWindows: THREE }]), 'TimeWindows'],
  ['a barred day', week([{ at: 10 }]), week([{ at: 10, AllowedDays: 'Tue' }]), 'AllowedDays'],
])('the audit catches a stop in %s', async (_, timed, audited, field) => {
  const instance = compiled(timed);
  const { stops } = (await createScheduler(instance)).time(0, visitsTo(instance, [0]));
  expect(auditRoute(compiled(audited), 0, stops).breaches).toMatchObject([{ code: 5, field }]);
});

it.each([
  [THREE, '08:00-08:30, 09:00-09:30, 11:00-11:40'],
  ['Mo-Fr 08:00-11:30; Sa off', 'Mo-Fr 08:00-11:30; Sa off, Mo 11:30-11:40'],
])('offers to keep %s open, which lets the order in', async (TimeWindows, value) => {
  const scenario = line([{ at: 220, TimeWindows }]);
  const { text, fixes } = wordUnassigned((await solved(scenario)).unassigned[0], { scenario, language: 'en' });
  expect(text).toMatch(/reaches A at 11:40.* 11:30/);
  expect(fixes).toMatchObject([{ field: 'TimeWindows', value }]);
  expect(begins(await solved(line([{ at: 220, TimeWindows: value }])))).toEqual(['A 02T11:40']);
});

it('keeps the safety margin in every window, without calling it late', async () => {
  const scenario = line([{ at: 85, TimeWindows: THREE }], {}, { settings: { window_margin_minutes: 10 } });
  expect(compiled(scenario).problem.orders[0].windows.map(({ margin }) => margin)).toEqual([60_000, 60_000, 60_000]);
  const solution = await solved(scenario);
  expect([begins(solution), solution.totals.lateSeconds]).toEqual([['A 02T09:25'], 0]);
});

it('spreads orders over their days, with each day’s windows and break', async () => {
  const orders = [
    { at: 10, AllowedDays: 'mar', ...hardWindow('09:00', '10:00') },
    { at: 20, TimeWindows: 'Mo off; We 10:00-11:00' },
    { at: 30, ...hardWindow('2026-03-03 11:00', '2026-03-03 12:00') },
    { at: 40, AllowedDays: 'Mon, Fri' },
  ];
  const solution = await solved(week(orders, { breaks: [hardBreak('08:00', '08:00')] }));
  expect(begins(solution)).toEqual(['D 02T09:10', 'A 03T09:00', 'C 03T11:00', 'B 04T10:00']);
  expect(begins(solution, 'break').map((each) => each.slice(-8))).toEqual(['02T08:00', '03T08:00', '04T08:00']);
  expect(solution.routes.map(({ name, date }) => [name, date])[1]).toEqual(['R1 (2026-03-03)', '2026-03-03']);
  const stops = solution.routes.flatMap((route) => route.stops.filter(({ kind }) => kind === 'order'));
  expect(stops.map(({ windows }) => windows.length)).toEqual([0, 1, 1, 1]);
});

it('has a vehicle back before its next day', async () => {
  expect((await solved(week([{ at: 721 }]))).unassigned[0].breaches).toMatchObject([{ field: 'LatestEndTime' }]);
});

it.each([
  [{ AllowedDays: 'Fri' }, /A may be served only on these days: Fri\. The route R1 \(Monday\) is on a different day/],
  [{ TimeWindows: 'Sa 08:00-12:00' }, /A is not open on the day that R1 \(Monday\) works/],
  [{ AllowedDays: 'Wed', ...hardWindow('08:00', '08:05') }, /R1 \(Wednesday\) reaches A at 08:10/],
])('says why %o stays out of a week', async (order, reason) => {
  const scenario = week([{ at: 10, ...order }]);
  expect(wordUnassigned((await solved(scenario)).unassigned[0], { scenario, language: 'en' }).text).toMatch(reason);
});

it('times an order that is put on a barred day by hand, and says so', async () => {
  const scenario = week([{ at: 10, AllowedDays: 'Tue' }]);
  const { routes } = await solved(scenario);
  const plan = {
    routes: [{ routeId: routes[2].routeId, visits: [{ kind: 'order', id: scenario.tables.orders[0].id }] }],
  };
  const { solution } = await planner.evaluate({ ...scenario, plan });
  expect([begins(solution), solution.totals.lateSeconds]).toEqual([['A 04T08:10'], 0]);
  expect(wordBreach(solution.routes[2].breaches[0], { scenario, language: 'en' }).text).toMatch(/only on these days/);
});

it('says of a position on a barred day what bars it', async () => {
  const scenario = week([{ at: 10, AllowedDays: 'Tue-Wed', TimeWindows: 'Mo-Tu 08:00-12:00' }]);
  const positions = await planner.positions(scenario, scenario.tables.orders[0].id);
  expect(positions.map(({ codes, shut }) => [codes, shut?.field])).toEqual([
    [[5], 'AllowedDays'],
    [[], undefined],
    [[5], 'TimeWindows'],
  ]);
});

it('pins an order to a vehicle on any of its days, or to one day’s route', async () => {
  const routes = [{ WorkDays: 'Mon-Wed' }, { WorkDays: 'Tue-Wed', FixedCost: 500 }];
  const orders = [
    { at: 10, AssignmentRule: 2, RouteName: 'R2' },
    { at: 20, AssignmentRule: 2, RouteName: 'R2 (2026-03-04)' },
  ];
  const used = (await solved(line(orders, {}, { routes }))).routes.filter(({ stops }) => stops.length > 0);
  expect(used.map(({ name, totals }) => [name, totals.orderCount])).toEqual([['R2 (2026-03-04)', 2]]);
});

it('re-plans on Tuesday without going back to Monday', async () => {
  const orders = [
    { at: 10, AllowedDays: 'Mon' },
    { at: 20, AllowedDays: 'Wed' },
    { at: 15, AssignmentRule: 0 },
  ];
  const scenario = week(orders);
  const solution = await solved(scenario);
  const progress = progressAt(solution, Date.UTC(2026, 2, 3, 7));
  scenario.tables.orders[2] = { ...scenario.tables.orders[2], attributes: { Name: 'C', AllowedDays: 'Mon, Tue' } };
  const after = await solved({ ...scenario, plan: solution.plan, progress });
  expect(begins(after)).toEqual(['A 02T08:10', 'C 03T08:15', 'B 04T08:20']);
});
