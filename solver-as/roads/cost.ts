// A cost is a vector of weight, time and distance, and a fourth lane for a node. Ties in weight go to the lesser time
// and then the lesser distance, so every best path between two nodes has the same cost, however it was found.
import { Flat } from '../common/arrays';

/** As a weight, no way. Time and distance stop there too, so that two of them add up within 31 bits. */
export const INFINITE: i32 = 0x3fff_ffff;
export const NO_NODE: i32 = -1;

export type Costs = Flat<v128>;

// biome-ignore lint/complexity/noStaticOnlyClass: the linter reads @inline only on methods.
export class Cost {
  @inline
  static none(): v128 {
    return i32x4(INFINITE, INFINITE, INFINITE, NO_NODE);
  }

  @inline
  static weight(cost: v128): i32 {
    return i32x4.extract_lane(cost, 0);
  }

  @inline
  static weightAt(costs: Costs, index: i32): i32 {
    return load<i32>(costs.address(index));
  }

  @inline
  static node(cost: v128): i32 {
    return i32x4.extract_lane(cost, 3);
  }

  @inline
  static withNode(cost: v128, node: i32): v128 {
    return i32x4.replace_lane(cost, 3, node);
  }

  @inline
  static sum(first: v128, second: v128, node: i32): v128 {
    return Cost.withNode(i32x4.min_s(i32x4.add(first, second), i32x4.splat(INFINITE)), node);
  }

  /** Whether it is a way at all, and a better one than `best`. */
  @inline
  static beats(cost: v128, best: v128): bool {
    const less = i32x4.bitmask(i32x4.lt_s(cost, best)) & 7;
    const differing = i32x4.bitmask(i32x4.ne(cost, best));
    return (less & differing & -differing) !== 0 && Cost.weight(cost) < INFINITE;
  }
}
