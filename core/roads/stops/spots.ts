import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import type { StopApproach } from '../../scenario/road-settings.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Search, Spot } from '../streets/street-index.ts';
import { lengthOf } from '../streets/streets.ts';

export function headsForward(spot: Spot, bearing: number): boolean {
  return Math.cos((spot.bearing - bearing) * RADIANS_PER_DEGREE) >= 0;
}

function movedOn([lon, lat]: LonLat, bearing: number, metres: number): LonLat {
  const [angle, degrees] = [bearing * RADIANS_PER_DEGREE, metres / METRES_PER_DEGREE];
  return [lon + (degrees * Math.sin(angle)) / Math.cos(lat * RADIANS_PER_DEGREE), lat + degrees * Math.cos(angle)];
}

/** Adds a Bearing to a search, and moves its point on for NavLatency, at the speed of the street that it is on. */
export function withBearing(graph: ModeGraph, plain: Search, approach: StopApproach): Search {
  const { bearing, bearingTolerance, navLatency } = approach;
  if (bearing === null) return plain;
  const search = { ...plain, heading: { bearing, tolerance: bearingTolerance } };
  const spot = navLatency > 0 ? graph.area.index.nearest(search) : null;
  if (!spot) return search;
  const ticksPerMetre = graph.ticksPerMetre[2 * spot.segment + (headsForward(spot, bearing) ? 0 : 1)];
  const metresPerImpedance = graph.mode.minimises === 'time' ? TICKS_PER_SECOND / ticksPerMetre : 1;
  return {
    ...search,
    point: movedOn(search.point, bearing, navLatency * graph.mode.impedanceUnit * metresPerImpedance),
  };
}

const AT_JUNCTION_METRES = 0.02;

/** The junction that a spot lies on, if it does. */
export function junctionAt({ streets }: ModeGraph, { segment, at }: Spot): number | null {
  if (at <= AT_JUNCTION_METRES) return streets.junctionOf[2 * segment];
  return at >= lengthOf(streets, segment) - AT_JUNCTION_METRES ? streets.junctionOf[2 * segment + 1] : null;
}

/** The halves that leave a junction, each with the junction's place along its segment. */
export function halvesLeaving({ streets }: ModeGraph, junction: number): { half: number; at: number }[] {
  const halves = streets.leaving.subarray(streets.firstLeaving[junction], streets.firstLeaving[junction + 1]);
  return Array.from(halves, (half) => ({ half, at: half & 1 ? lengthOf(streets, half >> 1) : 0 }));
}

/** The half on which a vehicle has the spot's point on the side that a CurbApproach of 1 or 2 asks for. */
export function halfForCurb(spot: Spot, curb: number): number {
  return 2 * spot.segment + ((spot.side === 'left') === (curb === 2) ? 0 : 1);
}
