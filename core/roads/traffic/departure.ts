// What a leg of the matrix takes from a given moment of the week, outside any plan.

import { speedIn } from '../../scenario/leg-class.ts';
import { TICKS_PER_SECOND, type Ticks } from '../../scenario/problem.ts';
import { hourOfWeek } from '../../scenario/typical-week.ts';

const TICKS_PER_HOUR = 3600 * TICKS_PER_SECOND;

/** `hours` is the local clock's reading, since 1970. Each hour is driven at its own speed, so leaving later never arrives earlier. */
export function ticksLeavingAt(legTicks: Ticks, hours: number, week: readonly number[]): number {
  for (let left = legTicks, now = hours; ; now = Math.floor(now) + 1) {
    const speed = speedIn({ speedFactor: 1, congestion: week[hourOfWeek(now)] }, legTicks);
    const covered = (Math.floor(now) + 1 - now) * TICKS_PER_HOUR * speed;
    if (left <= covered) return (now - hours) * TICKS_PER_HOUR + left / speed;
    left -= covered;
  }
}
