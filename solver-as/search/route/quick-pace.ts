import { FRACTION_BITS, StepPace, stepPaces } from '../constants/paces';
import { classOf, Pace } from '../model/pace';
import { Ticks } from '../model/units';

/** `Pace` in whole numbers, for the filters and the sketch. A leg may come out a tick too quick, and never too slow. */
@unmanaged
export class QuickPace {
  /** The step of the last leg. */
  step: StepPace = stepPaces[0];
  /** For a leg that does not lie within that step. */
  private readonly exact: Pace = new Pace();

  @inline
  private withinStep(drive: Ticks): i64 {
    return (i64(drive) * this.step.shares[classOf(drive)] + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
  }

  private timeExactly(leave: Ticks, drive: Ticks): Ticks {
    const ticks = this.exact.timeOfLeg(leave, drive);
    this.step = stepPaces[this.exact.step];
    return ticks;
  }

  private leaveExactly(arrive: Ticks, drive: Ticks): Ticks {
    const leave = this.exact.latestToLeave(arrive, drive);
    this.step = stepPaces[this.exact.step];
    return leave;
  }

  @inline
  timeOfLeg(leave: Ticks, drive: Ticks): Ticks {
    const ticks = this.withinStep(drive);
    if (leave >= this.step.since && ticks < i64(this.step.until - leave)) return i32(ticks);
    return this.timeExactly(leave, drive);
  }

  @inline
  latestToLeave(arrive: Ticks, drive: Ticks): Ticks {
    const ticks = this.withinStep(drive);
    if (arrive + 1 < this.step.until && ticks < i64(arrive - this.step.since)) return arrive - i32(ticks);
    return this.leaveExactly(arrive, drive);
  }
}
