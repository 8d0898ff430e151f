import { isBike } from '../../scenario/modes/restrictions.ts';
import type { TravelMode } from '../../scenario/road-settings.ts';
import type { Tags } from '../region/types.ts';
import { type Direction, directed } from './access.ts';
import { cyclingKph } from './cycling.ts';
import { classOf, isCrossing } from './highways.ts';
import { parseCrossingTime, parseSpeed } from './measures.ts';

/** Traffic moves at about this share of the limit. */
export const SHARE_OF_LIMIT = 0.8;
/** A lane with the national limit is still a lane. */
const MOST_OVER_CLASS = 1.7;
const TRUCK_LIMIT_KPH = 100;
const FERRY_KPH = 15;
const SHUTTLE_TRAIN_KPH = 50;

const SURFACE_LIMITS: [RegExp, number][] = [
  [/^(mud|sand|grass)/, 15],
  [/^(unpaved|dirt|earth|ground|gravel|pebblestone|cobblestone|unhewn)/, 30],
  [/^(compacted|fine_gravel|sett)/, 45],
];

export function isTruckTime({ time }: TravelMode): boolean {
  return time === 'TruckTravelTime' || time === 'TruckMinutes';
}

function crossingKph(tags: Tags): number {
  const seconds = parseCrossingTime(tags.duration);
  const metres = Number(tags.way_metres);
  if (seconds && metres > 0) return (metres / seconds) * 3.6;
  return tags.route === 'ferry' ? FERRY_KPH : SHUTTLE_TRAIN_KPH;
}

export function signedLimit(tags: Tags, direction: Direction): number | null {
  return parseSpeed(directed(tags, 'maxspeed', direction) ?? tags['maxspeed:type'] ?? tags['zone:maxspeed']);
}

export function surfaceKph(tags: Tags): number {
  return SURFACE_LIMITS.find(([pattern]) => pattern.test(tags.surface ?? ''))?.[1] ?? Infinity;
}

/** A car's, with no other traffic. */
export function freeFlowKph(tags: Tags, direction: Direction): number {
  if (isCrossing(tags)) return crossingKph(tags);
  const { kph } = classOf(tags);
  const limit = signedLimit(tags, direction);
  return Math.min(limit ? limit * SHARE_OF_LIMIT : kph, kph * MOST_OVER_CLASS, surfaceKph(tags));
}

/** What the vehicle never exceeds on a street, however fast the cars go. */
export function topKph(tags: Tags, direction: Direction, mode: TravelMode): number {
  if (isCrossing(tags)) return Infinity;
  const truckLimit = isTruckTime(mode)
    ? (parseSpeed(directed(tags, 'maxspeed:hgv', direction)) ?? TRUCK_LIMIT_KPH)
    : Infinity;
  return Math.min(truckLimit * SHARE_OF_LIMIT, mode.maxSpeedKph || Infinity);
}

export function kphOn(tags: Tags, direction: Direction, mode: TravelMode): number {
  if (mode.time === 'TimeAt1KPH') return Math.min(1, mode.maxSpeedKph || 1);
  if (mode.time === 'WalkTime' && !isCrossing(tags)) return mode.walkingSpeedKph;
  if (isBike(mode.restrictions.map(({ name }) => name)) && !isCrossing(tags)) return cyclingKph(tags, mode.maxSpeedKph);
  return Math.min(freeFlowKph(tags, direction), topKph(tags, direction, mode));
}
