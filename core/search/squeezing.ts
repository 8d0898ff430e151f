// Getting left-out orders in, and getting by with fewer vehicles. Both let cost go until all orders have a place.
import { workShift } from './helper.ts';
import { TRUE_TERMS } from './kernel.ts';
import type { Routing } from './routing.ts';
import type { Search } from './search.ts';
import { dispatch } from './together.ts';

/** With more left out than this share, the fleet is too small and swapping orders in and out is of no use. */
const HOPEFUL_SHARE_LEFT_OUT = 0.05;
const ALWAYS_HOPEFUL = 10;

/** From the kernel's present plan, on every thread. True when one has placed all orders; the kernel then has that plan. */
async function squeeze(search: Search, mostRoutes: number, temperature: number, until: number): Promise<boolean> {
  const { kernel, crew } = search;
  const helpers = crew.holdsWholeProblem ? crew.size : 0;
  for (let routing: Routing | null = kernel.present(); search.goesOnUntil(until); routing = null) {
    const { endsAt: _, ...length } = search.nextSlice(until, helpers + 1, 0.25);
    const stint = { ...length, firstTemperature: temperature, lastTemperature: temperature, mostRoutes };
    const others = await dispatch(search, new Array(helpers).fill(routing), stint);
    const results = [workShift(kernel, { routing: null, terms: TRUE_TERMS, stint }), ...(await others.results)];
    search.trials += results.reduce((sum, { trials }) => sum + trials, 0);
    search.noteBest();
    const complete = results.find(({ present }) => present.leftOut.length === 0);
    if (complete) {
      kernel.read(complete.present);
      search.noteBest();
      return true;
    }
    await search.pause();
  }
  return false;
}

export async function squeezeLeftOutIn(search: Search, temperature: number, until: number): Promise<void> {
  const { orders, vehicles, goals } = search.scope.part.instance.problem;
  const { ordersOut } = search.champion.measures;
  const hopeful = ordersOut <= Math.max(ALWAYS_HOPEFUL, orders.length * HOPEFUL_SHARE_LEFT_OUT);
  if (ordersOut === 0 || !hopeful || goals.skipUnprofitable) return;
  search.resume();
  await squeeze(search, vehicles.length, temperature, until);
}

/** By the order counts and the loads that must leave the depots, on the largest vehicles. */
function fewestRoutesPossible(search: Search): number {
  const { orders, vehicles, quantityScale } = search.scope.part.instance.problem;
  const needed = (total: number, sizes: number[]): number => {
    sizes.sort((a, b) => b - a);
    let count = 0;
    for (let left = total; left > 0 && count < sizes.length; count++) left -= sizes[count];
    return count;
  };
  const byLoad = quantityScale.map((_, dimension) =>
    needed(
      orders.reduce((sum, { pair, delivery }) => sum + (pair === null ? delivery[dimension] : 0), 0),
      vehicles.map(({ capacity, renewals }) => (renewals.length > 0 ? Infinity : capacity[dimension])),
    ),
  );
  return Math.max(
    needed(
      orders.length,
      vehicles.map(({ maxOrders }) => maxOrders),
    ),
    ...byLoad,
  );
}

function mayEmptyRoutes({ scope, champion }: Search): boolean {
  return champion.measures.ordersOut === 0 && !scope.part.instance.problem.goals.useAllRoutes;
}

function vehiclesAreDear({ champion, orderCount }: Search): boolean {
  return champion.measures.fixedCosts > champion.measures.drivingCostPerOrder * orderCount;
}

/** True if the kernel's present plan now serves the same orders with fewer routes. */
async function emptyOneRoute(search: Search, temperature: number, until: number): Promise<boolean> {
  const { calls } = search.kernel;
  const routes = calls.routesUsed();
  if (routes <= fewestRoutesPossible(search)) return false;
  calls.dropRoute();
  return (await squeeze(search, routes - 1, temperature, until)) && calls.routesUsed() < routes;
}

/** Where a vehicle costs more than its day's driving, empties one route after another for as long as that pays. */
export async function shrinkFleet(search: Search, temperature: number, until: number, patience: number): Promise<void> {
  if (!mayEmptyRoutes(search) || !vehiclesAreDear(search)) return;
  search.resume();
  while (await emptyOneRoute(search, temperature, Math.min(until, search.done + patience))) {
    if (search.champion.measures.routesUsed > search.kernel.calls.routesUsed()) return;
  }
}

/**
 * Where vehicles cost less than that, a plan with as few routes as is quickly found, whatever it costs. Annealing opens
 * a route far more easily than it closes one, so it does best to start from there.
 */
export async function tightenFleet(search: Search, temperature: number, until: number): Promise<Routing> {
  let tightest = search.champion.routing;
  if (!mayEmptyRoutes(search) || vehiclesAreDear(search) || search.champion.measures.fixedCosts === 0) return tightest;
  search.resume();
  while (await emptyOneRoute(search, temperature, until)) tightest = search.kernel.present();
  return tightest;
}
