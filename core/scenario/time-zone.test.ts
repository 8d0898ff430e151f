import { expect, it, onTestFinished, vi } from 'vitest';
import { instantOf, offsetMs, readingAt } from './time-zone.ts';
import { timeZoneAt } from './zone-lookup.ts';

const at = (text) => Date.parse(`${text}Z`);
const HOUR = 3_600_000;

it('changes the offset at the very instant that summer time begins', () => {
  expect(offsetMs(at('2026-03-29T01:00') - 1, 'Europe/Paris')).toBe(HOUR);
  expect(offsetMs(at('2026-03-29T01:00'), 'Europe/Paris')).toBe(2 * HOUR);
  expect(readingAt(at('2026-01-01T00:00'), 'Asia/Kathmandu')).toBe(at('2026-01-01T05:45'));
  expect(readingAt(at('2026-01-01T00:00'), 'America/St_Johns')).toBe(at('2025-12-31T20:30'));
});

it('keeps the sign of an offset of less than an hour', () => {
  expect(offsetMs(at('1970-01-01T12:00'), 'Africa/Monrovia')).toBe(-(44 * 60 + 30) * 1000);
});

it('is not misled when the device moves to another zone', () => {
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect(offsetMs(at('2026-05-01T12:00'), 'Asia/Tokyo')).toBe(9 * HOUR);
  vi.stubEnv('TZ', 'America/Lima');
  expect(offsetMs(at('2026-05-09T12:00'), 'Asia/Tokyo')).toBe(9 * HOUR);
});

it('moves a skipped reading on, and takes the first of a doubled one', () => {
  expect(instantOf(at('2026-03-29T02:30'), 'Europe/Paris')).toBe(at('2026-03-29T01:30'));
  expect(instantOf(at('2026-03-29T08:00'), 'Europe/Paris')).toBe(at('2026-03-29T06:00'));
  expect(instantOf(at('2026-10-25T02:30'), 'Europe/Paris')).toBe(at('2026-10-25T00:30'));
  expect(instantOf(at('2026-10-25T03:00'), 'Europe/Paris')).toBe(at('2026-10-25T02:00'));
});

it.each([
  ['Yuma, south of the Colorado', [-114.62462, 32.72733], -7],
  ['the north bank opposite', [-114.62461, 32.73125], -8],
  ['Tui, in Spain', [-8.6445, 42.046], 1],
  ['Valença, across the Minho', [-8.6445, 42.03], 0],
  ['Haparanda, in Sweden', [24.137, 65.835], 1],
  ['Tornio, in Finland', [24.146, 65.848], 2],
])('knows the winter clock of %s', (_, point, hours) => {
  expect(offsetMs(at('2026-01-15T12:00'), timeZoneAt(point)) / HOUR).toBe(hours);
});

it('keeps the local name of a zone, and is UTC without a point', () => {
  expect([timeZoneAt([-56.18, -34.9]), timeZoneAt([8.69, 49.41]), timeZoneAt(null)]).toEqual([
    'America/Montevideo',
    'Europe/Berlin',
    'UTC',
  ]);
});
