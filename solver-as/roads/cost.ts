// A cost is a vector of weight, time, distance and the congestible part of the time. Ties go to the lesser of the next
// figure, so every best path between two nodes has the same cost, however it was found.
import { Flat } from '../common/arrays';

/** As a weight, no way. The other figures stop there too, so that two of them add up within 31 bits. */
export const INFINITE: i32 = 0x3fff_ffff;
export const NO_NODE: i32 = -1;
export const FIGURES = 4;

export type Costs = Flat<v128>;

// biome-ignore lint/complexity/noStaticOnlyClass: the linter reads @inline only on methods.
export class Cost {
  @inline
  static none(): v128 {
    return i32x4.splat(INFINITE);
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
  static sum(first: v128, second: v128): v128 {
    return i32x4.min_s(i32x4.add(first, second), i32x4.splat(INFINITE));
  }

  /** Whether it is a way at all, and a better one than `best`. */
  @inline
  static beats(cost: v128, best: v128): bool {
    const less = i32x4.bitmask(i32x4.lt_s(cost, best));
    const differing = i32x4.bitmask(i32x4.ne(cost, best));
    return (less & differing & -differing) !== 0 && Cost.weight(cost) < INFINITE;
  }
}

export const ARC_BYTES: usize = 20;
/** Where an arc's node lies, after its cost. */
export const ARC_NODE = 16;

/** A list of costs, each with the node that it leads to or from. A value is the address of the first. */
@unmanaged
export class Arcs {
  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + usize(index) * ARC_BYTES;
  }

  @inline
  cost(index: i32): v128 {
    return v128.load(this.address(index));
  }

  @inline
  node(index: i32): i32 {
    return load<i32>(this.address(index), ARC_NODE);
  }

  @inline
  put(index: i32, cost: v128, node: i32): void {
    v128.store(this.address(index), cost);
    store<i32>(this.address(index), node, ARC_NODE);
  }
}
