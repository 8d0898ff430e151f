// TravelTimeFactor becomes a matrix, so that the search, the audit, hand moves and reasons all keep to it.
import { type Matrix, NO_WAY, type Travel } from '../roads/travel.ts';
import { makeFault } from '../scenario/faults/index.ts';
import { CONGESTION_CLASSES, congestibleShare, withClass } from '../scenario/leg-class.ts';
import type { Problem, Vehicle } from '../scenario/problem.ts';
import type { Fault } from '../scenario/types.ts';

/** In all the further matrices together. One is always allowed. */
const MOST_LEGS = 100_000_000;
const LONGEST_LEG = NO_WAY - 2 * CONGESTION_CLASSES;

/** A leg that takes time still does, or its two ends would count as one place. */
function scaled(matrix: Matrix, factor: number, hasClasses: boolean): Matrix {
  const times = matrix.times.map((time) => {
    if (time === 0 || time >= NO_WAY) return time;
    const ticks = Math.min(LONGEST_LEG, Math.max(1, Math.round(time * factor)));
    return hasClasses ? withClass(ticks, ticks * congestibleShare(time)) : ticks;
  });
  return { ...matrix, times };
}

const speedOf = ({ mode, travelFactor }: Vehicle): string => `${mode} ${travelFactor}`;

/** One vehicle for each further matrix. */
function oneOfEachSpeed({ vehicles }: Problem): Map<string, Vehicle> {
  return new Map(vehicles.filter(({ travelFactor }) => travelFactor !== 1).map((each) => [speedOf(each), each]));
}

export function speedFaults(problem: Problem, { size }: Travel): Fault[] {
  const [count, limit] = [oneOfEachSpeed(problem).size, Math.max(1, Math.floor(MOST_LEGS / size ** 2))];
  const place = { table: 'routes', field: 'TravelTimeFactor' } as const;
  return count > limit ? [makeFault('error', 'too-many-speeds', place, { count, limit })] : [];
}

export function atOwnSpeeds(problem: Problem, travel: Travel): { problem: Problem; travel: Travel } {
  const speeds = oneOfEachSpeed(problem);
  if (speeds.size === 0) return { problem, travel };
  const isCongested = problem.traffic.some(({ congestion }) => congestion !== 1);
  const [modes, matrices, locations] = [[...problem.roads.modes], [...travel.matrices], [...travel.locations]];
  const modeOfSpeed = new Map<string, number>();
  for (const [speed, { mode, travelFactor }] of speeds) {
    modeOfSpeed.set(speed, matrices.length);
    matrices.push(scaled(matrices[mode], travelFactor, isCongested && modes[mode].followsTraffic));
    modes.push(modes[mode]);
    locations.push(locations[mode]);
  }
  const vehicles = problem.vehicles.map((vehicle): Vehicle => {
    const mode = modeOfSpeed.get(speedOf(vehicle));
    return mode === undefined ? vehicle : { ...vehicle, mode, routerMode: vehicle.mode };
  });
  return {
    problem: { ...problem, vehicles, roads: { ...problem.roads, modes } },
    travel: { ...travel, matrices, locations },
  };
}
