// The debug kernel: the search with its assertions, and a probe for each move, which `test/moves.test.ts` calls.
import { Doubles } from '../common/arrays';
import { JoinHeads } from './moves/join-heads';
import { Relocate } from './moves/relocate';
import { RelocateWithin } from './moves/relocate-within';
import { Rewrite } from './moves/rewrite';
import { Swap } from './moves/swap';
import { SwapTails } from './moves/swap-tails';
import { SwapVehicles } from './moves/swap-vehicles';
import { TwoOpt } from './moves/two-opt';
import { Random } from './random';
import { without } from './route/build';
import { Route } from './route/route';
import { Search } from './search';

export * from './index';

/** What the three steps of a move came to. */
@unmanaged
export class Probe {
  gain: f64 = 0;
  /** The true fall of the objective, once the move is applied. */
  fall: f64 = 0;
  /** How many routes of the plan had changed before the last step. */
  changedEarly: i32 = 0;
  valid: bool = false;
}

let probed = changetype<Search>(0);
let surplus: f64 = 0;

/** After `prepareSearch`: starts a second search on this plan, for one probe. */
export function openProbe(plan: Doubles, overloadPenalty: f64, surplusGain: f64): void {
  probed = new Search(new Random());
  probed.plan.relaxation.overloadPenalty = overloadPenalty;
  probed.startFrom(plan);
  probed.kit.trial.beginExactly();
  surplus = surplusGain;
}

export function writeProbedPlan(): usize {
  return probed.writer.write(false).address(0);
}

function routeOf(vehicle: i32): Route {
  return probed.plan.routes[vehicle];
}

function takeSteps<M>(move: M): Probe {
  const probe = new Probe();
  const plan = probed.plan;
  probe.gain = move.gain();
  probe.valid = probe.gain > -Infinity && move.isValid(surplus);
  probe.changedEarly = plan.touched.size;
  if (probe.valid) move.apply();
  probe.fall = plan.before.objective - plan.totals.objective;
  probed.kit.trial.keep();
  return probe;
}

function judgeTrial(finished: bool): Probe {
  if (finished) return takeSteps(probed.kit.trial);
  probed.kit.trial.undo();
  return new Probe();
}

export function probeRelocate(vehicle: i32, stop: i32, other: i32, gap: i32): Probe {
  return takeSteps(new Relocate(probed.plan).at(routeOf(vehicle), stop, routeOf(other), gap));
}

export function probeRelocateWithin(vehicle: i32, stop: i32, gap: i32): Probe {
  return takeSteps(new RelocateWithin(probed.plan).at(routeOf(vehicle), stop, gap));
}

export function probeSwap(vehicle: i32, stop: i32, other: i32, otherStop: i32): Probe {
  return takeSteps(new Swap(probed.plan).at(routeOf(vehicle), stop, routeOf(other), otherStop));
}

export function probeTwoOpt(vehicle: i32, gap: i32, laterGap: i32): Probe {
  return takeSteps(new TwoOpt(probed.plan).at(routeOf(vehicle), gap, laterGap));
}

export function probeSwapTails(vehicle: i32, gap: i32, other: i32, otherGap: i32): Probe {
  return takeSteps(new SwapTails(probed.plan).at(routeOf(vehicle), gap, routeOf(other), otherGap));
}

export function probeJoinHeads(vehicle: i32, gap: i32, other: i32, otherGap: i32): Probe {
  return takeSteps(new JoinHeads(probed.plan).at(routeOf(vehicle), gap, routeOf(other), otherGap));
}

export function probeSwapVehicles(vehicle: i32, other: i32): Probe {
  return takeSteps(new SwapVehicles(probed.plan).at(routeOf(vehicle), routeOf(other)));
}

/** Rewrites the route without the renewal at `stop`. */
export function probeRewrite(vehicle: i32, stop: i32): Probe {
  return takeSteps(new Rewrite(probed.plan).to(without(routeOf(vehicle), stop, stop)));
}

export function probeSwapStar(place: i32, otherPlace: i32, limit: f64): Probe {
  return judgeTrial(probed.kit.swapStar.exchange(place, otherPlace, limit));
}

export function probeRuinAndRecreate(place: i32, randomSeed: i32): Probe {
  probed.kit.random.seed(randomSeed);
  return judgeTrial(probed.kit.ruinAndRecreate.around(place, Infinity, false));
}
