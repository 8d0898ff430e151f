import { expect, it } from 'vitest';
import { formatDayList, parseDayList } from './day-list.ts';
import { parseOpeningHours } from './hours/parse.ts';
import { formatRanges, parseWindowList } from './window-list.ts';

it.each([
  ['Mon, Thu', 'Mo, Th'],
  ['lun-ven', 'Mo-Fr'],
  ['du lundi au jeudi', 'Mo-Th'],
  ['Mo. bis Fr.', 'Mo-Fr'],
  ['Di/Do', 'Tu, Th'],
  ['miércoles y sábado', 'We, Sa'],
  ['Tues & Thurs', 'Tu, Th'],
  ['Fri–Mon', 'Mo, Fr, Sa, Su'],
  ['Mondays only', 'Mo'],
  ['weekdays', 'Mo-Fr'],
  ['segunda-feira, quarta-feira', 'Mo, We'],
  ['2026-03-02 - 2026-03-03; Fri', 'Fr, 2026-03-02, 2026-03-03'],
  ['04.03.2026', '2026-03-04'],
  ['Mon 2 Mar 2026, Wed, 2026-03-04', '2026-03-02, 2026-03-04'],
  ['6 Mar 2026, 2026/03/07', '2026-03-06, 2026-03-07'],
])('reads the days %s', (text, days) => {
  expect(formatDayList(parseDayList(text))).toBe(days);
  expect(parseDayList(days)).toEqual(parseDayList(text));
});

it.each(['Di', 'Do', 'T', '3', 'not Monday', 'Mon-', 'Mon am 8:00', '03/04/2026', 'month', '#3', ','])(
  'does not guess at the days %s',
  (text) => expect(parseDayList(text)).toBeNull(),
);

it('takes the language of a day from its column', () => {
  expect(parseDayList('Di', ['Mo', 'Mi']).weekdays).toEqual([1]);
  expect(parseDayList('Di', ['Lu', 'Je']).weekdays).toEqual([6]);
});

it.each([
  ['08:00-08:30, 09:00-09:30', '08:00-08:30, 09:00-09:30'],
  ['8h–12h; 2pm - 5:30pm', '08:00-12:00, 14:00-17:30'],
  ['-10:00, 16:00-', '00:00-10:00, 16:00-24:00'],
  ['22:00-02:00', '22:00-02:00 (+1)'],
  ['2026-03-02 08:00-12:00, 14:00-15:00', '2026-03-02 08:00-12:00, 2026-03-02 14:00-15:00'],
  ['2026-03-02T22:00 - 2026-03-03T02:00', '2026-03-02 22:00-2026-03-03 02:00'],
  ['2026-03-02 22:00-02:00', '2026-03-02 22:00-2026-03-03 02:00'],
  ['2026-03-04', '2026-03-04 00:00-24:00'],
  ['2026-03-02T08:00-05:00 - 2026-03-02T09:00-05:00', '2026-03-02 08:00-05:00-2026-03-02 09:00-05:00'],
])('reads the windows %s', (text, kept) => {
  expect(formatRanges(parseWindowList(text).ranges)).toBe(kept);
  expect(formatRanges(parseWindowList(kept).ranges)).toBe(kept);
});

it.each([
  ['lun-ven 8h-12h et 14h-18h30; sam fermé', 'Mo-Fr 08:00-12:00,14:00-18:30; Sa off'],
  ['Di bis Do 8-12 Uhr', 'Tu-Th 08:00-12:00'],
  ['Mon-Fri 9am-5pm\nSat 9am-12pm', 'Mo-Fr 09:00-17:00; Sa 09:00-12:00'],
])('reads the opening hours %s', (text, hours) => {
  expect(parseWindowList(text)).toEqual({ hours: parseOpeningHours(hours) });
});

it.each([
  '9-5',
  '8-10, 2-4',
  '8:00-10:00, 2:00-4:00',
  '9:00-5:00',
  'Mo-Fr 9:00-5:00',
  'Mo-Fr 9-5',
  '08:00',
  '08:00-09:00, soon',
  '-',
  '25:00-26:00',
])('does not guess at the windows %s', (text) => expect(parseWindowList(text)).toBeNull());
