// The rules that the order of the visits decides alone, whatever the clock says.
import { Flat, Ints } from '../../common/arrays';
import { Pin, Place } from '../model/place';
import { depotCount, hasSpecialties, placeCount, placeOfNode, places, specialtyWords } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Draft } from './outcome';
import { Broken } from './rules';

/** Per first order of a pair, its visit in the last draft that held it. */
let visitOfFirst = changetype<Ints>(0);

/** Of the last draft checked. */
export let draftSteps: f64 = 0;

export function prepareSequence(): void {
  visitOfFirst = Flat.of<i32>(placeCount);
}

/** The visit to the first order of the pair that ends at `visit`, or NONE if none comes before it. */
export function firstVisitOf(draft: Draft, visit: i32, second: Place): i32 {
  const first = visitOfFirst[second.partner];
  return first < visit && placeOfNode[draft.nodes[first]] === second.partner ? first : NONE;
}

function checkLegs(vehicle: Vehicle, draft: Draft): i32 {
  let broken = 0;
  let steps: i64 = 0;
  for (let leg = 0, count = draft.count; leg <= count; leg++) {
    if (draft.legTimes[leg] >= NEVER) broken = Broken.Unreachable;
    else steps += draft.legSteps[leg];
  }
  draftSteps = f64(steps);
  return draftSteps > vehicle.maxSteps ? broken | Broken.Distance : broken;
}

/** The rules broken, loads aside. */
export function checkSequence(vehicle: Vehicle, draft: Draft): i32 {
  let broken = checkLegs(vehicle, draft);
  let orders = 0;
  let openPairs = 0;
  let rank = NONE;
  let ordersAtLastAnchor = NONE;
  for (let visit = 0, count = draft.count; visit < count; visit++) {
    const index = placeOfNode[draft.nodes[visit]];
    if (index < depotCount) {
      if (vehicle.renewalCount === 0 || vehicle.renewalTime[index] === NONE) broken |= Broken.Renewal;
      continue;
    }
    const order = places[index];
    orders++;
    if (specialtyWords > 0 && !hasSpecialties(vehicle, order)) broken |= Broken.Specialty;
    if (vehicle.hasZone && vehicle.zonePenalty[index] === Infinity) broken |= Broken.HardZone;
    if (order.partner !== NONE) {
      if (!order.isSecond) visitOfFirst[index] = visit;
      else if (inline.always(firstVisitOf(draft, visit, order)) === NONE) broken |= Broken.Pair;
      openPairs += order.isSecond ? -1 : 1;
    }
    const pin = order.pin;
    if (pin === Pin.Free) continue;
    if (pin === Pin.First) {
      if (orders > 1) broken |= Broken.Anchor;
    } else if (pin === Pin.Last) {
      if (ordersAtLastAnchor === NONE) ordersAtLastAnchor = orders;
    } else if (order.pinnedVehicle !== vehicle.index) {
      broken |= Broken.Anchor;
    } else if (pin === Pin.Sequence && order.pinnedRank !== NONE) {
      if (order.pinnedRank < rank) broken |= Broken.Anchor;
      rank = order.pinnedRank;
    }
  }
  if (ordersAtLastAnchor !== NONE && ordersAtLastAnchor < orders) broken |= Broken.Anchor;
  if (openPairs !== 0) broken |= Broken.Pair;
  return orders > vehicle.maxOrders ? broken | Broken.OrderCount : broken;
}
