// The prices of overloads and warp, which the search steers while it strays from the true problem.
import type { Relaxation, SearchKernel } from '../kernel/search.ts';

export interface Steering {
  /** The shares of the routes to keep overloaded, and warped. */
  overloaded: number;
  warped: number;
  /** The most that the logarithm of a penalty moves in the epoch. */
  reach: number;
  /** So much warp weighs about as much as one order too many. */
  ticksPerOrder: number;
  /** A penalty that passes the first, for an order's worth, falls back to the second. Both are in temperatures. */
  release?: [at: number, to: number];
}

/** A penalty falls more slowly than it rises, so that a plan is valid more often than not at the end. */
const FALL_AGAINST_RISE = 0.7;
/** In temperatures, for an order's worth of each. */
const LEAST_OVERLOAD_PENALTY = 1;
const LEAST_WARP_PENALTY = 0.1;
/** A plan that stays invalid must not drive a penalty past what single precision holds. */
const GREATEST_PENALTY = 1e12;

/** Moves each penalty that is in use towards its share. `part` is the part of the epoch since the last call. */
export function steer(kernel: SearchKernel, steering: Steering, part: number, temperature: number): void {
  const { overloadPenalty, warpPenalty } = kernel.relaxation();
  const steered = (penalty: number, unit: number, least: number, isTooMany: boolean): number => {
    if (penalty === Infinity) return penalty;
    const next = (penalty / unit) * Math.exp((isTooMany ? 1 : -FALL_AGAINST_RISE) * steering.reach * part);
    if (steering.release && next > steering.release[0]) return unit * steering.release[1];
    return unit * Math.max(least, Math.min(GREATEST_PENALTY, next));
  };
  const { calls } = kernel;
  const perTick = temperature / steering.ticksPerOrder;
  kernel.relax({
    overloadPenalty: steered(
      overloadPenalty,
      temperature,
      LEAST_OVERLOAD_PENALTY,
      calls.overloadedShare() > steering.overloaded,
    ),
    warpPenalty: steered(warpPenalty, perTick, LEAST_WARP_PENALTY, calls.warpedShare() > steering.warped),
  });
}

export function isStrained({ calls }: SearchKernel): boolean {
  return calls.overloadedShare() + calls.warpedShare() > 0;
}

/** What threads have each steered to, put together. */
export function meanPenalties(all: Relaxation[]): Partial<Relaxation> {
  const mean = (key: 'overloadPenalty' | 'warpPenalty'): number =>
    all.reduce((product, relaxation) => product * relaxation[key] ** (1 / all.length), 1);
  return { overloadPenalty: mean('overloadPenalty'), warpPenalty: mean('warpPenalty') };
}
