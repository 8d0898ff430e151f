import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { readDriverLink } from '../../core/formats/link/driver-link.ts';
import { changeMark, markOf, noteSent, ownMarks, reportOf, routeKeyOf, setState, unsentCount } from './marks.ts';
import { forgetOldMarks } from './stored-marks.ts';

const sample = (name) => readFileSync(new URL(`../../test/samples/${name}`, import.meta.url), 'utf8');
const route = readDriverLink(sample('driver-link-v1.txt'));
const key = routeKeyOf(route);
const [, bakery, cafe, deli] = route.stops;
const NOW = Date.UTC(2026, 5, 1, 13);
const stored = new Map();
const store = (name) => {
  for (const [item, value] of Object.entries(JSON.parse(sample(name)))) stored.set(item, JSON.stringify(value));
};
const reported = (of = route) => reportOf(key, ownMarks(of)).marks;

beforeEach(() => {
  stored.clear();
  vi.useFakeTimers({ now: NOW });
  vi.stubGlobal('localStorage', {
    get length() {
      return stored.size;
    },
    key: (at) => [...stored.keys()][at],
    getItem: (item) => stored.get(item) ?? null,
    setItem: (item, value) => stored.set(item, value),
    removeItem: (item) => stored.delete(item),
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('carries marks of the first version on, and invents no time for them', () => {
  store('marks-v1.json');
  setState(route, cafe, 'done');
  expect(reported().map(({ name, state, atMs }) => [name, state, atMs])).toEqual([
    ['Bakery', 'done', undefined],
    ['Deli', 'open', undefined],
    ['Café Sol', 'done', NOW],
  ]);
});

it('opens marks of the second version, and counts those not sent', () => {
  store('marks-v2.json');
  expect(markOf(cafe, ownMarks(route))).toMatchObject({ state: 'failed', reason: 'closed', note: 'Back at two' });
  expect(unsentCount(key, ownMarks(route))).toBe(2);
  noteSent(reportOf(key, ownMarks(route)));
  changeMark(route, bakery, { note: 'Left next door' });
  expect(unsentCount(key, ownMarks(route))).toBe(1);
  expect(markOf(bakery, ownMarks(route)).atMs).toBe(Date.UTC(2026, 5, 1, 11, 38));
});

it('reports a mark taken back as the later one, although the clock was set back', () => {
  setState(route, bakery, 'done');
  vi.setSystemTime(NOW - 3_600_000);
  setState(route, bakery, 'open');
  expect(reported()).toMatchObject([{ state: 'open', changedMs: NOW + 1 }]);
});

it('reports neither a note for an unmarked stop nor what the dispatcher knew', () => {
  changeMark(route, deli, { note: 'Gate 4' });
  const told = { ...route, stops: route.stops.map((stop) => ({ ...stop, state: 'done' })) };
  expect([reported(told), markOf(told.stops[3], ownMarks(told)).state]).toEqual([[], 'done']);
});

it('still reports a stop that has left the route, and gives its mark to no other customer', () => {
  setState(route, bakery, 'done');
  expect(reported({ ...route, stops: route.stops.filter((stop) => stop !== bakery) })).toMatchObject([
    { name: 'Bakery' },
  ]);
  const stateAs = (changes) => markOf({ ...bakery, ...changes }, ownMarks(route)).state;
  const [renamed, moved] = [{ name: 'Butcher' }, { point: [0, 0] }];
  expect([renamed, moved, { ...renamed, ...moved }].map(stateAs)).toEqual(['done', 'done', 'open']);
});

it('forgets other routes after 30 days, and nothing else', () => {
  store('marks-v1.json');
  store('marks-v2.json');
  stored.set('tournee.language', 'fr');
  const sizeAfter = (current, days) => {
    forgetOldMarks(current, NOW + days * 86_400_000);
    return stored.size;
  };
  const other = { ...key, route: 'Van 2' };
  expect([sizeAfter(other, 29), sizeAfter(key, 31), sizeAfter(other, 31)]).toEqual([3, 3, 1]);
});
