import { expect, it } from 'vitest';
import { wordBreach } from '../../core/plan/reasons/text.ts';
import { clockOf, from, MIDDLE, planDay } from './days.ts';

const zone = (hours) => ({ highway: 'pedestrian', 'motor_vehicle:conditional': `delivery @ (${hours})` });
const inside = (more) => [{ at: MIDDLE, ...more }];
const SIGN = 'a sign with hours on main (motor_vehicle:conditional=delivery @ (06:00-11:00))';
const HARD_WINDOW = 5;

it('waits for the street to open, and allows for the drive in and out and for the service', async () => {
  const day = await planDay({ main: zone('14:00-16:00') }, { orders: inside({ ServiceTime: 20 }) });
  expect([day.metres, clockOf(day.stopOf('O1'))]).toEqual([[600], '14:03']);
  expect(day.told).toMatch(/"O1".*only in delivery hours.*14:03–15:36.*a sign with hours on main/);
  expect(day.stopOf('O1').location.sign.kind).toBe('hours');
});

it('serves such an order before a nearer one, and does not let that one be reached through the street', async () => {
  const orders = [{ at: [-50, -5], ServiceTime: 200 }, { at: MIDDLE }];
  const { solution } = await planDay({ main: zone('06:00-11:00') }, { orders });
  expect(solution.routes[0].stops.map(({ name }) => name)).toEqual(['Depot', 'O2', 'O1']);
});

it('drives from one door to the next within the street', async () => {
  const ways = { main: ['AM', zone('06:00-11:00')], lane: ['MB', zone('06:00-11:00')] };
  const { metres, stopOf } = await planDay({ ways }, { orders: [{ at: [400, -5] }, { at: [700, -5] }] });
  expect([metres, stopOf('O2').line.length]).toEqual([[800], 3]);
});

it.each([
  ['after the hours', { routes: [from('12:00')] }, /not open at any time/],
  ['too late to get there', { routes: [from('10:54')] }, /at 10:57.*by 10:56/],
  ['with a window outside them', { orders: inside({ TimeWindowStart1: '12:00' }) }, /not open at any time/],
])('leaves the order out %s, and names the sign', async (_, settings, text) => {
  const { solution, reasons } = await planDay({ main: zone('06:00-11:00') }, { orders: inside(), ...settings });
  expect(solution.unassigned[0].codes).toEqual([HARD_WINDOW]);
  expect(reasons[0].text).toMatch(text);
  expect(reasons[0]).toMatchObject({ text: expect.stringContaining(SIGN), fixes: [] });
});

it('does not deliver on a public holiday that the sign excepts', async () => {
  const on = async (default_date) =>
    (await planDay({ main: zone('Mo-Fr 06:00-11:00; PH off') }, { orders: inside(), default_date })).metres;
  expect([await on('2026-07-13'), await on('2026-07-14')]).toEqual([[600], [0]]);
});

it('reports the true lateness where the street opens after a soft window', async () => {
  const orders = inside({ TimeWindowEnd1: '09:00', MaxViolationTime1: 120 });
  const stop = (await planDay({ main: zone('10:00-12:00') }, { orders })).stopOf('O1');
  expect([clockOf(stop), Math.floor(stop.lateSeconds / 60)]).toEqual(['10:03', 63]);
});

it('uses the second hours of the day', async () => {
  const day = await planDay({ main: zone('06:00-08:00,15:00-17:00') }, { orders: inside(), routes: [from('07:59')] });
  expect(clockOf(day.stopOf('O1'))).toBe('15:03');
});

it('uses a third span, though it is the shortest', async () => {
  const hours = '05:00-07:00,09:00-09:30,15:00-17:00';
  const day = await planDay({ main: zone(hours) }, { orders: inside(), routes: [from('07:59')] });
  expect(clockOf(day.stopOf('O1'))).toBe('09:03');
});

it('keeps to each day’s own hours in a week', async () => {
  const { solution, stopOf } = await planDay(
    { main: zone('Mo 06:00-11:00; We 14:00-16:00') },
    { orders: inside({ AllowedDays: 'Tue-Thu' }), routes: [{ WorkDays: 'Mon-Fri' }], default_date: '2026-03-02' },
  );
  const used = solution.routes.filter(({ stops }) => stops.length > 0).map(({ date }) => date);
  expect([used, clockOf(stopOf('O1')), stopOf('O1').windows.length]).toEqual([['2026-03-04'], '14:03', 1]);
});

