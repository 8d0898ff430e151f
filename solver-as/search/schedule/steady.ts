// Times a route whose legs take the same time at any hour, by the simplest method that is exact for it.
import { BranchAndBound } from './branch';
import { Itinerary } from './itinerary';
import { Labels } from './labels';
import { timeLinearly, Verdict } from './linear';
import { Sweep } from './sweep';
import { Timing } from './timing';

/** Writes its answer to `timing`. */
@unmanaged
export class SteadyTimer {
  private readonly sweep: Sweep;
  private readonly branchAndBound: BranchAndBound;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
  ) {
    this.sweep = new Sweep(itinerary, new Labels(itinerary), timing);
    this.branchAndBound = new BranchAndBound(itinerary, timing);
  }

  /** False if no timing costs less than `cutoff`. Unless `wantsChoices`, only the cost and total time are sure. */
  run(cutoff: f64, wantsChoices: bool): bool {
    const itinerary = this.itinerary;
    const timing = this.timing;
    const allowance = cutoff - itinerary.leastExcessCost;
    if (itinerary.timeCost(itinerary.work) >= allowance) return false;
    const isSimple = itinerary.pauseCount === 0 && !itinerary.hasLaterWindows;
    // A vehicle under way may have had its last break, and still be bound by its limit on driving.
    if (isSimple && itinerary.stops[itinerary.last].driven > itinerary.pauses[0].limit) return false;
    const verdict = isSimple ? timeLinearly(itinerary, timing) : Verdict.Undecided;
    if (verdict === Verdict.Refused || (verdict === Verdict.Undecided && !this.sweep.run(allowance))) return false;
    if (timing.cost >= allowance) return false;
    timing.cost += itinerary.leastExcessCost;

    const isSettled = itinerary.rideCount === 0 || (itinerary.pauseCount === 0 && timing.totalTime === itinerary.work);
    if (wantsChoices || !isSettled) {
      if (verdict === Verdict.Timed) timing.putOffNothing();
      else this.sweep.adopt();
    }
    return isSettled || this.branchAndBound.run(timing.cost, cutoff);
  }
}
