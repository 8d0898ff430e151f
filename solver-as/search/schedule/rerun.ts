// Replays timings that differ only on the leg to one stop, or at that stop. What comes before it is driven once, and
// what comes after only if the limits may still be kept closely enough.
import { NEVER } from '../model/units';
import { Itinerary, START_DEPOT } from './itinerary';
import { Replay } from './replay';
import { Timing } from './timing';

/** The legs must be at top speed. */
@unmanaged
export class Rerun {
  private stop: i32 = START_DEPOT;
  /** Leaving the stop after this misses a later deadline by as much. */
  private latestLeaving: f64 = 0;
  /** The replay as it sets out for the stop. */
  private clock: f64 = 0;
  private driven: f64 = 0;
  private mark: f64 = 0;
  private late: f64 = 0;
  private overDriving: f64 = 0;
  private overdue: f64 = 0;
  private waited: f64 = 0;
  private room: f64 = 0;
  private maxDriven: f64 = 0;
  private taken: i32 = 0;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly timing: Timing,
    private readonly replay: Replay,
  ) {}

  /** Holds until the replay is run in any other way. With START_DEPOT, the start may differ. */
  keepBefore(stop: i32): void {
    const itinerary = this.itinerary;
    const replay = this.replay;
    let latestShift = NEVER;
    for (let index = stop + 1; index <= itinerary.last; index++) {
      const later = itinerary.stops[index];
      const deadline = later.lastDeadline;
      if (deadline < NEVER) latestShift = min(latestShift, deadline - later.offset);
    }
    this.stop = stop;
    this.latestLeaving = f64(latestShift) + f64(itinerary.departureOffset(stop));
    replay.begin();
    replay.driveThrough(START_DEPOT, stop - 1);
    this.clock = replay.journey.clock;
    this.driven = replay.journey.driven;
    this.mark = replay.journey.mark;
    this.late = replay.late;
    this.overDriving = replay.overDriving;
    this.overdue = replay.overdue;
    this.waited = replay.waited;
    this.room = replay.room;
    this.maxDriven = replay.maxDriven;
    this.taken = replay.taken;
  }

  private goBack(): void {
    const replay = this.replay;
    replay.journey.clock = this.clock;
    replay.journey.driven = this.driven;
    replay.journey.mark = this.mark;
    replay.late = this.late;
    replay.overDriving = this.overDriving;
    replay.overdue = this.overdue;
    replay.waited = this.waited;
    replay.room = this.room;
    replay.maxDriven = this.maxDriven;
    replay.taken = this.taken;
  }

  /** On leaving the stop: the overrun if all the rest were driven at top speed and without a wait. */
  private leastOverrun(): f64 {
    const itinerary = this.itinerary;
    const replay = this.replay;
    const next = itinerary.pauses[this.timing.taken];
    // A leg that a break cuts in two is rounded twice.
    const rounding = f64(this.timing.taken - replay.taken);
    const clock = replay.journey.clock - rounding;
    const workLeft = f64(itinerary.work - itinerary.departureOffset(this.stop));
    const end = clock + workLeft + f64(next.before - itinerary.pauses[replay.taken].before);
    const drivingLeft = f64(itinerary.stops[itinerary.last].driven - itinerary.stops[this.stop].driven) - rounding;
    return (
      max(replay.overdue, max(clock - this.latestLeaving, end - f64(next.finishBy))) +
      max(0, end - f64(this.timing.start) - f64(itinerary.maxTotalTime)) +
      max(0, replay.journey.driven + drivingLeft - replay.maxDriven) +
      replay.overDriving
    );
  }

  /** False, with the replay left unfinished, if its overrun is sure to be more than `mostOverrun`. */
  run(mostOverrun: f64): bool {
    const replay = this.replay;
    if (this.stop === START_DEPOT) replay.begin();
    else this.goBack();
    replay.driveThrough(this.stop, this.stop);
    if (this.leastOverrun() > mostOverrun) return false;
    replay.driveThrough(this.stop + 1, this.itinerary.last);
    replay.end();
    return true;
  }
}
