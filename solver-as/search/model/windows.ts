// When a place may be served. Only this file knows how several windows combine.
import { Doubles, reserve } from '../../common/arrays';
import { NEVER, Ticks } from './units';

@unmanaged
export class Window {
  open: Ticks;
  /** Lateness counts from here. */
  close: Ticks;
  /** Service must have begun by here. */
  deadline: Ticks;
}

/** At least one, in order. A place without windows has one from 0 to NEVER. */
@unmanaged
export class Windows {
  count: i32;
  isSoft: bool;
  /** The same for a route that is let off its deadlines. Only there when there are several. */
  waived: Windows;

  @inline
  at(index: i32): Window {
    return changetype<Window>(changetype<usize>(this) + offsetof<Windows>() + usize(index) * offsetof<Window>());
  }

  @inline
  get last(): Window {
    return this.at(this.count - 1);
  }

  /** An earlier window may allow more lateness than a later one. */
  lastDeadline(first: i32, last: i32): Ticks {
    let deadline = this.at(last).deadline;
    for (let index = first; index < last; index++) deadline = max(deadline, this.at(index).deadline);
    return deadline;
  }

  /** The last that has opened by then, or else the first. */
  lastOpened(time: Ticks): i32 {
    let index = this.count - 1;
    while (index > 0 && this.at(index).open > time) index--;
    return index;
  }

  /** For a vehicle that is ready then: the one that it is least late for, else the next, else the last. */
  takenAt(ready: f64): Window {
    let taken = this.last;
    for (let index = this.count - 1; index >= 0; index--) {
      const window = this.at(index);
      if (ready > f64(window.deadline)) continue;
      if (ready >= f64(window.open)) return window;
      taken = window;
    }
    return taken;
  }

  /** When service begins at the earliest. */
  begin(ready: Ticks): Ticks {
    return max(ready, this.takenAt(ready).open);
  }
}

function copyOf(count: i32, bounds: Doubles): Windows {
  const windows = changetype<Windows>(reserve(offsetof<Windows>() + usize(count) * offsetof<Window>()));
  windows.count = count;
  for (let index = 0; index < count; index++) {
    const window = windows.at(index);
    window.open = i32(bounds[3 * index]);
    window.close = i32(bounds[3 * index + 1]);
    window.deadline = i32(bounds[3 * index + 2]);
  }
  return windows;
}

/** `bounds` holds each window's opening, close and deadline. */
export function newWindows(count: i32, bounds: Doubles): Windows {
  const windows = copyOf(count, bounds);
  if (count > 1) windows.waived = copyOf(count, bounds);
  for (let index = 0, latest = -NEVER; index < count; index++) {
    const window = windows.at(index);
    if (window.deadline > window.close) windows.isSoft = true;
    // A window that allows more lateness than a later one goes on counting it.
    if (count > 1 && window.deadline >= latest) windows.waived.at(index).deadline = NEVER;
    latest = max(latest, window.deadline);
  }
  return windows;
}
