// What lies around each segment. It is the same whichever tiles are loaded, since the tiles around them are counted too.
import type { Pacer } from '../pacer.ts';
import { type Area, loadStreets, tilesAround } from '../streets/tiles.ts';
import { CENSUS_REACH_METRES, Census } from './census.ts';

/** Each from 0 to 1. None goes further, so that no place is taken for slower than the slowest that was measured. */
export interface Surroundings {
  /** Streets within a few hundred metres: 0 among fields, 1 in a village or town. */
  builtUp: number;
  /** Streets within a kilometre or two: 0 in and around a village, 1 in a city. */
  city: number;
  /** One-way streets, which a town lays out where it is short of room. */
  oneWays: number;
  signals: number;
  intersections: number;
}

/** Per square kilometre, the densities that count as 0 and as 1: metres of street, or junctions. */
const RANGES: Record<keyof Surroundings, [number, number]> = {
  builtUp: [4000, 10_000],
  city: [6000, 10_000],
  oneWays: [0, 16_000],
  signals: [0, 55],
  intersections: [0, 180],
};
const MEASURES = 5;
/** The census has one scale for a whole region, and a far corner of a large one is wider than it reckons. */
const REACH_METRES = 1.5 * CENSUS_REACH_METRES;

const scaled = (density: number, [none, full]: [number, number]): number =>
  Math.max(0, Math.min(1, (density - none) / (full - none)));

export type SurroundingsOf = (segment: number) => Surroundings;

async function survey(area: Area, pacer: Pacer): Promise<SurroundingsOf> {
  const { streets } = area.index;
  const census = new Census(area.region.info);
  await census.count([streets, await loadStreets(area.region, tilesAround(area, REACH_METRES), pacer)], pacer);
  const values = new Float32Array(MEASURES * streets.segmentCount);
  await pacer.inRanges(streets.segmentCount, (from, to) => {
    for (let segment = from, at = MEASURES * from; segment < to; segment++, at += MEASURES) {
      const pieces = census.eachPiece(streets, segment, (east, north) => {
        values[at] += scaled(census.streetsNear.at(east, north), RANGES.builtUp);
        values[at + 1] += scaled(census.streetsWide.at(east, north), RANGES.city);
        values[at + 2] += scaled(census.oneWays.at(east, north), RANGES.oneWays);
        values[at + 3] += scaled(census.signals.at(east, north), RANGES.signals);
        values[at + 4] += scaled(census.intersections.at(east, north), RANGES.intersections);
      });
      for (let measure = 0; measure < MEASURES; measure++) values[at + measure] /= pieces;
    }
  });
  return (segment) => ({
    builtUp: values[MEASURES * segment],
    city: values[MEASURES * segment + 1],
    oneWays: values[MEASURES * segment + 2],
    signals: values[MEASURES * segment + 3],
    intersections: values[MEASURES * segment + 4],
  });
}

const surveyed = new WeakMap<Area, SurroundingsOf>();

export async function surroundingsIn(area: Area, pacer: Pacer): Promise<SurroundingsOf> {
  const surroundings = surveyed.get(area) ?? (await survey(area, pacer));
  surveyed.set(area, surroundings);
  return surroundings;
}
