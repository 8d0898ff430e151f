import { expect, test } from 'vitest';
import { loadShares, scaleOf, spanOf, ticksOf } from './scale.ts';

const at = (time) => Date.parse(`2026-03-02T${time}Z`);

test('the span covers every used route in whole half hours', () => {
  const route = (from, to) => ({ stops: [{ arriveMs: at(from), timeZone: 'UTC' }, { departMs: at(to) }] });
  const span = spanOf({ routes: [{ stops: [] }, route('08:10', '12:00'), route('09:00', '15:40')] });
  expect(span).toEqual({ startMs: at('08:00'), endMs: at('16:00'), timeZone: 'UTC' });
  expect(spanOf({ routes: [{ stops: [] }] })).toBeNull();
});

test('ticks fall on whole hours of the local clock, also in a zone that is off the hour', () => {
  // Kathmandu is 5:45 ahead, and 100 pixels an hour leave no room for half hours.
  const scale = scaleOf({ startMs: at('02:00'), endMs: at('05:00'), timeZone: 'Asia/Kathmandu' }, 344);
  expect(ticksOf(scale, 0, 344)).toEqual([at('02:15'), at('03:15'), at('04:15')]);
});

test('the load is that of the tightest dimension, or of its own peak where nothing limits it', () => {
  const stops = [{ loadAfter: [8, 1] }, { loadAfter: [2, 3] }];
  expect(loadShares({ stops, capacity: [10, 4] })).toEqual([0.8, 0.75]);
  expect(loadShares({ stops, capacity: [10, null] })).toEqual([0.8, 0.2]);
  expect(loadShares({ stops: [{ loadAfter: [8] }, { loadAfter: [2] }], capacity: [null] })).toEqual([1, 0.25]);
});
