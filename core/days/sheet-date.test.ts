import { expect, it } from 'vitest';
import { sheetDate } from './sheet-date.ts';

it.each([
  [{ TimeWindowEnd1: '10:00' }, '2026-03-02', null],
  [{ TimeWindowEnd1: '2026-03-02T10:00' }, '2026-03-02', { date: '2026-03-02', isOther: false }],
  [{ TimeWindowEnd1: '2026-03-03T10:00' }, '2026-03-02', { date: '2026-03-03', isOther: true }],
  [{ TimeWindows: '2026-03-01 08:00-12:00' }, '2026-03-06', { date: '2026-03-01', isOther: true }],
  [{ TimeWindows: '2026-03-04 08:00-12:00' }, '2026-03-06', { date: '2026-03-04', isOther: false }],
  [{ AllowedDays: '2026-03-09' }, '2026-03-06', { date: '2026-03-09', isOther: true }],
])('a sheet with %j, for a plan from 2 March to %s', (attributes, lastDate, wanted) => {
  expect(sheetDate([{ attributes, geometry: null }], { date: '2026-03-02', lastDate })).toEqual(wanted);
});
