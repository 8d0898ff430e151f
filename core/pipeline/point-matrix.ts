import type { LonLat } from '../geo/types.ts';
import { ticksLeavingAt } from '../roads/traffic/departure.ts';
import { NO_WAY, type WorkingDay } from '../roads/travel.ts';
import { makeFault } from '../scenario/faults/index.ts';
import { LIMITS } from '../scenario/limits.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import { claimsSpeeds, regionFault, speedsFault } from '../scenario/speeds/format.ts';
import { instantOf, readingAt } from '../scenario/time-zone.ts';
import { readTraffic } from '../scenario/traffic.ts';
import { MS_PER_DAY, MS_PER_HOUR } from '../scenario/units.ts';
import { asText } from '../scenario/values/json.ts';
import { parseTime } from '../scenario/values/times.ts';
import { timeZoneAt } from '../scenario/zone-lookup.ts';
import type { Streets } from './network.ts';
import type { MatrixTraffic, PointMatrix } from './types.ts';

/** As many as the largest scenario may have orders, and a depot for each of its routes. */
export const MOST_MATRIX_POINTS: number = LIMITS.orders + LIMITS.routes;

/** A Tuesday, well inside the working day. */
const USUAL_DEPARTURE = '2026-03-10T10:00';

export function isLonLat(point: unknown): point is LonLat {
  return (
    Array.isArray(point) && [180, 90].every((most, at) => Number.isFinite(point[at]) && Math.abs(point[at]) <= most)
  );
}

/** Row by row, with `null` for no way. */
export function* matrixRows(values: Float64Array): Generator<(number | null)[]> {
  const size = Math.sqrt(values.length);
  for (let row = 0; row < size; row++) {
    yield Array.from(values.subarray(row * size, (row + 1) * size), (value) => (Number.isNaN(value) ? null : value));
  }
}

function inUnits(steps: Int32Array, stepsPerUnit: number): Float64Array {
  const values = new Float64Array(steps.length);
  for (let leg = 0; leg < steps.length; leg++) values[leg] = steps[leg] < NO_WAY ? steps[leg] / stepsPerUnit : NaN;
  return values;
}

/** The local clock's reading at the first point, in hours since 1970. A time with no offset is such a reading already. */
function hoursOf(departure: string | number, [first]: LonLat[]): number | undefined {
  const time = parseTime(departure);
  if (!time || time.day === null || /^[\d/.-]+$/.test(typeof departure === 'string' ? departure.trim() : ''))
    return undefined;
  const readingMs = time.day * MS_PER_DAY + time.ms;
  const offsetMs = typeof departure === 'number' ? 0 : time.offsetMs;
  return (offsetMs === undefined ? readingMs : readingAt(readingMs - offsetMs, timeZoneAt(first))) / MS_PER_HOUR;
}

/** What is wrong with them, as a sentence. */
export function matrixTrafficFault({ traffic, departure }: MatrixTraffic, points: LonLat[]): string | null {
  const speeds = readTraffic(traffic);
  if (speeds === undefined && claimsSpeeds(traffic)) return speedsFault(traffic)?.message ?? null;
  if (speeds === undefined)
    return makeFault('error', 'unknown-traffic', { field: 'traffic' }, { value: asText(traffic) }).message;
  if (departure === undefined) return null;
  if (hoursOf(departure, points) === undefined)
    return `departure is "${departure}"; expected a date and a time, such as 2026-03-10T08:30.`;
  return speeds ? null : 'departure needs traffic, such as "typical": free-flow times are the same at every hour.';
}

function secondsInTraffic(times: Int32Array, week: readonly number[], hours: number): Float64Array {
  const seconds = new Float64Array(times.length);
  for (let leg = 0; leg < times.length; leg++)
    seconds[leg] = times[leg] < NO_WAY ? Math.round(ticksLeavingAt(times[leg], hours, week)) / TICKS_PER_SECOND : NaN;
  return seconds;
}

/** The streets that close within an hour of the departure are not driven through. */
function hourFrom(hours: number, [first]: LonLat[]): WorkingDay {
  const timeZone = timeZoneAt(first);
  const start = instantOf(Math.round(hours * MS_PER_HOUR), timeZone);
  return { mode: 0, timeZone, span: [start, start + MS_PER_HOUR] };
}

export async function pointMatrix(
  { router, region }: Streets,
  points: LonLat[],
  options: MatrixTraffic = {},
): Promise<PointMatrix> {
  const fault = matrixTrafficFault(options, points);
  if (fault) throw new RangeError(fault);
  const traffic = readTraffic(options.traffic);
  const foreign = regionFault(traffic?.learned, region.info);
  if (foreign) throw new RangeError(foreign.message);
  const hours = hoursOf(options.departure ?? USUAL_DEPARTURE, points) as number;
  const days = options.departure === undefined ? [] : [hourFrom(hours, points)];
  const { matrices, metresPerStep, locations } = await router.matrix(points, { traffic, days });
  const { times } = matrices[0];
  return {
    times: traffic ? secondsInTraffic(times, traffic.week, hours) : inUnits(times, TICKS_PER_SECOND),
    distances: inUnits(matrices[0].distances, 1 / metresPerStep),
    unlocated: locations[0].flatMap(({ snapped }, index) => (snapped ? [] : index)),
    stageSeconds: router.statistics().stageSeconds,
  };
}
