// In which directions a vehicle may stand at a spot.
import type { StopApproach } from '../../scenario/road-settings.ts';
import { isCovered, type Marks, readingAt } from '../barriers/marks.ts';
import { JOINED } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Spot } from '../streets/street-index.ts';
import type { Stand } from './sites.ts';
import { halfForCurb, halvesLeaving, headsForward, junctionAt } from './spots.ts';

export function standsAt(graph: ModeGraph, marks: Marks, spot: Spot, { curb, bearing }: StopApproach): Stand[] {
  const kerb = graph.area.region.info.drivesOnLeft ? 2 : 1;
  const stand = (half: number, at: number): Stand[] => {
    if (graph.factor[half] === Infinity || isCovered(marks, half, at)) return [];
    const hasSide = spot.side !== 'on' && half >> 1 === spot.segment;
    const ownSide = half === halfForCurb(spot, 1) ? 1 : 2;
    const side = hasSide ? ownSide : curb === 1 || curb === 2 ? curb : kerb;
    return [{ half, at, side, reading: readingAt(graph, marks, half, at) }];
  };
  const junction = curb === 0 ? junctionAt(graph, spot) : null;
  if (junction !== null && !graph.isShut[junction]) {
    const joined = halvesLeaving(graph, junction).filter(({ half }) => graph.standing[half >> 1] === JOINED);
    return joined.flatMap(({ half, at }) => [...stand(half, at), ...stand(half ^ 1, at)]);
  }
  const first = 2 * spot.segment + (bearing === null || headsForward(spot, bearing) ? 0 : 1);
  const both = [...stand(first, spot.at), ...stand(first ^ 1, spot.at)];
  // A stop on the centre line is on whichever side is asked for, but the vehicle still may not turn round there.
  return curb === 1 || curb === 2 ? both.filter(({ side }) => side === curb).slice(0, 1) : both;
}
