// What the relations make of a plan. `vehicleOf` has each place's vehicle, or NONE.

import { Ints } from '../../common/arrays';
import { bundleOf, firstTieOf, NO_TIE, RelationKind } from '../constants/relations';
import { isShared } from '../constants/splits';
import { NONE } from '../model/units';
import { keepsShares } from './shares';

/** Whether an order that must keep apart from this one is on the vehicle. */
export function meetsFoe(place: i32, vehicle: i32, vehicleOf: Ints): bool {
  for (let tie = firstTieOf(place); tie !== NO_TIE; tie = tie.next) {
    if (tie.relation.kind !== RelationKind.Apart) continue;
    for (let rank = 0; rank < tie.relation.size; rank++) {
      if (rank !== tie.rank && vehicleOf[tie.relation.members[rank]] === vehicle) return true;
    }
  }
  return false;
}

function hasServedRival(place: i32, vehicleOf: Ints): bool {
  for (let tie = firstTieOf(place); tie !== NO_TIE; tie = tie.next) {
    if (tie.relation.kind !== RelationKind.AtMostOne) continue;
    for (let rank = 0; rank < tie.relation.size; rank++) {
      if (rank !== tie.rank && vehicleOf[tie.relation.members[rank]] !== NONE) return true;
    }
  }
  return false;
}

/** Another order is served in the stead of this one, or of one in its bundle. */
export function isSpared(place: i32, vehicleOf: Ints): bool {
  const bundle = bundleOf(place);
  for (let rank = 0; rank < bundle.size; rank++) if (hasServedRival(bundle.members[rank], vehicleOf)) return true;
  return false;
}

/** Sequences aside, which each route checks for itself. */
export function keepsRelations(place: i32, vehicleOf: Ints): bool {
  if (isShared(place) && !keepsShares(place, vehicleOf)) return false;
  const vehicle = vehicleOf[place];
  const bundle = bundleOf(place);
  for (let rank = 0; rank < bundle.size; rank++) if (vehicleOf[bundle.members[rank]] !== vehicle) return false;
  return vehicle === NONE || !(meetsFoe(place, vehicle, vehicleOf) || hasServedRival(place, vehicleOf));
}
