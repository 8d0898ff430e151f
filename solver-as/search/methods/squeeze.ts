// Works left-out orders in, by leaving out others that have been absent less often.

import { jobAt } from '../constants/job';
import { isPinned } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Pending } from '../trials/pending';
import { Toolkit } from '../trials/toolkit';
import { takeOutAllOffenders } from './repair';

/** The chance of a local move after each ruin and recreate. */
const LOCAL_MOVE = 0.6;
/** The chance that a trial centres on an order that is left out. */
const SEED_LEFT_OUT = 0.7;

/** Empties the shortest route that holds no pin. */
export function emptyShortestRoute(kit: Toolkit): void {
  const working = kit.plan.roster.working;
  let shortest = NONE;
  let least = Infinity;
  for (let index = 0; index < working.size; index++) {
    const route = kit.plan.routes[working.at(index)];
    let weight = kit.random.fraction();
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      weight += isPinned(job.order) ? Infinity : 1;
    }
    if (route.carrier.vehicle.underway || weight >= least) continue;
    least = weight;
    shortest = route.carrier.index;
  }
  if (shortest === NONE) return;
  kit.trial.beginExactly();
  kit.pending.orders.clear();
  kit.ruin.clearRoute(shortest);
  takeOutAllOffenders(kit);
  kit.trial.keep();
}

/** What the trial has added to the absences of the orders left out. */
function addedAbsences(plan: Plan, pending: Pending): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < pending.orders.size; index++) {
    const place = pending.orders.at(index);
    sum += f64(i32(plan.lacks(place)) - i32(plan.leftOut.has(place))) * pending.absencesOf(place);
  }
  return sum;
}

/** Fewer orders left out count first, then fewer absences among them, and then the cost. */
function isProgress(kit: Toolkit): bool {
  const plan = kit.plan;
  if (!plan.trialKeepsRelations()) return false;
  if (plan.totals.ordersOut < plan.before.ordersOut) return true;
  const added = addedAbsences(plan, kit.pending);
  return added < 0 || (added === 0 && plan.totals.objective < kit.trial.limit);
}

/** With at most `mostRoutes` routes. Returns the iterations used, which are fewer than given once all orders are in. */
export function squeezeOrdersIn(kit: Toolkit, iterations: i32, mostRoutes: i32, temperature: f64): i32 {
  const leftOut = kit.plan.leftOut;
  const trial = kit.trial;
  kit.inserter.configure(true, mostRoutes);
  for (let iteration = 0; iteration < iterations; iteration++) {
    if (leftOut.size === 0) return iteration;
    trial.begin(temperature);
    const seed = kit.random.chance(SEED_LEFT_OUT) ? kit.seeds.drawLeftOut() : kit.seeds.draw();
    if (kit.ruinAndRecreate.around(seed, trial.limit, true) && isProgress(kit) && kit.plan.confirmTrial())
      trial.apply();
    else trial.undo();
    if (kit.random.chance(LOCAL_MOVE)) kit.tryLocalMove(temperature);
    for (let index = 0; index < leftOut.size; index++) kit.pending.noteAbsence(leftOut.at(index));
  }
  return iterations;
}
