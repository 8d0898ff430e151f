// Hours of a 12-hour clock that come without am or pm.
import { type FleetHours, isOutAt } from './shifts.ts';
import { later } from './spans.ts';
import { type Clock, HOUR_MS, NOON_MS, type Span } from './types.ts';

export interface Surroundings {
  /** Some time of the sheet is written like 14:00. */
  countsTo24: boolean;
  /** `null` for the routes themselves. */
  fleet: FleetHours | null;
  /** The end of the row's window before this one. */
  afterMs?: number;
}

/** From then on an hour is as likely the morning's, for a visit and for the start of a shift. */
const FIRST_VISIT_MS = 7 * HOUR_MS;
const FIRST_SHIFT_MS = 3 * HOUR_MS;

function isOpen(clock: Clock, { countsTo24 }: Surroundings): boolean {
  return clock.bare === 'hour' || (clock.bare === 'unpadded' && !countsTo24);
}

/** As written, "2-4" would be over before any route is out. */
function isOutOfHours([start, end]: Span, { fleet, afterMs }: Surroundings): boolean {
  const first = (start ?? end) as Clock;
  if (first.ms < HOUR_MS || first.ms >= NOON_MS) return false;
  if (afterMs !== undefined) return first.ms < afterMs && first.ms + NOON_MS >= afterMs;
  if (!fleet) return start?.bare === 'hour' && first.ms < FIRST_SHIFT_MS;
  const last = end && end.ms >= first.ms ? end : first;
  const isEarly = first.ms < FIRST_VISIT_MS || fleet.startMs >= NOON_MS;
  const isOver = end ? last.ms <= fleet.startMs && end.ms >= first.ms : first.ms < fleet.startMs;
  return isEarly && isOver && !isOutAt(fleet, first.ms);
}

/** "1-4 PM" leaves nothing to guess about a visit, where "9-10 PM" may begin in the morning. */
export function isPlainlyAfternoon([start, end]: Span): boolean {
  if (!start || !end || end.bare || end.countsTo24) return false;
  return start.ms >= HOUR_MS && start.ms < FIRST_VISIT_MS && start.ms + NOON_MS < end.ms;
}

/** The same span if it stays as written. */
export function withAfternoon(span: Span, around: Surroundings): Span {
  const [start, end] = span;
  const pm = (clock: Clock | undefined): Clock | undefined => clock && later(clock, NOON_MS);
  const given = span.filter((clock) => clock !== undefined);
  if (given.length === 0 || given.some((clock) => clock.day !== null)) return span;
  if (given.every((clock) => isOpen(clock, around)) && isOutOfHours(span, around))
    return [pm(start), end && start && end.ms < start.ms ? end : pm(end)];
  if (!start || !end) return span;
  if (!end.bare && !end.countsTo24 && start.bare && start.bare !== 'padded' && start.ms < NOON_MS) {
    // "2-4 pm" shares its mark, and "10-2 am" begins in the evening.
    const sharesMark = end.ms > NOON_MS && start.ms + NOON_MS < end.ms;
    if (sharesMark || (end.ms > 0 && end.ms < start.ms && start.ms >= FIRST_VISIT_MS)) return [pm(start), end];
  }
  const mayBeAfternoon = isOpen(end, around) || (end.bare && !around.countsTo24 && start.ms >= FIRST_VISIT_MS);
  const endsAfterNoon = end.ms >= HOUR_MS && end.ms < start.ms && end.ms + NOON_MS > start.ms;
  return mayBeAfternoon && endsAfterNoon ? [start, pm(end)] : span;
}
