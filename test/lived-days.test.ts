// Where weeks, split orders, marks, hand-outs, messages and reports meet. A kilometre takes a minute.
import { describe, expect, it } from 'vitest';
import { carryOver } from '../core/days/carry-over.ts';
import { isOver } from '../core/days/day-date.ts';
import { fleetNotes, sameFleetOn } from '../core/days/same-fleet.ts';
import { readBackup } from '../core/formats/backup/read.ts';
import { writeBackup } from '../core/formats/backup/write.ts';
import { stopsTable } from '../core/formats/export/tables.ts';
import { addresseesOf } from '../core/formats/messages/compose.ts';
import { warningsOf } from '../core/formats/messages/mailing-file.ts';
import { defaultTemplate } from '../core/formats/messages/template.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { withBreakdown } from '../core/plan/tracking/breakdown.ts';
import { cargoOf } from '../core/plan/tracking/cargo.ts';
import { routesUnderWay, withHandedOut } from '../core/plan/tracking/handed-out.ts';
import { withDelay } from '../core/plan/tracking/late.ts';
import { forReplan } from '../core/plan/tracking/replan.ts';
import { reportDueMs } from '../core/plan/tracking/silence.ts';
import { statusOf } from '../core/report/calls.ts';
import { reportOf } from '../core/report/routes.ts';
import { tallyOf } from '../core/report/tally.ts';
import { scenarioOf } from './oracle/instance.ts';
import { clockAt, msAt, streetRequest } from './oracle/street.ts';

const planner = createPlanner({ region: null });
const [MONDAY, TUESDAY, DAY_MS] = ['2026-03-02', '2026-03-03', 86_400_000];
const drop = (at, more = {}) => ({ at, ServiceTime: 10, DeliveryQuantities: '1', Email: 'a@example.org', ...more });
const used = ({ solution }) => solution.routes.filter(({ stops }) => stops.length > 0);
const ordersOf = ({ stops }) => stops.filter(({ kind }) => kind === 'order');
const stopOf = (day, name) =>
  used(day)
    .flatMap(ordersOf)
    .find((stop) => stop.name === name);
const idsOf = (routes) => routes.map(({ routeId }) => routeId);
const markOf = ({ id }, atMs, state = 'done') => ({ orderId: id, state, atMs, changedMs: atMs });
const marked = (day, ...marks) => ({ ...day, marks: [...day.marks, ...marks] });
const told = (day, nowMs) =>
  addresseesOf(day, used(day), { language: 'en', locale: 'en-GB', country: '', rangeMinutes: 30, nowMs });

async function timed(day, scenario) {
  const { solution, faults } = await planner.evaluate(scenario);
  expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { id: 'day', date: MONDAY, marks: [], ...day, scenario, solution };
}

async function solved(day, scenario) {
  const { solution } = await planner.solve(scenario, { start: 'improve', threads: 1, seed: 1, iterations: 100 });
  expect(solution.routes.flatMap(({ breaches }) => breaches)).toEqual([]);
  return timed(day, { ...scenario, plan: solution.plan });
}

/** One script of names for each of the day's routes. */
function arranged(day, ...scripts) {
  const idOf = (name) => day.scenario.tables.orders.find(({ attributes }) => attributes.Name === name).id;
  const routes = day.solution.routes.map(({ routeId }, at) => ({
    routeId,
    visits: [...(scripts[at] ?? '')].map((name) => ({ kind: 'order', id: idOf(name) })),
  }));
  return timed(day, { ...day.scenario, plan: { routes } });
}

const fresh = (street) => solved({}, scenarioOf(streetRequest(street)));
const handOut = (day, routes, nowMs) => ({
  ...day,
  handedOut: withHandedOut(day, day.handedOut, idsOf(routes), nowMs),
});
const planned = (day, name) => clockAt(statusOf(day).stops.get(stopOf(day, name).id).plannedMs);
const plannedKilometres = (day) => tallyOf(reportOf([day]).routes).plannedMetres / 1000;

const ORDERS = { A: drop(10), B: drop(20), C: drop(120), X: drop(-10) };
const morning = await arranged(await fresh({ orders: ORDERS, routes: { Van: {}, Other: {}, Spare: {} } }), 'ABC', 'X');

