// Clock times that belong to the next day.
import { MS_PER_DAY } from '../../../scenario/units.ts';
import { type FleetHours, isOutAt } from './shifts.ts';
import { nextDay } from './spans.ts';
import { HOUR_MS, NOON_MS, type Span } from './types.ts';

/** A span that neither begins in the evening nor ends in the night, such as 14:00-10:00, is more likely a slip. */
const EVENING_MS = 16 * HOUR_MS;
const DAWN_MS = 6 * HOUR_MS;

/** An end at 00:00 closes the day, an end without a date is on that of the start, and a date alone lasts all day. */
export function withPlainEnd(span: Span): Span {
  const [start, end] = span;
  if (!end) return span;
  if (end.day === null) {
    const closed = end.ms === 0 ? nextDay(end) : end;
    return closed && start?.day != null
      ? [start, { ...start, ms: closed.ms }]
      : closed === end
        ? span
        : [start, closed];
  }
  const isWholeDay = end.ms === 0 && (!start || (start.day === end.day && start.ms === 0));
  return isWholeDay ? [start, { ...end, ms: MS_PER_DAY }] : span;
}

/** The same span unless it runs over midnight. A shift may last up to a whole day. */
export function overMidnight(span: Span, isShift: boolean): Span {
  const [start, end] = span;
  if (!start || !end || start.day !== end.day || end.ms >= start.ms) return span;
  const isNight = start.ms >= EVENING_MS || end.ms <= DAWN_MS || (isShift && start.ms >= NOON_MS);
  return isNight ? [start, { ...end, bare: undefined, ms: end.ms + MS_PER_DAY }] : span;
}

/** The same span unless, as in "22:00-2026-03-03 02:00", a start without a date is on the eve of its end. */
export function fromEve(span: Span): Span {
  const [start, end] = span;
  if (start?.day !== null || end?.day == null || start.ms <= end.ms) return span;
  return [{ day: end.day - 1, ms: start.ms }, end];
}

/** Whether it is over before any route starts, while a route is still out at that hour of the night. */
export function isInComingNight([start, end]: Span, fleet: FleetHours): boolean {
  const first = start ?? end;
  if (!first || first.day !== null || (end && end.day !== null)) return false;
  const isOver = end ? end.ms <= fleet.startMs : first.ms < fleet.startMs && fleet.startMs >= NOON_MS;
  return isOver && isOutAt(fleet, first.ms);
}

/** Whether a second window such as 01:00-02:00 follows a first that ends late in the evening. */
export function followsOverMidnight([start]: Span, firstEndMs: number): boolean {
  return start?.day === null && start.ms < firstEndMs && start.ms + MS_PER_DAY - firstEndMs <= 8 * HOUR_MS;
}
