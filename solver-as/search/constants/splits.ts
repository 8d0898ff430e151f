// Orders that may be split. Each visit that one may get is a place of its own; core/kernel/splits.ts makes the calls.
import { Doubles, Flat, Ints, reserve } from '../../common/arrays';
import { placeCount } from '../model/problem';

/** Sizes are amounts of the first dimension. */
@unmanaged
export class Split {
  /** What the visits must bring together, and the size of one unit. */
  size: f64;
  unit: f64;
  /** The order's delivery, to which a share is in proportion. */
  whole: Doubles;
  /** Places. The first is the lead, which is on a route whenever the order is served; the others are spare. */
  visits: Ints;
  count: i32;
  keepsToOneRoute: bool;
}

export let hasSplits = false;
export let spareCount = 0;
let splits = changetype<Flat<Split>>(0);

export function isShared(place: i32): bool {
  return hasSplits && changetype<usize>(splits[place]) !== 0;
}

/** Only for a shared place. */
export function splitOf(place: i32): Split {
  return splits[place];
}

export function isSpare(place: i32): bool {
  return isShared(place) && splits[place].visits[0] !== place;
}

export function addSplit(visits: Ints, count: i32, size: f64, unit: f64, whole: Doubles, oneRoute: bool): void {
  if (!hasSplits) splits = Flat.of<Split>(placeCount);
  hasSplits = true;
  spareCount += count - 1;
  const split = changetype<Split>(reserve(offsetof<Split>()));
  split.size = size;
  split.unit = unit;
  split.whole = whole;
  split.visits = visits;
  split.count = count;
  split.keepsToOneRoute = oneRoute;
  for (let rank = 0; rank < count; rank++) splits[visits[rank]] = split;
}
