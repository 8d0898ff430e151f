// Passing over a gap now and then keeps greedy insertion from making the same choice for ever.
import { Flat, Ints } from '../../common/arrays';
import { below, chance } from '../random';

const BLINK_RATE = 0.02;
const STARTING_POINTS = 4096;

let table = changetype<Ints>(0);
/** The length of a draw. A stretch this long without blinks comes first in the table. */
let stretch = 0;
export let blinking = true;

export function prepareBlinks(mostGaps: i32): void {
  stretch = mostGaps;
  table = Flat.of<i32>(2 * stretch + STARTING_POINTS);
  for (let index = stretch; index < 2 * stretch + STARTING_POINTS; index++) table[index] = -i32(chance(BLINK_RATE));
}

export function setBlinking(on: bool): void {
  blinking = on;
}

/** Per gap, all bits set if it is passed over. */
export function drawBlinks(): Ints {
  return blinking ? table.from(stretch + below(STARTING_POINTS)) : table;
}
