// Where a bike belongs, and how fast it goes there.
import type { Tags } from '../region/types.ts';
import { highwayOf, isMotorway, isPath, isRoad } from './highways.ts';

/** A loaded bike on level ground, where the mode gives no speed. */
const CRUISING_KPH = 18;
const PUSHING_KPH = 5;
const AMONG_WALKERS_KPH = 10;

const SURFACE_LIMITS: [RegExp, number][] = [
  [/^(mud|sand|grass)/, 6],
  [/^(unpaved|dirt|earth|ground|gravel|pebblestone|cobblestone|unhewn)/, 10],
  [/^(compacted|fine_gravel|sett)/, 14],
];

/** Open to bikes without a sign. A path with a hiking grade above the easiest is a mountain trail. */
export function isForBikes(tags: Tags): boolean {
  const highway = highwayOf(tags);
  if (highway === 'path') return (tags.sac_scale ?? 'hiking') === 'hiking' && tags.foot !== 'designated';
  return highway === 'cycleway' || (isRoad(tags) && !isMotorway(tags) && highway !== 'busway' && tags.area !== 'yes');
}

export function cyclingKph(tags: Tags, topKph: number): number {
  const highway = highwayOf(tags);
  const isAmongWalkers = highway === 'living_street' || (isPath(tags) && !['cycleway', 'path'].includes(highway));
  const isRough = !tags.surface && ['path', 'track'].includes(highway) && tags.bicycle !== 'designated';
  const surface = isRough ? 'unpaved' : (tags.surface ?? '');
  return Math.min(
    topKph || CRUISING_KPH,
    tags.bicycle === 'dismount' ? PUSHING_KPH : Infinity,
    isAmongWalkers ? AMONG_WALKERS_KPH : Infinity,
    SURFACE_LIMITS.find(([pattern]) => pattern.test(surface))?.[1] ?? Infinity,
  );
}
