// A "reading" is what a clock on the wall shows, encoded in epoch milliseconds as if it were UTC.
import { MS_PER_DAY } from './units.ts';

/** The offsets of one UTC day. No zone changes twice in a day. */
interface DayOffsets {
  before: number;
  changeMs: number;
  after: number;
}

interface Zone {
  format: Intl.DateTimeFormat;
  days: Map<number, DayOffsets>;
}

const zones = new Map<string, Zone>();
const MOST_DAYS_KEPT = 1000;

function askOffset({ format }: Zone, instantMs: number): number {
  const match = /GMT([+−-])(\d+)(?::(\d+))?(?::(\d+))?/.exec(format.format(instantMs));
  if (!match) return 0;
  const seconds = Number(match[2]) * 3600 + Number(match[3] ?? 0) * 60 + Number(match[4] ?? 0);
  return (match[1] === '+' ? 1000 : -1000) * seconds;
}

function findDayOffsets(zone: Zone, day: number): DayOffsets {
  let early = day * MS_PER_DAY;
  let late = early + MS_PER_DAY;
  const before = askOffset(zone, early);
  const after = askOffset(zone, late);
  while (before !== after && late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (askOffset(zone, middle) === before) early = middle;
    else late = middle;
  }
  return { before, changeMs: late, after };
}

/** How far the zone's clocks are ahead of UTC at that instant. */
export function offsetMs(instantMs: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  let zone = zones.get(timeZone);
  if (!zone) {
    zone = { format: new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }), days: new Map() };
    zones.set(timeZone, zone);
  }
  const day = Math.floor(instantMs / MS_PER_DAY);
  let offsets = zone.days.get(day);
  if (!offsets) {
    if (zone.days.size >= MOST_DAYS_KEPT) zone.days.clear();
    offsets = findDayOffsets(zone, day);
    zone.days.set(day, offsets);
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
