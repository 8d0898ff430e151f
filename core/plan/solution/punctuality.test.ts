import { expect, it } from 'vitest';
import { punctualityOf } from './punctuality.ts';

const MINUTE = 60_000;

/** Each leg is [minutes of driving, window in minutes from the start, more]; each stop takes five minutes. */
function routeOf(legs, kph = 10) {
  const depot = { kind: 'start', arriveMs: 0, departMs: 0, waitSeconds: 0, travelSeconds: 0, metres: 0, windows: [] };
  const stops = [depot];
  for (const [minutes, window, more] of legs) {
    const arriveMs = stops.at(-1).departMs + minutes * MINUTE;
    const beginMs = Math.max(arriveMs, (window?.[0] ?? 0) * MINUTE);
    stops.push({
      kind: 'order',
      travelSeconds: minutes * 60,
      metres: (minutes * kph * 1000) / 60,
      arriveMs,
      waitSeconds: (beginMs - arriveMs) / 1000,
      departMs: beginMs + 5 * MINUTE,
      windows: window ? [window.map((minute) => minute * MINUTE)] : [],
      ...more,
    });
  }
  return { stops };
}

it('gives a stop that is planned at the very end of its window about even odds', () => {
  const { stops, allOnTime } = punctualityOf(routeOf([[30, [0, 30]]]));
  expect(stops[1].onTime).toBeCloseTo(0.48, 1);
  expect(allOnTime).toBe(stops[1].onTime);
});

it.each([
  // 30 minutes times 1.02, times exp(∓1.21 deviations).
  [10, 19.8, 47.3],
  [95, 25.2, 37.1],
])('gives half an hour at %d km/h a range from %d to %d minutes', (kph, from, to) => {
  const { fromMs, toMs, onTime } = punctualityOf(routeOf([[30]], kph)).stops[1];
  expect(Math.abs(fromMs / MINUTE / from - 1)).toBeLessThan(0.05);
  expect(Math.abs(toMs / MINUTE / to - 1)).toBeLessThan(0.05);
  expect(onTime).toBeNull();
});

it('widens the range along a route, and closes it at a long wait', () => {
  const { stops } = punctualityOf(routeOf([[10], [10], [10], [10], [10, [300, 310]]]));
  const widths = stops.map(({ fromMs, toMs }) => toMs - fromMs);
  expect(widths[4]).toBeGreaterThan(1.8 * widths[1]);
  expect(widths[4]).toBeLessThan(3 * widths[1]);
  expect(stops[5]).toEqual({ fromMs: 300 * MINUTE, toMs: 300 * MINUTE, onTime: 1 });
});

it('is no surer of a route than of its least sure stop', () => {
  const { stops, allOnTime } = punctualityOf(
    routeOf([
      [20, [0, 25]],
      [5, [200, 300]],
      [20, [0, 230]],
    ]),
  );
  expect(Math.abs(allOnTime - stops[1].onTime * stops[3].onTime)).toBeLessThan(0.06);
  expect(allOnTime).toBeLessThan(Math.min(stops[1].onTime, stops[3].onTime));
});

it('takes finished stops as they were, and says nothing of a route with no window left', () => {
  const { stops, allOnTime } = punctualityOf(routeOf([[120, [0, 10], { finished: true }], [0]]));
  expect(stops.slice(1)).toEqual([null, { fromMs: 125 * MINUTE, toMs: 125 * MINUTE, onTime: null }]);
  expect(allOnTime).toBeNull();
});
