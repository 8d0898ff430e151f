// Times as trackers write them, into readings of the region's clock.
import { instantOf, readingAt } from '../../scenario/time-zone.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { type DateOrder, parseTime, SERIAL_ZERO_DAY } from '../../scenario/values/times.ts';

export interface ClockOptions {
  /** The IANA zone of the region. */
  regionZone: string;
  /** That of times which name none. Left out, the region's. */
  timeZone?: string;
  dateOrder?: DateOrder;
}

/** A tracker without a signal writes a date before this. */
const EARLIEST_MS = Date.UTC(2000, 0, 2);
const LATEST_MS = Date.UTC(2100, 0, 1);
const ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z?)$/;
const COMPACT = /^(20\d\d)(\d\d)(\d\d)[T _]?(\d\d)(\d\d)(\d\d)(Z?)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const NAMED_ZONE = / ?(?:GMT|UTC) ?(?:([+-])(\d{1,2})(?::?(\d\d))?)?(?: \(.*\))?$/i;

/** A time, and how far ahead of UTC it is if it says so. */
type Written = { ms: number; offsetMs?: number };

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, or a spreadsheet's days. */
function fromNumber(count: number): Written | undefined {
  const inRange = (ms: number): boolean => ms >= EARLIEST_MS && ms < LATEST_MS;
  const ms = [1000, 1, 1e-3, 1e-6].map((unit) => count * unit).find(inRange);
  if (ms !== undefined) return { ms: Math.round(ms), offsetMs: 0 };
  return Number.isInteger(count)
    ? undefined
    : { ms: 1000 * Math.round(((count + SERIAL_ZERO_DAY) * MS_PER_DAY) / 1000) };
}

function fromText(given: string, order?: DateOrder): Written | undefined {
  const text = given.replace(COMPACT, '$1-$2-$3T$4:$5:$6$7');
  const iso = ISO.exec(text);
  if (iso) return { ms: Date.parse(iso[2] ? text : `${text}Z`), offsetMs: iso[2] ? 0 : undefined };
  if (/^\d+([.,]\d+)?$/.test(text)) return fromNumber(Number(text.replace(',', '.')));
  // A date alone is no time, though it reads as midnight.
  if (!/\d ?[:h] ?\d\d|[ T]\d{1,2}\.\d\d\.\d\d/.test(text)) return undefined;
  const plain = text
    .replace(WEEKDAY, '')
    .replace(NAMED_ZONE, (_, sign = '+', hours = '0', minutes = '00') => `${sign}${hours.padStart(2, '0')}:${minutes}`);
  const time = parseTime(plain.replace(/([ T]\d{1,2}\.\d\d)\.(\d\d)(?![\d.])/, '$1:$2'), order);
  return time && time.day !== null ? { ms: time.day * MS_PER_DAY + time.ms, offsetMs: time.offsetMs } : undefined;
}

/** Reads the times of one file, and keeps count of their zones. */
export class Clock {
  /** Those that were in another zone than the region's, and those that were taken to be in it. */
  converted = 0;
  assumed = 0;

  constructor(private readonly options: ClockOptions) {}

  /** As `read`, without counting. */
  peek(text: string, usualOffsetMs?: number): number | undefined {
    return new Clock(this.options).read(text, usualOffsetMs);
  }

  /** `usualOffsetMs` holds for a time that names no zone, where its column or its format names one. */
  read(text: string, usualOffsetMs?: number): number | undefined {
    const { regionZone, timeZone, dateOrder } = this.options;
    const written = fromText(text.trim(), dateOrder);
    if (!written || !(written.ms >= EARLIEST_MS && written.ms < LATEST_MS)) return undefined;
    const { ms, offsetMs = usualOffsetMs } = written;
    if (offsetMs === undefined && !timeZone) {
      this.assumed++;
      return ms;
    }
    const reading = readingAt(offsetMs === undefined ? instantOf(ms, timeZone as string) : ms - offsetMs, regionZone);
    if (reading !== ms) this.converted++;
    return reading;
  }
}
