import { expect, test } from 'vitest';
import { compileScenario } from '../../core/scenario/compile.ts';
import { emptyScenario, newRow } from '../../core/scenario/edit.ts';
import { resolveTravelMode } from '../../core/scenario/modes/resolve.ts';
import { KIND_NAMES, modeOfKind } from '../../core/scenario/modes/vehicle-kinds.ts';
import { localUnits, NEW_DAY_DEFAULTS } from '../../core/scenario/new-day.ts';
import { TICKS_PER_SECOND } from '../../core/scenario/problem.ts';
import { formatsFor } from '../i18n/formats.ts';
import { addFleet } from './add-fleet.ts';
import { proposedAnswers, readAnswers } from './answers.ts';

const HOUR = 3600 * TICKS_PER_SECOND;
const formats = formatsFor('en-US');

function day(settings = {}, ...orders) {
  const scenario = { ...emptyScenario(), settings: { ...settings } };
  const at = { x: 8.68, y: 50.11 };
  scenario.tables.depots = [newRow('depots', { Name: 'Yard' }, at)];
  scenario.tables.orders = Array.from({ length: 40 }, (_, index) => newRow('orders', orders[index] ?? {}, at));
  return scenario;
}

function compiled(scenario) {
  const { problem, faults } = compileScenario(scenario);
  expect(faults).toEqual([]);
  return problem;
}

function answer(scenario, changes = {}) {
  const [fleet, mistakes] = readAnswers(scenario, { ...proposedAnswers(scenario, formats), ...changes }, formats);
  if (Object.keys(mistakes).length === 0) addFleet(scenario, fleet);
  return mistakes;
}

test.each([
  ['a request', {}, {}, 30, 2, 0],
  ['a new day', NEW_DAY_DEFAULTS, {}, 40, 0, 5],
  ['a new day with a stop that opens late', NEW_DAY_DEFAULTS, { TimeWindowStart1: '14:00' }, 40, 6, 5],
  ['a new day in hours', { ...NEW_DAY_DEFAULTS, time_units: 'Hours' }, { InboundArriveTime: '11:00' }, 40, 3, 5],
])('empty cells of %s', (_, settings, order, maxOrders, hoursToStart, minutes) => {
  const scenario = day(settings, order, { ServiceTime: 0 });
  scenario.tables.routes = [{}, { MaxOrderCount: 7, LatestStartTime: '09:00' }].map((limits, at) =>
    newRow('routes', { Name: `R${at}`, StartDepotName: 'Yard', ...limits }),
  );
  const { vehicles, orders } = compiled(scenario);
  expect(vehicles.map((van) => [van.maxOrders, (van.latestStart - van.earliestStart) / HOUR])).toEqual([
    [maxOrders, hoursToStart],
    [7, 1],
  ]);
  expect(orders.slice(0, 2).map(({ serviceTime }) => (serviceTime * 60) / HOUR)).toEqual([minutes, 0]);
});

test('the form as it is proposed gives three vans that share the work', () => {
  const loads = { load_dimensions: ['t', 'pallets', 'crates'], currency: 'EUR' };
  const scenario = day({ ...NEW_DAY_DEFAULTS, ...loads }, { DeliveryQuantities: '0.1 1 1' });
  expect(answer(scenario, { capacities: { 2: '30' } })).toEqual({});
  expect(scenario.tables.routes.map(({ attributes }) => attributes.Name)).toEqual(['Van 1', 'Van 2', 'Van 3']);
  expect(scenario.tables.routes[2].attributes).toMatchObject({ Capacities: '1.2 4 30', LatestEndTime: '18:00' });
  const { vehicles, goals, roads } = compiled(scenario);
  expect(goals).toMatchObject({ balance: 'time', useAllRoutes: true });
  expect(vehicles[0].costPerTick * HOUR).toBeCloseTo(40);
  expect(roads.modes.map(({ name }) => name)).toEqual(['Van']);
});

test('a night shift of the fewest trucks, then a bike at the same rates', () => {
  const scenario = day(NEW_DAY_DEFAULTS);
  answer(scenario, { count: '1', kind: 'semi', start: '22:00', end: '6:00', goal: 'fewest', hourlyCost: '50' });
  answer(scenario, { kind: 'bike' });
  const { vehicles, roads } = compiled(scenario);
  expect(vehicles.map((one) => [one.name, (one.latestEnd - one.earliestStart) / HOUR, one.fixedCost])).toEqual([
    ['Truck 1', 8, 400],
    ['Bike 1', 8, 400],
  ]);
  const [semi, bike] = vehicles.map(({ mode }) => roads.modes[mode]);
  expect(semi.restrictions).toContainEqual({ name: 'Height Restriction', factor: Infinity, size: 4 });
  expect([semi.followsTraffic, bike.followsTraffic]).toEqual([true, false]);
});

test('further vehicles are proposed like the last, which leaves on the dot', () => {
  const scenario = day(NEW_DAY_DEFAULTS, { DeliveryQuantities: '2', TimeWindowStart1: '14:00' });
  answer(scenario, { count: '1', kind: 'car', start: '7:30', mayWait: false, capacities: { 0: '12' } });
  answer(scenario);
  const [first, second] = scenario.tables.routes.map(({ attributes }) => attributes);
  expect(first).toMatchObject({ LatestStartTime: '07:30', Capacities: '12' });
  expect(second).toEqual({ ...first, Name: 'Car 2' });
});

test('names every answer that cannot be read', () => {
  const changes = { count: '2.5', start: '', end: 'soon', capacities: { 0: '-1' }, stopMinutes: 'x', hourlyCost: '0' };
  expect(Object.keys(answer(day(), changes)).sort()).toEqual([
    '0',
    'count',
    'end',
    'hourlyCost',
    'start',
    'stopMinutes',
  ]);
});

test.each(KIND_NAMES)('%s is a travel mode without faults', (kind) => {
  expect(resolveTravelMode({ settings: { travel_mode: modeOfKind(kind) } }).faults).toEqual([]);
});

test('units follow the country', () => {
  expect(['DE', 'GB', 'US', null].map(localUnits)).toEqual([
    { distance: 'Kilometers', currency: 'EUR' },
    { distance: 'Miles', currency: 'GBP' },
    { distance: 'Miles', currency: 'USD' },
    { distance: 'Kilometers' },
  ]);
});
