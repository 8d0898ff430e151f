import { jobAt } from '../constants/job';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { hasPairs, hasWindows } from '../constants/traits';
import { NONE } from '../model/units';
import { JoinHeads } from '../moves/join-heads';
import { attempt } from '../moves/move';
import { Relocate } from '../moves/relocate';
import { RelocateWithin } from '../moves/relocate-within';
import { Swap } from '../moves/swap';
import { SwapTails } from '../moves/swap-tails';
import { TwoOpt } from '../moves/two-opt';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Route } from '../route/route';

const NEIGHBOURS = 8;

/** Looks for a small move that makes two near orders follow each other. */
@unmanaged
export class LocalSearch {
  private readonly relocate: Relocate;
  private readonly relocateWithin: RelocateWithin;
  private readonly swap: Swap;
  private readonly twoOpt: TwoOpt;
  private readonly swapTails: SwapTails;
  private readonly joinHeads: JoinHeads;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    this.relocate = new Relocate(plan);
    this.relocateWithin = new RelocateWithin(plan);
    this.swap = new Swap(plan);
    this.twoOpt = new TwoOpt(plan);
    this.swapTails = new SwapTails(plan);
    this.joinHeads = new JoinHeads(plan);
  }

  /** Makes the first move around an order that gains more than `leastGain`. False if there is none. */
  moveAround(place: i32, leastGain: f64): bool {
    const routes = this.plan.routes;
    const vehicleOf = this.plan.vehicleOf;
    if (vehicleOf[place] === NONE) return false;
    const route = routes[vehicleOf[place]];
    const stop = route.stopOf(place);
    const neighbours = neighboursOf(place);
    const count = min(neighbourCount, NEIGHBOURS);
    const side = this.random.below(2);
    for (
      let tried = 0, index = this.random.below(count);
      tried < count;
      tried++, index = index + 1 === count ? 0 : index + 1
    ) {
      const neighbour = neighbours[index];
      if (vehicleOf[neighbour] === NONE) continue;
      const other = routes[vehicleOf[neighbour]];
      if (this.moveTogether(route, stop, other, other.stopOf(neighbour), side, leastGain)) return true;
    }
    return false;
  }

  /** `side` is 0 to bring the order before the other one, and 1 to bring it after. */
  private moveTogether(one: Route, stop: i32, other: Route, otherStop: i32, side: i32, leastGain: f64): bool {
    const gap = otherStop - 1 + side;
    if (one === other) {
      if (attempt(this.relocateWithin.at(one, stop, gap), leastGain)) return true;
      const ownGap = stop - 1 + side;
      return !hasPairs && attempt(this.twoOpt.at(one, min(ownGap, gap), max(ownGap, gap)), leastGain);
    }
    if (attempt(this.swapTails.at(one, stop - side, other, gap), leastGain)) return true;
    if (!hasWindows && !hasPairs && attempt(this.joinHeads.at(one, stop - 1 + side, other, gap), leastGain))
      return true;
    if (jobAt(one.nodes[stop]).partner !== NONE) return false;
    if (attempt(this.swap.at(one, stop, other, otherStop - 1 + 2 * side), leastGain)) return true;
    return attempt(this.relocate.at(one, stop, other, gap), leastGain);
  }
}
