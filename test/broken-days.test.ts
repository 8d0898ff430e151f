// Days that do not go to plan, through the whole pipeline. A kilometre takes a minute.

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { asText, stopsTable } from '../core/formats/export/tables.ts';
import { readDriverLink, writeDriverLink } from '../core/formats/link/driver-link.ts';
import { driverRouteOf } from '../core/formats/link/driver-route.ts';
import { readScenarioLink, writeScenarioLink } from '../core/formats/link/scenario-link.ts';
import { addresseesOf } from '../core/formats/messages/compose.ts';
import { readScenario } from '../core/formats/service/read.ts';
import { writeScenario } from '../core/formats/service/write.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { wordUnassigned } from '../core/plan/reasons/text.ts';
import { customerStops } from '../core/plan/replanning/fetches.ts';
import { progressAt } from '../core/plan/replanning/progress.ts';
import { marksById } from '../core/plan/replanning/standing.ts';
import { beginMs, endMs } from '../core/plan/solution/stop-times.ts';
import { asOfNow } from '../core/plan/tracking/as-of-now.ts';
import { withBreakdown } from '../core/plan/tracking/breakdown.ts';
import { cargoOf } from '../core/plan/tracking/cargo.ts';
import { withoutIncidents } from '../core/plan/tracking/incidents.ts';
import { withDelay } from '../core/plan/tracking/late.ts';
import { routesToTell } from '../core/plan/tracking/new-links.ts';
import { withOneCallEach } from '../core/plan/tracking/one-call.ts';
import { forReplan } from '../core/plan/tracking/replan.ts';
import { dayStatus } from '../core/plan/tracking/status.ts';
import { likelyReached } from '../core/plan/tracking/whereabouts.ts';
import { timingsOf } from '../core/report/mark-times.ts';
import { scenarioOf } from './oracle/instance.ts';
import { clockAt, msAt, streetRequest } from './oracle/street.ts';

const planner = createPlanner({ region: null });
const drop = (at, more = {}) => ({ at, ServiceTime: 10, DeliveryQuantities: '1', ...more });
const ORDERS = { A: drop(10), B: drop(20), C: drop(30), X: drop(-10), Y: drop(-20) };
const VANS = { Van: { Capacities: '5' }, Other: { Capacities: '5' } };
const rowOf = ({ tables }, name) => [...tables.orders, ...tables.routes].find((row) => row.attributes.Name === name);
const names = ({ stops }) => stops.map(({ name }) => name).join(' ');
const breaches = ({ routes }) => routes.flatMap((route) => route.breaches);

async function live(scenario, marks = []) {
  const { solution, faults } = await planner.evaluate(scenario);
  expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  const id = (name) => rowOf(scenario, name).id;
  const status = (name) => dayStatus(scenario, solution, marks).orders.get(id(name));
  const everyRoute = new Set(solution.routes.map(({ routeId }) => routeId));
  return { scenario, solution, marks, id, status, everyRoute };
}

/** Marks are "A 08:20" or "B 08:40 failed", all by the driver of Van. */
const marksOf = (scenario, ...texts) =>
  texts.map((text) => {
    const [name, clock, state = 'done'] = text.split(' ');
    return { orderId: rowOf(scenario, name).id, state, route: 'Van', atMs: msAt(clock), changedMs: msAt(clock) };
  });

function morning(street, scripts, ...marks) {
  const scenario = scenarioOf(streetRequest({ orders: ORDERS, routes: VANS, ...street }));
  const routes = Object.entries(scripts).map(([route, script]) => ({
    routeId: rowOf(scenario, route).id,
    visits: script.split(' ').map((name) => ({ kind: 'order', id: rowOf(scenario, name).id })),
  }));
  return live({ ...scenario, plan: { routes } }, marksOf(scenario, ...marks));
}
const BOTH = { Van: 'A B C', Other: 'X Y' };

async function solved(scenario, marks) {
  const { solution } = await planner.solve(scenario, { start: 'improve', threads: 1, seed: 1, iterations: 200 });
  return live({ ...scenario, plan: solution.plan }, marks);
}
const replan = (day, clock, more = {}) =>
  solved(forReplan(day, { nowMs: msAt(clock), routeIds: day.everyRoute, ...more }), day.marks);

