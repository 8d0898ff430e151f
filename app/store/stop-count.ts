import type { Route } from '../../core/plan/model/solution.ts';
import { customerStops } from '../../core/plan/replanning/fetches.ts';
import { useScenario } from './scenario.ts';

/** How many customers' stops a route has, as every screen counts them. */
export function useStopCount(): (route: Route) => number {
  const progress = useScenario((scenario) => scenario.progress);
  return (route) => customerStops(route, progress).length;
}
