// How long a leg takes at an hour. The search's own, quicker look-ups are in route/quick-pace.ts.
import { Doubles } from '../../common/arrays';
import { LEG_CLASSES, SPELL_BITS, stepOfSpell, trafficFrom, trafficSpeeds, trafficSteps } from './problem';
import { NEVER, Ticks } from './units';

/** Where the first step begins. Times that are worked out backwards stop here. */
const LONG_AGO: f64 = -NEVER;

/** How a leg answers to congestion. `drive` is the whole leg's time in the matrix, which carries it in its lowest bits. */
export function classOf(drive: Ticks): i32 {
  return drive & (LEG_CLASSES - 1);
}

/** The least share of its matrix time that a leg of this class takes at any hour. */
export function quickestShareOf(legClass: i32): f64 {
  let topSpeed: f64 = 0;
  for (let step = 0; step < trafficSteps; step++)
    topSpeed = max(topSpeed, trafficSpeeds[step * LEG_CLASSES + legClass]);
  return 1 / topSpeed;
}

/**
 * The step of traffic last looked up: the next is nearly always the same. Only for a problem with traffic. Times are
 * whole ticks, held in doubles so that a hand-made route of any length cannot wrap round.
 */
@unmanaged
export class Pace {
  private since: f64 = 0;
  private until: f64 = 0;
  /** Per class of leg. */
  private speeds: Doubles = trafficSpeeds;
  step: i32 = 0;

  private find(clock: f64): void {
    let step = stepOfSpell[clock < f64(NEVER) ? max(0, i32(clock)) >> SPELL_BITS : NEVER >> SPELL_BITS];
    while (step + 1 < trafficSteps && f64(trafficFrom[step + 1]) <= clock) step++;
    this.since = step > 0 ? f64(trafficFrom[step]) : LONG_AGO;
    this.until = step + 1 < trafficSteps ? f64(trafficFrom[step + 1]) : Infinity;
    this.speeds = trafficSpeeds.from(step * LEG_CLASSES);
    this.step = step;
  }

  /** The first change of speed after an instant. */
  nextChange(clock: f64): f64 {
    if (clock < this.since || clock >= this.until) this.find(clock);
    return this.until;
  }

  private timeAcrossChanges(from: f64, drive: f64, legClass: i32): f64 {
    let clock = from;
    let left = drive;
    while ((this.nextChange(clock) - clock) * this.speeds[legClass] < left) {
      left -= (this.until - clock) * this.speeds[legClass];
      clock = this.until;
    }
    return Math.floor(clock - from + left / this.speeds[legClass] + 0.5);
  }

  /** The time that `drive` ticks of the matrix take from an instant on. */
  @inline
  timeToCover(from: f64, drive: f64, legClass: i32): f64 {
    const ticks = drive / this.speeds[legClass];
    return from >= this.since && from + ticks < this.until
      ? Math.floor(ticks + 0.5)
      : this.timeAcrossChanges(from, drive, legClass);
  }

  /** For a whole leg, and no more than NEVER. */
  @inline
  timeOfLeg(leave: Ticks, drive: Ticks): Ticks {
    const ticks = this.timeToCover(leave, drive, classOf(drive));
    return ticks < f64(NEVER) ? i32(ticks) : NEVER;
  }

  private leaveAcrossChanges(arrive: Ticks, drive: Ticks): Ticks {
    const legClass = classOf(drive);
    // Any earlier than this is rounded down to `arrive`.
    let clock = f64(arrive) + 0.5;
    let left = f64(drive);
    for (
      this.find(clock);
      this.since > LONG_AGO && (clock - this.since) * this.speeds[legClass] < left;
      this.find(clock - 1)
    ) {
      left -= (clock - this.since) * this.speeds[legClass];
      clock = this.since;
    }
    const leave = i32(Math.floor(max(f64(-NEVER), clock - left / this.speeds[legClass])));
    return leave + this.timeOfLeg(leave, drive) > arrive ? leave - 1 : leave;
  }

  /** The latest instant from which a whole leg is over by `arrive`. */
  @inline
  latestToLeave(arrive: Ticks, drive: Ticks): Ticks {
    const leave = f64(arrive) - Math.floor(f64(drive) / this.speeds[classOf(drive)] + 0.5);
    return leave >= this.since && f64(arrive) + 1 < this.until ? i32(leave) : this.leaveAcrossChanges(arrive, drive);
  }

  /** The ticks of the matrix that are driven between two instants. */
  coveredBetween(from: f64, to: f64, legClass: i32): f64 {
    let covered: f64 = 0;
    for (let clock = from; clock < to; clock = this.until)
      covered += (min(to, this.nextChange(clock)) - clock) * this.speeds[legClass];
    return covered;
  }
}
