// The file of learned speeds: corrections to typical traffic, and how much driving stands behind each. See docs/learning.md.

import { type FaultCode, makeFault } from '../faults/index.ts';
import type { FaultValues } from '../faults/wording.ts';
import type { Fault } from '../types.ts';
import { property } from '../values/json.ts';

export const SPEEDS_FORMAT = 'tournee-speeds';
const SPEEDS_VERSION = 1;

/** From the widest to the narrowest. `path` is what a leg takes over its planned path: drivers seldom find the best. */
export const PLACE_LEVELS = ['path', 'region', 'class', 'district', 'neighbourhood', 'street'] as const;
export const HOUR_LEVELS = ['hourOfDay', 'hourOfWeek'] as const;
export type PlaceLevel = (typeof PLACE_LEVELS)[number];
export type HourLevel = (typeof HOUR_LEVELS)[number];

/** What is corrected, and at which level: the logarithm of a pace, a congestible share, or an hour's congestion. */
export type Term = `${'pace' | 'share'}.${PlaceLevel}` | `congestion.${HourLevel}`;

export const TERMS: readonly Term[] = [
  ...PLACE_LEVELS.flatMap((level) => [`pace.${level}`, `share.${level}`] as const),
  ...HOUR_LEVELS.map((level) => `congestion.${level}` as const),
];

/** Each key is given as the step from the one before, and each value in thousandths. */
export type Columns = { keys: number[]; values: number[]; weights: number[] };

export type LearnedSpeeds = {
  format: typeof SPEEDS_FORMAT;
  version: number;
  /** The count tells two builds of a region apart where they keep one id. */
  region: { id: string; name: string; segments: number };
  /** The drives from one stop to the next that it was learned from. */
  legs: number;
  /** A fingerprint of each file, so that none is learned twice. */
  sources: string[];
  terms: Partial<Record<Term, Columns>>;
};

/** No learning gives a correction near this, and a much larger one would overflow a leg's time. */
export const MOST_THOUSANDTHS = 3000;

/** Whether it claims to be learned speeds, sound or not. */
export const claimsSpeeds = (given: unknown): boolean => property(given, 'format') === SPEEDS_FORMAT;

function isColumns(given: unknown): boolean {
  const [keys, values, weights] = ['keys', 'values', 'weights'].map((name) => property(given, name));
  const isColumn = (column: unknown, least: number, most: number): boolean =>
    Array.isArray(column) &&
    column.length === (keys as unknown[]).length &&
    column.every((cell) => Number.isSafeInteger(cell) && cell >= least && cell <= most);
  return (
    isColumn(keys, -Infinity, Infinity) &&
    isColumn(values, -MOST_THOUSANDTHS, MOST_THOUSANDTHS) &&
    isColumn(weights, 0, Infinity)
  );
}

function isSound({ version, region, legs, sources, terms }: LearnedSpeeds): boolean {
  return (
    version === SPEEDS_VERSION &&
    [region?.id, region?.name].every((text) => typeof text === 'string') &&
    [legs, region.segments].every(Number.isSafeInteger) &&
    Array.isArray(sources) &&
    sources.every((source) => typeof source === 'string') &&
    typeof terms === 'object' &&
    terms !== null &&
    Object.entries(terms).every(([term, columns]) => TERMS.includes(term as Term) && isColumns(columns))
  );
}

interface RegionName {
  id: string;
  name: string;
  tiles: { segmentCount: number }[];
}

const segmentsOf = ({ tiles }: RegionName): number => tiles.reduce((sum, tile) => sum + tile.segmentCount, 0);

/** Typical traffic, as speeds to add to. */
export function noSpeeds(info: RegionName): LearnedSpeeds {
  const region = { id: info.id, name: info.name, segments: segmentsOf(info) };
  return { format: SPEEDS_FORMAT, version: SPEEDS_VERSION, region, legs: 0, sources: [], terms: {} };
}

/** It is said to be in `file`, or else in the setting. */
function refusal(code: FaultCode, file: string | undefined, values: FaultValues = {}): Fault {
  return makeFault('error', code, file ? {} : { field: 'traffic' }, file ? { ...values, file } : values);
}

/** Streets are known by their numbers in one region's file, so speeds fit no other. */
export function regionFault(speeds: LearnedSpeeds | null | undefined, region: RegionName, file?: string): Fault | null {
  if (!speeds || (speeds.region.id === region.id && speeds.region.segments === segmentsOf(region))) return null;
  const { name } = speeds.region;
  return refusal(name === region.name ? 'speeds-other-map' : 'speeds-other-region', file, { name, other: region.name });
}

/** Why these speeds cannot be read, if they cannot. */
export function speedsFault(given: unknown, file?: string): Fault | null {
  if (!claimsSpeeds(given)) return refusal('speeds-damaged', file);
  const speeds = given as LearnedSpeeds;
  if (speeds.version > SPEEDS_VERSION) {
    const name = String(property(speeds.region, 'name') ?? '?');
    return refusal('speeds-newer', file, { name, version: speeds.version, known: SPEEDS_VERSION });
  }
  return isSound(speeds) ? null : refusal('speeds-damaged', file);
}

/** Two 32-bit FNV-1a hashes with different starts. */
export function fingerprintOf(text: string): string {
  let [first, second] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(at), 0x01000193);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('');
}

const ids = new WeakMap<LearnedSpeeds, string>();

/** Equal for equal speeds. */
export function idOf(speeds: LearnedSpeeds): string {
  const id = ids.get(speeds) ?? fingerprintOf(JSON.stringify([speeds.region.id, speeds.terms]));
  ids.set(speeds, id);
  return id;
}
