import { Doubles, Flat, Ints } from '../../common/arrays';
import { carriers } from '../constants/fleet';
import { jobAt } from '../constants/job';
import { bundleOf, firstTieOf, NO_TIE, RelationKind, relationCount } from '../constants/relations';
import { hasSplits, isSpare } from '../constants/splits';
import { loadsVary } from '../constants/traits';
import { IndexSet } from '../index-set';
import { depotCount, dimensions, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { beginRoute, endRoute } from '../route/build';
import { Relaxation } from '../route/relaxation';
import { Route, RoutePool } from '../route/route';
import { copyRoute } from '../route/storage';
import { Summariser } from '../route/summary';
import { isSpared, keepsRelations } from './relations';
import { Roster } from './roster';
import { Shares } from './shares';
import { Totals } from './totals';

/** Routes that moves hold for a while, besides each vehicle's present, saved and incumbent one. */
const WORKING_ROUTES = 32;

/** The plan under work. Every change is part of a trial, which is then kept or undone. */
@unmanaged
export class Plan {
  readonly routes: Flat<Route> = Flat.of<Route>(vehicleCount);
  /** Per place, its vehicle or NONE. */
  readonly vehicleOf: Ints = Flat.of<i32>(placeCount);
  /** Per vehicle, the room left in the first dimension: Infinity where loads vary, -Infinity if it takes no more orders. */
  readonly spareLoads: Doubles = Flat.of<f64>(vehicleCount);
  readonly totals: Totals;
  /** The totals when the trial began. */
  readonly before: Totals;
  /** The vehicles and orders that the search works on. With several threads they are only a part of the problem's. */
  readonly vehicles: IndexSet = IndexSet.below(vehicleCount);
  readonly orders: IndexSet = IndexSet.below(placeCount);
  /** Those of `orders` that the kept plan lacks, unless another is served in their stead. A pair stands as its first order. */
  readonly leftOut: IndexSet = IndexSet.below(placeCount);
  /** Orders that stay out while rules are relaxed. */
  readonly setAside: IndexSet = IndexSet.below(placeCount);
  /** The vehicles whose routes the trial has changed. */
  readonly touched: IndexSet = IndexSet.below(vehicleCount);
  readonly changedSinceIncumbent: IndexSet = IndexSet.below(vehicleCount);
  readonly roster: Roster = new Roster();
  readonly shares: Shares = new Shares();
  readonly pool: RoutePool = new RoutePool(vehicleCount * 3 + WORKING_ROUTES);

  // What undoing the trial needs.
  private readonly savedRoutes: Flat<Route> = Flat.of<Route>(vehicleCount);
  private readonly movedOrders: IndexSet = IndexSet.below(placeCount);
  private readonly savedVehicleOf: Ints = Flat.of<i32>(placeCount);

  constructor(
    readonly summariser: Summariser,
    readonly relaxation: Relaxation,
  ) {
    this.totals = new Totals(relaxation);
    this.before = new Totals(relaxation);
    for (let vehicle = 0; vehicle < vehicleCount; vehicle++) this.setRoute(this.emptyRoute(vehicle));
    this.clear();
  }

  /** Leaves it with no vehicle and no order to work on. */
  clear(): void {
    for (let place = 0; place < placeCount; place++) this.vehicleOf[place] = NONE;
    this.totals.clear();
    this.roster.clear();
    this.vehicles.clear();
    this.orders.clear();
    this.leftOut.clear();
  }

  /** Outside any trial: gives the search one more vehicle, with its summarised route. */
  addRoute(route: Route): void {
    const vehicle = route.carrier.index;
    this.routes[vehicle].release();
    this.setRoute(route);
    this.vehicles.add(vehicle);
    this.totals.countRoute(route, 1);
    this.roster.setIdle(route.carrier, !route.used);
  }

  /** Whether the trial under way puts off the scheduler until it is judged. */
  get isSketching(): bool {
    return this.summariser.timer.sketching;
  }

  emptyRoute(vehicle: i32): Route {
    const route = endRoute(beginRoute(this.pool, carriers[vehicle]));
    // A vehicle under way may be unable to reach its end in time. It then stays broken, and takes no order.
    if (!this.summarise(route, false)) route.cost = route.warp = route.overload = route.totalTime = 0;
    return route;
  }

  /** False if a built route breaks a rule other than its capacity. `timed` says that the timer has just timed it. */
  summarise(route: Route, timed: bool): bool {
    return this.summariser.summarise(route, this.routes[route.carrier.index], timed);
  }

  /** Summarises a built route. If it may not go into the plan, it is released. */
  admit(route: Route): bool {
    if (this.summarise(route, false) && (route.overload === 0 || this.relaxation.overloadPenalty < Infinity))
      return true;
    route.release();
    return false;
  }

  beginTrial(): void {
    this.before.copy(this.totals);
  }

  /** Puts a summarised route in the place of its vehicle's. The orders that it gains or loses must be assigned too. */
  replaceRoute(route: Route): void {
    const vehicle = route.carrier.index;
    const old = this.routes[vehicle];
    this.totals.countRoute(old, -1);
    this.totals.countRoute(route, 1);
    if (old.used !== route.used) this.roster.setIdle(route.carrier, !route.used);
    this.setRoute(route);
    if (this.touched.has(vehicle)) old.release();
    else {
      this.touched.add(vehicle);
      this.savedRoutes[vehicle] = old;
    }
  }

  /** The vehicle's route, to be changed in place and then passed to `closeRoute`. */
  openRoute(vehicle: i32): Route {
    let route = this.routes[vehicle];
    this.totals.countRoute(route, -1);
    if (!route.used) this.roster.setIdle(route.carrier, false);
    if (!this.touched.has(vehicle)) {
      this.touched.add(vehicle);
      this.savedRoutes[vehicle] = route;
      route = copyRoute(route);
    }
    return route;
  }

  closeRoute(route: Route): void {
    this.setRoute(route);
    this.totals.countRoute(route, 1);
  }

  assign(place: i32, vehicle: i32): void {
    const vehicleOf = this.vehicleOf;
    const movedOrders = this.movedOrders;
    const old = vehicleOf[place];
    if (!movedOrders.has(place)) {
      movedOrders.add(place);
      this.savedVehicleOf[place] = old;
    }
    vehicleOf[place] = vehicle;
    const sign = i32(vehicle === NONE) - i32(old === NONE);
    if (sign !== 0) this.totals.countLeftOut(jobAt(place), sign);
  }

  /** Replaces the route and assigns all its orders to it. */
  installRoute(route: Route): void {
    const vehicle = route.carrier.index;
    for (let stop = 1; stop <= route.count; stop++) {
      const place = jobAt(route.nodes[stop]).place;
      if (place >= depotCount && this.vehicleOf[place] !== vehicle) this.assign(place, vehicle);
    }
    this.replaceRoute(route);
  }

  /** Has the scheduler time the sketched routes, which makes the totals true. False if one breaks a rule. */
  confirmTrial(): bool {
    for (let index = 0; index < this.touched.size; index++) {
      const route = this.routes[this.touched.at(index)];
      if (!route.sketched) continue;
      this.totals.countRoute(route, -1);
      if (!this.summariser.confirm(route, this.savedRoutes[route.carrier.index])) return false;
      this.totals.countRoute(route, 1);
    }
    return true;
  }

  /** A trial may break relations on its way, but not at its end. */
  trialKeepsRelations(): bool {
    for (let index = 0; relationCount > 0 && index < this.movedOrders.size; index++) {
      const place = this.movedOrders.at(index);
      if (jobAt(place).related && !keepsRelations(place, this.vehicleOf)) return false;
    }
    return true;
  }

  isSetAside(place: i32): bool {
    return this.setAside.has(place) && this.relaxation.isOn;
  }

  /** Whether one of `orders` belongs in `leftOut`. */
  lacks(place: i32): bool {
    const job = jobAt(place);
    return (
      this.vehicleOf[place] === NONE &&
      !job.isSecond &&
      !(job.related && (isSpare(place) || isSpared(place, this.vehicleOf)))
    );
  }

  private listAlternatives(place: i32): void {
    for (let tie = firstTieOf(place); tie !== NO_TIE; tie = tie.next) {
      for (let rank = 0; tie.relation.kind === RelationKind.AtMostOne && rank < tie.relation.size; rank++) {
        const bundle = bundleOf(tie.relation.members[rank]);
        for (let index = 0; index < bundle.size; index++) {
          const member = bundle.members[index];
          if (this.orders.has(member) && this.lacks(member)) this.leftOut.include(member);
          else this.leftOut.remove(member);
        }
      }
    }
  }

  keepTrial(): void {
    for (let index = 0; index < this.touched.size; index++) {
      const vehicle = this.touched.at(index);
      this.savedRoutes[vehicle].release();
      this.changedSinceIncumbent.include(vehicle);
    }
    for (let index = 0; index < this.movedOrders.size; index++) {
      const place = this.movedOrders.at(index);
      if (this.vehicleOf[place] !== NONE) this.leftOut.remove(place);
      else if (!jobAt(place).isSecond && !isSpare(place)) this.leftOut.include(place);
    }
    for (let index = 0; relationCount > 0 && index < this.movedOrders.size; index++) {
      if (jobAt(this.movedOrders.at(index)).related) this.listAlternatives(this.movedOrders.at(index));
    }
    if (hasSplits) this.shares.keepTrial();
    this.touched.clear();
    this.movedOrders.clear();
  }

  undoTrial(): void {
    for (let index = 0; index < this.touched.size; index++) {
      const vehicle = this.touched.at(index);
      const saved = this.savedRoutes[vehicle];
      if (saved.used !== this.routes[vehicle].used) this.roster.setIdle(saved.carrier, !saved.used);
      this.routes[vehicle].release();
      this.setRoute(saved);
    }
    for (let index = 0; index < this.movedOrders.size; index++) {
      const place = this.movedOrders.at(index);
      this.vehicleOf[place] = this.savedVehicleOf[place];
    }
    if (hasSplits) this.shares.undoTrial();
    this.totals.copy(this.before);
    this.touched.clear();
    this.movedOrders.clear();
  }

  private setRoute(route: Route): void {
    const vehicle = route.carrier.vehicle;
    const spare = loadsVary || dimensions === 0 ? Infinity : vehicle.capacity[0] - route.load[0];
    this.routes[vehicle.index] = route;
    this.spareLoads[vehicle.index] = route.orderCount < vehicle.maxOrders ? spare : -Infinity;
  }
}
