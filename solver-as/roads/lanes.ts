// A label holds one node's costs from sixteen origins: a cache line for each figure of a cost.
import { INFINITE } from './cost';

export const LANES = 16;
export const TIMES = 64;
export const DISTANCES = 128;
export const CONGESTIBLE = 192;

// biome-ignore lint/complexity/noStaticOnlyClass: the linter reads @inline only on methods.
export class Label {
  /** An odd number of lines, or the weights would all fall into a quarter of the cache. */
  @inline
  static bytes(inTraffic: bool): usize {
    return inTraffic ? 320 : 192;
  }

  @inline
  static clear(label: usize, inTraffic: bool): void {
    const none = i32x4.splat(INFINITE);
    for (let offset: usize = 0, end: usize = inTraffic ? CONGESTIBLE : DISTANCES; offset <= end; offset += 64) {
      v128.store(label + offset, none);
      v128.store(label + offset, none, 16);
      v128.store(label + offset, none, 32);
      v128.store(label + offset, none, 48);
    }
  }

  /** Whether an arc of this weight ties or beats `to` in any lane. Most do not, and cost no more than this. */
  @inline
  static mayImprove(from: usize, weight: v128, to: usize): bool {
    const first = i32x4.sub(v128.load(to), v128.load(from));
    const second = i32x4.sub(v128.load(to, 16), v128.load(from, 16));
    const third = i32x4.sub(v128.load(to, 32), v128.load(from, 32));
    const fourth = i32x4.sub(v128.load(to, 48), v128.load(from, 48));
    const slack = i32x4.max_s(i32x4.max_s(first, second), i32x4.max_s(third, fourth));
    return !i32x4.all_true(i32x4.lt_s(slack, weight));
  }

  /** Takes the way over `arc` in each lane where it is the better, by the order of cost.ts. */
  @inline
  static improve(from: usize, arc: usize, to: usize, inTraffic: bool): void {
    const limit = i32x4.splat(INFINITE);
    const arcWeight = v128.load32_splat(arc);
    const arcTime = v128.load32_splat(arc, 4);
    const arcDistance = v128.load32_splat(arc, 8);
    for (let offset: usize = 0; offset < 64; offset += 16) {
      const source = from + offset;
      const best = to + offset;
      const weight = i32x4.add(v128.load(source), arcWeight);
      const time = i32x4.min_s(i32x4.add(v128.load(source, TIMES), arcTime), limit);
      const distance = i32x4.min_s(i32x4.add(v128.load(source, DISTANCES), arcDistance), limit);
      const bestWeight = v128.load(best);
      const bestTime = v128.load(best, TIMES);
      const bestDistance = v128.load(best, DISTANCES);
      let congestible = limit;
      let shorter = distance;
      // A true comparison is -1, so adding it lets a tie count as less when the next figure is less.
      if (inTraffic) {
        congestible = i32x4.min_s(i32x4.add(v128.load(source, CONGESTIBLE), v128.load32_splat(arc, 12)), limit);
        shorter = i32x4.add(distance, i32x4.lt_s(congestible, v128.load(best, CONGESTIBLE)));
      }
      const quicker = i32x4.lt_s(i32x4.add(time, i32x4.lt_s(shorter, bestDistance)), bestTime);
      const better = i32x4.lt_s(i32x4.add(weight, quicker), bestWeight);
      if (inTraffic) v128.store(best, v128.bitselect(congestible, v128.load(best, CONGESTIBLE), better), CONGESTIBLE);
      v128.store(best, i32x4.min_s(weight, bestWeight));
      v128.store(best, v128.bitselect(time, bestTime, better), TIMES);
      v128.store(best, v128.bitselect(distance, bestDistance, better), DISTANCES);
    }
  }
}
