import { useAllRoutes } from '../constants/goals';
import { jobAt } from '../constants/job';
import { hasRevenue, hasRichRules } from '../constants/traits';
import { Inserter } from '../insert/insert';
import { Insertion } from '../insert/placement';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { PriceFloors } from './floors';
import { Pending } from './pending';
import { holdsPin, revenueOf } from './ranking';

/** The chance that a trial pays more for an order than it earns, because a detour can take several orders to pay. */
const OVERPAY = 0.6;
/** Lets in an order that earns exactly what it costs. */
const BREAK_EVEN = 1e-9;

/** Puts the pending orders back, one after the other. */
@unmanaged
export class Recreate {
  private readonly floors: PriceFloors = new PriceFloors();

  constructor(
    private readonly plan: Plan,
    private readonly pending: Pending,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {}

  /** Places only the orders that earn their cost, and the first if it `paysTheWay`. False if the trial is not worth judging. */
  forProfit(limit: f64, paysTheWay: bool): bool {
    const orders = this.pending.orders;
    const generosity = this.random.chance(OVERPAY) ? 1 / this.random.fraction() : 1;
    const factor = this.plan.relaxation.revenueFactor;
    let atStake: f64 = 0;
    for (let index = 0; index < orders.size; index++) {
      if (this.plan.vehicleOf[orders.at(index)] === NONE) atStake += factor * revenueOf(orders.at(index));
    }
    for (let index = 0; index < orders.size; index++) {
      const place = orders.at(index);
      if (this.plan.vehicleOf[place] !== NONE) continue;
      const room = limit - this.plan.totals.objective + atStake;
      if (room < 0) return false;
      const mayOpenRoute = useAllRoutes && this.plan.roster.idleKinds.size > 0;
      // What a related order earns is known only once its bundle or its alternative is in, so the verdict decides.
      const isOffered = jobAt(place).related && generosity > 1;
      const worth = paysTheWay && index === 0 ? room : min(room, factor * revenueOf(place) * generosity + BREAK_EVEN);
      const budget = holdsPin(place) || mayOpenRoute || isOffered ? Infinity : worth;
      if (this.inserter.insert(place, budget) === Insertion.Broken) return false;
      atStake -= factor * revenueOf(place);
    }
    return true;
  }

  /** The weight of leaving the order out. */
  lossOf(place: i32, squeezing: bool): f64 {
    if (squeezing) return this.pending.absencesOf(place);
    if (holdsPin(place)) return Infinity;
    return hasRevenue ? revenueOf(place) : jobAt(place).partner === NONE ? 1 : 2;
  }

  /** What the pending orders are likely to cost at the least. */
  private sumFloors(): f64 {
    const orders = this.pending.orders;
    let sum: f64 = 0;
    for (let index = 0; index < orders.size; index++) {
      if (this.plan.vehicleOf[orders.at(index)] === NONE) sum += this.floors.floorOf(orders.at(index));
    }
    return sum;
  }

  /** Gives up as soon as the objective passes `limit`, or the orders that find no place weigh more than `bearable`. */
  all(limit: f64, bearable: f64, squeezing: bool): bool {
    const vehicleOf = this.plan.vehicleOf;
    const totals = this.plan.totals;
    const orders = this.pending.orders;
    // Ending early on a guess is sometimes wrong, and pays only where insertions are slow.
    const guesses = hasRichRules;
    let toCome = guesses ? this.sumFloors() : 0;
    let loss: f64 = 0;
    for (let index = 0; index < orders.size; index++) {
      const place = orders.at(index);
      if (vehicleOf[place] !== NONE) continue;
      if (guesses) toCome -= this.floors.floorOf(place);
      const spent = totals.spending;
      const insertion = this.inserter.insert(place, limit - spent - toCome);
      if (insertion === Insertion.Placed) {
        // A related order's price may be that of its whole bundle.
        if (guesses && !jobAt(place).related) this.floors.notePrice(place, totals.spending - spent);
        continue;
      }
      loss += this.lossOf(place, squeezing);
      if (insertion === Insertion.Broken || loss > bearable) return false;
    }
    return true;
  }
}
