// The kinds of street.
import type { Tags } from '../region/types.ts';

interface RoadClass {
  /** The speed in town traffic where no limit is tagged. */
  kph: number;
  /** On the weight, when main roads are preferred. */
  reluctance: number;
}

const ROAD_CLASSES = new Map<string, RoadClass>(
  Object.entries({
    motorway: { kph: 90, reluctance: 1 },
    motorway_link: { kph: 45, reluctance: 1 },
    trunk: { kph: 70, reluctance: 1 },
    trunk_link: { kph: 40, reluctance: 1 },
    primary: { kph: 60, reluctance: 1 },
    primary_link: { kph: 35, reluctance: 1 },
    secondary: { kph: 50, reluctance: 1.03 },
    secondary_link: { kph: 30, reluctance: 1.03 },
    tertiary: { kph: 40, reluctance: 1.06 },
    tertiary_link: { kph: 25, reluctance: 1.06 },
    unclassified: { kph: 30, reluctance: 1.12 },
    residential: { kph: 25, reluctance: 1.12 },
    road: { kph: 20, reluctance: 1.12 },
    busway: { kph: 30, reluctance: 1.06 },
    service: { kph: 15, reluctance: 1.2 },
    track: { kph: 12, reluctance: 1.2 },
    living_street: { kph: 10, reluctance: 1.2 },
  }),
);

const PATH_CLASS: RoadClass = { kph: 8, reluctance: 1.2 };
const PATHS = new Set(
  'footway pedestrian path cycleway bridleway steps corridor platform elevator crossing'.split(' '),
);

/** A road under construction is of the kind that it will be. */
export function highwayOf({ highway, construction }: Tags): string {
  if (highway !== 'construction') return highway ?? '';
  return ROAD_CLASSES.has(construction) || PATHS.has(construction) ? construction : 'road';
}

export function isCrossing({ route, highway }: Tags): boolean {
  return (route === 'ferry' || route === 'shuttle_train') && !ROAD_CLASSES.has(highway);
}

/** Built for motor vehicles, whoever may use it. */
export function isRoad(tags: Tags): boolean {
  return ROAD_CLASSES.has(highwayOf(tags));
}

export function isPath(tags: Tags): boolean {
  return PATHS.has(highwayOf(tags));
}

export function isMotorway(tags: Tags): boolean {
  return highwayOf(tags).startsWith('motorway') || tags.motorroad === 'yes';
}

export function classOf(tags: Tags): RoadClass {
  return ROAD_CLASSES.get(highwayOf(tags)) ?? PATH_CLASS;
}
