// The rules that the order of the visits decides alone, whatever the clock says.
import { Flat, Ints } from '../../common/arrays';
import { Pin, Place } from '../model/place';
import { depotCount, hasSpecialties, placeCount, placeOfNode, places, specialtyWords } from '../model/problem';
import { Broken } from '../model/rules';
import { NEVER, NONE } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Draft } from './draft';

/** Checks one draft at a time, and remembers its length and where its pairs begin. */
@unmanaged
export class SequenceCheck {
  /** Per first order of a pair, its visit in the last draft that held it. */
  private readonly visitOfFirst: Ints;
  /** The length of the last draft checked. */
  steps: f64 = 0;

  constructor() {
    this.visitOfFirst = Flat.of<i32>(placeCount);
  }

  /** The visit to the first order of the pair that ends at `visit`, or NONE if none comes before it. */
  firstVisitOf(draft: Draft, visit: i32, second: Place): i32 {
    const first = this.visitOfFirst[second.partner];
    return first < visit && placeOfNode[draft.nodes[first]] === second.partner ? first : NONE;
  }

  private checkLegs(draft: Draft): i32 {
    let broken = 0;
    let sum: i64 = 0;
    for (let leg = 0, count = draft.count; leg <= count; leg++) {
      if (draft.legTimes[leg] >= NEVER) broken = Broken.Unreachable;
      else sum += draft.legSteps[leg];
    }
    this.steps = f64(sum);
    return broken;
  }

  /** The rules broken, loads aside. */
  check(vehicle: Vehicle, draft: Draft): i32 {
    let broken = this.checkLegs(draft);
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
      if (vehicle.hasOrderPenalty && vehicle.orderPenalty[index] === Infinity) broken |= Broken.HardZone;
      if (order.partner !== NONE) {
        if (!order.isSecond) this.visitOfFirst[index] = visit;
        else if (inline.always(this.firstVisitOf(draft, visit, order)) === NONE) broken |= Broken.Pair;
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
    return broken | vehicle.brokenBy(orders, this.steps);
  }
}
