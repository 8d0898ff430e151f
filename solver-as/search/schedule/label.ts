// One way of getting through the first stops of a route.
import { Ints } from '../../common/arrays';
import { NONE, Ticks } from '../model/units';

/**
 * One choice of windows and of legs for the breaks. It holds for every start `s` up to `latest`:
 * - the vehicle's shift is `max(s, shift)`;
 * - it has paid `penalty`, and for each hinge `h < s` a further `s - h` ticks of lateness.
 */
@unmanaged
export class Label {
  penalty: f64;
  taken: i32;
  shift: Ticks;
  latest: Ticks;
  /** The driving done at the last break, where driving between breaks is limited. */
  mark: Ticks;
  /** In traffic and where it is limited: the driving done, and the most that a skipped break allows in all. */
  driven: Ticks;
  maxDriven: Ticks;
  /** Its last choice. */
  trail: i32;
  hingeCount: i32;

  /** In rising order, after the fields. */
  @inline
  get hinges(): Ints {
    return changetype<Ints>(changetype<usize>(this) + offsetof<Label>());
  }

  drop(): void {
    this.taken = NONE;
  }
}

/** Whether `a` can go on in every way that `b` can. */
export function isAsFree(a: Label, b: Label): bool {
  if (a.shift > b.shift || a.latest < b.latest || a.driven > b.driven) return false;
  return a.driven - a.mark <= b.driven - b.mark && a.maxDriven - a.driven >= b.maxDriven - b.driven;
}
