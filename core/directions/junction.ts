// The shape of a path where one step meets the next, and the kinds of street there.
import { bearingBetween, metresBetween } from '../geo/distance.ts';
import type { LegPath, PathStep } from '../roads/travel.ts';

export type Tags = PathStep['tags'];

/** Bearings are taken over this length, so that a rounded corner does not hide a turn. */
const SIGHT_METRES = 15;
const RANKS = ['motorway', 'trunk', 'primary', 'secondary', 'tertiary'];
const STREETS = ['residential', 'unclassified', 'living_street', 'road'];
export const MINOR_RANK = RANKS.length + 1;

export const isLink = ({ highway = '' }: Tags): boolean => highway.endsWith('_link');
export const isHighway = ({ highway }: Tags): boolean => highway === 'motorway' || highway === 'trunk';
export const isFerry = ({ route }: Tags): boolean => route === 'ferry';
export const isRoundabout = ({ junction }: Tags): boolean => junction === 'roundabout' || junction === 'circular';
export const isNamed = ({ name, ref }: Tags): boolean => Boolean(name || ref);

export function isSameStreet(one: Tags, other: Tags): boolean {
  return one.name && other.name ? one.name === other.name : Boolean(one.ref) && one.ref === other.ref;
}

/** From 0 for a motorway to `MINOR_RANK` for driveways, tracks and paths. */
export function rankOf(highway = ''): number {
  const rank = RANKS.indexOf(highway.replace('_link', ''));
  if (rank >= 0) return rank;
  return STREETS.includes(highway) ? RANKS.length : MINOR_RANK;
}

/** From -180 to 180 degrees, positive to the right. */
export const angleBetween = (from: number, to: number): number => ((to - from + 540) % 360) - 180;

/** The point that a driver sees from `start`, looking along the line no further than `limit`. */
function sighted({ line }: LegPath, start: number, limit: number): number {
  let at = start;
  while (at !== limit && metresBetween(line[start], line[at]) < SIGHT_METRES) at += Math.sign(limit - start);
  return at;
}

export const lastPointOf = ({ line, steps }: LegPath, step: number): number =>
  steps[step + 1]?.firstPoint ?? line.length - 1;

export function bearingOut(path: LegPath, step: number): number {
  const start = path.steps[step].firstPoint;
  return bearingBetween(path.line[start], path.line[sighted(path, start, lastPointOf(path, step))]);
}

/** The heading with which the vehicle reaches the start of a step. */
export function bearingIn(path: LegPath, step: number): number {
  const end = path.steps[step].firstPoint;
  return bearingBetween(path.line[sighted(path, end, path.steps[step - 1].firstPoint)], path.line[end]);
}

/** The change of heading from before step `first` to the start of step `last`. */
export function turnAngle(path: LegPath, first: number, last = first): number {
  return angleBetween(bearingIn(path, first), bearingOut(path, last));
}

export function metresOf({ steps }: LegPath, first: number, end: number): number {
  return steps.slice(first, end).reduce((sum, { metres }) => sum + metres, 0);
}
