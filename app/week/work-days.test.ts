import { expect, it } from 'vitest';
import { lastDateOf, writtenDate } from '../../core/days/day-date.ts';
import { compileScenario } from '../../core/scenario/compile.ts';
import { scenarioOf } from '../../test/oracle/instance.ts';
import { hardBreak, lineRequest } from '../../test/scheduling/line.ts';
import { freeLeftovers } from './leftovers.ts';
import { makeWeek, spreadsWork } from './plan-week.ts';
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

it('holds leftovers to the first working day, and stops sending every vehicle out', () => {
  const CarriedFrom = '2026-03-06';
  const orders = [
    { CarriedFrom },
    { CarriedFrom, AllowedDays: 'Thu' },
    { CarriedFrom, TimeWindows: 'We 09:00-12:00' },
    {},
  ];
  const scenario = scenarioOf(lineRequest({ orders: orders.map((order, at) => ({ at: at + 1, ...order })) }));
  Object.assign(scenario.settings, { use_all_routes: true, balance_routes: 'time' });
  const plan = (first, heldTo) => {
    const leftovers = new Set(freeLeftovers(scenario, heldTo).map(({ id }) => id));
    makeWeek(scenario, { first, weekdays: [0, 1, 2, 3], keepsSpread: false, leftovers, areLeftoversFirst: true });
    return scenario.tables.orders.map(({ attributes }) => attributes.AllowedDays);
  };
  expect(plan('2026-03-07', null)).toEqual(['2026-03-09', 'Thu', undefined, undefined]);
  expect(spreadsWork(scenario)).toBe(false);
  expect(plan('2026-03-10', '2026-03-09')[0]).toBe('2026-03-10');
});
