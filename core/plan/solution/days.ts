// A plan for several days, day by day.
import type { Solution } from '../model/solution.ts';
import { planTotals } from './plan-totals.ts';

/** In order. Empty unless its routes work on more than one day. */
export function datesOf(solution: Solution | null): string[] {
  const dates = [...new Set(solution?.routes.flatMap(({ date }) => date ?? []))].sort();
  return dates.length > 1 ? dates : [];
}

const days = new WeakMap<Solution, Map<string, Solution>>();

/** One day's routes and totals. The unassigned orders, the plan and the score remain the week's. */
export function solutionOn(solution: Solution, date: string): Solution {
  const known = days.get(solution) ?? new Map<string, Solution>();
  days.set(solution, known);
  let day = known.get(date);
  if (!day) {
    const routes = solution.routes.filter((route) => route.date === date);
    day = { ...solution, routes, totals: planTotals(routes) };
    known.set(date, day);
  }
  return day;
}
