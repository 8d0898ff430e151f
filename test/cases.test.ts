import { describe, expect, it } from 'vitest';
import { answer } from '../core/pipeline/answer.ts';
import { createPlanner } from '../core/pipeline/planner.ts';
import { openRequest } from '../core/pipeline/request.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { caseNames, casePath, readCase, rowsOf } from './support/cases.ts';

const [ORDER, BREAK] = [0, 2];
const planners = new Map();

/** Cases on one map share a planner, so that what it keeps from one must not show in the next. */
function plannerFor(roads) {
  if (!planners.has(roads)) {
    planners.set(roads, createPlanner({ region: roads && (() => loadRegion(casePath(roads))) }));
  }
  return planners.get(roads);
}

function checkFigure(label, found, wanted, tolerance = 0) {
  if (typeof wanted === 'string') {
    expect(new Date(found + 30_000).toISOString().slice(11, 16), label).toBe(wanted);
  } else {
    expect(found, label).toBeTypeOf('number');
    expect(Math.abs(found - wanted), `${label} is ${found}, not ${wanted}`).toBeLessThan(0.011 + wanted * tolerance);
  }
}

function checkPlan(wanted, result) {
  const [stops, routes, unassigned] = [result.out_stops, result.out_routes, result.out_unassigned_stops].map(rowsOf);
  const reasons = Object.entries(wanted.unassigned ?? {}).map(([name, codes]) => [
    name,
    codes ? codes.reduce((sum, code) => sum + 2 ** code, 0) : expect.any(Number),
  ]);
  expect(Object.fromEntries(unassigned.map((row) => [row.Name, row.ViolatedConstraints]))).toEqual(
    Object.fromEntries(reasons),
  );
  for (const [route, names] of Object.entries(wanted.orders ?? {})) {
    const served = stops.filter((stop) => stop.RouteName === route && stop.StopType === ORDER);
    expect(served.map(({ Name }) => Name)).toEqual(names);
  }
  if ('breaks' in wanted) expect(stops.filter((stop) => stop.StopType === BREAK)).toHaveLength(wanted.breaks);
  const cost = routes.reduce((sum, route) => sum + route.TotalCost, 0);
  if ('cost' in wanted) checkFigure('cost', cost, wanted.cost, wanted.tolerance);
  for (const [rows, figures] of [
    [[...stops, ...unassigned], wanted.stops],
    [routes, wanted.routes],
  ]) {
    for (const [name, fields] of Object.entries(figures ?? {})) {
      const row = rows.find(({ Name }) => Name === name);
      for (const field of Object.keys(fields))
        checkFigure(`${name}.${field}`, row?.[field], fields[field], wanted.tolerance);
    }
  }
}

describe.each(['fleet', 'roads', 'streets'])('the worked cases of %s', (folder) => {
  it.each(caseNames(folder))('%s', async (name) => {
    const { roads, request, expect: wanted } = readCase(name);
    const planner = plannerFor(roads && `${folder}/${roads}`);
    const solve = (scenario) => planner.solve(scenario, { iterations: 3000 });
    const { result } = await answer(planner, await openRequest(request), solve);
    const told = result.messages.map(({ description }) => description).join('\n');
    if (wanted.error) {
      expect(result.solve_succeeded).toBe(false);
      for (const word of wanted.error) expect(told).toContain(word);
    } else {
      expect(rowsOf(result.out_routes), told).not.toEqual([]);
      checkPlan(wanted, result);
    }
  });
});
