// A car's pace on one street in typical traffic, from the kind of street and its surroundings. See docs/traffic.md.
import type { Tags } from '../region/types.ts';
import type { Direction } from '../tags/access.ts';
import { classOf, highwayOf, isCrossing, isMotorway } from '../tags/highways.ts';
import { freeFlowKph, SHARE_OF_LIMIT, signedLimit, surfaceKph } from '../tags/speeds.ts';
import type { DefaultLimits } from './default-limits.ts';
import type { Surroundings } from './surroundings.ts';

/** From `npm run bench:traffic -- fit`. Delays are in seconds a kilometre, where their measure is 1. */
export const TYPICAL = {
  /** Traffic keeps to a motorway's limit up to this speed. */
  motorwayKph: 114,
  rampKph: 85,
  /** What the working day adds to the time on a city's motorways, as a share. */
  motorwayQueues: 0.161,
  /** At every hour, for turning traffic and for crossings. */
  intersectionDelay: 20,
  /** At every hour, in a centre. */
  centreDelay: 24.4,
  /** What the working day adds anywhere in a city. */
  cityQueues: 45.4,
  /** What it adds in a centre. */
  centreQueues: 122,
  /** The part of one-way streets in what makes a centre; signals are the rest. */
  oneWayPart: 0.286,
};

/** No street is driven faster than this times the speed of its class, unless a sign out of town says so. */
const MOST_OVER_CLASS = 1.2;
/** A road with such a limit has few crossings, and half a town's delays. */
const THROUGH_ROAD_KPH = 70;
const SECONDS_PER_HOUR = 3600;

export interface StreetKind {
  /** With nothing in the way, out of town and in it. */
  countryKph: number;
  townKph: number;
  /** The share of a town's delays that reach it: 0 where nothing crosses. */
  exposure: number;
  isMotorway: boolean;
}

export function streetKind(tags: Tags, direction: Direction, limits: DefaultLimits, fit = TYPICAL): StreetKind {
  const [freeFlow, limit, highway] = [freeFlowKph(tags, direction), signedLimit(tags, direction), highwayOf(tags)];
  if (isCrossing(tags)) return { countryKph: freeFlow, townKph: freeFlow, exposure: 0, isMotorway: false };
  if (isMotorway(tags)) {
    const usual = highway.endsWith('_link') ? fit.rampKph : fit.motorwayKph;
    const unsigned = highway.startsWith('motorway') ? limits.motorway : limits.country;
    const kph = Math.min(limit ?? unsigned, usual, surfaceKph(tags));
    return { countryKph: Math.max(kph, freeFlow), townKph: kph, exposure: 0, isMotorway: true };
  }
  const ofClass = Math.min(classOf(tags).kph * MOST_OVER_CLASS, surfaceKph(tags));
  // A dual trunk road without a sign is seldom bound by the town's limit.
  const isThroughRoad = limit ? limit >= THROUGH_ROAD_KPH : highway.startsWith('trunk') && tags.oneway === 'yes';
  return {
    countryKph: limit ? freeFlow : Math.max(freeFlow, Math.min(ofClass, limits.country * SHARE_OF_LIMIT)),
    townKph: isThroughRoad ? freeFlow : Math.min(ofClass, (limit ?? limits.town) * SHARE_OF_LIMIT),
    exposure: isThroughRoad ? 0.5 : 1,
    isMotorway: false,
  };
}

/** In seconds a kilometre, without the turns. */
export interface Pace {
  night: number;
  /** What the working day adds. */
  queues: number;
}

export function typicalPace(kind: StreetKind, around: Surroundings, fit = TYPICAL): Pace {
  const { builtUp, city, oneWays, signals, intersections } = around;
  const cruising = SECONDS_PER_HOUR * (builtUp / kind.townKph + (1 - builtUp) / kind.countryKph);
  if (kind.isMotorway) return { night: cruising, queues: cruising * city * fit.motorwayQueues };
  // Squared, since queues grow faster than their causes: one signal in a village holds nobody up for long.
  const centre = (fit.oneWayPart * oneWays + (1 - fit.oneWayPart) * signals) ** 2;
  return {
    night: cruising + kind.exposure * (fit.intersectionDelay * intersections * city + fit.centreDelay * centre),
    queues: kind.exposure * (fit.cityQueues * city + fit.centreQueues * centre),
  };
}
