// Capacity, trip by trip.
import { depotCount, dimensions, placeOfNode, places } from '../model/problem';
import { Broken } from '../model/rules';
import { NONE } from '../model/units';
import { Vehicle } from '../model/vehicle';
import { Draft } from './draft';

/** Goods count from the visit that delivers them back to where they were loaded, so one pass finds the peak. */
function peakLoad(vehicle: Vehicle, draft: Draft, dimension: i32): f64 {
  let collected = vehicle.pickedUp[dimension];
  let riding: f64 = 0;
  let tripPeak = collected;
  let earlierPeak: f64 = -Infinity;
  for (let visit = 0, count = draft.count; visit < count; visit++) {
    const index = placeOfNode[draft.nodes[visit]];
    if (index < depotCount) {
      if (tripPeak > earlierPeak) earlierPeak = tripPeak;
      collected = 0;
      tripPeak = riding;
      continue;
    }
    const order = places[index];
    const delivery = order.delivery[dimension];
    if (order.partner !== NONE) {
      riding += order.pickup[dimension] - delivery;
    } else {
      tripPeak += delivery;
      if (order.aboard) earlierPeak += delivery;
      collected += order.pickup[dimension];
    }
    if (collected + riding > tripPeak) tripPeak = collected + riding;
  }
  return max(earlierPeak, tripPeak);
}

/** A vehicle under way must call at a depot before it delivers what it does not carry. */
function lacksGoods(draft: Draft): bool {
  for (let visit = 0; visit < draft.count; visit++) {
    const index = placeOfNode[draft.nodes[visit]];
    if (index < depotCount) return false;
    const order = places[index];
    if (order.aboard || order.partner !== NONE) continue;
    for (let dimension = 0; dimension < dimensions; dimension++) if (order.delivery[dimension] > 0) return true;
  }
  return false;
}

export function checkLoads(vehicle: Vehicle, draft: Draft): i32 {
  const broken = vehicle.underway && lacksGoods(draft) ? Broken.Renewal : 0;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const capacity = vehicle.capacity[dimension];
    if (capacity < Infinity && peakLoad(vehicle, draft, dimension) > capacity) return broken | Broken.Capacity;
  }
  return broken;
}
