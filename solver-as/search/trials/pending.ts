import { Flat } from '../../common/arrays';
import { IndexSet } from '../index-set';
import { placeCount } from '../model/problem';
import { Random } from '../random';
import { Ranking, rankOrders } from './ranking';

/** The orders that a trial has to place. A pair stands as its first order. */
@unmanaged
export class Pending {
  readonly orders: IndexSet = IndexSet.below(placeCount);
  private readonly keys: Flat<f32> = rankOrders();

  constructor(private readonly random: Random) {}

  /** One more than the squeeze's iterations that have ended with the order left out. */
  absencesOf(place: i32): f64 {
    return -this.keys[Ranking.MostAbsent * placeCount + place];
  }

  noteAbsence(place: i32): void {
    this.keys[Ranking.MostAbsent * placeCount + place] -= 1;
  }

  /** Equals fall in random order. `orders.has` is of no use afterwards. */
  sort(ranking: Ranking): void {
    const random = this.random;
    const list = this.orders.members;
    const size = this.orders.size;
    for (let index = size - 1; index > 0; index--) {
      const other = random.below(index + 1);
      const place = list[index];
      list[index] = list[other];
      list[other] = place;
    }
    if (ranking === Ranking.Random) return;
    const key = this.keys.from(ranking * placeCount);
    // Shell sort, which for the usual dozen is an insertion sort.
    for (let step = size > 40 ? size / 3 : 1; step > 0; step = step === 1 ? 0 : max(1, (step * 5) / 11)) {
      for (let index = step; index < size; index++) {
        const place = list[index];
        let slot = index;
        for (; slot >= step && key[list[slot - step]] > key[place]; slot -= step) list[slot] = list[slot - step];
        list[slot] = place;
      }
    }
  }
}
