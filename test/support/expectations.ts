// Checks a result against a worked case's `expect`.
import { expect } from 'vitest';
import { rowsOf } from './cases.ts';

const [ORDER, BREAK] = [0, 2];

function checkFigure(label, found, wanted, tolerance = 0) {
  if (typeof wanted === 'string' && typeof found !== 'number') expect(found, label).toBe(wanted);
  else if (typeof wanted === 'string') {
    expect(new Date(found + 30_000).toISOString().slice(16 - wanted.length, 16), label).toBe(wanted);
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
  if ('served' in wanted) expect(stops.filter((stop) => stop.StopType === ORDER)).toHaveLength(wanted.served);
  else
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

/** `alsoTold` is what the user saw beside the result's messages. */
export function checkResult(wanted, result, alsoTold = '') {
  if (wanted.either) {
    const [first, ...others] = wanted.either;
    try {
      return checkResult(first, result, alsoTold);
    } catch (error) {
      if (others.length === 0) throw error;
      return checkResult({ either: others }, result, alsoTold);
    }
  }
  const told = [...result.messages.map(({ description }) => description), alsoTold].join('\n');
  for (const word of wanted.error ?? wanted.says ?? []) expect(told).toContain(word);
  if (wanted.error) return expect(result.solve_succeeded, told).toBe(false);
  expect(rowsOf(result.out_routes), told).not.toEqual([]);
  return checkPlan(wanted, result);
}
