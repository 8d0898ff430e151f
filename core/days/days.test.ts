import { describe, expect, it } from 'vitest';
import { assemble } from '../formats/import/assemble.ts';
import { compileScenario } from '../scenario/compile.ts';
import { emptyScenario, newRow } from '../scenario/edit.ts';
import { carryOver, countAlike } from './carry-over.ts';
import { dateAt } from './dates.ts';
import { dateOf, isOver, withDateKept } from './day-date.ts';
import { fleetNotes, sameFleetOn } from './same-fleet.ts';
import { twinsOf } from './twins.ts';

const [MONDAY, TUESDAY] = ['2026-03-02', '2026-03-03'];
const ZONE = 'America/Montevideo';
const at = (reading) => Date.parse(`${reading}-03:00`);

/** The `planned` orders are on Van 1. An order's id is its name. */
function monday(orders, planned = Object.keys(orders), tables = {}) {
  const scenario = { ...emptyScenario(), settings: { default_date: MONDAY } };
  const place = (index) => ({ x: -56.18 + index / 500, y: -34.9 });
  scenario.tables.depots = [newRow('depots', { Name: 'Yard' }, place(-1))];
  scenario.tables.routes = [{ id: 'van', geometry: null, attributes: { Name: 'Van 1', StartDepotName: 'Yard' } }];
  scenario.tables.orders = Object.entries(orders).map(([Name, cells], index) => ({
    id: Name,
    geometry: place(index),
    attributes: { Name, ...cells },
  }));
  for (const [table, rows] of Object.entries(tables))
    scenario.tables[table].push(...rows.map((cells) => newRow(table, cells)));
  scenario.plan = { routes: [{ routeId: 'van', visits: planned.map((id) => ({ kind: 'order', id })) }] };
  return { scenario, solution: null, savedAt: at(`${MONDAY}T07:00`), marks: [] };
}

const timed = (day, ...stops) => ({
  ...day,
  solution: {
    unassigned: [],
    routes: [{ stops: stops.map(([id, time]) => ({ id, departMs: at(time), timeZone: ZONE })) }],
  },
});
const marked = (day, states) => ({
  ...day,
  marks: Object.entries(states).map(([orderId, state]) => ({ orderId, state })),
});
const names = ({ tables }) => tables.orders.map(({ attributes }) => attributes.Name);