function breakDown(day, clock, goods, reached, route = 0, more = {}) {
  const { routeId, stops } = day.solution.routes[route];
  const choices = { nowMs: msAt(clock), routeIds: day.everyRoute, halted: { routeId, reached }, ...more };
  const underway = forReplan(day, choices);
  const rescue = { routeId, goods, at: stops[reached], handoverMinutes: 6, nameFor: (name) => `get-${name ?? 'rest'}` };
  return solved(withBreakdown(underway, cargoOf(underway, day.solution.routes[route]), rescue), day.marks);
}

describe('marks without a re-plan', () => {
  it('say what is done and what failed, how far behind the route runs and which window is at risk', async () => {
    const orders = { ...ORDERS, C: drop(30, { TimeWindowEnd1: '09:15' }) };
    const day = await morning({ orders }, BOTH, 'A 08:25', 'B 09:10 failed');
    expect([...'ABCX'].map((name) => day.status(name).state)).toEqual(['done', 'failed', 'open', 'open']);
    expect(day.status('B')).toMatchObject({ plannedMs: msAt('08:30'), actualMs: msAt('09:10') });
    expect(day.status('C')).toMatchObject({ expectedMs: msAt('09:20'), isAtRisk: true });
    expect([...dayStatus(day.scenario, day.solution, day.marks).behindSeconds]).toEqual([[day.id('Van'), 30 * 60]]);
  });
});

it('expected times move with the clock once a reporting driver’s next stop is overdue', async () => {
  const day = await morning({}, BOTH, 'A 08:20');
  const expected = (clock) => {
    const { stops } = asOfNow(dayStatus(day.scenario, day.solution, day.marks), day.solution.routes, msAt(clock));
    return [...'BCX'].map((name) => clockAt(stops.get(day.id(name)).expectedMs));
  };
  expect(expected('08:35')).toEqual(['08:30', '08:50', '08:10']);
  expect(expected('09:15')).toEqual(['09:15', '09:35', '08:10']);
  const addressing = { language: 'en', locale: 'en', country: '', rangeMinutes: 30, nowMs: msAt('09:15') };
  const [next, last] = addresseesOf(day, [day.solution.routes[0]], addressing);
  expect([next.isOverdue, last.range.toMs >= msAt('09:35')]).toEqual([false, true]);
});

it('a route is taken to run as late as its last mark by hand', async () => {
  const { solution, marks } = await morning({}, BOTH, 'A 09:00');
  const byHand = marksById(marks.map((mark) => ({ ...mark, byHand: true })));
  expect(['09:05', '09:25'].map((clock) => likelyReached(solution.routes[0].stops, byHand, msAt(clock)))).toEqual([
    1, 2,
  ]);
});

