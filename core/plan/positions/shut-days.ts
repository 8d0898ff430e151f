// A position on a day that is barred to the order says so, since no change of hours on the route would mend it.
import type { Problem } from '../../scenario/problem.ts';
import { windowsFor } from '../../scenario/windows.ts';
import type { Position } from '../model/solution.ts';
import { jobOf } from './job.ts';

export function withShutDays(problem: Problem, order: number, positions: Position[]): Position[] {
  const halves = jobOf(problem, order).map((index) => problem.orders[index]);
  const shutOn = new Map<string, Position['shut']>();
  for (const vehicle of problem.vehicles) {
    for (const half of halves) {
      const [{ isShut, field = '' } = {}] = windowsFor(half, vehicle);
      if (isShut) shutOn.set(vehicle.id, { orderId: half.id, field });
    }
  }
  return positions.map((position) => {
    const shut = shutOn.get(position.routeId);
    return shut ? { ...position, shut } : position;
  });
}
