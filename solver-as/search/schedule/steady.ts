// Times a day whose legs take the same time at any hour, by the simplest method that is exact for it.
import { branchAndBound } from './branch';
import { day, timeCost } from './day';
import { timeLinearly, Verdict } from './linear';
import { adoptSweep, sweep } from './sweep';
import { timing } from './timing';

/** False if no timing costs less than `cutoff`. Unless `wantsChoices`, only the cost and total time are sure. */
export function timeSteadily(cutoff: f64, wantsChoices: bool): bool {
  const allowance = cutoff - day.leastExcessCost;
  if (timeCost(day.work) >= allowance) return false;
  const isSimple = day.pauseCount === 0 && !day.hasSecondWindows;
  const verdict = isSimple ? timeLinearly() : Verdict.Undecided;
  if (verdict === Verdict.Refused || (verdict === Verdict.Undecided && !sweep(allowance))) return false;
  if (timing.cost >= allowance) return false;
  timing.cost += day.leastExcessCost;

  const isSettled = day.rideCount === 0 || (day.pauseCount === 0 && timing.totalTime === day.work);
  if (wantsChoices || !isSettled) {
    if (verdict === Verdict.Timed) timing.putOffNothing();
    else adoptSweep();
  }
  return isSettled || branchAndBound(timing.cost, cutoff);
}
