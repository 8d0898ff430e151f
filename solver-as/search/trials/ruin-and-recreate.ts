import { balancing, isTiny, skipUnprofitable, useAllRoutes } from '../constants/goals';
import { jobAt } from '../constants/job';
import { neighbourCount, neighboursOf } from '../constants/neighbours';
import { bundleOf } from '../constants/relations';
import { Inserter } from '../insert/insert';
import { Insertion } from '../insert/placement';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { Pending } from './pending';
import { Polish } from './polish';
import { drawRanking, Ranking } from './ranking';
import { Recreate } from './recreate';
import { Ruin } from './ruin';
import { Shake } from './shake';
import { Shuffle } from './shuffle';

/** The chance that a trial gives its first order a route of its own. */
const OPEN_ROUTE = 0.002;
/** The chance that it empties the seed's route, if that is short. */
const CLEAR_ROUTE = 0.02;
const LONGEST_ROUTE_TO_CLEAR = 12;
/** Left-out orders that a trial tries again, from among so many neighbours. */
const MOST_CALLED_BACK = 10;
const CALL_BACK_REACH = 40;
/** The chance that each such neighbour is called back, and that one more is from anywhere. */
const CALL_BACK_NEIGHBOUR = 0.8;
const CALL_BACK_ANY = 0.1;
/** The chance that a trial with such orders places first those that it would hurt most to leave out. */
const WEIGHTIEST_FIRST = 0.4;
/** The chance that a finished trial looks for cheaper renewals and vehicles. */
const POLISH = 0.2;
/** On a tiny problem, the chances that a trial distrusts the estimates, and that it fills a route at random. */
const THOROUGH_WHEN_TINY = 0.3;
const SHUFFLE_WHEN_TINY = 0.3;
/** Sums of revenue are not exact. */
const LOSS_TOLERANCE = 1e-6;

/** The main trial: ruin the plan around an order, shake what is left, and put the orders back. */
@unmanaged
export class RuinAndRecreate {
  private readonly shake: Shake;
  private readonly shuffle: Shuffle;
  private readonly recreate: Recreate;
  private readonly polish: Polish;

  constructor(
    private readonly plan: Plan,
    private readonly pending: Pending,
    private readonly ruin: Ruin,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    this.shake = new Shake(plan, ruin, random);
    this.shuffle = new Shuffle(plan, pending.orders, random);
    this.recreate = new Recreate(plan, pending, inserter, random);
    this.polish = new Polish(plan, random);
  }

  /** False if the trial is not worth judging. It may end early once it is sure to cost more than `limit`. */
  around(seed: i32, limit: f64, squeezing: bool): bool {
    const random = this.random;
    const orders = this.pending.orders;
    orders.clear();
    this.callBackNear(seed);
    const calledBack = orders.size > 0;
    // The trial may leave out as much as it has called back. If that is nothing, it may leave out nothing.
    let bearable = calledBack ? LOSS_TOLERANCE : -1.0;
    for (let index = 0; index < orders.size; index++) bearable += this.recreate.lossOf(orders.at(index), squeezing);

    this.perhapsClearRouteOf(seed);
    this.ruin.around(seed, squeezing);
    if (orders.size === 0) return false;
    this.shake.run(this.inserter.mayOpenRoute);

    this.inserter.setThorough(isTiny && random.chance(THOROUGH_WHEN_TINY));
    const weightiest = squeezing ? Ranking.MostAbsent : Ranking.Weightiest;
    this.pending.sort(calledBack && random.chance(WEIGHTIEST_FIRST) ? weightiest : drawRanking(random));
    if (isTiny && random.chance(SHUFFLE_WHEN_TINY)) this.shuffle.throwIntoRoute();
    else if (this.inserter.mayOpenRoute && random.chance(OPEN_ROUTE)) {
      const idle = this.plan.roster.drawIdle(random);
      if (this.inserter.insertInto(orders.at(0), idle.index, Infinity) === Insertion.Broken) return false;
    }
    const firmLimit = this.mayEndEarly(calledBack) ? limit : Infinity;
    const finished = skipUnprofitable
      ? this.recreate.forProfit(firmLimit, false)
      : this.recreate.all(firmLimit, bearable, squeezing);
    if (finished && (isTiny || random.chance(POLISH))) this.polish.run();
    return finished;
  }

