// The best of the timings that have been driven in traffic.
import { Ticks } from '../model/units';
import { Itinerary } from './itinerary';
import { Replay } from './replay';
import { Timing } from './timing';

/** Keeps a copy of `candidate` whenever that is the best so far. */
@unmanaged
export class BestTiming {
  readonly timing: Timing;
  /** By how many ticks `timing` passes its deadlines and limits, and how late it is in all. */
  overrun: f64 = 0;
  late: f64 = 0;
  /** The `room` and `waited` of its replay. */
  room: f64 = 0;
  waited: f64 = 0;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly candidate: Timing,
    private readonly replay: Replay,
  ) {
    this.timing = new Timing(itinerary);
  }

  forget(): void {
    this.timing.cost = Infinity;
    this.overrun = Infinity;
  }

  /** Passing a limit outweighs any cost, but is priced so that timings which pass it can be ranked. */
  overrunCost(ticks: f64): f64 {
    const itinerary = this.itinerary;
    return (
      ticks *
      1e9 *
      max(max(itinerary.perTick, itinerary.perOvertimeTick), max(itinerary.perLateTick, itinerary.perExcessTick))
    );
  }

  /** No timing with a greater overrun is better. */
  mostOverrun(): f64 {
    return this.overrun === 0 ? 0 : this.timing.cost / this.overrunCost(1) + 1;
  }

  /** Replays `candidate`, and keeps it if it is the best so far. */
  consider(): bool {
    this.replay.run();
    return this.considerReplayed();
  }

  considerReplayed(): bool {
    const itinerary = this.itinerary;
    const candidate = this.candidate;
    const replay = this.replay;
    const over = replay.overrun();
    const penalty = replay.late * itinerary.perLateTick + replay.excess * itinerary.perExcessTick;
    candidate.cost = itinerary.timeCost(replay.paidTime) + penalty + this.overrunCost(over);
    candidate.totalTime = i32(replay.totalTime);
    const isBetter =
      (over === 0) === (this.overrun === 0)
        ? this.timing.losesTo(candidate.cost, candidate.start, candidate.taken)
        : over === 0;
    if (!isBetter) return false;
    this.timing.copy(candidate);
    this.overrun = over;
    this.late = replay.late;
    this.room = replay.room;
    this.waited = replay.waited;
    return true;
  }

  /** Considers the choices in `candidate` from another start, or from the nearest that is allowed. */
  considerStart(start: Ticks): bool {
    const allowed = max(this.itinerary.stops[0].open, min(start, this.itinerary.stops[0].deadline));
    if (allowed === this.candidate.start) return false;
    this.candidate.start = allowed;
    return this.consider();
  }
}
