// What keeping the usual drivers costs: the plan on screen against one that the search makes of it without the setting.
import { create } from 'zustand';
import { keptOrders } from '../../core/customers/usual-route.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { getPlanner, getScenario, useScenarioStore, useSolve } from '../store/index.ts';
import { plansAlike } from '../store/scenario.ts';

export interface Measure {
  /** That it holds for. */
  scenario: Scenario;
  /** Of the plan without the setting. `null` while it is being searched for. */
  without: { totals: Solution['totals']; kept: number } | null;
}

export const useMeasure = create<{ measure: Measure | null }>(() => ({ measure: null }));

/** It gives way to any edit and to any solve, which would otherwise wait for it. */
export async function measureCost(): Promise<void> {
  const scenario = getScenario();
  if (keptOrders(scenario).known === 0 || useSolve.getState().running) return;
  const controller = new AbortController();
  const stops = [
    useScenarioStore.subscribe((state) => plansAlike(state.scenario, scenario) || controller.abort()),
    useSolve.subscribe(({ running }) => running && controller.abort()),
  ];
  const measure: Measure = { scenario, without: null };
  useMeasure.setState({ measure });
  const free = { ...scenario, settings: { ...scenario.settings, keep_usual_routes: 'none' } };
  const outcome = await getPlanner()
    .then((planner) => planner.solve(free, { start: 'improve', quickStop: true }, undefined, controller.signal))
    .catch(() => null);
  for (const stop of stops) stop();
  if (useMeasure.getState().measure !== measure) return;
  const solution = controller.signal.aborted ? null : outcome?.solution;
  const without = solution && { totals: solution.totals, kept: keptOrders({ ...scenario, plan: solution.plan }).kept };
  useMeasure.setState({ measure: without ? { scenario, without } : null });
}