  /** Gives whole routes to an idle vehicle of another kind. No single order could pay for that, nor free its old one. */
  withOtherVehicle(seed: i32, limit: f64): bool {
    const plan = this.plan;
    if (plan.vehicleOf[seed] === NONE || plan.roster.idleKinds.size === 0) return false;
    const own = plan.routes[plan.vehicleOf[seed]].carrier;
    const idle = plan.roster.drawIdle(this.random);
    if (idle.kind === own.kind || idle.vehicle.fixedCost + own.vehicle.fixedCost === 0) return false;
    const orders = this.pending.orders;
    orders.clear();
    this.ruin.clearRoutesFor(idle, seed);
    this.inserter.setThorough(false);
    this.pending.sort(drawRanking(this.random));
    if (this.inserter.insertInto(orders.at(0), idle.index, Infinity) !== Insertion.Placed) return false;
    const finished = skipUnprofitable ? this.recreate.forProfit(limit, false) : this.recreate.all(limit, -1, false);
    if (finished) this.polish.run();
    return finished;
  }

  /** Opens up a place that no route visits, with all the orders there, for together they may pay for the way. */
  withVillage(seed: i32, limit: f64): bool {
    const orders = this.pending.orders;
    const neighbours = neighboursOf(seed);
    orders.clear();
    this.callBack(seed);
    for (let index = 0; index < neighbourCount && this.plan.vehicleOf[neighbours[index]] === NONE; index++)
      this.callBack(neighbours[index]);
    this.inserter.setThorough(false);
    return orders.size > MOST_CALLED_BACK / 2 && this.recreate.forProfit(limit, true);
  }

  /**
   * Whether passing the limit halfway dooms the trial. It does not if the trial may serve more, which outranks cost, or if
   * later insertions may lower the balancing penalty. A tiny problem can afford to finish every trial.
   */
  private mayEndEarly(calledBack: bool): bool {
    const mayServeMore = skipUnprofitable ? this.plan.before.pinnedOut > 0 : calledBack;
    const mayUseMoreRoutes = useAllRoutes && this.plan.roster.idleKinds.size > 0;
    return !mayServeMore && !mayUseMoreRoutes && balancing === 0 && !isTiny;
  }

  private perhapsClearRouteOf(seed: i32): void {
    const vehicle = this.plan.vehicleOf[seed];
    if (vehicle === NONE || this.plan.routes[vehicle].count >= LONGEST_ROUTE_TO_CLEAR) return;
    if (this.random.chance(CLEAR_ROUTE)) this.ruin.clearRoute(vehicle);
  }

  /** Makes some of the left-out orders near the seed pending. */
  private callBackNear(seed: i32): void {
    if (this.plan.leftOut.size === 0) return;
    this.callBack(seed);
    const most = 1 + this.random.below(MOST_CALLED_BACK);
    const neighbours = neighboursOf(seed);
    for (
      let index = 0, last = min(neighbourCount, CALL_BACK_REACH);
      index < last && this.pending.orders.size < most;
      index++
    ) {
      if (this.plan.vehicleOf[neighbours[index]] === NONE && this.random.chance(CALL_BACK_NEIGHBOUR))
        this.callBack(neighbours[index]);
    }
    if (this.random.chance(CALL_BACK_ANY))
      this.callBack(this.plan.leftOut.at(this.random.below(this.plan.leftOut.size)));
  }

  private callBack(place: i32): void {
    const job = jobAt(place);
    const first = job.isSecond ? job.partner : place;
    if (this.plan.isSetAside(first)) return;
    if (this.plan.leftOut.has(first)) this.pending.orders.include(first);
    if (!job.related) return;
    const bundle = bundleOf(place);
    for (let rank = 0; rank < bundle.size; rank++) {
      if (this.plan.leftOut.has(bundle.members[rank])) this.pending.orders.include(bundle.members[rank]);
    }
  }
}
