// What each visit of a split order brings. It is kept as that place's delivery, so routes need know nothing of it.
import { Doubles, Flat, Ints } from '../../common/arrays';
import { carriers } from '../constants/fleet';
import { jobAt } from '../constants/job';
import { isShared, Split, splitOf } from '../constants/splits';
import { IndexSet } from '../index-set';
import { depotCount, dimensions, placeCount } from '../model/problem';
import { NONE } from '../model/units';

export function sizeOfShare(place: i32): f64 {
  return jobAt(place).delivery[0];
}

/** Outside any trial. The other dimensions are rounded down, so that shares which fill a vehicle exactly still fit. */
export function setShare(place: i32, size: f64): void {
  const whole = splitOf(place).whole;
  const delivery = jobAt(place).delivery;
  delivery[0] = size;
  for (let dimension = 1; dimension < dimensions; dimension++) {
    delivery[dimension] = size === whole[0] ? whole[dimension] : floor((whole[dimension] * size) / whole[0]);
  }
}

/** What the visits that are on a route fail to bring. */
export function missingOf(split: Split, vehicleOf: Ints): f64 {
  let missing = split.size;
  for (let rank = 0; rank < split.count; rank++) {
    if (vehicleOf[split.visits[rank]] !== NONE) missing -= sizeOfShare(split.visits[rank]);
  }
  return missing;
}

/** All of the order goes or none, in whole units but for its own fraction. A vehicle comes again only if it reloads. */
export function keepsShares(place: i32, vehicleOf: Ints): bool {
  const split = splitOf(place);
  const vehicle = vehicleOf[place];
  const leadVehicle = vehicleOf[split.visits[0]];
  let units: f64 = 0;
  for (let rank = 0; rank < split.count; rank++) {
    const visit = split.visits[rank];
    const own = vehicleOf[visit];
    if (own === NONE) continue;
    if (leadVehicle === NONE || sizeOfShare(visit) <= 0 || (split.keepsToOneRoute && own !== leadVehicle)) return false;
    if (own === vehicle && visit !== place && carriers[own].renewalNodeCount === 0) return false;
    units += ceil(sizeOfShare(visit) / split.unit);
  }
  return leadVehicle === NONE || (missingOf(split, vehicleOf) === 0 && units === ceil(split.size / split.unit));
}

/** Changes shares within a trial, and remembers those of the incumbent. */
@unmanaged
export class Shares {
  readonly ofIncumbent: Doubles = Flat.of<f64>(placeCount);
  private readonly resized: IndexSet = IndexSet.below(placeCount);
  private readonly saved: Doubles = Flat.of<f64>(placeCount);

  /** The visit must be on no route. */
  resize(place: i32, size: f64): void {
    if (!this.resized.has(place)) {
      this.resized.add(place);
      this.saved[place] = sizeOfShare(place);
    }
    setShare(place, size);
  }

  keepTrial(): void {
    this.resized.clear();
  }

  undoTrial(): void {
    for (let index = 0; index < this.resized.size; index++) {
      setShare(this.resized.at(index), this.saved[this.resized.at(index)]);
    }
    this.resized.clear();
  }

  noteIncumbent(): void {
    for (let place = depotCount; place < placeCount; place++) {
      if (isShared(place)) this.ofIncumbent[place] = sizeOfShare(place);
    }
  }
}
