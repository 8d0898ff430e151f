import { Flat } from '../../common/arrays';
import { Random } from '../random';

const MOST_OPENINGS = 12;
/** Estimates that differ by less than this share count as equal. */
const SAME_PRICE = 1e-6;

/** Room for a share on one route, and what the visit costs. */
@unmanaged
export class Opening {
  size: f64 = 0;
  price: f64 = 0;
  vehicle: i32 = 0;
  /** How often it can be had: once for each idle vehicle of its kind, or for each further trip. */
  supply: i32 = 0;
}

/** Chooses where the next share of an order goes: a small covering knapsack, solved greedily from each first choice. */
@unmanaged
export class Openings {
  private count: i32 = 0;
  /** In order of price per amount. */
  private readonly list: Flat<Opening> = Flat.of<Opening>(MOST_OPENINGS + 1);

  constructor(private readonly random: Random) {
    for (let index = 0; index <= MOST_OPENINGS; index++) this.list[index] = new Opening();
  }

  clear(): void {
    this.count = 0;
  }

  add(vehicle: i32, size: f64, price: f64, supply: i32): void {
    const list = this.list;
    const opening = list[this.count];
    opening.vehicle = vehicle;
    opening.size = size;
    opening.price = price;
    opening.supply = supply;
    let slot = this.count;
    for (; slot > 0 && list[slot - 1].price * size > price * list[slot - 1].size; slot--) list[slot] = list[slot - 1];
    list[slot] = opening;
    this.count = min(this.count + 1, MOST_OPENINGS);
  }

  any(): Opening | null {
    return this.count > 0 ? this.list[this.random.below(this.count)] : null;
  }

  largest(): Opening | null {
    let largest = 0;
    for (let index = 1; index < this.count; index++)
      if (this.list[index].size > this.list[largest].size) largest = index;
    return this.count > 0 ? this.list[largest] : null;
  }

  /** The opening with which `size` is likely to be brought for least, in at most `visits` and for under `ceiling`. */
  cheapest(size: f64, visits: i32, ceiling: f64): Opening | null {
    let chosen: Opening | null = null;
    let least = ceiling;
    for (let index = 0, offset = this.random.below(max(1, this.count)); index < this.count; index++) {
      const opening = this.list[(offset + index) % this.count];
      opening.supply--;
      const price = opening.price + this.estimate(size - opening.size, visits - 1);
      opening.supply++;
      if (price + abs(price) * SAME_PRICE >= least) continue;
      least = price;
      chosen = opening;
    }
    return chosen;
  }

  /** Fills the openings in their order, and at each looks for the cheapest way to end. */
  private estimate(size: f64, visits: i32): f64 {
    let least = Infinity;
    let spent: f64 = 0;
    let rest = size;
    let visitsLeft = f64(visits);
    for (let index = 0; index < this.count; index++) {
      for (let later = index; later < this.count; later++) {
        const needed = ceil(rest / this.list[later].size);
        if (needed <= min(visitsLeft, f64(this.list[later].supply)))
          least = min(least, spent + needed * this.list[later].price);
      }
      const opening = this.list[index];
      const taken = min(f64(opening.supply), ceil(rest / opening.size) - 1);
      spent += taken * opening.price;
      rest -= taken * opening.size;
      visitsLeft -= taken;
    }
    return least;
  }
}
