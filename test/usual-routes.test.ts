// Keeping orders on their usual routes, through the whole pipeline.
import { expect, it } from 'vitest';
import { readScenario } from '../core/formats/service/read.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { tableOf } from './support/cases.ts';

/** A and B lie `reach` minutes from the depot and one apart, so a second van adds twice that, less one. */
function day(reach, usual, settings, van = {}) {
  const times = [
    [0, reach, reach],
    [reach, 0, 1],
    [reach, 1, 0],
  ];
  return readScenario({
    depots: tableOf([{ Name: 'D' }]),
    orders: tableOf(['A', 'B'].map((Name, at) => ({ Name, UsualRoute: usual[at] }))),
    routes: tableOf(['R1', 'R2', 'R3'].map((Name) => ({ Name, StartDepotName: 'D', EndDepotName: 'D', ...van[Name] }))),
    travel_matrix: { times, distances: times },
    default_date: '2026-03-02',
    spatially_cluster_routes: false,
    ...settings,
  }).scenario;
}

const solve = (scenario) => createPlanner().solve(scenario, { iterations: 200 });
const routeOf = ({ routes }, order) => routes.find(({ stops }) => stops.some(({ name }) => name === order))?.name;

it.each([
  ['none', 2, 5, 5],
  ['light', 2, 8, 8],
  ['light', 4, 9, 14],
  ['firm', 4, 16, 16],
  ['firm', 20, 41, 71],
])('%s, %d minutes out, costs %d and scores %d', async (keep_usual_routes, reach, cost, objective) => {
  const { solution } = await solve(day(reach, ['R3', 'R2'], { keep_usual_routes }));
  expect([solution.totals.cost, solution.score.objective]).toEqual([expect.closeTo(cost), expect.closeTo(objective)]);
});

it('tells apart vans that differ only in whose usual one they are', async () => {
  const { solution } = await solve(
    day(10, ['R3', 'R3'], { keep_usual_routes: 'light', spatially_cluster_routes: true }),
  );
  expect([routeOf(solution, 'A'), routeOf(solution, 'B')]).toEqual(['R3', 'R3']);
});

it('leaves out no order whose usual route is full', async () => {
  const { solution } = await solve(day(10, ['R3', 'R3'], { keep_usual_routes: 'firm' }, { R3: { MaxOrderCount: 1 } }));
  expect([solution.totals.orderCount, solution.totals.cost]).toEqual([2, expect.closeTo(40)]);
});

it('warns of a usual route that the day lacks, but only where it would count', async () => {
  const codes = async (settings) =>
    (await solve(day(10, ['R9', null], settings))).faults.flatMap(({ field, severity }) =>
      field === 'UsualRoute' ? severity : [],
    );
  expect([await codes({}), await codes({ keep_usual_routes: 'firm' })]).toEqual([[], ['warning']]);
});