describe('what counts as planned', () => {
  const sent = handOut(morning, used(morning), msAt('07:00'));

  it('stays through an edit and a re-plan, and goes into a backup', async () => {
    const edited = await arranged(sent, 'BA', 'X', 'C');
    expect([planned(edited, 'A'), planned(edited, 'C'), plannedKilometres(edited)]).toEqual(['08:10', '10:20', 260]);
    const routeIds = new Set(idsOf(edited.solution.routes));
    const again = await solved(edited, forReplan(edited, { nowMs: msAt('08:05'), routeIds }));
    expect([planned(again, 'A'), plannedKilometres(again)]).toEqual(['08:10', 260]);
    const { days } = readBackup(writeBackup({ days: [{ ...again, revision: '1', savedAt: 0 }], regions: [] }));
    expect(days[0].handedOut).toEqual(sent.handedOut);
  });

  it('is kept route by route', async () => {
    const edited = await arranged(handOut(morning, [used(morning)[1]], msAt('07:00')), 'BAC', '', 'X');
    expect([planned(edited, 'B'), plannedKilometres(edited)]).toEqual(['08:20', 280]);
  });

  it('is the newer link only if that went out before the start', async () => {
    const edited = await arranged(sent, 'XABC');
    const [early, late] = ['07:30', '08:30'].map((clock) => handOut(edited, used(edited), msAt(clock)));
    expect([planned(early, 'A'), early.handedOut.routes.length]).toEqual(['08:40', 1]);
    expect([planned(late, 'A'), late.handedOut.routes.length]).toEqual(['08:10', 2]);
  });

  it('is let go when the day moves to another date', async () => {
    const moved = await timed(sent, {
      ...sent.scenario,
      settings: { ...sent.scenario.settings, default_date: TUESDAY },
    });
    expect(statusOf(moved).stops.get(stopOf(moved, 'A').id).plannedMs).toBe(msAt('08:10') + DAY_MS);
  });
});

describe('a silent driver', () => {
  const day = marked(morning, markOf(stopOf(morning, 'A'), msAt('08:20')));
  const warnings = (of, clock) => warningsOf(told(of, msAt(clock))[1], defaultTemplate('en'), 'en');

  it('is due to report once the next stop is well past, and no range goes out without a word', () => {
    const due = (clock) => reportDueMs(used(day)[0], statusOf(day), msAt(clock));
    expect([due('08:55'), due('10:00')]).toEqual([null, msAt('08:40')]);
    expect([warnings(day, '08:55'), warnings(day, '10:00')]).toEqual([[], [expect.stringContaining('08:40')]]);
  });

  it('is accounted for by “running late”', async () => {
    const delay = { routeId: used(day)[0].routeId, nowMs: msAt('10:00'), reached: 1, minutes: 100 };
    expect(warnings(await timed(day, withDelay(day, delay)), '10:00')).toEqual([]);
  });
});

async function twoDays() {
  const [mon, tue] = [{ AllowedDays: 'Mon' }, { AllowedDays: 'Tue' }];
  const orders = { A: drop(10, mon), B: drop(20, mon), C: drop(30, mon), T: drop(15, tue), U: drop(25, tue) };
  const van = { WorkDays: 'Mon, Tue', Capacities: '5' };
  const street = {
    orders: { ...orders, Piano: drop(5, { DeliveryQuantities: '9' }) },
    routes: { Van: van, Other: van },
  };
  const blank = await fresh(street);
  const scripts = blank.solution.routes.map(
    ({ name }) => ({ [`Van (${MONDAY})`]: 'ABC', [`Van (${TUESDAY})`]: 'TU' })[name],
  );
  return arranged(blank, ...scripts);
}

const plan = await twoDays();

