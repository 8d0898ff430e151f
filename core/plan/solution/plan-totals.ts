import { addTotals } from '../audit/totals.ts';
import type { Route, Solution } from '../model/solution.ts';
import { furtherVisits } from './shares.ts';

export function planTotals(routes: Route[]): Solution['totals'] {
  const routesUsed = routes.filter(({ stops }) => stops.length > 0).length;
  const sums = addTotals(routes.map(({ totals }) => totals));
  return { ...sums, orderCount: sums.orderCount - furtherVisits(routes), routesUsed };
}
