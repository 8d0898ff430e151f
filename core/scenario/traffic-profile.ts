// Reads the `traffic_profile` setting, or gives `undefined`.
import { MS_PER_DAY } from './units.ts';
import { isEmpty } from './values/cells.ts';
import { isObject, property } from './values/json.ts';
import { toNumber } from './values/numbers.ts';
import { formatTime, parseTime } from './values/times.ts';

/** From this time of day until the next step, round the clock, vehicles go `factor` times their usual speed. */
export type TrafficProfile = { from: string; factor: number }[];

export const SLOWEST_FACTOR = 0.01;
export const FASTEST_FACTOR = 100;
export const MOST_STEPS = 288;

function timeOfDay(value: unknown): number | undefined {
  if (typeof value === 'number' && value >= 0 && value <= 24) return Math.round(value * 3_600_000) % MS_PER_DAY;
  const time = typeof value === 'string' || typeof value === 'number' ? parseTime(value) : undefined;
  return time?.day === null ? time.ms % MS_PER_DAY : undefined;
}

function stepParts(step: unknown, index: number, steps: unknown[]): { from: unknown; to?: unknown; factor: unknown } {
  if (Array.isArray(step)) return { from: step[0], factor: step[1] };
  if (!isObject(step)) return { from: (24 * index) / steps.length, factor: step };
  const parts = property(step, 'attributes') ?? step;
  return {
    from: property(parts, 'from', 'start', 'time', 'hour'),
    to: property(parts, 'to', 'end', 'until'),
    factor: property(parts, 'factor', 'speedFactor', 'speed'),
  };
}

/** Takes a list of {from, to?, factor} or of [from, factor], an object from times to factors, or factors alone over a day. */
export function readTrafficProfile(given: unknown): TrafficProfile | undefined {
  if (isEmpty(given)) return [];
  const listed = property(given, 'features', 'steps', 'factors') ?? given;
  const steps = isObject(listed) ? Object.entries(listed) : listed;
  if (!Array.isArray(steps) || steps.length > MOST_STEPS) return undefined;
  const factors = new Map<number, number>();
  const spans: [start: number, end: number][] = [];
  for (const { from, to, factor } of steps.map(stepParts)) {
    const [start, end, speed] = [timeOfDay(from), timeOfDay(to), toNumber(factor) ?? 0];
    if (start === undefined || factors.has(start) || speed < SLOWEST_FACTOR || speed > FASTEST_FACTOR) return undefined;
    if (end === undefined && !isEmpty(to)) return undefined;
    factors.set(start, speed);
    if (end !== undefined) spans.push([start, end]);
  }
  const after = (start: number, ms: number): number => (ms - start + MS_PER_DAY) % MS_PER_DAY || MS_PER_DAY;
  const starts = [...factors.keys()];
  if (spans.some(([start, end]) => starts.some((other) => after(start, other) < after(start, end)))) return undefined;
  for (const [, end] of spans) if (!factors.has(end)) factors.set(end, 1);
  return [...factors]
    .sort(([a], [b]) => a - b)
    .map(([ms, factor]) => ({ from: formatTime({ day: null, ms }), factor }));
}
