// The area that a day's stops ask for, from their points or from the towns in their addresses.
import type { AddressQuery } from '../addresses/types.ts';
import { boundsContain, intersectBounds } from '../geo/bounds.ts';
import type { Bounds, LonLat } from '../geo/types.ts';
import { boxAround, joinBoxes, MAX_AREA_KM } from './box.ts';
import type { Gazetteer } from './gazetteer.ts';
import { areaOfTown } from './survey.ts';

/** A stop, by its point or else by its address. */
export type Whereabouts = { point: LonLat } | { address: AddressQuery };

interface Reading {
  point: LonLat;
  box: Bounds;
  people: number;
}

/** Stops that may each be at any one of these places, likeliest first. */
interface Clue {
  readings: Reading[];
  stops: number;
}

/** Room for the way round a river, or out to a bypass. */
const KM_AROUND_POINT = 6;
/** A map may hold a city's outskirts and not its middle. */
const PEOPLE_A_SQUARE_KM = 4000;
const MOST_TOWN_NAMES = 100;
const MOST_MIDDLES = 200;
/** Stops farther apart than this are not one day's work, but a slip or a namesake. */
const REACH_KM = MAX_AREA_KM - 30;

/** "Baltimore, MD" of "12 Pratt St, Baltimore, MD 21231", and then shorter tries. */
function townTexts(address: AddressQuery): string[] {
  const line = typeof address === 'string' ? address : address.city ? `,${address.city}` : address.street;
  const parts = line
    .replace(/\s\d{4,5}\s/, ',')
    .split(/[,\n]/)
    .slice(1);
  const words = parts.map((part) => part.replace(/\S*\d\S*|\bcedex\b/gi, '').trim()).filter(Boolean);
  return [...words.map((_, at) => words.slice(at).join(', ')), ...words.slice(0, -1)];
}

function cluesOf(stops: Whereabouts[], gazetteer: Gazetteer | null): Clue[] {
  const clues: Clue[] = [];
  const named = new Map<string, { texts: string[]; stops: number }>();
  for (const stop of stops) {
    if ('point' in stop) {
      clues.push({ readings: [{ ...stop, box: boxAround(stop.point, KM_AROUND_POINT), people: 0 }], stops: 1 });
    } else {
      const texts = townTexts(stop.address);
      if (texts.length > 0) named.set(texts[0], { texts, stops: 1 + (named.get(texts[0])?.stops ?? 0) });
    }
  }
  const commonest = [...named.values()].sort((first, second) => second.stops - first.stops).slice(0, MOST_TOWN_NAMES);
  const ofTowns = commonest.map(({ texts, stops: count }) => {
    const towns = texts.map((text) => gazetteer?.named(text) ?? []).find((found) => found.length > 0) ?? [];
    return { readings: towns.map((town) => ({ ...town, box: areaOfTown(town) })), stops: count };
  });
  return [...ofTowns, ...clues];
}

/** Of namesakes it takes those that lie together, and else the largest. */
function busiestReach(clues: Clue[]): Bounds | undefined {
  const stride = Math.ceil(clues.length / MOST_MIDDLES);
  const middles = clues.filter((_, at) => at % stride === 0).flatMap(({ readings }) => readings);
  const reaches = middles.map(({ point, people }) => {
    const reach = boxAround(point, REACH_KM);
    const near = clues.filter(({ readings }) => readings.some((reading) => boundsContain(reach, reading.point)));
    return { reach, people, stops: near.reduce((sum, { stops }) => sum + stops, 0) };
  });
  return reaches.sort((first, second) => second.stops - first.stops || second.people - first.people)[0]?.reach;
}

export interface Proposal {
  box: Bounds;
  /** Of the stops, or of their towns. */
  points: LonLat[];
  /** How many stops lie in the box and off the present map. */
  offMap: number;
}

/** `map` is what the present region covers. `null` if the stops say nothing of where they are. */
export function proposeArea(stops: Whereabouts[], gazetteer: Gazetteer | null, map?: Bounds): Proposal | null {
  const isOnMap = ({ point, people }: Reading): boolean =>
    map !== undefined && intersectBounds(map, boxAround(point, Math.sqrt(people / PEOPLE_A_SQUARE_KM))) !== null;
  const clues = cluesOf(stops, gazetteer);
  const reach = busiestReach(clues);
  if (!reach) return null;
  const taken = clues.flatMap(({ readings, stops: count }) => {
    const near = readings.filter(({ point }) => boundsContain(reach, point));
    return near.length > 0 ? { ...(near.find(isOnMap) ?? near[0]), count } : [];
  });
  const off = taken.filter((reading) => !isOnMap(reading));
  // A town on the map has its streets already, however far its own area would reach.
  const boxes = taken.map((reading) => (isOnMap(reading) ? boxAround(reading.point, 0) : reading.box));
  return {
    box: joinBoxes(boxes),
    points: taken.map(({ point }) => point),
    offMap: off.reduce((sum, { count }) => sum + count, 0),
  };
}
