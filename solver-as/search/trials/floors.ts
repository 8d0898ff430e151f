import { Doubles, Flat } from '../../common/arrays';
import { placeCount } from '../model/problem';

/** The share of the way to a new price that a floor moves, upwards and downwards. */
const RISE = 0.02;
const FALL = 0.3;
/** A floor is only a guess, so part of it is counted. */
const TRUST = 0.8;

/** A low guess of what each order costs to insert. A trial that cannot afford even that for the rest is given up. */
@unmanaged
export class PriceFloors {
  private readonly floors: Doubles = Flat.of<f64>(placeCount);

  floorOf(place: i32): f64 {
    return TRUST * this.floors[place];
  }

  notePrice(place: i32, price: f64): void {
    const step = price - this.floors[place];
    this.floors[place] += step * select(RISE, FALL, step > 0);
  }
}