describe('a re-plan', () => {
  it('takes the stops in the sequence and at the times of their marks, and keeps what was first planned', async () => {
    const day = await replan(await morning({}, BOTH, 'A 09:05', 'B 08:35'), '09:10');
    const { stops } = day.solution.routes[0];
    expect(stops.map((stop) => `${stop.name} ${clockAt(endMs(stop))} ${stop.loadAfter}`)).toEqual([
      'Depot 08:00 3',
      'B 08:35 2',
      'A 09:05 1',
      'C 09:40 0',
      'Depot 10:10 0',
    ]);
    expect(day.status('C')).toMatchObject({ plannedMs: msAt('08:50'), expectedMs: msAt('09:30') });
    expect([day.status('A').state, day.status('X').state]).toEqual(['done', 'assumed']);
  });

  it('takes nothing for done unless asked, and opens again what the driver turns out not to have done', async () => {
    const start = await morning({}, BOTH);
    expect((await replan(start, '08:45', { assumes: false })).status('A').state).toBe('open');
    const assumed = await replan(start, '08:45');
    expect([...'ABC'].map((name) => assumed.status(name).state)).toEqual(['assumed', 'assumed', 'open']);
    expect(assumed.status('C').expectedMs).toBe(msAt('08:50'));
    const day = await replan({ ...assumed, marks: marksOf(start.scenario, 'A 08:55') }, '09:00');
    expect([...'ABC'].map((name) => day.status(name).state)).toEqual(['done', 'open', 'open']);
    expect(day.solution.routes[0].stops[1].loadAfter).toEqual([2]);
    expect([day.solution.unassigned, breaches(day.solution)]).toEqual([[], []]);
  });

  it('does not advance a reporting driver by the clock, also once the marks are used', async () => {
    const first = await replan(await morning({}, BOTH, 'A 08:20'), '08:21');
    const day = await replan(first, '09:30');
    expect([...'ABC'].map((name) => day.status(name).state)).toEqual(['done', 'open', 'open']);
    expect(day.solution.routes[0].stops.filter(({ finished }) => finished).length).toBe(2);
  });

  it('keeps the start of a driver who was only quick', async () => {
    const day = await replan(await morning({}, BOTH, 'A 08:18'), '08:21');
    expect(clockAt(day.solution.routes[0].stops[0].arriveMs)).toBe('08:00');
  });

  it('exports no delay as a wait at a marked stop, and no supposed stop as done', async () => {
    const day = await replan(await morning({}, BOTH, 'A 08:30 failed'), '09:10');
    const { rows, header } = stopsTable({ ...day, language: 'en' });
    const cell = (name, column) => asText(rows.find((row) => row[3] === name)[header.indexOf(column)]);
    expect([cell('A', 'Departure'), cell('A', 'Wait (min)')]).toEqual([cell('A', 'Actual time'), null]);
    expect([cell('X', 'Status'), cell('X', 'Driver’s report')]).toEqual(['No report', 'Taken as done']);
  });

  it('opens a stop again whose mark was taken back', async () => {
    const first = await replan(await morning({}, BOTH, 'A 08:20 failed', 'B 08:40'), '08:45');
    const marks = marksOf(first.scenario, 'A 08:50 open', 'B 08:40');
    const day = await replan({ ...first, marks }, '08:55');
    expect([day.status('A').state, day.solution.totals.orderCount, breaches(day.solution)]).toEqual(['open', 5, []]);
  });

  it('gives a stop to the route that really served it, also one that the plan had dropped', async () => {
    const day = await replan(await morning({}, { Van: 'A', Other: 'X B' }, 'A 08:20', 'B 08:40', 'C 09:00'), '09:00');
    expect(day.solution.routes.map(names)).toEqual(['Depot A B C Depot', 'Depot X Depot']);
  });

  it('still tells marks that were tapped all at once', async () => {
    const day = await replan(await morning({}, BOTH, 'A 09:00', 'B 09:00'), '09:05');
    const [route] = day.solution.routes;
    const tapped = route.stops.map(({ id }) => marksById(day.marks).get(id)?.atMs);
    expect(
      timingsOf(
        route,
        tapped,
        tapped.map(() => 0),
      ).slice(1, 3),
    ).toEqual(['batch', 'batch']);
  });

  it('plans nothing again that a vehicle served before it was deleted', async () => {
    const start = await morning({}, BOTH, 'A 08:20', 'B 08:40 failed');
    const tables = { ...start.scenario.tables, routes: start.scenario.tables.routes.slice(1) };
    const day = await replan(await live({ ...start.scenario, tables }, start.marks), '08:45', { mayReload: true });
    expect([...'ABC'].map((name) => day.status(name).state)).toEqual(['done', 'failed', 'open']);
    expect([day.solution.routes.map(names), day.solution.unassigned]).toEqual([['Depot X Y Depot C Depot'], []]);
  });

  it('leaves the routes that were not chosen exactly as they were', async () => {
    const start = await morning({}, { Van: 'A C B', Other: 'Y X' }, 'A 08:50');
    const day = await replan(start, '09:00', { routeIds: new Set([start.id('Van')]) });
    expect(day.solution.routes[1]).toEqual(start.solution.routes[1]);
    expect(
      Object.values(routesToTell(start.solution, day.solution))
        .flat()
        .map(({ name }) => name),
    ).toEqual(['Van']);
  });
});

