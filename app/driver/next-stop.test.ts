import { expect, it } from 'vitest';
import { expectedArrival } from './expected-arrival.ts';
import { arrangeStops } from './stop-order.ts';

const KINDS = { S: 'start', R: 'renewal', E: 'end' };

// A capital A, B or C is an order that is marked.
it.each([
  ['SabRcE', 'Sa', 'bRcE', ''],
  ['SABRcE', 'Rc', 'E', 'SAB'],
  ['SaBRcE', 'Sa', 'RcE', 'B'],
  ['SABRCE', 'E', '', 'SABRC'],
  ['AB', '', '', 'AB'],
])('arranges %s', (letters, ...expected) => {
  const stops = [...letters].map((name) => ({ name, kind: KINDS[name] ?? 'order' }));
  const { next, later, finished } = arrangeStops(stops, ({ name }) => 'ABC'.includes(name));
  expect([next, later, finished].map((some) => some.map(({ name }) => name).join(''))).toEqual(expected);
});

const ms = (minutes) => minutes * 60_000;
const windows = [
  [600, 660],
  [840, 900],
].map((ends) => ends.map(ms));

it.each([
  ['from now, when late', 'order', { approachMinutes: 12 }, 700, 710],
  ['from the start, before it', 'start', { approachMinutes: 12 }, 300, 590],
  ['when the window opens', 'order', { approachMinutes: 12, windows }, 500, 600],
  ['at once, when the planned window was missed', 'order', { approachMinutes: 12, windows }, 670, 680],
  ['by the stops’ times in an earlier link', 'order', {}, 700, 720],
])('expects to arrive %s', (_, kind, given, now, from) => {
  const stop = { kind: 'order', atMs: ms(600), windows: [], ...given };
  expect(expectedArrival([{ kind, atMs: ms(580) }, stop], stop, ms(now))).toEqual([ms(from), ms(from + 15)]);
});
