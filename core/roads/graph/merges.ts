// Where two carriageways merge, the map joins them at a point, but there is no room to swing from one into the other.
import { bearingBetween } from '../../geo/distance.ts';
import type { TravelMode } from '../../scenario/road-settings.ts';
import type { Tags } from '../region/types.ts';
import { lengthOf, pointAlong, type Streets } from '../streets/streets.ts';
import { FORBIDDEN } from './turn-delays.ts';
import type { TurnGraph } from './turn-graph.ts';

/** Between two carriageways of one road, or a road and its slip road. Different streets must be all but parallel. */
const SAME_ROAD_DEGREES = 55;
const OTHER_ROAD_DEGREES = 20;
/** The tip of an island may be drawn blunt, so the carriageways are also compared this far from it. */
const SIGHT_METRES = 50;
/** No tip is drawn blunter than this. */
const BLUNTEST_DEGREES = 135;

function degreesBetween(one: number, other: number): number {
  return Math.abs(((one - other + 540) % 360) - 180);
}

function bearingInSight(streets: Streets, half: number): number {
  const length = lengthOf(streets, half >> 1);
  const far = Math.min(SIGHT_METRES, length);
  const [from, to] = half & 1 ? [length, length - far] : [0, far];
  return bearingBetween(pointAlong(streets, half >> 1, from), pointAlong(streets, half >> 1, to));
}

function isSameRoad(one: Tags, other: Tags): boolean {
  if ([one, other].some(({ highway }) => highway?.endsWith('_link'))) return true;
  return (one.ref !== undefined && one.ref === other.ref) || one.name === other.name;
}

function isOneway({ oneway, highway }: Tags): boolean {
  return ['yes', 'true', '1', '-1', 'reverse'].includes(oneway ?? (highway === 'motorway' ? 'yes' : ''));
}

/** Both halves are seen as they leave the junction. */
function isSwing(streets: Streets, back: number, next: number): boolean {
  const [from, to] = [streets.tags[back >> 1], streets.tags[next >> 1]];
  if (!isOneway(from) || !isOneway(to) || back >> 1 === next >> 1) return false;
  const degrees = Math.min(
    degreesBetween(streets.bearing[back], streets.bearing[next]),
    degreesBetween(bearingInSight(streets, back), bearingInSight(streets, next)),
  );
  return degrees < (isSameRoad(from, to) ? SAME_ROAD_DEGREES : OTHER_ROAD_DEGREES);
}

/**
 * Forbids such turns in `delays`, unless there is no other way on. Where a further street joins, there is an
 * intersection to turn in, and the mode's U-turn policy rules.
 */
export function forbidSwings(graph: TurnGraph, delays: Int32Array, { uTurns }: TravelMode): void {
  const { streets, nodeCount, halfOf, firstTurn, turnHead, isStreet } = graph;
  const { bearing, junctionOf, firstLeaving, leaving } = streets;
  const turnsAtIntersections = uTurns === 'ALLOW_UTURNS' || uTurns === 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY';
  for (let node = 0; node < nodeCount; node++) {
    const back = halfOf[node] ^ 1;
    for (let turn = firstTurn[node]; turn < firstTurn[node + 1]; turn++) {
      const next = halfOf[turnHead[turn]];
      if (next === back || degreesBetween(bearing[back], bearing[next]) > BLUNTEST_DEGREES) continue;
      if (delays[turn] === FORBIDDEN || !isSwing(streets, back, next)) continue;
      const arms = leaving.subarray(firstLeaving[junctionOf[back]], firstLeaving[junctionOf[back] + 1]);
      if (turnsAtIntersections && arms.filter((half) => isStreet[half >> 1]).length > 3) continue;
      const waysOn = delays.subarray(firstTurn[node], firstTurn[node + 1]).filter((delay) => delay !== FORBIDDEN);
      if (waysOn.length > 1) delays[turn] = FORBIDDEN;
    }
  }
}
