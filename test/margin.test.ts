// The safety margin before each window's end, through the whole pipeline.
import { expect, it } from 'vitest';
import { readScenario } from '../core/formats/service/read.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { tableOf } from './support/cases.ts';

/** The van leaves at 08:00. Depot, A, B and back takes 10 + 10 + 12 minutes; the other way round, 15 + 10 + 10. */
function day(closeB, settings, more = {}) {
  const times = [
    [0, 10, 15],
    [10, 0, 10],
    [12, 10, 0],
  ];
  return readScenario({
    depots: tableOf([{ Name: 'D' }]),
    orders: tableOf([{ Name: 'A' }, { Name: 'B', TimeWindowEnd1: closeB, MaxViolationTime1: 0, ...more }]),
    routes: tableOf([{ Name: 'R', StartDepotName: 'D', EndDepotName: 'D', LatestStartTime: '08:00' }]),
    travel_matrix: { times, distances: times },
    default_date: '2026-03-02',
    time_zone_usage_for_time_fields: 'UTC',
    spatially_cluster_routes: false,
    time_window_factor: 'High',
    ...settings,
  }).scenario;
}

const solve = async (scenario) => (await createPlanner().solve(scenario, { iterations: 200 })).solution;
const names = ({ routes }) => routes[0].stops.filter(({ kind }) => kind === 'order').map(({ name }) => name);
const stopB = ({ routes }) => routes[0].stops.find(({ name }) => name === 'B');

it.each([
  [0, ['A', 'B'], 32],
  [2, ['A', 'B'], 32],
  [5, ['B', 'A'], 35],
])('a margin of %d minutes before 08:22 gives %j at a cost of %d', async (margin, order, cost) => {
  const solution = await solve(day('08:22', { window_margin_minutes: margin }));
  expect([names(solution), solution.totals.cost]).toEqual([order, expect.closeTo(cost)]);
});

it('serves an order that can be reached only within the margin, and calls it on time', async () => {
  const solution = await solve(day('08:16', { window_margin_minutes: 10 }));
  expect(names(solution)).toEqual(['B', 'A']);
  expect(stopB(solution)).toMatchObject({ lateSeconds: 0, windows: [[null, Date.UTC(2026, 2, 2, 8, 16)]] });
  expect(solution.totals).toMatchObject({ lateCount: 0, lateSeconds: 0 });
  expect(solution.routes[0].breaches).toEqual([]);
});

it('counts lateness from the true end of the window, in the plan and in the positions', async () => {
  const scenario = day('08:12', { window_margin_minutes: 10 }, { MaxViolationTime1: null });
  const solution = await solve(scenario);
  expect([stopB(solution).lateSeconds, solution.totals.lateSeconds, solution.totals.lateCount]).toEqual([180, 180, 1]);
  const positions = await createPlanner().positions({ ...scenario, plan: solution.plan }, stopB(solution).id);
  expect(positions.map(({ addedLateSeconds }) => addedLateSeconds)).toEqual([180, 480]);
});

it('gives the true end of a hard window as the reason for missing it', async () => {
  const { unassigned } = await solve(day('08:14', { window_margin_minutes: 10 }));
  expect(unassigned[0].breaches[0]).toMatchObject({ code: 5, allowed: Date.UTC(2026, 2, 2, 8, 14) });
});

it('refuses a margin below nothing', async () => {
  const { faults } = await createPlanner().solve(day('08:22', { window_margin_minutes: -5 }));
  expect(faults).toMatchObject([{ severity: 'error', field: 'window_margin_minutes' }]);
});
