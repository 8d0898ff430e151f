// A "reading" is what a clock on the wall shows, encoded in epoch milliseconds as if it were UTC.
import { fromAbsolute, resetLocalTimeZone } from '@internationalized/date';
import { MS_PER_DAY } from './units.ts';

/** The offsets of one UTC day. No zone changes twice in a day. */
interface DayOffsets {
  before: number;
  changeMs: number;
  after: number;
}

/** By zone and day. A result asks for thousands of offsets, and the library takes 8 µs over each. */
const knownOffsets = new Map<string, Map<number, DayOffsets>>();
const MOST_DAYS_KEPT = 1000;

function findDayOffsets(timeZone: string, day: number): DayOffsets {
  // The library reads the device's clock for the zone that it remembers as the device's, and a tablet may have moved.
  resetLocalTimeZone();
  const offsetAt = (instantMs: number): number => fromAbsolute(instantMs, timeZone).offset;
  let early = day * MS_PER_DAY;
  let late = early + MS_PER_DAY;
  const before = offsetAt(early);
  const after = offsetAt(late);
  while (before !== after && late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle) === before) early = middle;
    else late = middle;
  }
  return { before, changeMs: late, after };
}

/** How far the zone's clocks are ahead of UTC at that instant. */
export function offsetMs(instantMs: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  let days = knownOffsets.get(timeZone);
  if (!days) {
    days = new Map();
    knownOffsets.set(timeZone, days);
  }
  const day = Math.floor(instantMs / MS_PER_DAY);
  let offsets = days.get(day);
  if (!offsets) {
    if (days.size >= MOST_DAYS_KEPT) days.clear();
    offsets = findDayOffsets(timeZone, day);
    days.set(day, offsets);
  }
  return instantMs < offsets.changeMs ? offsets.before : offsets.after;
}

/** What the zone's clocks show at that instant. */
export function readingAt(instantMs: number, timeZone: string): number {
  return instantMs + offsetMs(instantMs, timeZone);
}

/** When the zone's clocks show this: the first time if they show it twice, and as if not yet moved on if they skip it. */
export function instantOf(readingMs: number, timeZone: string): number {
  const before = offsetMs(readingMs - MS_PER_DAY, timeZone);
  if (offsetMs(readingMs - before, timeZone) === before) return readingMs - before;
  const after = offsetMs(readingMs + MS_PER_DAY, timeZone);
  return offsetMs(readingMs - after, timeZone) === after ? readingMs - after : readingMs - before;
}