function carried(day, take = ['failed', 'unserved'], options = {}) {
  const before = structuredClone(day);
  const { to = TUESDAY, into = sameFleetOn(day.scenario, MONDAY, to), gone = new Set() } = options;
  const result = carryOver(day, into, { from: MONDAY, to, take, gone });
  expect(day).toEqual(before);
  expect(dateOf({ ...day, scenario: result.scenario })).toBe(to);
  expect(compileScenario(result.scenario).faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  return result;
}

describe('the date of a day', () => {
  it.each([
    [{}, MONDAY],
    [{ TimeWindowStart1: '2026-03-05T09:00' }, '2026-03-05'],
    [{ TimeWindowStart1: '2026-03-01T09:00', AssignmentRule: 0 }, MONDAY],
    [{ TimeWindowEnd1: '1899-12-31T02:00' }, MONDAY],
    [{ Description: '2025-01-01' }, MONDAY],
  ])('is the one on which the planner starts the van: %j', (cells, date) => {
    const day = monday({ A: cells, B: {} });
    expect(dateOf(day)).toBe(date);
    expect(dateAt(compileScenario(day.scenario).problem.originMs, ZONE)).toBe(date);
  });

  it('is that of its last change where it drives, and is written down once that has passed', () => {
    const day = { ...monday({}), savedAt: at(`${MONDAY}T23:00`) };
    day.scenario.settings = {};
    expect([dateOf(day, ZONE), dateOf(day, 'UTC')]).toEqual([MONDAY, TUESDAY]);
    expect(withDateKept(day, at(`${MONDAY}T23:59`), ZONE)).toBe(day.scenario);
    expect(withDateKept(day, at(`${TUESDAY}T00:01`), ZONE).settings).toEqual({ default_date: MONDAY });
  });

  it('is over at midnight, or two hours after the last van is home if it was driven', () => {
    const day = timed(monday({ A: {} }), ['A', `${MONDAY}T15:00`]);
    const overAt = (some) =>
      [`${MONDAY}T16:59`, `${MONDAY}T17:01`, `${TUESDAY}T00:01`].map((time) => isOver(some, at(time)));
    expect(overAt(day)).toEqual([false, false, true]);
    expect(overAt(marked(day, { A: 'done' }))).toEqual([false, true, true]);
  });

  it('is not over while a night shift is out, or before the last day of a longer plan', () => {
    const night = timed(monday({ A: {} }), ['yard', `${MONDAY}T22:00`], ['A', `${TUESDAY}T05:00`]);
    expect([`${TUESDAY}T04:00`, `${TUESDAY}T07:30`].map((time) => isOver(night, at(time)))).toEqual([false, true]);
    const routes = [MONDAY, '2026-03-04'].map((date) => ({ EarliestStartTime: `${date}T08:00` }));
    const long = monday({}, [], { routes });
    expect(['2026-03-04T23:00', '2026-03-05T01:00'].map((time) => isOver(long, at(time), ZONE))).toEqual([false, true]);
  });
});

describe('orders left over', () => {
  const day = marked(
    monday({ Done: {}, Failed: {}, Silent: {}, Undone: {}, Left: {}, Off: { AssignmentRule: 0 } }, [
      'Done',
      'Failed',
      'Silent',
      'Undone',
    ]),
    { Done: 'done', Failed: 'failed', Undone: 'open' },
  );

  it('are named, and those without a report come only when asked for', () => {
    const { scenario, notes } = carried(day);
    expect(notes).toMatchObject({
      failed: ['Failed'],
      unserved: ['Left'],
      unreported: ['Silent', 'Undone'],
      excluded: ['Off'],
    });
    expect(names(scenario)).toEqual(['Failed', 'Left']);
    expect(scenario.tables.orders[0].attributes.CarriedFrom).toBe(MONDAY);
    expect(names(carried(day, ['unreported']).scenario)).toEqual(['Silent', 'Undone']);
  });

  it('go into one later day only, and not beside an order of their name', () => {
    const into = sameFleetOn(day.scenario, MONDAY, TUESDAY);
    into.tables.orders = [newRow('orders', { Name: 'failed' }, { x: -56.1, y: -34.9 })];
    const { scenario, notes } = carried(day, undefined, { into, gone: new Set(['Left']) });
    expect([names(scenario), notes.known, notes.unserved]).toEqual([['failed'], ['Failed'], []]);
  });

  it('do not go into a day that counts in other units', () => {
    const other = (settings) => countAlike({ settings: { load_dimensions: 'kg' } }, { settings });
    const settings = [
      { load_dimensions: 'kg, pallets' },
      { load_dimensions: 'pallets' },
      { load_dimensions: 'kg', time_units: 'Hours' },
    ];
    expect(settings.map(other)).toEqual([true, false, false]);
  });

  it('keep a pair whose pickup failed, and part one whose goods were fetched', () => {
    const [from, to] = [{ PickupQuantities: '2' }, { DeliveryQuantities: '2' }];
    const order_pairs = ['A', 'B'].map((ride) => ({ FirstOrderName: `${ride}1`, SecondOrderName: `${ride}2` }));
    const rides = monday({ A1: from, A2: to, B1: from, B2: to }, undefined, { order_pairs });
    const { scenario, notes } = carried(marked(rides, { A1: 'failed', B1: 'done', B2: 'failed' }));
    expect([names(scenario), notes.unpaired]).toEqual([['A1', 'A2', 'B2'], ['B2']]);
    expect(scenario.tables.order_pairs.map(({ attributes }) => attributes)).toEqual([order_pairs[0]]);
  });

  it('keep their relations, and bring no alternative to an order that was served', () => {
    const order_relations = [
      { Rule: 'OneOf', OrderNames: 'A; A2' },
      { Rule: 'OneOf', OrderNames: 'B; B2' },
      { Rule: 'SameRoute', OrderNames: 'C; D; E' },
    ];
    const related = monday({ A: {}, A2: {}, B: {}, B2: {}, C: {}, D: {}, E: {} }, ['A', 'B', 'C'], { order_relations });
    const { scenario } = carried(marked(related, { A: 'done', B: 'failed', C: 'done' }));
    expect(names(scenario)).toEqual(['B', 'B2', 'D', 'E']);
    expect(scenario.tables.order_relations.map(({ attributes }) => attributes.OrderNames)).toEqual(['B; B2', 'D; E']);
  });

  it('bring only what is owed of a split delivery', () => {
    const split = monday({ A: { DeliveryQuantities: '10 200' } });
    split.scenario.plan.routes[0].visits = [
      { kind: 'order', id: 'A', share: 7 },
      { kind: 'order', id: 'A~2', share: 3 },
    ];
    const { scenario, notes } = carried(marked(split, { A: 'done', 'A~2': 'failed' }));
    expect([scenario.tables.orders[0].attributes.DeliveryQuantities, notes.reduced]).toEqual(['3 60', ['A']]);
  });

  const windows = (...times) =>
    Object.fromEntries(
      times.map((time, index) => [`TimeWindow${index % 2 ? 'End' : 'Start'}${1 + (index >> 1)}`, time]),
    );
  it.each([
    ['a clock time', ['09:00', '10:00'], ['09:00', '10:00'], false],
    [
      'a window that has passed',
      ['2026-03-02T09:00', '2026-03-02T10:00'],
      ['2026-03-03T09:00', '2026-03-03T10:00'],
      true,
    ],
    ['all of yesterday', ['2026-03-02T00:00', '2026-03-03T00:00'], ['2026-03-03T00:00', '2026-03-04T00:00'], true],
    ['a window still open', ['2026-03-02T09:00', '2026-03-04T10:00'], ['2026-03-03T00:00', '2026-03-04T10:00'], false],
    [
      'a second chance',
      ['2026-03-02T09:00', '2026-03-02T10:00', '2026-03-03T14:00', '2026-03-03T15:00'],
      ['2026-03-03T14:00', '2026-03-03T15:00'],
      false,
    ],
  ])('get the right times for %s', (_, given, wanted, isMoved) => {
    const { scenario, notes } = carried(monday({ A: windows(...given) }, []));
    expect(scenario.tables.orders[0].attributes).toEqual({ Name: 'A', CarriedFrom: MONDAY, ...windows(...wanted) });
    expect(notes.moved).toEqual(isMoved ? ['A'] : []);
  });

  it.each([
    ['2026-03-02 08:00-09:00, 14:00-15:00', '2026-03-03 08:00-09:00, 14:00-15:00'],
    ['2026-03-02 08:00-09:00, 2026-03-03 14:00-15:00', '2026-03-03 14:00-15:00'],
    ['2026-03-02 08:00-2026-03-03 12:00', '2026-03-03 00:00-12:00'],
    ['Mo-Fr 08:00-12:00', 'Mo-Fr 08:00-12:00'],
  ])('get the right list of windows for %s', (TimeWindows, wanted) => {
    expect(carried(monday({ A: { TimeWindows } }, [])).scenario.tables.orders[0].attributes.TimeWindows).toBe(wanted);
  });

  it('go from one night into the next', () => {
    const night = monday({ A: windows('2026-03-03T02:00', '2026-03-03T03:00') });
    night.scenario.tables.routes[0].attributes.EarliestStartTime = '2026-03-02T22:00';
    const { scenario } = carried(
      marked(timed(night, ['yard', `${MONDAY}T22:00`], ['A', `${TUESDAY}T02:10`]), { A: 'failed' }),
    );
    expect(scenario.tables.orders[0].attributes).toMatchObject(windows('2026-03-04T02:00', '2026-03-04T03:00'));
  });

  it('leave behind the calls at a broken van and the van that stood in', () => {
    const tables = {
      routes: [{ Name: 'Hired', StartDepotName: 'Yard' }],
      order_pairs: [{ FirstOrderName: 'Fetch', SecondOrderName: 'A' }],
    };
    const broken = monday({ Fetch: { PickupQuantities: '1' }, A: { DeliveryQuantities: '1' } }, [], tables);
    const breakdowns = [{ routeId: 'van', atMs: 0, fetches: [{ id: 'Fetch', orderId: 'A' }] }];
    broken.scenario.progress = {
      nowMs: 0,
      routes: [],
      failed: [],
      breakdowns,
      extraRoutes: [broken.scenario.tables.routes[1].id],
    };
    const { scenario, notes } = carried(broken);
    expect([names(scenario), notes.unpaired, scenario.tables.routes.length, scenario.progress]).toEqual([
      ['A'],
      [],
      1,
      null,
    ]);
    expect(fleetNotes(broken.scenario)).toEqual({ repaired: ['Van 1'], joined: ['Hired'], idle: [] });
  });

  it('are served once when the sheet has them too, or twice if the dispatcher says so', () => {
    const { scenario } = carried(day);
    const rows = [
      { geometry: null, attributes: { Name: 'FAILED', ServiceTime: 9 } },
      { geometry: scenario.tables.orders[1].geometry, attributes: { Name: 'Next door' } },
    ];
    const imported = (mode, twins) =>
      names(assemble(scenario, { sheets: [{ sheet: { role: 'orders' }, rows, mode, twins }], faults: [] }).scenario);
    expect(twinsOf(scenario.tables.orders, rows)).toMatchObject({
      byName: [{ id: 'Failed' }],
      byPlace: [{ id: 'Left' }],
    });
    for (const mode of ['add', 'update']) {
      expect(imported(mode)).toEqual(['Failed', 'Left', 'Next door']);
      expect(imported(mode, 'both')).toEqual([`Failed (${MONDAY})`, 'Left', 'FAILED', 'Next door']);
    }
  });
});