describe('a breakdown', () => {
  const orders = {
    ...ORDERS,
    A: drop(10, { PickupQuantities: '2' }),
    C: drop(30, { PickupQuantities: '1', RouteName: 'Van', AssignmentRule: 2 }),
    P: { at: 5, PickupQuantities: '1' },
    Q: { at: 40, DeliveryQuantities: '1' },
  };
  const street = { orders, pairs: [{ FirstOrderName: 'P', SecondOrderName: 'Q' }] };
  const start = (routes = VANS) =>
    morning({ ...street, routes }, { Van: 'P A B C Q', Other: 'X Y' }, 'P 08:05', 'A 08:20');

  it('keeps the finished stops, and has all that is aboard fetched before it is delivered', async () => {
    const day = await breakDown(await start(), '08:25', 'fetch', 2);
    const [van, other] = day.solution.routes;
    expect([names(van), day.solution.unassigned, breaches(day.solution)]).toEqual(['Depot P A', [], []]);
    const visited = names(other).split(' ');
    for (const name of 'BCQ') expect(visited.slice(0, visited.indexOf(name))).toContain(`get-${name}`);
    const fetches = other.stops.filter(({ name }) => name.startsWith('get-'));
    expect(fetches.map(({ point }) => point)).toEqual(Array(4).fill(van.stops[2].point));
    expect(fetches.reduce((sum, { loaded }) => sum + loaded[0], 0)).toBe(5);
    expect(day.solution.totals.orderCount).toBe(7);
    expect(day.status('get-B').isFetch).toBe(true);
  });

  it('makes one call of a vehicle’s fetches, counts them apart and tells its driver where and whom to ring', async () => {
    const routes = { ...VANS, Van: { ...VANS.Van, Phone: '555 0101' } };
    const orders = { ...ORDERS, A: drop(10, { Address: 'Mill Lane 1' }) };
    const broken = await breakDown(await morning({ orders, routes }, BOTH, 'A 08:20'), '08:25', 'fetch', 1);
    const visits = 'X Y get-B B get-C C'.split(' ').map((name) => ({ kind: 'order', id: broken.id(name) }));
    const plan = { routes: broken.scenario.plan.routes.with(1, { routeId: broken.id('Other'), visits }) };
    const day = await live({ ...broken.scenario, plan }, broken.marks);
    const [, other] = (await withOneCallEach(day.scenario, day.solution, (tried) => planner.evaluate(tried))).routes;
    expect(names(other)).toBe('Depot X Y get-B get-C B C Depot');
    expect(names({ stops: customerStops(other, day.scenario.progress) })).toBe('X Y B C');
    const told = readDriverLink(writeDriverLink(driverRouteOf({ id: 'day', marks: [] }, day.scenario, other)));
    expect(told.stops[3]).toMatchObject({ isFetch: true, address: 'Mill Lane 1', phone: '555 0101' });
  });

  it('sends no vehicle that lacks the room', async () => {
    const day = await breakDown(await start({ ...VANS, Other: { Capacities: '1.5' } }), '08:25', 'fetch', 2);
    expect(day.solution.unassigned.map(({ name }) => name)).toContain('get-rest');
  });

  it('has deliveries replaced from the depot, and only a pair fetched', async () => {
    const day = await breakDown(await start(), '08:25', 'replace', 2);
    const visited = names(day.solution.routes[1]);
    expect(visited).toMatch(/^Depot [^BC]*Depot .*B/);
    expect([visited.match(/get-\w+/g), day.solution.unassigned]).toEqual([['get-Q'], []]);
  });

  it('has a part of a split order loaded again', async () => {
    const big = { A: drop(10), Big: drop(30, { DeliveryQuantities: '7', MaySplit: 1 }) };
    const planned = await solved(scenarioOf(streetRequest({ orders: big, routes: VANS })));
    const day = await breakDown(planned, '08:05', 'fetch', 0);
    const parts = day.solution.routes[1].stops.filter(({ name }) => name === 'Big').map(({ unloaded }) => unloaded[0]);
    expect([parts.reduce((sum, part) => sum + part, 0), day.solution.unassigned, breaches(day.solution)]).toEqual([
      7,
      [],
      [],
    ]);
  });

  it('stays broken at the next re-plan, when its rescuer breaks down too', async () => {
    const first = await breakDown(await start(), '08:25', 'fetch', 2);
    const { stops } = first.solution.routes[1];
    const reached = stops.findIndex(({ name }) => name === 'get-B');
    const clock = clockAt(stops[reached].departMs + 60_000);
    const day = await breakDown(first, clock, 'fetch', reached, 1, { extraLike: first.id('Van') });
    expect([names(day.solution.routes[0]), day.solution.unassigned]).toEqual(['Depot P A', []]);
    expect(names(day.solution.routes[2])).toMatch(/get-B 2 .*B/);
  });

  it('fetches nothing for an order that turns out to have been served', async () => {
    const first = await breakDown(await start(), '08:45', 'fetch', 2);
    const day = await replan({ ...first, marks: [...first.marks, ...marksOf(first.scenario, 'B 08:40')] }, '08:46');
    expect([names(day.solution.routes[0]), day.solution.unassigned]).toEqual(['Depot P A B', []]);
    expect(names(day.solution.routes[1])).not.toContain('B');
  });

  it('survives the file and the link, and is gone from the fleet and orders as they were meant', async () => {
    const before = await start();
    const day = await breakDown(before, '08:25', 'fetch', 2, 0, { extraLike: before.id('Van') });
    const whole = { ...day.scenario, marks: day.marks };
    const saved = JSON.parse(JSON.stringify(writeScenario(whole)));
    expect([writeScenario(before.scenario).tournee.version, saved.tournee.version]).toEqual([1, 2]);
    const linked = readScenarioLink(writeScenarioLink({ scenario: whole, solution: day.solution })).scenario;
    for (const copy of [readScenario(saved).scenario, linked]) {
      const again = await live(copy, copy.marks);
      expect(again.solution.routes.map(names)).toEqual(day.solution.routes.map(names));
      expect(again.status('A')).toMatchObject({ state: 'done', actualMs: msAt('08:20') });
      expect(again.status('B').plannedMs).toBe(msAt('08:30'));
    }
    const { tables, travelMatrix, progress } = withoutIncidents(whole);
    expect([tables, travelMatrix, progress]).toEqual([before.scenario.tables, before.scenario.travelMatrix, null]);
  });

  it('opens from a scenario file of the second version', async () => {
    const { scenario } = readScenario(
      readFileSync(new URL('samples/scenario-v2-breakdown.json', import.meta.url), 'utf8'),
    );
    const day = await live(scenario, scenario.marks);
    expect([names(day.solution.routes[0]), day.solution.unassigned]).toEqual(['Depot P A', []]);
    expect([day.status('A').state, day.status('get-B').isFetch]).toEqual(['done', true]);
  });
});

