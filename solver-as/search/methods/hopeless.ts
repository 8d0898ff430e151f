// Finds the left-out orders that no vehicle could serve even with nothing else to do. A relaxed search would force them in.
import { carriers } from '../constants/fleet';
import { Insertion } from '../insert/placement';
import { Toolkit } from '../trials/toolkit';

function fitsAloneOn(kit: Toolkit, place: i32, vehicle: i32): bool {
  kit.trial.beginExactly();
  kit.pending.orders.clear();
  kit.ruin.clearRoute(vehicle);
  const fits = kit.inserter.insertInto(place, vehicle, Infinity) === Insertion.Placed;
  kit.trial.undo();
  return fits;
}

function fitsAlone(kit: Toolkit, place: i32): bool {
  const vehicles = kit.plan.vehicles;
  for (let index = 0; index < vehicles.size; index++) {
    const vehicle = vehicles.at(index);
    const isLikeLast = index > 0 && carriers[vehicle].kind === carriers[vehicles.at(index - 1)].kind;
    if (!isLikeLast && fitsAloneOn(kit, place, vehicle)) return true;
  }
  return false;
}

/** With no rule relaxed. */
export function isHopeless(kit: Toolkit, place: i32): bool {
  kit.inserter.configure(false, i32.MAX_VALUE);
  kit.inserter.setThorough(true);
  return !fitsAlone(kit, place);
}
