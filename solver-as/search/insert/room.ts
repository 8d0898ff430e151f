// Finds the routes that have room for a share of a split order, and prices a visit on each.
import { Doubles, Flat } from '../../common/arrays';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { Split, splitOf } from '../constants/splits';
import { loadsVary } from '../constants/traits';
import { IndexSet } from '../index-set';
import { dimensions, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Openings } from './openings';

const NEIGHBOURS = 40;
const FAR_ROUTES_TRIED = 12;
const IDLE_KINDS_TRIED = 8;
/** Along a route the room changes with each trip and each pickup. */
const SIZES_A_ROUTE = 4;
/** A share's further dimensions are rounded down, so they may pass the room by almost one. */
const ROUNDED_AWAY = 0.999;

/** The largest share that fits and leaves some of `rest` for another visit. It may take the order's fraction. */
function shareWithin(room: Doubles, split: Split, rest: f64): f64 {
  let most = min(room[0], rest - 1);
  for (let dimension = 1; dimension < dimensions; dimension++) {
    const whole = split.whole[dimension];
    if (whole > 0) most = min(most, ((room[dimension] + ROUNDED_AWAY) * split.whole[0]) / whole);
  }
  const unit = split.unit;
  return max(floor(most / unit) * unit, rest - ceil((rest - most) / unit) * unit);
}

/** The inserter is generic only so that imports run one way. */
@unmanaged
export class RoomFinder {
  readonly openings: Openings;
  private readonly vehicles: IndexSet = IndexSet.below(vehicleCount);
  private readonly room: Doubles = Flat.of<f64>(dimensions);
  // The question in hand.
  private visit: i32 = NONE;
  private rest: f64 = 0;
  private budget: f64 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    this.openings = new Openings(random);
  }

  /** The openings for less than `rest` and under `budget`, on one vehicle or on any. */
  find<I>(inserter: I, visit: i32, rest: f64, budget: f64, only: i32, everywhere: bool): Openings {
    this.visit = visit;
    this.rest = rest;
    this.budget = budget;
    this.openings.clear();
    if (only !== NONE) {
      this.lookAt(inserter, only, 1);
      return this.openings;
    }
    this.listWorking(everywhere ? vehicleCount : FAR_ROUTES_TRIED);
    for (let index = 0; index < this.vehicles.size; index++) this.lookAt(inserter, this.vehicles.at(index), 1);
    const roster = this.plan.roster;
    const kinds = inserter.mayOpenRoute ? roster.idleKinds.size : 0;
    const offset = this.random.below(max(1, kinds));
    const tried = everywhere ? kinds : min(kinds, IDLE_KINDS_TRIED);
    for (let index = 0; index < tried; index++) {
      const kind = (offset + index) % kinds;
      this.lookAt(inserter, roster.idleCarrier(kind).index, roster.idleCount(kind));
    }
    return this.openings;
  }

  private listWorking(far: i32): void {
    const working = this.plan.roster.working;
    const neighbours = neighboursOf(this.visit);
    this.vehicles.clear();
    for (let index = 0; index < min(neighbourCount, NEIGHBOURS); index++) {
      const vehicle = this.plan.vehicleOf[neighbours[index]];
      if (vehicle !== NONE) this.vehicles.include(vehicle);
    }
    const offset = this.random.below(max(1, working.size));
    for (let index = 0; index < min(far, working.size); index++)
      this.vehicles.include(working.at((offset + index) % working.size));
  }

  private lookAt<I>(inserter: I, vehicle: i32, supply: i32): void {
    const route = this.plan.routes[vehicle];
    const split = splitOf(this.visit);
    const capacity = route.carrier.vehicle.capacity;
    const reloads = route.carrier.renewalNodeCount > 0;
    const full = shareWithin(capacity, split, this.rest);
    if (!route.used || reloads) this.quote(inserter, vehicle, full, reloads ? split.count : supply);
    if (!route.used || (!reloads && this.isVisitedBy(vehicle))) return;
    if (!loadsVary) {
      for (let dimension = 0; dimension < dimensions; dimension++)
        this.room[dimension] = capacity[dimension] - route.load[dimension];
      this.quote(inserter, vehicle, shareWithin(this.room, split, this.rest), 1);
      return;
    }
    for (let gap = 0, sizes = 0, last = reloads ? full : 0; gap <= route.count && sizes < SIZES_A_ROUTE; gap++) {
      const size = shareWithin(route.spareBefore.from(gap * dimensions), split, this.rest);
      if (size <= 0 || size === last) continue;
      last = size;
      sizes++;
      this.quote(inserter, vehicle, size, 1);
    }
  }

  private isVisitedBy(vehicle: i32): bool {
    const split = splitOf(this.visit);
    for (let rank = 0; rank < split.count; rank++) if (this.plan.vehicleOf[split.visits[rank]] === vehicle) return true;
    return false;
  }

  private quote<I>(inserter: I, vehicle: i32, size: f64, supply: i32): void {
    if (size <= 0) return;
    this.plan.shares.resize(this.visit, size);
    const price: f64 = inserter.quote(this.visit, vehicle, this.budget);
    if (price < Infinity) this.openings.add(vehicle, size, price, supply);
  }
}
