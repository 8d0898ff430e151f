// Inserts a related order with its whole bundle, or not at all. The inserter is generic only so that imports run one way.

import { jobAt } from '../constants/job';
import { bundleOf, firstTieOf, NO_TIE, Relation, RelationKind } from '../constants/relations';
import { isShared, isSpare, splitOf } from '../constants/splits';
import { vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { isSpared } from '../plan/relations';
import { withRemaining } from '../plan/remaining';
import { missingOf, sizeOfShare } from '../plan/shares';
import { Totals } from '../plan/totals';
import { Random } from '../random';
import { Gate } from './gate';
import { Insertion } from './placement';
import { SharePlacer } from './shares';

const ROUTES_TRIED = 3;
/** The chance that an alternative which fits is taken without a look at the others. */
const TAKE_ANY = 0.15;

function vehicleOfBundle(bundle: Relation, plan: Plan): i32 {
  for (let rank = 0; rank < bundle.size; rank++) {
    if (plan.vehicleOf[bundle.members[rank]] !== NONE) return plan.vehicleOf[bundle.members[rank]];
  }
  return NONE;
}

function hasAlternatives(place: i32): bool {
  for (let tie = firstTieOf(place); tie !== NO_TIE; tie = tie.next)
    if (tie.relation.kind === RelationKind.AtMostOne) return true;
  return false;
}

@unmanaged
export class BundlePlacer {
  /** It tries every route, and leaves nothing to chance. */
  private exhaustive: bool = true;
  private readonly shares: SharePlacer;
  /** The totals with the best alternative so far. */
  private readonly best: Totals;

  constructor(
    private readonly plan: Plan,
    private readonly gate: Gate,
    private readonly random: Random,
  ) {
    this.best = new Totals(plan.relaxation);
    this.shares = new SharePlacer(plan, gate, random);
  }

  setExhaustive(exhaustive: bool): void {
    this.exhaustive = this.shares.exhaustive = exhaustive;
  }

  /** The order or the best of its alternatives, for less than `budget`. One that is not needed counts as placed. */
  insert<I>(inserter: I, place: i32, budget: f64): Insertion {
    if (!isShared(place)) return this.insertBundle(inserter, place, budget);
    // One visit has been taken out, and all are laid out again. A lead that is out is pending itself.
    const plan = this.plan;
    const split = splitOf(place);
    const lead = split.visits[0];
    if (plan.vehicleOf[lead] === NONE ? place !== lead : missingOf(split, plan.vehicleOf) === 0)
      return Insertion.Placed;
    const mostSpending = plan.totals.spending + budget;
    if (!this.shares.withdraw(split)) return Insertion.Broken;
    const insertion = this.insertBundle(inserter, lead, mostSpending - plan.totals.spending);
    return insertion === Insertion.NoPlace && place !== lead ? Insertion.Broken : insertion;
  }

  private insertBundle<I>(inserter: I, place: i32, budget: f64): Insertion {
    const plan = this.plan;
    if (plan.vehicleOf[place] !== NONE || isSpared(place, plan.vehicleOf)) return Insertion.Placed;
    const bundle = bundleOf(place);
    const vehicle = vehicleOfBundle(bundle, plan);
    if (vehicle !== NONE) return this.insertInto(inserter, place, vehicle, budget);
    for (let rank = 0; rank < bundle.size; rank++) {
      if (hasAlternatives(bundle.members[rank])) return this.choose(inserter, bundle.members[rank], budget);
    }
    return this.anywhere(inserter, place, budget);
  }

  insertInto<I>(inserter: I, place: i32, vehicle: i32, budget: f64): Insertion {
    const plan = this.plan;
    if (plan.vehicleOf[place] !== NONE) return Insertion.Placed;
    const bundle = bundleOf(place);
    this.gate.bundle = bundle;
    this.gate.tried.clear();
    if (isSpared(place, plan.vehicleOf) || !this.gate.admits(plan.routes[vehicle])) return Insertion.NoPlace;
    if (isShared(place) && !splitOf(place).keepsToOneRoute) {
      // A share that changes routes keeps its size.
      const completes = missingOf(splitOf(place), plan.vehicleOf) === sizeOfShare(place);
      return completes ? inserter.insertAloneInto(place, vehicle, budget) : Insertion.NoPlace;
    }
    if (isSpare(place)) return Insertion.NoPlace;
    return this.complete(inserter, bundle, vehicle, plan.totals.spending + budget);
  }

  /** Puts each alternative in and takes it out again, and then puts in the best. */
  private choose<I>(inserter: I, place: i32, budget: f64): Insertion {
    const totals = this.plan.totals;
    const takesAny = !this.exhaustive && this.random.chance(TAKE_ANY);
    let chosen = NONE;
    for (let tie = firstTieOf(place); tie !== NO_TIE; tie = tie.next) {
      const relation = tie.relation;
      if (relation.kind !== RelationKind.AtMostOne) continue;
      for (let index = 0, offset = this.random.below(relation.size); index < relation.size; index++) {
        const other = relation.members[(offset + index) % relation.size];
        if (!this.plan.orders.has(other) || isSpare(other) || isSpared(other, this.plan.vehicleOf)) continue;
        if (vehicleOfBundle(bundleOf(other), this.plan) !== NONE) continue;
        const insertion = this.anywhere(inserter, other, budget);
        if (insertion === Insertion.NoPlace) continue;
        if (insertion === Insertion.Broken || takesAny) return insertion;
        const service = chosen === NONE ? -1 : totals.compareService(this.best);
        if (service < 0 || (service === 0 && totals.objective < this.best.objective)) {
          chosen = other;
          this.best.copy(totals);
        }
        if (chosen === other && index + 1 === relation.size && tie.next === NO_TIE) return insertion;
        if (!this.withdraw(bundleOf(other), this.plan.vehicleOf[other])) return Insertion.Broken;
      }
    }
    return chosen === NONE ? Insertion.NoPlace : this.anywhere(inserter, chosen, budget);
  }

  /** The order goes where it costs least, and the rest of its bundle follows. */
  private anywhere<I>(inserter: I, place: i32, budget: f64): Insertion {
    const bundle = bundleOf(place);
    const lead = jobAt(place).isSecond ? jobAt(place).partner : place;
    const mostSpending = this.plan.totals.spending + budget;
    this.gate.tried.clear();
    for (let tries = this.exhaustive ? vehicleCount : ROUTES_TRIED; tries > 0; tries--) {
      this.gate.bundle = bundle;
      let insertion = this.insertMember(inserter, lead, NONE, budget);
      if (insertion !== Insertion.Placed) return insertion;
      const vehicle = this.plan.vehicleOf[lead];
      insertion = this.complete(inserter, bundle, vehicle, mostSpending);
      if (insertion !== Insertion.NoPlace) return insertion;
      this.gate.tried.include(vehicle);
    }
    return Insertion.NoPlace;
  }

  /** If one of the orders finds no place, the whole bundle leaves the route. */
  private complete<I>(inserter: I, bundle: Relation, vehicle: i32, mostSpending: f64): Insertion {
    this.gate.bundle = null;
    for (let index = 0, offset = this.exhaustive ? 0 : this.random.below(bundle.size); index < bundle.size; index++) {
      const place = bundle.members[(offset + index) % bundle.size];
      if (this.plan.vehicleOf[place] !== NONE || jobAt(place).isSecond) continue;
      const insertion = this.insertMember(inserter, place, vehicle, mostSpending - this.plan.totals.spending);
      if (insertion === Insertion.Placed) continue;
      return insertion === Insertion.NoPlace && this.withdraw(bundle, vehicle) ? Insertion.NoPlace : Insertion.Broken;
    }
    return Insertion.Placed;
  }

  private insertMember<I>(inserter: I, place: i32, vehicle: i32, budget: f64): Insertion {
    if (isShared(place)) return this.shares.insert(inserter, place, vehicle, budget);
    return vehicle === NONE ? inserter.insertAlone(place, budget) : inserter.insertAloneInto(place, vehicle, budget);
  }

  /** False if the route breaks a rule without the bundle. */
  private withdraw(bundle: Relation, vehicle: i32): bool {
    const plan = this.plan;
    for (let rank = 0; rank < bundle.size; rank++) {
      if (isShared(bundle.members[rank]) && !this.shares.withdraw(splitOf(bundle.members[rank]))) return false;
    }
    if (vehicleOfBundle(bundle, plan) === NONE) return true;
    for (let rank = 0; rank < bundle.size; rank++) plan.assign(bundle.members[rank], NONE);
    const shorter = withRemaining(plan.routes[vehicle], plan.vehicleOf, this.random);
    if (!plan.admit(shorter)) return false;
    plan.replaceRoute(shorter);
    return true;
  }
}