it('keeps to the hours of a bollard on the only way in, and takes the way whose hours are longer', async () => {
  const bollard = (hours) => ({ barrier: 'bollard', 'motor_vehicle:conditional': `yes @ (${hours})` });
  const nodes = {
    G: [500, 50, bollard('13:00-14:00')],
    H: [500, 150],
    K: [500, 250, bollard('10:00-15:00')],
    T: [500, 300],
  };
  const orders = [{ at: [505, 150] }];
  const closeBy = await planDay({ nodes, ways: { lane: ['MGH'] } }, { orders });
  expect(clockOf(closeBy.stopOf('O1'))).toBe('13:00');
  const both = await planDay({ nodes, ways: { lane: ['MGHKT'], top: ['CTD'] } }, { orders });
  expect([both.metres, clockOf(both.stopOf('O1'))]).toEqual([[1050], '10:00']);
});

it('waits for the only road there to open', async () => {
  const map = {
    nodes: { W: [-200, 0], A: [0, 0], B: [1000, 0], E: [1500, 0] },
    ways: { west: ['WA'], main: ['AB', { 'access:conditional': 'no @ (07:00-10:00)' }], east: ['BE'] },
  };
  expect(clockOf((await planDay({ map })).stopOf('O1'))).toBe('10:02');
});

it('serves a door by the corner from the open street, at any hour', async () => {
  const day = await planDay({ main: zone('06:00-11:00') }, { orders: [{ at: [30, -5] }], routes: [from('12:00')] });
  expect([day.metres, day.codes]).toEqual([[100], []]);
});

it('keeps a depot behind a sign to its hours', async () => {
  const day = await planDay({ main: zone('09:00-11:00') }, { depot: MIDDLE, routes: [{ LatestStartTime: '12:00' }] });
  expect(clockOf(day.solution.routes[0].stops[0]) >= '09:00').toBe(true);
  expect(day.told).toMatch(/depots.*delivery hours/);
});

it('gives the order to a vehicle that the sign does not bind', async () => {
  const main = { 'hgv:conditional': 'no @ (06:00-20:00)' };
  const routes = [{ TravelMode: 'Trucking Distance' }, { FixedCost: 100 }];
  expect((await planDay({ main }, { orders: inside(), routes })).metres).toEqual([0, 600]);
});

it('shows a hand move out of the hours as a broken rule, and offers no such place', async () => {
  const routes = [from('08:00'), from('12:00')];
  const { planner, scenario, metres } = await planDay({ main: zone('06:00-11:00') }, { orders: inside(), routes });
  expect(metres).toEqual([600, 0]);
  const [order, late] = [scenario.tables.orders[0].id, scenario.tables.routes[1].id];
  const plan = { routes: [{ routeId: late, visits: [{ kind: 'order', id: order }] }] };
  const { solution } = await planner.evaluate({ ...scenario, plan });
  expect(wordBreach(solution.routes[1].breaches[0], { language: 'en', scenario }).text).toContain(SIGN);
  const positions = await planner.positions({ ...scenario, plan }, order);
  expect(positions.map(({ routeId, codes }) => [routeId === late, codes]).sort()).toEqual([
    [false, []],
    [true, [HARD_WINDOW]],
  ]);
});

it('keeps to the hours in a re-plan', async () => {
  const orders = [{ at: [-50, -5], ServiceTime: 60, AssignmentRule: 4 }, { at: MIDDLE }];
  const { planner, scenario, solution } = await planDay({ main: zone('06:00-11:00') }, { orders });
  const [start, first] = solution.routes[0].stops;
  const leftAfter = async (hours) => {
    const departMs = first.departMs + hours * 3_600_000;
    const stops = [start, { ...first, departMs, waitSeconds: hours * 3600, heldSeconds: hours * 3600 }];
    const progress = {
      nowMs: departMs,
      routes: [{ routeId: solution.routes[0].routeId, stops, aboard: [] }],
      failed: [],
    };
    progress.routes[0].aboard.push(scenario.tables.orders[1].id);
    const replanned = await planner.solve({ ...scenario, plan: solution.plan, progress }, { iterations: 100 });
    return replanned.solution.unassigned.map(({ codes }) => codes);
  };
  expect([await leftAfter(1), await leftAfter(2)]).toEqual([[], [[HARD_WINDOW]]]);
});
