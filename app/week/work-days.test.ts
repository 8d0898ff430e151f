import { expect, it } from 'vitest';
import { lastDateOf, writtenDate } from '../../core/days/day-date.ts';
import { compileScenario } from '../../core/scenario/compile.ts';
import { scenarioOf } from '../../test/oracle/instance.ts';
import { hardBreak, lineRequest } from '../../test/scheduling/line.ts';
import { proposedWeekdays, setWorkDays } from './work-days.ts';

it('proposes a weekend day only for an order that allows no other', () => {
  const orders = [
    { at: 1, AllowedDays: 'Sat' },
    { at: 2, AllowedDays: 'Mon, Sun' },
  ];
  expect([...proposedWeekdays(scenarioOf(lineRequest({ orders })))]).toEqual([0, 1, 2, 3, 4, 5]);
});

it('repeats a dated night shift with its break, in a week that keeps its first and last dates', () => {
  const start = '2026-03-02T22:00';
  const scenario = scenarioOf(
    lineRequest({
      orders: [{ at: 1, TimeWindowStart1: '2026-03-04T23:00' }],
      routes: [{ EarliestStartTime: start, LatestStartTime: start, LatestEndTime: '2026-03-03T06:00' }],
      breaks: [hardBreak('2026-03-03T02:00', '2026-03-03T03:00')],
    }),
  );
  setWorkDays(scenario, [2, 0]);
  const { vehicles } = compileScenario(scenario).problem;
  const hours = vehicles.map((each) =>
    [each.earliestStart, each.breaks[0].window.start, each.latestEnd].map((ticks) => ticks / 360_000),
  );
  expect(hours).toEqual([
    [0, 4, 8],
    [48, 52, 56],
  ]);
  expect([writtenDate(scenario), lastDateOf(scenario, '2026-03-02')]).toEqual(['2026-03-02', '2026-03-04']);
});
