import { addTotals } from '../audit/totals.ts';
import type { Route, Solution } from '../model/solution.ts';

export function planTotals(routes: Route[]): Solution['totals'] {
  const routesUsed = routes.filter(({ stops }) => stops.length > 0).length;
  return { ...addTotals(routes.map(({ totals }) => totals)), routesUsed };
}
