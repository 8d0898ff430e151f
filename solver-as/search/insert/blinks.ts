import { Flat, Ints } from '../../common/arrays';
import { Random } from '../random';

const BLINK_RATE = 0.02;
const STARTING_POINTS = 4096;

/** Passing over a gap now and then keeps greedy insertion from making the same choice for ever. */
@unmanaged
export class Blinks {
  enabled: bool = true;
  /** First `mostGaps` elements without blinks, then the random ones. */
  private readonly table: Ints;

  constructor(
    private readonly random: Random,
    private readonly mostGaps: i32,
  ) {
    const length = 2 * mostGaps + STARTING_POINTS;
    this.table = Flat.of<i32>(length);
    for (let index = mostGaps; index < length; index++) this.table[index] = -i32(random.chance(BLINK_RATE));
  }

  /** Per gap, all bits set if it is passed over. */
  draw(): Ints {
    return this.enabled ? this.table.from(this.mostGaps + this.random.below(STARTING_POINTS)) : this.table;
  }
}
