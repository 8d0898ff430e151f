import type { WorkingDay } from '../../roads/travel.ts';
import { MS_PER_TICK, type Problem, TICKS_PER_SECOND, type Ticks, type Vehicle } from '../../scenario/problem.ts';
import { windowsFor } from '../../scenario/windows.ts';

/** For a route with no latest end. */
const USUAL_DAY_TICKS = 10 * 3600 * TICKS_PER_SECOND;

/** Infinity where nothing bounds it. */
export function endOfDay({ depots }: Problem, vehicle: Vehicle): Ticks {
  const { latestStart, maxTotalTime, end } = vehicle;
  const closing = end === null ? undefined : windowsFor(depots[end], vehicle).at(-1)?.end;
  return Math.min(vehicle.isEndImplied ? Infinity : vehicle.latestEnd, latestStart + maxTotalTime, closing ?? Infinity);
}

/** Per vehicle: from its earliest start to its latest end. Progress does not shorten it, so a re-plan keeps its paths. */
export function workingDays(problem: Problem): WorkingDay[] {
  return problem.vehicles.map((vehicle) => {
    const { mode, timeZone, earliestStart, latestStart } = vehicle;
    const bound = endOfDay(problem, vehicle);
    const end = Math.max(earliestStart + 1, bound < Infinity ? bound : latestStart + USUAL_DAY_TICKS);
    const [from, to] = [earliestStart, end].map((instant) => problem.originMs + instant * MS_PER_TICK);
    return { mode, timeZone, span: [from, to] };
  });
}
