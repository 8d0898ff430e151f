// A vehicle on its way along one leg, in traffic or not, and where along it a break falls.
import { classOf, Pace } from '../model/pace';
import { breakKind } from '../model/problem';
import { NEVER } from '../model/units';
import { BreakKind } from '../model/vehicle';
import { Itinerary, Stop } from './itinerary';

/** Times are whole ticks, held in doubles so that a hand-made route of any length cannot wrap round. */
@unmanaged
export class Journey {
  clock: f64;
  /** Driving since the route's start, and its value at the last break. */
  driven: f64;
  mark: f64;
  delayLeft: f64;
  /** In ticks of the matrix. */
  driveLeft: f64;
  private legClass: i32;
  readonly pace: Pace = new Pace();

  constructor(private readonly itinerary: Itinerary) {}

  private coveredBetween(from: f64, to: f64): f64 {
    return this.itinerary.inTraffic ? this.pace.coveredBetween(from, to, this.legClass) : to - from;
  }

  setOutFor(stop: Stop): void {
    this.delayLeft = stop.delay;
    this.driveLeft = stop.drive;
    this.legClass = classOf(stop.drive);
  }

  /** What the whole leg to a stop takes from an instant on. It leaves the journey as it is. */
  @inline
  timeOfLeg(stop: Stop, leave: f64): f64 {
    const delay = f64(stop.delay);
    const drive = stop.drive;
    return delay + (this.itinerary.inTraffic ? this.pace.timeToCover(leave + delay, drive, classOf(drive)) : drive);
  }

  timeToArrive(): f64 {
    if (!this.itinerary.inTraffic) return this.delayLeft + this.driveLeft;
    return this.delayLeft + this.pace.timeToCover(this.clock + this.delayLeft, this.driveLeft, this.legClass);
  }

  /** Drives for `ticks`, of the `toArrive` that the rest of the leg would take. */
  drive(ticks: f64, toArrive: f64): void {
    const delay = min(this.delayLeft, ticks);
    const from = this.clock + delay;
    this.clock += ticks;
    this.driven += ticks;
    this.delayLeft -= delay;
    this.driveLeft = ticks === toArrive ? 0 : max(0, this.driveLeft - this.coveredBetween(from, this.clock));
  }

  /** The work done since the route's start, on the way to `stop` and with `taken` breaks behind. */
  private workDone(stop: i32, taken: i32): f64 {
    const itinerary = this.itinerary;
    return (
      this.driven +
      f64(itinerary.departureOffset(stop - 1) - itinerary.stops[stop - 1].driven + itinerary.pauses[taken].before)
    );
  }

  /** By how much the journey is past the limit on driving or work that stands until pause `taken`. */
  pastLimit(stop: i32, taken: i32): f64 {
    if (breakKind === BreakKind.Window) return 0;
    const done = breakKind === BreakKind.Travel ? this.driven - this.mark : this.workDone(stop, taken);
    return max(0, done - f64(this.itinerary.pauses[taken].limit));
  }

  /**
   * How long to drive on before a pause: until its window opens, or for as long as its limit allows. `lastHere` is the
   * last pause that may have to fit into this leg.
   */
  drivingBefore(index: i32, lastHere: i32, stop: i32, toArrive: f64): f64 {
    const pause = this.itinerary.pauses[index];
    let room = f64(pause.open) - this.clock;
    if (breakKind === BreakKind.Travel) room = f64(pause.source.limit) - (this.driven - this.mark);
    if (breakKind === BreakKind.Work) {
      room = Infinity;
      for (let next = index; next <= lastHere; next++) {
        room = min(room, f64(this.itinerary.pauses[next].source.limit) - this.workDone(stop, next));
      }
    }
    return max(0, min(room, toArrive));
  }

  /** Whether a vehicle may stop before its break's window opens, which only helps to keep a limit on driving. */
  mayStopEarly(): bool {
    return this.itinerary.maxTravelTime < NEVER;
  }
}
