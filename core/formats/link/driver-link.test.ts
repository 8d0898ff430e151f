import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRow, withAllTables } from '../../scenario/edit.ts';
import { readDriverLink, writeDriverLink } from './driver-link.ts';
import { driverRouteOf } from './driver-route.ts';
import { missingTown } from './missing-town.ts';
import { fingerprintOf, standingOf } from './sent-links.ts';

const sample = (name) => readFileSync(new URL(`../../../test/samples/${name}`, import.meta.url), 'utf8');
const route = readDriverLink(sample('driver-link-v3.txt'));
const withStop = (changes) => ({ ...route, stops: route.stops.with(1, { ...route.stops[1], ...changes }) });

it('opens the sample of the third version', () => {
  const [first, ...orders] = readDriverLink(sample('driver-link-v2.txt')).stops;
  expect(route.stops).toEqual([
    first,
    { ...orders[0], approachMinutes: 4, mobile: '+59899123456' },
    { ...orders[1], approachMinutes: 3, address: 'Rivera 12', town: 'Montevideo' },
    { ...orders[2], approachMinutes: 2, isPart: true },
    orders[3],
  ]);
});

it('gives back any words, points and windows', () => {
  const words = fc.string({ unit: 'grapheme' });
  const minute = fc.integer({ min: 29e6, max: 30e6 }).map((count) => count * 60_000);
  const degrees = fc.integer({ min: -9e6, max: 9e6 }).map((count) => count / 1e5);
  const changes = fc.record({
    ...{ name: words, address: words, note: words, id: words, atMs: minute },
    point: fc.option(fc.tuple(degrees, degrees)),
    timeZone: fc.constantFrom('Asia/Kathmandu', 'America/Montevideo'),
    windows: fc.array(fc.tuple(fc.option(minute), fc.option(minute))),
  });
  const survives = (given) => void expect(readDriverLink(writeDriverLink(withStop(given)))).toEqual(withStop(given));
  fc.assert(fc.property(changes, survives), { seed: 1, numRuns: 40 });
});

it('lets no cell run into the next stop’s', () => {
  const link = writeDriverLink(withStop({ note: 'a\x1fb\x1ec\nd' }));
  expect(readDriverLink(link)).toEqual(withStop({ note: 'a b c\nd' }));
});

it('tells the driver a depot’s town, a second number and that an order is split', () => {
  const { scenarios, solutions } = JSON.parse(sample('library-v1.json'));
  const scenario = withAllTables(scenarios.sample);
  Object.assign(scenario.tables.depots[0].attributes, { Address: 'Rivera 12', PlaceCheck: 'number-missing' });
  Object.assign(scenario.tables.orders[0].attributes, { Phone: '2901 2345', Mobile: '099 123 456' });
  Object.assign(scenario.tables.orders[1].attributes, { Phone: '099 123 456' });
  scenario.plan.routes[1].visits.push({ kind: 'order', id: `${scenario.tables.orders[0].id}~2` });
  const { stops } = driverRouteOf({ id: 'a', marks: [] }, scenario, solutions.sample.routes[0], 'en', 'UY', 'Salto');
  expect(stops.slice(0, 3).map(({ town, mobile, isPart }) => [town, mobile, isPart])).toEqual([
    ['Salto', undefined, undefined],
    [undefined, '+59899123456', true],
    [undefined, undefined, undefined],
  ]);
});

it.each([
  [{ Address: '12, rue Haute' }, 'Lisieux'],
  [{ Address: 'Rivera 12, apto 3' }, 'Lisieux'],
  [{ Address: '12345 Main Street' }, 'Lisieux'],
  [{ Address: '12, rue Haute, Caen' }, ''],
  [{ Address: 'Hauptstr. 5 10115 Berlin' }, ''],
  [{ Address: 'Rue de Caen 5', City: 'Caen' }, ''],
  [{ Adresse: 'Hauptstr. 5', PLZ: '10115', Ort: 'Berlin' }, '10115 Berlin'],
])('adds to %o the town %j', (attributes, town) => {
  expect(missingTown(newRow('depots', attributes), [], 'Lisieux')).toBe(town);
});

it('takes a near neighbour’s town before the map’s name', () => {
  const depot = newRow('depots', { Address: '12 rue Haute' }, { x: 0, y: 49 });
  const beside = (x) =>
    missingTown(depot, [depot, newRow('orders', { Address: 'x', City: 'Glos' }, { x, y: 49 })], 'Lisieux');
  expect([beside(0.01), beside(0.1)]).toEqual(['Glos', 'Lisieux']);
});

it.each([
  [{ state: 'done' }, 'sent'],
  [{ atMs: route.stops[1].atMs + 60_000 }, 'timesChanged'],
  [{ note: 'Side door' }, 'stopsChanged'],
  [{ point: [0, 0] }, 'stopsChanged'],
])('finds a link that was sent, after %o, to be %s', (changes, standing) => {
  expect(standingOf(fingerprintOf(withStop(changes)), fingerprintOf(route))).toBe(standing);
});
