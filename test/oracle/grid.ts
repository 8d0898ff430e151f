import type { Instance } from '../../core/plan/model/types.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import type { Ticks, TimeWindow } from '../../core/scenario/problem.ts';

const grids = new WeakMap<Instance, Ticks>();

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function timesOf({ problem, travel }: Instance): Ticks[] {
  const bounds = ({ start, end, maxLate }: TimeWindow): Ticks[] => [start, end, maxLate];
  // Congestion leaves the grid anyway, so the ticks that tell a leg's class need not lie on it.
  const classes = problem.traffic.some(({ congestion }) => congestion !== 1) ? 16 : 1;
  return [
    ...travel.matrices.flatMap(({ times }) =>
      [...times].flatMap((time) => (time < NO_WAY ? time - (time % classes) : [])),
    ),
    ...[...problem.depots, ...problem.orders].flatMap(({ windows }) =>
      windows.filter(({ isShut }) => !isShut).flatMap(bounds),
    ),
    ...problem.orders.flatMap(({ inbound, outbound }) => [inbound, outbound]),
    ...problem.pairs.map(({ maxTransit }) => maxTransit),
    ...problem.vehicles.flatMap((vehicle) => [
      ...[
        vehicle.earliestStart,
        vehicle.latestStart,
        vehicle.latestEnd,
        vehicle.startServiceTime,
        vehicle.endServiceTime,
      ],
      ...[vehicle.arriveDepartDelay, vehicle.overtimeStart, vehicle.maxTotalTime, vehicle.maxTravelAfterLastBreak],
      ...problem.orders.flatMap(({ serviceTime, setupTime }) =>
        [serviceTime, serviceTime + setupTime].map((time) => Math.round(time * vehicle.serviceFactor)),
      ),
      ...vehicle.renewals.map(({ serviceTime }) => serviceTime),
      ...vehicle.breaks.flatMap(({ serviceTime, limit, window }) => [serviceTime, limit, ...bounds(window)]),
    ]),
  ];
}

/**
 * The greatest step that divides every time of the instance. Once the windows and the legs of the breaks are chosen,
 * every rule bounds a difference of two unknowns by a multiple of this step, so some best timing lies on its grid.
 */
export function gridOf(instance: Instance): Ticks {
  const grid = grids.get(instance) ?? (timesOf(instance).filter(Number.isFinite).map(Math.abs).reduce(gcd, 0) || 1);
  grids.set(instance, grid);
  return grid;
}
