// The choices that settle a route's times. Everything else happens as early as it can.
import { Flat, Ints } from '../../common/arrays';
import { Ticks } from '../model/units';
import { Itinerary } from './itinerary';

@unmanaged
export class Timing {
  /** Time cost with the penalties for lateness and excess transit; Infinity until there is a timing. */
  cost: f64;
  totalTime: Ticks;
  start: Ticks;
  /** The first `taken` pauses are taken, each on the way to its stop. */
  taken: i32;
  pauseStops: Ints;
  /** In traffic, the driving just before each pause within its leg; NONE for wherever is usual. */
  pauseDrives: Ints;
  /** Per stop: service is put off until then. */
  notBefore: Ints;

  constructor(private readonly itinerary: Itinerary) {
    this.pauseStops = Flat.of<i32>(itinerary.maxBreaks);
    this.pauseDrives = Flat.of<i32>(itinerary.maxBreaks);
    this.notBefore = itinerary.perStop<i32>();
  }

  copy(other: Timing): void {
    this.cost = other.cost;
    this.totalTime = other.totalTime;
    this.start = other.start;
    this.taken = other.taken;
    for (let pause = 0; pause < other.taken; pause++)
      this.placePause(pause, other.pauseStops[pause], other.pauseDrives[pause]);
    const from = other.notBefore;
    const to = this.notBefore;
    // By vectors: for a few dozen bytes, `memory.copy` and `memory.fill` cost more to call than they save.
    for (let stop = 0, last = this.itinerary.last; stop <= last; stop += 4) {
      v128.store(to.address(stop), v128.load(from.address(stop)));
    }
  }

  placePause(pause: i32, stop: i32, drive: Ticks): void {
    this.pauseStops[pause] = stop;
    this.pauseDrives[pause] = drive;
  }

  putOffNothing(): void {
    const notBefore = this.notBefore;
    for (let stop = 0, last = this.itinerary.last; stop <= last; stop += 4) {
      v128.store(notBefore.address(stop), i32x4.splat(0));
    }
  }

  /** The cheaper wins, then the earlier start, then the fewer breaks. */
  losesTo(cost: f64, start: Ticks, taken: i32): bool {
    const margin = tolerance(cost);
    if (cost < this.cost - margin) return true;
    if (cost > this.cost + margin) return false;
    return start < this.start || (start === this.start && taken < this.taken);
  }
}

/** Costs nearer than this are equal: it is far above rounding error, and far below the lightest tick. */
export function tolerance(cost: f64): f64 {
  return cost * 1e-12;
}
