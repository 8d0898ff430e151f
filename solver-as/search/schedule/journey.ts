// A vehicle on its way along one leg, in traffic or not, and where along it a break falls.
import { breakKind, trafficFrom, trafficSpeed, trafficSteps } from '../model/problem';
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
  /** The step of traffic last looked up: the next is nearly always the same, or beside it. */
  private paceStep: i32;
  private paceSince: f64;
  private paceUntil: f64;
  private paceSpeed: f64;

  constructor(private readonly itinerary: Itinerary) {}

  private findPace(clock: f64): void {
    let step = this.paceStep;
    while (step > 0 && f64(trafficFrom[step]) > clock) step--;
    while (step + 1 < trafficSteps && f64(trafficFrom[step + 1]) <= clock) step++;
    this.paceStep = step;
    this.paceSince = trafficFrom[step];
    this.paceUntil = step + 1 < trafficSteps ? f64(trafficFrom[step + 1]) : Infinity;
    this.paceSpeed = trafficSpeed[step];
  }

  /** The first change of speed after an instant. */
  nextChange(clock: f64): f64 {
    if (clock < this.paceSince || clock >= this.paceUntil) this.findPace(clock);
    return this.paceUntil;
  }

  private timeAcrossChanges(from: f64, drive: f64): f64 {
    let clock = from;
    let left = drive;
    while ((this.nextChange(clock) - clock) * this.paceSpeed < left) {
      left -= (this.paceUntil - clock) * this.paceSpeed;
      clock = this.paceUntil;
    }
    return Math.floor(clock - from + left / this.paceSpeed + 0.5);
  }

  /** The time that `drive` ticks of the matrix take from an instant on. */
  private timeToCover(from: f64, drive: f64): f64 {
    if (!this.itinerary.inTraffic) return drive;
    const ticks = drive / this.paceSpeed;
    return from >= this.paceSince && from + ticks < this.paceUntil
      ? Math.floor(ticks + 0.5)
      : this.timeAcrossChanges(from, drive);
  }

  private coveredBetween(from: f64, to: f64): f64 {
    if (!this.itinerary.inTraffic) return to - from;
    let covered: f64 = 0;
    for (let clock = from; clock < to; clock = this.paceUntil)
      covered += (min(to, this.nextChange(clock)) - clock) * this.paceSpeed;
    return covered;
  }

  setOutFor(stop: Stop): void {
    this.delayLeft = stop.delay;
    this.driveLeft = stop.drive;
  }

  timeToArrive(): f64 {
    const from = this.clock + this.delayLeft;
    const left = this.driveLeft;
    return this.delayLeft + inline.always(this.timeToCover(from, left));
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
