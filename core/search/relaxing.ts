// Which rules a search may break for a while.
import type { Relaxation } from '../kernel/search.ts';
import type { Search } from './search.ts';

/** For an order's worth of overload or warp. */
const FIRST_PENALTY_IN_TEMPERATURES = 3;
/** From this factor on, a plan that is late hardly ever beats one that is not. */
const DEAR_LATENESS = 100;

export function latenessIsDear({ kernel, scope }: Search): boolean {
  return kernel.calls.isSoft() && scope.part.instance.problem.goals.latenessFactor >= DEAR_LATENESS;
}

export function mayRelax({ kernel: { calls } }: Search): boolean {
  return calls.mayOverload() || calls.mayWarp();
}

export function ticksPerOrder({ incumbent }: Search): number {
  return Math.max(1, incumbent.measures.ticksPerOrder);
}

/** Where windows are soft, they are relaxed only in the search for a `punctual` plan. */
export function firstRelaxation(
  search: Search,
  temperature: number,
  punctual: boolean,
  setAside: number[],
): Partial<Relaxation> {
  const { calls } = search.kernel;
  const penalty = temperature * FIRST_PENALTY_IN_TEMPERATURES;
  const warpsLateness = calls.mayWarp() && punctual && latenessIsDear(search);
  const warps = calls.mayWarp() && (warpsLateness || !calls.isSoft());
  return {
    overloadPenalty: calls.mayOverload() ? penalty : Infinity,
    warpPenalty: warps ? penalty / ticksPerOrder(search) : Infinity,
    warpsLateness: warps && warpsLateness,
    setAside,
  };
}

/**
 * The left-out orders, to be set aside while rules are relaxed: serving one outranks any penalty, so it would strain a
 * route for good. `null` if no rule can be relaxed, or if one of them may yet find a place, which is then what the search is for.
 */
export function ordersToSetAside(search: Search): number[] | null {
  const { incumbent, scope } = search;
  if (!mayRelax(search)) return null;
  if (scope.part.instance.problem.goals.skipUnprofitable) return incumbent.measures.pinnedOut === 0 ? [] : null;
  if (search.ordersMissing === 0) return [];
  return incumbent.routing.leftOut.every((place) => search.hopeless.includes(place)) ? incumbent.routing.leftOut : null;
}
