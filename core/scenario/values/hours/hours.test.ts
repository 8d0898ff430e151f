import { describe, expect, it } from 'vitest';
import { readingAt } from '../../time-zone.ts';
import { intersectSpans } from '../spans.ts';
import { almanacsOf } from './almanac.ts';
import { isPublicHoliday } from './holidays.ts';
import { layOutHours } from './lay-out.ts';
import { parseOpeningHours } from './parse.ts';

const DAY = 86_400_000;
const dayOf = (date) => Date.parse(date) / DAY;
const [PARIS] = almanacsOf({ point: [2.35, 48.85], timeZone: 'Europe/Paris', country: 'FR' });
const [MONDAY, SATURDAY, SUNDAY, EASTER_MONDAY] = ['2026-03-02', '2026-03-07', '2026-03-08', '2026-04-06'];

/** By the clock on the wall, within one date. */
function openOn(text, date) {
  const day = dayOf(date);
  const spans = layOutHours(parseOpeningHours(text), day, day, PARIS);
  const readings = spans.map((span) => span.map((instant) => readingAt(instant, PARIS.timeZone)));
  const clock = (reading) => new Date(reading).toISOString().slice(11, 16);
  return intersectSpans(readings, [[day * DAY, (day + 1) * DAY]])
    .map((span) => span.map(clock).join('-'))
    .join();
}

describe('opening hours', () => {
  it.each([
    ['Mo-Fr 08:00-12:00', MONDAY, '08:00-12:00'],
    ['Mo-Fr 08:00-12:00', SATURDAY, ''],
    ['Mo,We 8:00 - 9:30, 14:00-15:00', MONDAY, '08:00-09:30,14:00-15:00'],
    ['Mo-Fr 08:00-12:00, Sa 09:00-11:00', SATURDAY, '09:00-11:00'],
    ['Mo-Su 08:00-18:00; Mo 10:00-12:00', MONDAY, '10:00-12:00'],
    ['Mo-Su 08:00-09:00, Mo 10:00-12:00', MONDAY, '08:00-09:00,10:00-12:00'],
    ['Mo-Fr 07:00-09:00; 16:00-18:00', MONDAY, '07:00-09:00,16:00-18:00'],
    ['Mo-Fr 07:00-09:00; 16:00-18:00', SATURDAY, ''],
    ['08:00-18:00; Mo 12:00-13:00 off', MONDAY, '08:00-12:00,13:00-18:00'],
    ['22:00-06:00', MONDAY, '00:00-06:00,22:00-00:00'],
    ['Mo-Fr 22:00-06:00', SATURDAY, '00:00-06:00'],
    ['Mo-Fr 22:00-06:00', MONDAY, '22:00-00:00'],
    ['Mo-Fr 16:00-11:00;Sa 00:00-11:00', SATURDAY, '00:00-11:00'],
    ['Sa-Mo 07:00 - 24:00', SUNDAY, '07:00-00:00'],
    ['Monday-Friday 7am-7:30pm', MONDAY, '07:00-19:30'],
    ['24/7', SUNDAY, '00:00-00:00'],
    ['Su off', MONDAY, '00:00-00:00'],
    ['Su off', SUNDAY, ''],
    ['Mo-Fr 08:30-16:30;PH off', MONDAY, '08:30-16:30'],
    ['Mo-Fr 08:30-16:30;PH off', EASTER_MONDAY, ''],
    ['Sa,Su,PH 10:00-12:00', EASTER_MONDAY, '10:00-12:00'],
    ['Oct-Apr: 08:00-20:00; May-Sep: 08:00-21:00', MONDAY, '08:00-20:00'],
    ['Oct-Apr: 08:00-20:00; May-Sep: 08:00-21:00', '2026-09-30', '08:00-21:00'],
    ['mar 15-Sep 15', '2026-03-14', ''],
    ['Mar 15 - Sep 15', '2026-09-15', '00:00-00:00'],
    ['Dec 24-26 10:00-11:00', '2026-12-26', '10:00-11:00'],
    ['Mar 10:00-11:00', MONDAY, '10:00-11:00'],
    ['2016 Apr 25 - 2016 Sep 26', '2026-05-05', ''],
    ['2025 Nov 01 - Mar 31', MONDAY, '00:00-00:00'],
    ['01:00-06:00', '2026-03-29', '01:00-06:00'],
  ])('%s on %s', (text, date, open) => expect(openOn(text, date)).toBe(open));

  it('follows the sun', () => {
    expect(openOn('sunrise-sunset', '2026-06-21')).toMatch(/^05:4\d-(21:5\d|22:00)$/);
    expect(openOn('08:00-(sunset-01:00)', '2026-12-21')).toMatch(/^08:00-15:5\d$/);
  });

  it.each([
    '',
    'wet',
    'Mo-',
    '08:00',
    '08:00-',
    '25:00-26:00',
    '08:61-09:00',
    'Su[1] 08:00-09:00',
    'Mo 08:00-09:00 "ask"',
  ])('does not guess at "%s"', (text) => expect(parseOpeningHours(text)).toBeNull());
});

it.each([
  ['DE', '2026-05-14', true],
  ['DE', '2026-06-04', null],
  ['DE', '2026-06-05', false],
  ['GB', '2025-04-18', true],
  ['GB', '2026-05-25', true],
  ['GB', '2026-12-28', null],
  ['US', '2026-11-26', true],
  ['US', '2026-07-03', null],
  ['FR', '2038-04-26', true],
  ['FR', '2049-04-19', true],
])('in %s, %s is a public holiday: %s', (country, date, truth) => {
  expect(isPublicHoliday(country, dayOf(date))).toBe(truth);
});
