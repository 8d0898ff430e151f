// Hands the legs to the search.
import type { Calls } from '#kernels/search';
import type { Vehicle } from '../scenario/problem.ts';
import { ROUTE_LIMITS } from '../scenario/route-limits.ts';
import type { LegMatrix, Legs, SearchInput } from './input.ts';
import { NEVER } from './units.ts';

const NOT_IN_PROPORTION = -1;

/** Where every vehicle goes at one speed, the kernel needs no distances. */
function stepsPerTick({ times, distances }: LegMatrix): number {
  const sample = times.findIndex((time) => time > 0);
  if (sample < 0) return NOT_IN_PROPORTION;
  const [time, distance] = [times[sample], distances[sample]];
  for (let leg = 0; leg < times.length; leg++) {
    if (times[leg] * distance !== distances[leg] * time || times[leg] >= NEVER) return NOT_IN_PROPORTION;
  }
  return distance / time;
}

/** ArriveDepartDelay falls on a leg that has a distance but takes no time. */
function mindsDistance(vehicle: Vehicle): boolean {
  const isLimited = ROUTE_LIMITS.some(({ key, unit }) => unit === 'distance' && vehicle[key] < Infinity);
  return isLimited || vehicle.costPerMetre > 0 || vehicle.arriveDepartDelay > 0;
}

/** Writes the legs from one array of a matrix, `width` to a row. Returns the longest. */
export function copyLegs({ size, nodes }: Legs, source: Int32Array, target: Int32Array, width: number): number {
  let longest = 0;
  for (let from = 0; from < nodes.length; from++) {
    const row = source.subarray(nodes[from] * size, (nodes[from] + 1) * size);
    for (let to = 0, at = from * width; to < nodes.length; to++) {
      const leg = row[nodes[to]];
      target[at++] = leg;
      if (leg > longest) longest = leg;
    }
  }
  return longest;
}

export function encodeMatrices(calls: Calls, { legs, instance }: SearchInput): void {
  const width = legs.nodes.length + 1;
  const at = (address: number): Int32Array => new Int32Array(calls.memory.buffer, address, width * width);
  // A setup is spared only where the leg has no distance either.
  const hasSetups = instance.problem.orders.some(({ setupTime }) => setupTime > 0);
  calls.beginMatrices(legs.matrices.length);
  legs.matrices.forEach((matrix, mode) => {
    const needed = instance.problem.vehicles.some((vehicle) => vehicle.mode === mode && mindsDistance(vehicle));
    const proportion = needed || hasSetups ? stepsPerTick(matrix) : 0;
    calls.addMatrix({ mode, stepsPerTick: proportion });
    const longest = copyLegs(legs, matrix.times, at(calls.timesAddress(mode)), width);
    if (proportion === NOT_IN_PROPORTION) copyLegs(legs, matrix.distances, at(calls.stepsAddress(mode)), width);
    calls.finishMatrix({ mode, missingLegs: longest >= NEVER });
  });
}
