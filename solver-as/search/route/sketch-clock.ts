import { Job } from '../constants/job';
import { NEVER, Ticks } from '../model/units';

/** How far a sketched route has come, if it starts as early as it may. */
@unmanaged
export class SketchClock {
  /** NEVER once it has missed a deadline. */
  time: Ticks = 0;
  late: Ticks = 0;
  waited: Ticks = 0;
  /** How much later it could have started without adding lateness. */
  slack: Ticks = 0;

  @inline
  copy(other: SketchClock): void {
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other)));
  }

  @inline
  attend(begin: Ticks, close: Ticks, deadline: Ticks, service: Ticks): void {
    this.waited += begin - this.time;
    this.late += max(0, begin - close);
    this.slack = min(this.slack, this.waited + max(0, min(close, deadline) - begin));
    this.time = begin > deadline ? NEVER : min(NEVER, begin + service);
  }

  serve(job: Job, service: Ticks, day: i32): void {
    if (this.time >= NEVER) return;
    let begin = job.begin(this.time);
    let close = job.punctualUntil;
    if (job.rich && job.order.windowsOn(day).count > 1) {
      const window = job.order.windowsOn(day).takenAt(begin);
      begin = max(begin, window.open);
      close = window.close;
    }
    this.attend(begin, close, job.deadline, service);
  }
}
