import { jobAt } from '../constants/job';
import { bundleOf, relationCount } from '../constants/relations';
import { isPinned } from '../model/problem';
import { NONE } from '../model/units';
import { keepsRelations } from '../plan/relations';
import { Toolkit } from '../trials/toolkit';

function bundleHoldsPin(place: i32): bool {
  const bundle = bundleOf(place);
  for (let rank = 0; rank < bundle.size; rank++) if (isPinned(jobAt(bundle.members[rank]).order)) return true;
  return false;
}

function takeOutOffenders(kit: Toolkit, sparesPins: bool): bool {
  const plan = kit.plan;
  for (let index = 0; index < plan.orders.size; index++) {
    const place = plan.orders.at(index);
    const vehicle = plan.vehicleOf[place];
    if (vehicle === NONE || !jobAt(place).related || keepsRelations(place, plan.vehicleOf)) continue;
    if (!sparesPins || !bundleHoldsPin(place)) kit.ruin.removeString(vehicle, plan.routes[vehicle].stopOf(place), 1, 0);
  }
  return plan.trialKeepsRelations();
}

/** Within a trial. Taking an order out can empty its route, and so part a bundle that was passed as whole. */
export function takeOutAllOffenders(kit: Toolkit): void {
  while (relationCount > 0 && !takeOutOffenders(kit, false));
}

/** Takes the orders that break a relation out of a plan that has just been read. Pinned ones go last. */
export function repairRelations(kit: Toolkit): void {
  if (relationCount === 0) return;
  kit.trial.beginExactly();
  kit.pending.orders.clear();
  takeOutOffenders(kit, true);
  takeOutAllOffenders(kit);
  kit.trial.keep();
}
