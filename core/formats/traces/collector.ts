// What the readers of traces and trips share: the checks on a row, and the count of what fails them.
import type { LonLat } from '../../geo/types.ts';
import type { Cause, Fix, Source } from '../../learning/types.ts';
import { parseDegrees } from '../import/positions.ts';
import type { Clock } from './clock.ts';

const PLAIN_DEGREES = /^-?\d+\.\d+$/;

const degreesOf = (text: string): number =>
  PLAIN_DEGREES.test(text) ? Number(text) : (parseDegrees(text) ?? Number.NaN);

export class Collector {
  readonly unread: NonNullable<Source['unread']> = [];
  readonly traces = new Map<string, Fix[]>();

  constructor(readonly clock: Clock) {}

  /** Counts a row that cannot be used. */
  refuse(cause: Cause, line: number, value: string): undefined {
    const known = this.unread.find((unread) => unread.cause === cause);
    if (known) known.count++;
    else this.unread.push({ cause, count: 1, line, value: value.trim() });
  }

  /** A tracker without a signal writes 0, 0. */
  point(line: number, lonText: string, latText: string): LonLat | undefined {
    const [lon, lat] = [degreesOf(lonText), degreesOf(latText)];
    const isPoint = Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && (lon !== 0 || lat !== 0);
    return isPoint ? [lon, lat] : this.refuse('no-position', line, `${lonText} ${latText}`);
  }

  time(line: number, text: string, usualOffsetMs?: number): number | undefined {
    return this.clock.read(text, usualOffsetMs) ?? this.refuse('no-time', line, text);
  }

  addFix(trace: string, point: LonLat, ms: number): void {
    if (!this.traces.get(trace)?.push({ point, ms })) this.traces.set(trace, [{ point, ms }]);
  }
}
