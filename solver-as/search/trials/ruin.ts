import { Flat, Ints } from '../../common/arrays';
import { Carrier } from '../constants/fleet';
import { Job, jobAt } from '../constants/job';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { bundleOf, relationCount } from '../constants/relations';
import { hasPairs, hasRenewals } from '../constants/traits';
import { IndexSet } from '../index-set';
import { depotCount, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { withRemaining } from '../plan/remaining';
import { Random } from '../random';
import { appendRun, beginRoute, endRoute } from '../route/build';
import { shareOfCapacity } from '../route/loads';
import { Route } from '../route/route';

const LONGEST_STRING: f64 = 10;
const MEAN_REMOVED = 11;
/** Fewer, for each takes its partner with it. */
const MEAN_REMOVED_WITH_PAIRS = 8;
/** More, to make room for what is left out. */
const MEAN_REMOVED_IN_A_SQUEEZE = 14;
/** The chance that a string leaves stops standing in its midst, and their mean number. */
const SPLIT_STRING = 0.7;
const MEAN_KEPT = 20;
/** The chance that a related order takes its bundle with it, which may then change routes. */
const WHOLE_BUNDLE = 0.5;

const MOST_CLEARED = 200;
const FULL_TOLERANCE = 1e-9;

/** Takes orders out of the plan and makes them pending, mostly by string removal (Christiaens and Vanden Berghe 2020). */
@unmanaged
export class Ruin {
  private readonly cuts: Ints = Flat.of<i32>(vehicleCount);

  constructor(
    private readonly plan: Plan,
    private readonly pending: IndexSet,
    private readonly random: Random,
  ) {}

  /** The gap where the last string was taken from the vehicle's route. */
  cutOf(vehicle: i32): i32 {
    return this.cuts[vehicle];
  }

  clearRoute(vehicle: i32): void {
    this.takeOut(this.plan.routes[vehicle], 1, this.plan.routes[vehicle].count);
    this.plan.replaceRoute(this.plan.emptyRoute(vehicle));
    this.cuts[vehicle] = 0;
  }

  /** Taking a stop out can break a route: the direct way may be longer, or missing. */
  private replaceOrClear(shorter: Route): void {
    const vehicle = shorter.carrier.index;
    if (this.plan.admit(shorter)) this.plan.replaceRoute(shorter);
    else this.clearRoute(vehicle);
  }

  /** Takes out the orders that another vehicle may not serve. */
  removeBarred(vehicle: i32, other: Carrier): void {
    const route = this.plan.routes[vehicle];
    const pendingBefore = this.pending.size;
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      if (job.isOrder && !other.mayServe(job)) this.takeOut(route, stop, stop);
    }
    if (this.pending.size > pendingBefore) this.replaceOrClear(withRemaining(route, this.plan.vehicleOf, this.random));
  }

  removeStops(vehicle: i32, first: i32, last: i32): void {
    const route = this.plan.routes[vehicle];
    this.takeOut(route, first, last);
    this.replaceOrClear(withRemaining(route, this.plan.vehicleOf, this.random));
  }

  /** Empties the seed's route, and as many of those near it as the vehicle could take on as well. */
  clearRoutesFor(carrier: Carrier, seed: i32): void {
    const neighbours = neighboursOf(seed);
    let filled: f64 = 0;
    for (let index = -1; index < neighbourCount && this.pending.size < MOST_CLEARED; index++) {
      const vehicle = this.plan.vehicleOf[index < 0 ? seed : neighbours[index]];
      if (vehicle === NONE) continue;
      const share = shareOfCapacity(this.plan.routes[vehicle], carrier);
      if (filled > 0 && filled + share > 1 + FULL_TOLERANCE) continue;
      filled += share;
      this.clearRoute(vehicle);
    }
  }

  /** Takes out `length` stops around `stop`, leaving `kept` others standing in their midst. */
  removeString(vehicle: i32, stop: i32, length: i32, kept: i32): void {
    const source = this.plan.routes[vehicle];
    const span = length + kept;
    const lowest = max(1, stop - span + 1);
    const first = lowest + this.random.below(min(stop, source.count - span + 1) - lowest + 1);
    const last = first + span - 1;
    const firstKept = kept > 0 ? first + 1 + this.random.below(length - 1) : last + 1;
    this.takeOut(source, first, firstKept - 1);
    this.takeOut(source, firstKept + kept, last);
    let route: Route;
    if (hasPairs || hasRenewals || relationCount > 0) route = withRemaining(source, this.plan.vehicleOf, this.random);
    else {
      route = beginRoute(source.pool, source.carrier);
      appendRun(route, source, 1, first - 1);
      appendRun(route, source, firstKept, firstKept + kept - 1);
      appendRun(route, source, last + 1, source.count);
      endRoute(route);
    }
    this.replaceOrClear(route);
    this.cuts[vehicle] = min(first - 1, this.plan.routes[vehicle].count);
  }

  private ruinRouteOf(place: i32, longestString: f64): void {
    const vehicle = this.plan.vehicleOf[place];
    const route = this.plan.routes[vehicle];
    const length = min(route.count, 1 + i32(this.random.fraction() * min(f64(route.count), longestString)));
    let kept = 0;
    if (length > 1 && length < route.count && this.random.chance(SPLIT_STRING)) {
      kept = min(route.count - length, 1 + i32(Math.log(this.random.fraction()) * -MEAN_KEPT));
    }
    this.removeString(vehicle, route.stopOf(place), length, kept);
  }

  /** Short runs of stops go from a few routes near the seed. */
  around(seed: i32, squeezing: bool): void {
    const vehicleOf = this.plan.vehicleOf;
    const touched = this.plan.touched;
    const totals = this.plan.totals;
    const meanRoute = f64(placeCount - depotCount - totals.ordersOut) / f64(max(1, totals.routesUsed));
    const longestString = max(2, min(LONGEST_STRING, meanRoute));
    const meanRemoved = squeezing ? MEAN_REMOVED_IN_A_SQUEEZE : hasPairs ? MEAN_REMOVED_WITH_PAIRS : MEAN_REMOVED;
    const mostStrings = (4 * meanRemoved) / (1 + longestString) - 1;
    let strings = 1 + i32(this.random.fraction() * mostStrings);
    const neighbours = neighboursOf(seed);
    for (let index = -1; index < neighbourCount && strings > 0; index++) {
      const place = index < 0 ? seed : neighbours[index];
      if (vehicleOf[place] === NONE || touched.has(vehicleOf[place])) continue;
      this.ruinRouteOf(place, longestString);
      strings--;
    }
  }

  private takeOut(route: Route, first: i32, last: i32): void {
    const plan = this.plan;
    for (let stop = first; stop <= last; stop++) {
      const job = jobAt(route.nodes[stop]);
      if (!job.isOrder || plan.vehicleOf[job.place] === NONE) continue;
      this.makePending(job);
      if (job.related && this.random.chance(WHOLE_BUNDLE)) this.takeOutBundle(job.place, route.carrier.index);
    }
  }

  private takeOutBundle(place: i32, vehicle: i32): void {
    const bundle = bundleOf(place);
    for (let rank = 0; rank < bundle.size; rank++) {
      if (this.plan.vehicleOf[bundle.members[rank]] === vehicle) this.makePending(jobAt(bundle.members[rank]));
    }
  }

  @inline
  private makePending(job: Job): void {
    this.plan.assign(job.place, NONE);
    if (job.partner !== NONE) this.plan.assign(job.partner, NONE);
    this.pending.add(job.isSecond ? job.partner : job.place);
  }
}
