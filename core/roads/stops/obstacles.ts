// Which sign keeps a vehicle from a stop.
import type { LonLat } from '../../geo/types.ts';
import type { Sign } from '../../scenario/sign.ts';
import { JOINED } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Tags } from '../region/types.ts';
import { describeBan, streetName } from '../signs/describe.ts';
import { prohibits } from '../signs/rulings.ts';
import { type Direction, runsAgainstOneway } from '../tags/access.ts';
import { isCrossing, isRoad } from '../tags/highways.ts';
import { allowsStopping } from './kerb.ts';

/** A half that is closed is its own number; a junction that is shut is this less its number. */
const JUNCTIONS = -3;
const CLEAR = -2;
const UNREACHED = -1;

/** Where a vehicle would fit, were it let in. */
const isCarriageway = (tags: Tags): boolean => isRoad(tags) || tags.highway === 'pedestrian';
const directionOf = (half: number): Direction => (half & 1 ? 'backward' : 'forward');

/** Per segment, the last obstacle on a way to it from the sources that meets as few as it can. */
function spread({ streets, factor, isShut, profile }: ModeGraph, isSource: (segment: number) => boolean): Int32Array {
  const { junctionOf, firstLeaving, leaving, tags } = streets;
  const obstacles = new Int32Array(streets.segmentCount).fill(UNREACHED);
  const isDone = new Uint8Array(junctionOf.length);
  const isPassable = (half: number): boolean =>
    factor[half] < Infinity ||
    ((isCarriageway(tags[half >> 1]) || isCrossing(tags[half >> 1])) &&
      !runsAgainstOneway(tags[half >> 1], profile.traveller, directionOf(half)));
  const halves: number[] = [];
  for (let half = 0; half < junctionOf.length; half++) {
    if (factor[half] === Infinity || !isSource(half >> 1)) continue;
    halves.push(half);
    isDone[half] = 1;
    obstacles[half >> 1] = CLEAR;
  }
  const leadsOut = (half: number): boolean => {
    const junction = junctionOf[half ^ 1];
    for (let slot = firstLeaving[junction]; slot < firstLeaving[junction + 1]; slot++)
      if (!isDone[leaving[slot]]) return true;
    return false;
  };
  let level = halves.filter(leadsOut).map((half) => [half, CLEAR]);
  for (const [half] of level) isDone[half] = 0;
  while (level.length > 0) {
    const beyond: number[][] = [];
    for (const [half, obstacle] of level) {
      if (isDone[half]) continue;
      isDone[half] = 1;
      if (obstacles[half >> 1] === UNREACHED) obstacles[half >> 1] = obstacle;
      const junction = junctionOf[half ^ 1];
      for (const next of leaving.subarray(firstLeaving[junction], firstLeaving[junction + 1])) {
        if (isDone[next] || !isPassable(next)) continue;
        // One ban along several segments counts once.
        if (factor[next] === Infinity) (factor[half] === Infinity ? level : beyond).push([next, next]);
        else if (isShut[junction]) beyond.push([next, JUNCTIONS - junction]);
        else level.push([next, obstacle]);
      }
    }
    level = beyond;
  }
  return obstacles;
}

function describe({ streets, profile }: ModeGraph, obstacle: number): Sign | undefined {
  if (obstacle === CLEAR || obstacle === UNREACHED) return undefined;
  const junction = JUNCTIONS - obstacle;
  const half = obstacle >= 0 ? obstacle : streets.leaving[streets.firstLeaving[junction]];
  const tags = obstacle >= 0 ? streets.kinds[streets.kindOf[half >> 1]] : (streets.junctionTags.get(junction) ?? {});
  const ban = profile.concerning(tags, obstacle >= 0 ? directionOf(half) : null).find(prohibits);
  return describeBan(tags, ban, profile.traveller, streetName(streets.tags[half >> 1]));
}

const fromMainStreets = new WeakMap<ModeGraph, Int32Array>();

/** What keeps the vehicle off the street nearest to a point, if that is within `toleranceMetres`. */
export function signNear(graph: ModeGraph, point: LonLat, toleranceMetres: number): Sign | undefined {
  const { streets, standing, area } = graph;
  const accepts = (segment: number): boolean =>
    isCarriageway(streets.tags[segment]) && allowsStopping(streets.tags[segment]);
  const spot = area.index.nearest({ point, toleranceMetres, accepts });
  if (!spot || standing[spot.segment] === JOINED) return undefined;
  const obstacles = fromMainStreets.get(graph) ?? spread(graph, (segment) => standing[segment] === JOINED);
  fromMainStreets.set(graph, obstacles);
  // A pedestrian square is often drawn apart from the streets round it.
  const own = [2 * spot.segment, 2 * spot.segment + 1].every((half) => graph.factor[half] === Infinity);
  return describe(graph, obstacles[spot.segment] === UNREACHED && own ? 2 * spot.segment : obstacles[spot.segment]);
}

/** For a segment, what lies between it and these. The search is made when it is first asked. */
export function signsBetween(graph: ModeGraph, sources: Set<number>): (segment: number) => Sign | undefined {
  let obstacles: Int32Array | undefined;
  return (segment) => {
    obstacles ??= spread(graph, (own) => sources.has(own));
    return describe(graph, obstacles[segment]);
  };
}
