// The search moves a fetch only with its order, and may so send one vehicle to a broken one twice.
import type { Plan, PlanVisit, Progress } from '../../scenario/plan.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Route, Solution } from '../model/solution.ts';

/** With the route's open fetches from each broken vehicle right after the first of them. */
function gathered(visits: PlanVisit[], { stops }: Route, { breakdowns = [] }: Progress): PlanVisit[] {
  const over = new Set(stops.flatMap(({ id, finished }) => (finished ? id : [])));
  return breakdowns.reduce((all, { fetches }) => {
    const isFetch = ({ id }: PlanVisit): boolean => !over.has(id) && fetches.some((fetch) => fetch.id === id);
    const first = all.findIndex(isFetch);
    return first < 0 ? all : all.filter((visit) => !isFetch(visit)).toSpliced(first, 0, ...all.filter(isFetch));
  }, visits);
}

function isNoWorse(tried: Solution, best: Solution): boolean {
  const measures = ({ routes, unassigned, totals }: Solution): number[] => [
    routes.flatMap(({ breaches }) => breaches).length,
    unassigned.length,
    totals.lateCount,
    totals.cost,
  ];
  const limits = measures(best);
  return measures(tried).every((measure, at) => measure <= limits[at]);
}

/** Each vehicle calls once at a broken one, where that breaks no rule and costs no more. */
export async function withOneCallEach(
  scenario: Scenario,
  solution: Solution,
  evaluate: (scenario: Scenario) => Promise<{ solution: Solution | null }>,
): Promise<Solution> {
  const { progress } = scenario;
  if (!progress) return solution;
  let best = solution;
  for (const route of solution.routes) {
    const own = best.plan.routes.find(({ routeId }) => routeId === route.routeId);
    const visits = own ? gathered(own.visits, route, progress) : [];
    if (visits.every((visit, at) => visit === own?.visits[at])) continue;
    const plan: Plan = { routes: best.plan.routes.map((each) => (each === own ? { ...own, visits } : each)) };
    const { solution: tried } = await evaluate({ ...scenario, plan });
    if (tried && isNoWorse(tried, best)) best = tried;
  }
  return best;
}
