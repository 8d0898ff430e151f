// Getting left-out orders in, and getting by with fewer vehicles. Both let cost go until all orders have a place.

import type { Routing } from '../kernel/routing.ts';
import { NO_RELAXATION } from '../kernel/search.ts';
import { runTask } from './helper.ts';
import { dispatch } from './parallel.ts';
import type { Search } from './search.ts';

/** With more left out than this share, the fleet is too small and swapping orders in and out is of no use. */
const HOPEFUL_SHARE_LEFT_OUT = 0.05;
const ALWAYS_HOPEFUL = 10;

/** From the kernel's current plan, on every thread. True when one has placed all orders; the kernel then has that plan. */
async function squeeze(search: Search, mostRoutes: number, temperature: number, until: number): Promise<boolean> {
  const { kernel, workers } = search;
  const helpers = workers.holdsWholeProblem ? workers.size : 0;
  for (let routing: Routing | null = kernel.current(); search.goesOnUntil(until); routing = null) {
    const { endsAt: _, ...length } = search.nextSlice(until, helpers + 1, 0.25);
    const epoch = { ...length, firstTemperature: temperature, lastTemperature: temperature, mostRoutes };
    const others = await dispatch(search, new Array(helpers).fill(routing), epoch);
    const results = [runTask(kernel, { routing: null, relaxation: NO_RELAXATION, epoch }), ...(await others.results)];
    search.iterations += results.reduce((sum, { iterations }) => sum + iterations, 0);
    search.noteBest();
    const complete = results.find(({ current }) => {
      const spared = search.scope.sparedIn(current);
      return current.leftOut.every((node) => spared.has(node));
    });
    if (complete) {
      kernel.read(complete.current);
      search.noteBest();
      return true;
    }
    await search.pause();
  }
  return false;
}

export async function squeezeLeftOutIn(search: Search, temperature: number, until: number): Promise<void> {
  const { orders, vehicles, goals } = search.scope.part.instance.problem;
  const { ordersMissing } = search;
  const hopeful = ordersMissing <= Math.max(ALWAYS_HOPEFUL, orders.length * HOPEFUL_SHARE_LEFT_OUT);
  if (ordersMissing === 0 || !hopeful || goals.skipUnprofitable) return;
  search.resume();
  await squeeze(search, vehicles.length, temperature, until);
}

function mayEmptyRoutes({ scope, ordersMissing }: Search): boolean {
  return ordersMissing === 0 && !scope.part.instance.problem.goals.useAllRoutes;
}

function vehiclesAreDear({ incumbent, orderCount }: Search): boolean {
  return incumbent.measures.fixedCosts > incumbent.measures.drivingCostPerOrder * orderCount;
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
