// The settings that have a shape of their own. Each reader gives `undefined` for what it cannot read.
import { METRES_PER_DEGREE } from '../geo/distance.ts';
import type { RoadSettings } from '../roads/settings.ts';
import { MS_PER_DAY } from './units.ts';
import { isEmpty } from './values/cells.ts';
import { isObject, property } from './values/json.ts';
import { metresIn, parseMetres, toNumber } from './values/numbers.ts';
import { formatTime, parseTime } from './values/times.ts';

/** From this time of day until the next step, round the clock, vehicles go `factor` times their usual speed. */
export type TrafficProfile = { from: string; factor: number }[];

const SLOWEST_FACTOR = 0.01;
const FASTEST_FACTOR = 100;
const MOST_STEPS = 288;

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

const METRES_IN_RARE_UNITS = new Map([
  ['millimeters', 0.001],
  ['centimeters', 0.01],
  ['decimeters', 0.1],
  ['inches', 0.0254],
  ['decimaldegrees', METRES_PER_DEGREE],
]);

function metresInUnit(unit: unknown): number | undefined {
  if (isEmpty(unit)) return 1;
  const word = String(unit)
    .trim()
    .toLowerCase()
    .replace(/^esri(int)?/, '');
  return METRES_IN_RARE_UNITS.get(word) ?? metresIn(word);
}

/** Metres, from a number of them, from "10 Meters" or from {distance, units}. */
function readLength(given: unknown): number | undefined {
  const amount = toNumber(isObject(given) ? property(given, 'distance', 'value') : given);
  const unit = metresInUnit(property(given, 'units', 'unit'));
  const metres = amount === undefined ? parseMetres(typeof given === 'string' ? given : '') : unit && amount * unit;
  return metres !== undefined && metres >= 0 ? metres : undefined;
}

const DEFAULT_TOLERANCE_METRES = 20_000;

export const DEFAULT_TOLERANCES = {
  orders: DEFAULT_TOLERANCE_METRES,
  depots: DEFAULT_TOLERANCE_METRES,
  pointBarriers: DEFAULT_TOLERANCE_METRES,
};

/** Takes the service's {default: {tolerance, toleranceUnits}, overrides: {orders: {…}}}, the inner object alone, or a length. */
export function readLocateSettings(given: unknown): RoadSettings['toleranceMetres'] | undefined {
  if (Array.isArray(given)) return undefined;
  const general = isObject(given) ? (property(given, 'default') ?? given) : given;
  const toleranceOf = (locator: unknown): number | undefined => {
    if (isEmpty(locator)) return DEFAULT_TOLERANCE_METRES;
    if (!isObject(locator)) return readLength(locator);
    const distance = property(locator, 'tolerance') ?? property(general, 'tolerance');
    if (isEmpty(distance)) return toleranceOf(isObject(general) ? null : general);
    const units = property(locator, 'toleranceUnits') ?? property(general, 'toleranceUnits');
    return readLength(toNumber(distance) === undefined ? distance : { distance, units });
  };
  const [orders, depots, pointBarriers] = ['orders', 'depots', 'point_barriers'].map((table) =>
    toleranceOf(property(property(given, 'overrides'), table) ?? property(given, table) ?? general),
  );
  return orders && depots && pointBarriers ? { orders, depots, pointBarriers } : undefined;
}
