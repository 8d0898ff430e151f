// The one scheduler: checks every rule of a sequence of visits, and finds its cheapest timing.
import { Vehicle } from '../model/vehicle';
import { prepareBranching } from './branch';
import { prepareChain } from './chain';
import { prepareDay } from './day';
import { prepareDescent } from './descent';
import { checkLoads } from './loads';
import { Draft, outcome } from './outcome';
import { prepareReplay } from './replay';
import { checkSequence, prepareSequence } from './sequence';
import { findTiming, fixedAndDistanceCost } from './solve';
import { prepareTiming, timing } from './timing';
import { prepareTraffic } from './traffic-best';

/** Once, after the problem is set. A draft may then hold two visits per place, and two more. */
export function prepareScheduler(): void {
  prepareDay();
  prepareSequence();
  prepareTiming();
  prepareChain();
  prepareDescent();
  prepareBranching();
  prepareReplay();
  prepareTraffic();
}

/** Fills `outcome`. False if a rule is broken, or if the route would cost `cutoff` or more. */
export function schedule(vehicle: Vehicle, draft: Draft, cutoff: f64): bool {
  if (draft.count === 0 && !vehicle.underway) {
    outcome.cost = 0;
    outcome.totalTime = 0;
    return cutoff > 0;
  }
  if (checkSequence(vehicle, draft) !== 0) return false;
  const base = fixedAndDistanceCost(vehicle);
  if (base >= cutoff || checkLoads(vehicle, draft) !== 0) return false;
  if (!findTiming(vehicle, draft, 0, cutoff - base, false)) return false;
  outcome.cost = base + timing.cost;
  outcome.totalTime = timing.totalTime;
  return true;
}
