// Getting by with fewer vehicles: a route is emptied, and its orders are squeezed into the others.
import type { Routing } from '../kernel/routing.ts';
import { squeeze } from './completing.ts';
import type { Search } from './search.ts';

function mayEmptyRoutes({ scope, ordersMissing }: Search): boolean {
  return ordersMissing === 0 && !scope.part.instance.problem.goals.useAllRoutes;
}

/** Whether fixed costs pass so many `times` the cost of driving. */
export function vehiclesAreDear({ incumbent, orderCount }: Search, times = 1): boolean {
  return incumbent.measures.fixedCosts > times * incumbent.measures.drivingCostPerOrder * orderCount;
}

/** True if the kernel's current plan now serves the same orders with fewer routes. */
async function emptyOneRoute(search: Search, temperature: number, until: number): Promise<boolean> {
  const { calls } = search.kernel;
  const routes = calls.routesUsed();
  if (routes <= search.fewestRoutes) return false;
  calls.dropRoute();
  return (await squeeze(search, routes - 1, temperature, until)) && calls.routesUsed() < routes;
}

/** Where a vehicle costs more than its day's driving, empties one route after another for as long as that pays. */
export async function shrinkFleet(search: Search, temperature: number, until: number, patience: number): Promise<void> {
  if (!mayEmptyRoutes(search) || !vehiclesAreDear(search)) return;
  search.resume();
  while (await emptyOneRoute(search, temperature, Math.min(until, search.done + patience))) {
    if (search.incumbent.measures.routesUsed > search.kernel.calls.routesUsed()) return;
  }
}

/**
 * Where vehicles cost less than that, a plan with as few routes as is quickly found, whatever it costs. Annealing opens
 * a route far more easily than it closes one, so it does best to start from there.
 */
export async function tightenFleet(search: Search, temperature: number, until: number): Promise<Routing> {
  let tightest = search.incumbent.routing;
  if (!mayEmptyRoutes(search) || vehiclesAreDear(search) || search.incumbent.measures.fixedCosts === 0) return tightest;
  search.resume();
  while (await emptyOneRoute(search, temperature, until)) tightest = search.kernel.current();
  return tightest;
}
