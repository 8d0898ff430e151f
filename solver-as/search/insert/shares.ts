// Inserts a split order, whole or in shares that fill the room that routes have left, or not at all.
import { isTiny } from '../constants/goals';
import { bundleOf } from '../constants/relations';
import { Split, splitOf } from '../constants/splits';
import { loadsVary } from '../constants/traits';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { withRemaining } from '../plan/remaining';
import { Random } from '../random';
import { Gate } from './gate';
import { Opening } from './openings';
import { Insertion } from './placement';
import { RoomFinder } from './room';

/** The chance that an order goes in whole if it can, without a look at shares. */
const KEEP_WHOLE = 0.4;
/** The chance that a share goes to any opening. It may take the orders that follow to make that pay. */
const ANY_OPENING = 0.03;
const ANY_OPENING_WHEN_TINY = 0.25;
/** The chance that the lead, which has the order's pickup, takes the last share and not the first. */
const LEAD_LAST = 0.5;

/** The inserter is generic only so that imports run one way. */
@unmanaged
export class SharePlacer {
  /** It tries every route, and leaves nothing to chance. */
  exhaustive: bool = true;
  private readonly finder: RoomFinder;
  /** Whether a share of the order in hand went to a random opening. */
  private gambled: bool = false;

  constructor(
    private readonly plan: Plan,
    private readonly gate: Gate,
    private readonly random: Random,
  ) {
    this.finder = new RoomFinder(plan, random);
  }

  /** Lays out all the shares afresh, on one vehicle or, with NONE, on any. */
  insert<I>(inserter: I, lead: i32, vehicle: i32, budget: f64): Insertion {
    const split = splitOf(lead);
    const totals = this.plan.totals;
    const mostSpending = totals.spending + budget;
    if (!this.withdraw(split)) return Insertion.Broken;
    const before = totals.spending;
    if (!this.exhaustive && this.random.chance(KEEP_WHOLE)) {
      const whole = this.put(inserter, lead, split.size, vehicle, mostSpending);
      if (whole !== Insertion.NoPlace) return whole;
    }
    const wholePrice = this.quote(inserter, lead, split.size, vehicle, mostSpending);
    const bundle = this.gate.bundle;
    this.gambled = false;
    const insertion = this.shareOut(inserter, split, vehicle, mostSpending, wholePrice);
    this.gate.bundle = bundle;
    if (insertion === Insertion.Broken) return insertion;
    if (insertion === Insertion.Placed && (this.gambled || totals.spending - before < wholePrice)) return insertion;
    if (!this.withdraw(split)) return Insertion.Broken;
    return wholePrice < Infinity ? this.put(inserter, lead, split.size, vehicle, mostSpending) : Insertion.NoPlace;
  }

  /** Takes all its visits off their routes. False if one of those breaks a rule without them. */
  withdraw(split: Split): bool {
    const plan = this.plan;
    for (let rank = 0; rank < split.count; rank++) {
      const vehicle = plan.vehicleOf[split.visits[rank]];
      if (vehicle === NONE) continue;
      for (let other = rank; other < split.count; other++) {
        if (plan.vehicleOf[split.visits[other]] === vehicle) plan.assign(split.visits[other], NONE);
      }
      const shorter = withRemaining(plan.routes[vehicle], plan.vehicleOf, this.random);
      if (!plan.admit(shorter)) return false;
      plan.replaceRoute(shorter);
    }
    return true;
  }

  /** In two visits or more. On NoPlace some of them may be left on their routes. */
  private shareOut<I>(inserter: I, split: Split, only: i32, mostSpending: f64, wholePrice: f64): Insertion {
    const leadsLast = loadsVary && !split.keepsToOneRoute && !this.exhaustive && this.random.chance(LEAD_LAST);
    let vehicle = only;
    let rest = split.size;
    for (let made = 0; made < split.count; made++) {
      const visitsLeft = split.count - made;
      const last = split.visits[leadsLast ? 0 : made];
      const visit = split.visits[leadsLast ? (made + 1) % split.count : made];
      const restPrice = made === 0 ? wholePrice : this.quote(inserter, last, rest, vehicle, mostSpending);
      const opening = this.choose(inserter, visit, rest, visitsLeft, vehicle, mostSpending, restPrice);
      if (!opening) {
        if (made === 0 || restPrice === Infinity) break;
        return this.put(inserter, last, rest, vehicle, mostSpending);
      }
      const insertion = this.put(inserter, visit, opening.size, opening.vehicle, mostSpending);
      if (insertion !== Insertion.Placed) return insertion;
      rest -= opening.size;
      if (split.keepsToOneRoute) vehicle = opening.vehicle;
    }
    return Insertion.NoPlace;
  }

  /** Null if the rest had better go in one visit, which costs `restPrice`. */
  private choose<I>(
    inserter: I,
    visit: i32,
    rest: f64,
    visitsLeft: i32,
    vehicle: i32,
    mostSpending: f64,
    restPrice: f64,
  ): Opening | null {
    if (visitsLeft < 2) return null;
    const budget = mostSpending - this.plan.totals.spending;
    const gambles = !this.exhaustive && this.random.chance(isTiny ? ANY_OPENING_WHEN_TINY : ANY_OPENING);
    const ceiling = gambles ? budget : min(budget, restPrice);
    this.guard(visit);
    const openings = this.finder.find(inserter, visit, rest, ceiling, vehicle, ceiling === Infinity);
    this.gambled = this.gambled || gambles;
    if (gambles) return openings.any();
    const cheapest = openings.cheapest(rest, visitsLeft, ceiling);
    // The estimate knows only the best few openings.
    return cheapest || ceiling < Infinity ? cheapest : openings.largest();
  }

  /** Has the gate keep the visit away from its foes. The lead of a larger bundle stays under that bundle's guard. */
  private guard(visit: i32): void {
    if (this.gate.bundle) this.gate.bundle = bundleOf(visit);
  }

  private quote<I>(inserter: I, visit: i32, size: f64, vehicle: i32, mostSpending: f64): f64 {
    this.guard(visit);
    this.plan.shares.resize(visit, size);
    return inserter.quote(visit, vehicle, mostSpending - this.plan.totals.spending);
  }

  private put<I>(inserter: I, visit: i32, size: f64, vehicle: i32, mostSpending: f64): Insertion {
    const budget = mostSpending - this.plan.totals.spending;
    this.guard(visit);
    this.plan.shares.resize(visit, size);
    return vehicle === NONE ? inserter.insertAlone(visit, budget) : inserter.insertAloneInto(visit, vehicle, budget);
  }
}
