import { Flat, Ints } from '../../common/arrays';
import { placeCount, vehicleCount } from '../model/problem';
import { Route } from '../route/route';
import { firstOf, Gaps, lastOf } from './gaps';

/** With room for a vector to be written past the last. */
export function mostQueued(): i32 {
  return placeCount / 4 + vehicleCount + 8;
}

/**
 * The open gaps of many routes, four to a slot. They are scanned in one loop, in which the processor has no branch to
 * guess and can wait for many legs at a time.
 */
@unmanaged
export class GapQueue {
  /** Per slot: its route, its first gap, the route's last open gap, and the price without the detour. */
  readonly routes: Flat<Route> = Flat.of<Route>(mostQueued());
  readonly firstGaps: Ints = Flat.of<i32>(mostQueued());
  readonly lastGaps: Ints = Flat.of<i32>(mostQueued());
  readonly bases: Flat<f32> = Flat.of<f32>(mostQueued());
  size: i32 = 0;

  @inline
  add(route: Route, gaps: Gaps, base: f64): void {
    const last = lastOf(gaps);
    const end = this.size + max(0, (last - firstOf(gaps) + 4) >> 2);
    let gap = firstOf(gaps);
    let slot = this.size;
    do {
      v128.store(this.routes.address(slot), i32x4.splat(changetype<i32>(route)));
      v128.store(this.firstGaps.address(slot), i32x4.add(i32x4.splat(gap), i32x4(0, 4, 8, 12)));
      v128.store(this.lastGaps.address(slot), i32x4.splat(last));
      v128.store(this.bases.address(slot), f32x4.splat(f32(base)));
      gap += 16;
      slot += 4;
    } while (slot < end);
    this.size = end;
  }

  /** Of the slots in the lanes of a vector. A lane can be picked by a variable only through memory. */
  @inline
  slotIn(slots: v128, lane: i32): i32 {
    const spare = this.firstGaps.from(mostQueued() - 4);
    v128.store(spare.address(0), slots);
    return spare[lane];
  }
}
