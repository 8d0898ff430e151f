import { Doubles, Flat } from '../../common/arrays';
import { Carrier, carriers } from '../constants/fleet';
import { balancing, useAllRoutes } from '../constants/goals';
import { Job, jobAt } from '../constants/job';
import { hasRichRules, loadsVary, needsDurations } from '../constants/traits';
import { depotCount, dimensions, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { overloadWith } from '../route/loads';
import { Route } from '../route/route';
import { RouteTimer } from '../route/timer';
import { Batch } from './batch';
import { Blinks } from './blinks';
import { BundlePlacer } from './bundles';
import { mostGapsInRoute } from './gaps';
import { Gate } from './gate';
import { Listing, RouteLister } from './nearby';
import { RouteOffers } from './offers';
import { carryOut, Insertion } from './placement';
import { mostQueued } from './queue';
import { Shortlist } from './shortlist';
import { Sieve } from './sieve';

/** When no near route has a place. One that only passes by may still have. */
const FAR_ROUTES_TRIED = 48;
/** The chance that they are tried anyway, where scans are cheap. */
const LOOK_FAR = 0.15;
/** So that this costs no more where routes are long and all have room. */
const FAR_STOPS_BY_CHANCE = 80;
const IDLE_KINDS_TRIED = 6;
/** The chance that an idle vehicle goes first when all are to be used. Otherwise it is kept for a harder order. */
const IDLE_FIRST = 0.9;

function leastCostAlone(place: i32): f64 {
  let least = Infinity;
  // Vehicles get their kinds in order, so each new kind is the next number.
  for (let vehicle = 0, kind = 0; vehicle < vehicleCount; vehicle++) {
    const carrier = carriers[vehicle];
    if (carrier.kind !== kind) continue;
    kind++;
    const driving = carrier.legCost(carrier.startNode, place) + carrier.legCost(place, carrier.endNode);
    least = min(least, carrier.vehicle.fixedCost + driving * carrier.quickest);
  }
  return least;
}

function addedOverload(route: Route, job: Job): f64 {
  return loadsVary ? 0 : overloadWith(route, job) - route.overload;
}

/** Puts one order, or one pair, where it costs least. A pair stands as its first order. */
@unmanaged
export class Inserter {
  private readonly shortlist: Shortlist;
  private readonly blinks: Blinks;
  private readonly batch: Batch;
  private readonly sieve: Sieve;
  private readonly offers: RouteOffers;
  private readonly lister: RouteLister;
  private readonly bundles: BundlePlacer;
  /** Per place, the least that a route of its own can cost. */
  private readonly aloneCosts: Doubles = Flat.of<f64>(placeCount);
  private mostRoutes: i32 = i32.MAX_VALUE;
  private quoting: bool = false;

  constructor(
    private readonly plan: Plan,
    timer: RouteTimer,
    private readonly random: Random,
  ) {
    const shortlist = new Shortlist(timer);
    const blinks = new Blinks(random, max(mostGapsInRoute() + 8, 4 * mostQueued()));
    this.shortlist = shortlist;
    this.blinks = blinks;
    this.batch = new Batch(shortlist, blinks, plan.relaxation);
    const gate = new Gate(plan);
    const offers = new RouteOffers(plan, shortlist, blinks, gate);
    this.offers = offers;
    this.sieve = new Sieve(shortlist, offers, plan.relaxation);
    this.bundles = new BundlePlacer(plan, gate, random);
    this.lister = new RouteLister(plan, random);
    for (let place = depotCount; place < placeCount; place++) this.aloneCosts[place] = leastCostAlone(place);
  }

  /** Whether gaps are passed over at random, and how many routes may be at work. */
  configure(blinking: bool, mostRoutes: i32): void {
    this.blinks.enabled = blinking;
    this.bundles.setExhaustive(!blinking);
    this.mostRoutes = mostRoutes;
  }

  /** A thorough insertion trusts no estimate, and looks at every route. */
  setThorough(thorough: bool): void {
    this.shortlist.thorough = thorough;
  }

  get mayOpenRoute(): bool {
    return this.plan.roster.idleKinds.size > 0 && this.plan.totals.routesUsed < this.mostRoutes;
  }

  /** Into any route, for less than `budget`. A related order brings its bundle, or gives way to an alternative. */
  @inline
  insert(place: i32, budget: f64): Insertion {
    return jobAt(place).related ? this.bundles.insert(this, place, budget) : this.insertAlone(place, budget);
  }

  /** Into this vehicle's route, for less than `budget`. */
  insertInto(place: i32, vehicle: i32, budget: f64): Insertion {
    if (jobAt(place).related) return this.bundles.insertInto(this, place, vehicle, budget);
    return this.insertAloneInto(place, vehicle, budget);
  }

  insertAlone(place: i32, budget: f64): Insertion {
    const job = jobAt(place);
    const shortlist = this.shortlist;
    shortlist.open(budget);
    if (useAllRoutes && this.plan.roster.idleKinds.size > 0 && this.random.chance(IDLE_FIRST)) {
      this.offerIdleKinds(job);
      if (shortlist.best) return this.takeBest(job);
    }
    const load = loadsVary || dimensions === 0 ? 0 : job.delivery[0];
    const fitsNear = this.offerListed(job, this.lister.near(place, job.partner, load));
    const exhaustive = shortlist.thorough || !this.blinks.enabled;
    const scansAreCheap = !hasRichRules && job.partner === NONE;
    if (!fitsNear || shortlist.thorough) {
      const everywhere = exhaustive || ((job.restricted || job.related) && budget === Infinity);
      this.offerListed(job, this.lister.others(everywhere ? vehicleCount : FAR_ROUTES_TRIED, load));
    } else if (!exhaustive && scansAreCheap && this.random.chance(LOOK_FAR)) {
      const listing = this.lister.others(FAR_ROUTES_TRIED, load);
      if (!job.restricted) this.lister.shortenTo(FAR_STOPS_BY_CHANCE);
      this.offerListed(job, listing);
    }
    // A rebate leaves a route's first order at least its share of the cost.
    const sharers = max(1, this.plan.relaxation.fullCostOrders);
    if (this.aloneCosts[place] < shortlist.ceiling * sharers || balancing > 0) this.offerIdleKinds(job);
    return this.takeBest(job);
  }

  insertAloneInto(place: i32, vehicle: i32, budget: f64): Insertion {
    const job = jobAt(place);
    const route = this.plan.routes[vehicle];
    const overload = addedOverload(route, job);
    const penalty = overload > 0 ? overload * this.plan.relaxation.overloadPenalty : 0;
    this.shortlist.open(budget);
    if (penalty < budget && route.used && this.batch.takes(job)) {
      this.batch.queue(route, job, penalty);
      this.batch.offerBest(job);
    } else if (penalty < budget) this.offers.offer(route, job, penalty);
    this.offers.settle(job);
    return this.takeBest(job);
  }

  /** What the order alone would cost on one vehicle or, with NONE, on any. Infinity unless it is under `budget`. */
  quote(place: i32, vehicle: i32, budget: f64): f64 {
    this.quoting = true;
    if (vehicle === NONE) this.insertAlone(place, budget);
    else this.insertAloneInto(place, vehicle, budget);
    this.quoting = false;
    const best = this.shortlist.best;
    if (!best) return Infinity;
    const timed = best.timed;
    if (timed) timed.release();
    return best.price;
  }

  /** True if one likely has a place. Routes with room come first, so that their price can rule out most overloads. */
  private offerListed(job: Job, listing: Listing): bool {
    const routes = this.plan.routes;
    const batch = this.batch;
    const sieve = this.sieve;
    const batched = batch.takes(job);
    const sieved = !batched && sieve.takes(job);
    const roomy = listing.roomy;
    const full = listing.full;
    let fullCount = listing.fullCount;
    let fits = false;
    for (let index = 0, count = listing.roomyCount; index < count; index++) {
      const route = routes[roomy[index]];
      if (dimensions > 1 && addedOverload(route, job) > 0) full[fullCount++] = roomy[index];
      else if (batched) batch.queue(route, job, 0);
      else if (sieved) sieve.queue(route, job, 0);
      else if (this.offers.offer(route, job, 0)) fits = true;
    }
    if (batched) fits = batch.offerBest(job);
    else if (sieved) fits = sieve.offerHopeful(job);
    const overloadPenalty = this.plan.relaxation.overloadPenalty;
    if (overloadPenalty < Infinity) {
      for (let index = 0; index < fullCount; index++) {
        const route = routes[full[index]];
        const overload = addedOverload(route, job) * overloadPenalty;
        if (overload >= this.shortlist.ceiling) continue;
        if (batched) batch.queue(route, job, overload);
        else if (sieved) sieve.queue(route, job, overload);
        else this.offers.offer(route, job, overload);
      }
      if (batched) batch.offerBest(job);
      else if (sieved) sieve.offerHopeful(job);
    }
    if (needsDurations) this.offers.settle(job);
    return fits || this.shortlist.best !== null;
  }

  private offerIdle(job: Job, carrier: Carrier): void {
    const route = this.plan.routes[carrier.index];
    const affordable = carrier.vehicle.fixedCost < this.shortlist.ceiling || this.plan.relaxation.fullCostOrders > 0;
    if (affordable && addedOverload(route, job) === 0) this.offers.offer(route, job, 0);
  }

  /** Offers a few kinds at a time, until there is a price to beat. */
  private offerIdleKinds(job: Job): void {
    if (!this.mayOpenRoute) return;
    const shortlist = this.shortlist;
    const roster = this.plan.roster;
    const kinds = roster.idleKinds.size;
    const offset = kinds > IDLE_KINDS_TRIED ? this.random.below(kinds) : 0;
    for (let tried = 0; tried < kinds; tried++) {
      this.offerIdle(job, roster.idleCarrier(tried + offset < kinds ? tried + offset : tried + offset - kinds));
      if (tried + 1 < kinds && (shortlist.thorough || (tried + 1) % IDLE_KINDS_TRIED !== 0)) continue;
      if (needsDurations) shortlist.settle();
      if (shortlist.priceToBeat < Infinity) return;
    }
  }

  private takeBest(job: Job): Insertion {
    const best = this.shortlist.best;
    return best && !this.quoting ? carryOut(best, job, this.plan) : Insertion.NoPlace;
  }
}
