// The street lines of a plan, as steps on a grid of about ten metres.
import * as v from 'valibot';
import type { LonLat } from '../../geo/types.ts';
import type { Solution } from '../../plan/model/solution.ts';
import type { Stop } from '../../scenario/plan.ts';
import { simplified } from '../result/route-lines.ts';
import { differences, runningSum } from './columns.ts';
import { checked } from './envelope.ts';

/** For each stop, route after route: east and north from the point before, for each point of its line. */
export type PackedLines = number[][];

const PER_DEGREE = 1e4;
const TOLERANCE_METRES = 15;

const degrees = (most: number): v.GenericSchema => v.pipe(v.number(), v.minValue(-most), v.maxValue(most));
const lineSchema = v.array(v.tuple([degrees(180), degrees(90)]));

export function packStreetLines({ routes }: Solution): PackedLines {
  const axes = [differences(), differences()];
  const steps = (point: LonLat): number[] => point.map((part, axis) => axes[axis](Math.round(part * PER_DEGREE)));
  return routes.flatMap(({ stops }) =>
    stops.map(({ line }) => simplified(line ?? [], TOLERANCE_METRES).flatMap(steps)),
  );
}

export function withStreetLines(solution: Solution, packed: PackedLines): Solution {
  const [east, north] = [runningSum(), runningSum()];
  let next = 0;
  const lined = (stop: Stop): Stop => {
    const steps = packed[next++];
    const line: LonLat[] = [];
    for (let at = 0; at < steps.length; at += 2)
      line.push([east(steps[at]) / PER_DEGREE, north(steps[at + 1]) / PER_DEGREE]);
    return { ...stop, line: line.length > 0 ? checked(line, lineSchema) : null };
  };
  return { ...solution, routes: solution.routes.map((route) => ({ ...route, stops: route.stops.map(lined) })) };
}
