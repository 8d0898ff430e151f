// Getting left-out orders in, and getting by with fewer vehicles. Both let cost go until all orders have a place.

import type { Routing } from '../kernel/routing.ts';
import type { Epoch } from './epoch.ts';
import { runTask } from './helper.ts';
import { dispatch } from './parallel.ts';
import { firstRelaxation, mayRelax, shunsLateness, ticksPerOrder } from './relaxing.ts';
import type { Search } from './search.ts';
import { isTiny } from './sizes.ts';

/** With more left out than this share, the fleet is too small and swapping orders in and out is of no use. */
const HOPEFUL_SHARE_LEFT_OUT = 0.1;
const ALWAYS_HOPEFUL = 10;
/** The share of the budget that a squeeze gets before a press. */
const SQUEEZE_SHARE = 0.05;

/** In a press the penalties rise while the plan is strained, and are then let go, so that it may settle another way. */
const RELEASE: [number, number] = [1000, 10];
/** How far their logarithm moves in as many iterations as there are orders. */
const PRESS_PACE = 0.02;
const PRESS_HEAT = 2;

/**
 * From the kernel's current plan, on every thread. Where the kernel has rules relaxed it is a press: all orders go in at
 * once, and the strain is annealed away. True when a thread has placed all; the kernel then has that plan, unrelaxed.
 */
async function squeeze(search: Search, mostRoutes: number, temperature: number, until: number): Promise<boolean> {
  const { kernel, workers } = search;
  const helpers = workers.holdsWholeProblem ? workers.size : 0;
  const { overloadPenalty, warpPenalty, setAside } = kernel.relaxation();
  const presses = Math.min(overloadPenalty, warpPenalty) < Infinity;
  for (let routing: Routing | null = kernel.current(); search.goesOnUntil(until); routing = null) {
    const { endsAt, ...length } = search.nextSlice(until, helpers + 1, 0.25);
    const epoch: Epoch = { ...length, firstTemperature: temperature, lastTemperature: temperature, mostRoutes };
    const iterations = ((search.iterations / search.done) * (endsAt - search.done)) / (helpers + 1) || 0;
    const reach = (PRESS_PACE * iterations) / search.orderCount;
    if (presses)
      epoch.steering = { overloaded: 0, warped: 0, reach, ticksPerOrder: ticksPerOrder(search), release: RELEASE };
    const others = await dispatch(search, new Array(helpers).fill(routing), epoch);
    const own = runTask(kernel, { routing: null, relaxation: kernel.relaxation(), epoch });
    const results = [own, ...(await others.results)];
    search.iterations += results.reduce((sum, task) => sum + task.iterations, 0);
    search.noteBest();
    const complete = results.find(({ current, isStrained }) => {
      const spared = search.scope.sparedIn(current);
      return !isStrained && current.leftOut.every((node) => spared.has(node) || setAside.includes(node));
    });
    if (complete) {
      search.resume(complete.current);
      search.noteBest();
      return true;
    }
    await search.pause();
  }
  return false;
}

export function mayAllFit({ ordersMissing, orderCount }: Search): boolean {
  return ordersMissing <= Math.max(ALWAYS_HOPEFUL, orderCount * HOPEFUL_SHARE_LEFT_OUT);
}

/** A short squeeze, which may at least leave fewer out, and then a press where rules can be relaxed. */
export async function squeezeLeftOutIn(
  search: Search,
  temperature: number,
  until: number,
  pressUntil: number,
): Promise<void> {
  const { vehicles, goals } = search.scope.part.instance.problem;
  const { kernel } = search;
  if (search.ordersMissing === 0 || !mayAllFit(search) || goals.skipUnprofitable) return;
  search.resume();
  if (mayRelax(search))
    search.hopeless = search.incumbent.routing.leftOut.filter((place) => kernel.calls.fitsNowhere(place));
  const hasRoom = search.hopeless.length > 0 || search.fewestRoutes <= vehicles.length;
  const presses = hasRoom && mayRelax(search) && !isTiny(search.orderCount);
  const squeezeUntil = presses ? search.done + SQUEEZE_SHARE : until;
  if (presses && search.hopeless.length === search.incumbent.routing.leftOut.length) return;
  if ((await squeeze(search, vehicles.length, temperature, squeezeUntil)) || !presses) return;
  search.resume();
  const setAside = search.incumbent.routing.leftOut.filter((place) => search.hopeless.includes(place));
  kernel.relax(firstRelaxation(search, temperature * PRESS_HEAT, false, setAside));
  await squeeze(search, vehicles.length, temperature * PRESS_HEAT, pressUntil);
}

/** Where lateness is dear, looks for a plan without any as for one that keeps hard windows. */
export async function pressLatenessOut(search: Search, temperature: number, until: number): Promise<void> {
  const { kernel, incumbent, scope } = search;
  if (incumbent.measures.lateRoutes === 0 || !shunsLateness(search) || !kernel.calls.mayWarp()) return;
  search.resume();
  kernel.relax(firstRelaxation(search, temperature, true, incumbent.routing.leftOut));
  await squeeze(search, scope.part.instance.problem.vehicles.length, temperature, until);
}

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
