import type { Context } from './context.ts';
import type { Fit } from './fit.ts';
import type { Reading } from './readings.ts';
import type { Spot } from './spots.ts';
import type { Standing } from './standing.ts';

/** One way to read a line. */
export interface Attempt {
  reading: Reading;
  context: Context;
  standing: Standing;
}

/** A spot that a reading leads to. Its cost is for everything that does not agree. */
export interface Finding extends Spot, Attempt {
  street: string;
  /** Of a shop, a place or a corner. */
  name: string;
  /** The part of the cost that is for the name's spelling. */
  spelling: number;
  /** The same, with the cost of the words that were left over. */
  wording: number;
  fit: Fit;
}
