// Travel from a scenario's own `travel_matrix`.
import { makeFault } from '../scenario/faults/index.ts';
import type { Location } from '../scenario/plan.ts';
import type { Problem } from '../scenario/problem.ts';
import type { Fault, GivenMatrix } from '../scenario/types.ts';
import { NO_WAY, type Travel } from './travel.ts';

const FINEST_STEP_METRES = 0.001;
const COARSEST_STEP_METRES = 1;

function longestLeg(distances: GivenMatrix['distances'], rows: Int32Array, limit: number): number {
  let longest = 0;
  for (let from = 0; from < rows.length; from++) {
    const values = distances[rows[from]];
    for (let to = 0; to < rows.length; to++) {
      const value = values[rows[to]] ?? 0;
      if (value > longest && value < limit && from !== to) longest = value;
    }
  }
  return longest;
}

/** The most decimals that the longest leg leaves room for, between a millimetre and a metre. */
function stepsPerUnitFor(distances: GivenMatrix['distances'], rows: Int32Array, metresPerUnit: number): number {
  let steps = 1;
  while (metresPerUnit / steps > COARSEST_STEP_METRES) steps *= 10;
  const longest = longestLeg(distances, rows, (NO_WAY - 1) / steps);
  while (metresPerUnit / (steps * 10) >= FINEST_STEP_METRES && longest * steps * 10 < NO_WAY - 1) steps *= 10;
  return steps;
}

/** A leg that lacks its time or its distance is no way. So is one too long for any plan, with a warning. */
export function travelFromMatrix(problem: Problem): Travel {
  const { givenMatrix: given, depots, orders, units } = problem;
  if (!given) throw new Error('The scenario has no travel_matrix.');
  const rows = Int32Array.from([...depots.map(({ row }) => row), ...orders.map(({ row }) => given.depotRows + row)]);
  const size = rows.length;
  const { ticksPerUnit } = units;
  const stepsPerUnit = stepsPerUnitFor(given.distances, rows, units.metresPerUnit);
  const times = new Int32Array(size * size);
  const distances = new Int32Array(size * size);
  const tooLong = { count: 0, from: 0, to: 0, value: 0 };
  for (let from = 0; from < size; from++) {
    const [timeRow, distanceRow] = [given.times[rows[from]], given.distances[rows[from]]];
    for (let to = 0, cell = from * size; to < size; to++, cell++) {
      if (to === from) continue;
      const time = timeRow[rows[to]] ?? Number.NaN;
      const distance = distanceRow[rows[to]] ?? Number.NaN;
      if (!Number.isFinite(time) || !Number.isFinite(distance)) {
        times[cell] = distances[cell] = NO_WAY;
        continue;
      }
      const ticks = Math.floor(time * ticksPerUnit + 0.5);
      const steps = Math.floor(distance * stepsPerUnit + 0.5);
      if (ticks >= NO_WAY || steps >= NO_WAY) {
        times[cell] = distances[cell] = NO_WAY;
        if (tooLong.count++ === 0) Object.assign(tooLong, { from, to, value: ticks >= NO_WAY ? time : distance });
        continue;
      }
      times[cell] = ticks;
      // Rounding must not make two places one, which would spare the leg its ArriveDepartDelay.
      distances[cell] = ticks + steps === 0 && time + distance > 0 ? 1 : steps;
    }
  }
  const located: Location = { status: 0, snapped: null, metresToStreet: null };
  const locations = new Array<Location>(size).fill(located);
  const matrix = { times, distances };
  const [from, to] = [tooLong.from, tooLong.to].map((place) => (depots[place] ?? orders[place - depots.length])?.name);
  const warning = (): Fault =>
    makeFault('warning', 'matrix-too-long', { field: 'travel_matrix' }, { ...tooLong, from, to });
  return {
    warnings: tooLong.count > 0 ? [warning()] : [],
    size,
    metresPerStep: units.metresPerUnit / stepsPerUnit,
    matrices: problem.roads.modes.map(() => matrix),
    nodesOfPlace: Array.from(rows, (_, place) => [place]),
    locations: problem.roads.modes.map(() => locations),
  };
}