describe('a vehicle at its depot at midday', () => {
  const lunch = [{ RouteName: 'Spare', TimeWindowStart: '10:00', TimeWindowEnd: '11:00', MaxViolationTime: 0 }];
  const start = (Spare) => morning({ routes: { ...VANS, Spare }, breaks: lunch }, { Van: 'A B', Other: 'X Y' });
  const byTheClock = (day) => solved({ ...day.scenario, progress: progressAt(day.solution, msAt('12:00')) });

  it('leaves now when it is chosen, and owes no break that has passed', async () => {
    const { stops } = (await replan(await start({}), '12:00')).solution.routes[2];
    expect(stops.map((stop) => `${stop.name} ${clockAt(beginMs(stop))}`)).toEqual([
      'Depot 12:00',
      'C 12:30',
      'Depot 13:10',
    ]);
  });

  it('is not kept in by a latest start that nobody gave', async () => {
    expect((await byTheClock(await start({ LatestStartTime: null }))).solution.unassigned).toEqual([]);
  });

  it('is named in the reason if its own latest start keeps it in', async () => {
    const { scenario, solution, id } = await byTheClock(await start({}));
    const { fixes } = wordUnassigned(solution.unassigned[0], { language: 'en', scenario });
    expect(fixes).toMatchObject([
      { rowId: id('Spare'), field: 'LatestStartTime', value: expect.stringMatching('12:00') },
    ]);
  });
});

describe('running late', () => {
  const orders = { ...ORDERS, C: drop(30, { TimeWindowEnd1: '09:15', MaxViolationTime1: 0 }) };
  const late = async (day, reached, minutes) =>
    live(withDelay(day, { routeId: day.id('Van'), nowMs: msAt('08:45'), reached, minutes }), day.marks);

  it('puts off the rest of that route alone, and the audit finds the window that is then missed', async () => {
    const start = await morning({ orders }, BOTH);
    const day = await late(await late(start, 1, 20), 1, 10);
    expect(day.solution.routes[0].stops.map((stop) => clockAt(beginMs(stop))).join(' ')).toBe(
      '08:00 08:10 09:00 09:20 10:00',
    );
    expect(breaches(day.solution)).toMatchObject([{ stopId: day.id('C') }]);
    expect([day.status('C').isAtRisk, day.scenario.progress.delays[0].minutes]).toEqual([true, 30]);
    expect(day.solution.routes[1]).toEqual(start.solution.routes[1]);
  });

  it('puts off the start of a vehicle that has not left, and takes nothing for done', async () => {
    const day = await late(await morning({}, BOTH), -1, 60);
    expect([day.status('A').state, day.status('A').expectedMs, breaches(day.solution)]).toEqual([
      'open',
      msAt('09:10'),
      [],
    ]);
  });
});
