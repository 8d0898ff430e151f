// What each order costs to insert on a good day. A trial that cannot afford even that for the rest is given up.
import { Doubles, Flat } from '../../common/arrays';
import { placeCount } from '../model/problem';

/** The share of the way to a new price that a floor moves, upwards and downwards. */
const RISE = 0.02;
const FALL = 0.3;
/** A floor is only a guess, so part of it is counted. */
const TRUST = 0.8;

let floors = changetype<Doubles>(0);

export function prepareFloors(): void {
  floors = Flat.of<f64>(placeCount);
}

export function floorOf(place: i32): f64 {
  return TRUST * floors[place];
}

export function notePrice(place: i32, price: f64): void {
  const step = price - floors[place];
  floors[place] += step * select(RISE, FALL, step > 0);
}