describe('a week', () => {
  const week = marked(
    plan,
    markOf(stopOf(plan, 'A'), msAt('08:20')),
    markOf(stopOf(plan, 'B'), msAt('08:40'), 'failed'),
  );
  const [monday] = used(week);

  it('is under way, exported and reported day by day', () => {
    expect(new Set(routesUnderWay(week).map(({ date }) => date))).toEqual(new Set([MONDAY]));
    const { header, rows } = stopsTable({ ...week, language: 'en' });
    const states = rows.flatMap((row) => row[header.indexOf('Status')] ?? []);
    expect(states).toEqual(['Done', 'Failed', 'No report', 'Planned', 'Planned', 'Not planned']);
    const report = reportOf([week], [TUESDAY, TUESDAY]);
    expect([tallyOf(report.routes).stops, report.offRoute.map(({ name }) => name)]).toEqual([2, ['Piano']]);
  });

  it('has a breakdown on one day, a re-plan on the next, and leftovers after the last', async () => {
    const { routeId, stops } = monday;
    const choices = { nowMs: msAt('08:45'), routeIds: new Set(idsOf(week.solution.routes)) };
    const underway = forReplan(week, { ...choices, halted: { routeId, reached: 2 } });
    const rescue = { routeId, goods: 'fetch', at: stops[2], handoverMinutes: 5, nameFor: (name) => `get-${name}` };
    const broken = await solved(week, withBreakdown(underway, cargoOf(underway, monday), rescue));
    const routeOf = (day, name) => used(day).find((route) => route.stops.includes(stopOf(day, name)));
    expect(['B', 'get-C', 'C'].map((name) => routeOf(broken, name).name)).toEqual([
      `Van (${MONDAY})`,
      `Other (${MONDAY})`,
      `Other (${MONDAY})`,
    ]);
    expect(routeOf(broken, 'T').stops[0].arriveMs).toBe(msAt('08:00') + DAY_MS);
    expect(fleetNotes(broken.scenario).repaired).toEqual(['Van']);

    const [first, second] = ordersOf(routeOf(broken, 'T'));
    const tuesday = marked(broken, markOf(first, msAt('09:00') + DAY_MS));
    const routeIds = new Set(idsOf(tuesday.solution.routes.filter(({ date }) => date === TUESDAY)));
    const again = await solved(tuesday, forReplan(tuesday, { nowMs: msAt('09:05') + DAY_MS, routeIds }));
    const stateOf = (name) => statusOf(again).stops.get(stopOf(again, name).id).state;
    expect(['A', 'B', 'C', first.name].map(stateOf)).toEqual(['done', 'failed', 'open', 'done']);
    expect(routeOf(again, 'C').stops).toMatchObject(routeOf(broken, 'C').stops.map(({ arriveMs }) => ({ arriveMs })));

    const stored = { ...again, savedAt: msAt('08:00') };
    expect([0, 1].map((days) => isOver(stored, msAt('20:00') + days * DAY_MS))).toEqual([false, true]);
    const options = { from: MONDAY, to: '2026-03-09', take: ['failed'], gone: new Set() };
    const { notes } = carryOver(again, sameFleetOn(again.scenario, MONDAY, options.to), options);
    expect(notes).toMatchObject({ failed: ['B'], unserved: ['Piano'], unreported: ['C', second.name] });
  });
});

it('follows each part of a split order through messages, a re-plan, the report and the next morning', async () => {
  const van = { Capacities: '6' };
  const day = await fresh({
    orders: { S: drop(10, { DeliveryQuantities: '10', MaySplit: 1 }) },
    routes: { Van: van, Other: van },
  });
  const [first, second] = used(day).flatMap(ordersOf);
  const half = marked(day, markOf(first, msAt('08:20')));
  expect(told(half, msAt('08:00')).map(({ words }) => words.goods)).toEqual([
    expect.stringMatching(new RegExp(`^${second.share.amount}.*${second.share.number} of 2`)),
  ]);
  const over = marked(half, markOf(second, msAt('08:21'), 'failed'));
  const routeIds = new Set(idsOf(day.solution.routes));
  for (const each of [over, await solved(over, forReplan(over, { nowMs: msAt('08:25'), routeIds }))]) {
    const report = reportOf([each]);
    expect([tallyOf(report.routes), report.offRoute]).toMatchObject([{ stops: 2, done: 1, failed: 1 }, []]);
    const options = { from: MONDAY, to: TUESDAY, take: ['failed', 'unserved'], gone: new Set() };
    const { scenario } = carryOver(each, sameFleetOn(each.scenario, MONDAY, TUESDAY), options);
    expect(scenario.tables.orders.map(({ attributes }) => Number(attributes.DeliveryQuantities))).toEqual([
      second.share.amount,
    ]);
  }
});

it('fetches all of a broken vehicle’s goods in one call', async () => {
  const slow = { ServiceTime: 40 };
  const orders = { A: drop(3), B: drop(4, slow), C: drop(5, slow), D: drop(1, slow) };
  const van = { Capacities: '9' };
  const day = await arranged(await fresh({ orders, routes: { Van: van, Other: van } }), 'ABCD');
  const [route] = day.solution.routes;
  const { routeId, stops } = route;
  const routeIds = new Set(idsOf(day.solution.routes));
  const underway = forReplan(day, { nowMs: msAt('08:15'), routeIds, halted: { routeId, reached: 1 } });
  const rescue = { routeId, goods: 'fetch', at: stops[1], handoverMinutes: 10, nameFor: (name) => `get-${name}` };
  const [, other] = used(await solved(day, withBreakdown(underway, cargoOf(underway, route), rescue)));
  expect(ordersOf(other).map(({ name }) => name.startsWith('get-'))).toEqual([true, true, true, false, false, false]);
});
