// The planner that the app talks to. The shell supplies it, and tests supply their own.
import type { Planner } from '../../core/pipeline/types.ts';

/** It answers at once where it can. */
type PlannerSource = () => Planner | Promise<Planner>;

let supply: (source: PlannerSource) => void;
const supplied = new Promise<PlannerSource>((resolve) => {
  supply = resolve;
});
let source: PlannerSource = async () => (await supplied)();

export function setPlannerSource(next: PlannerSource): void {
  supply(next);
  source = next;
}

/** For whoever cannot spare a turn of waiting, in which the page would draw first. */
export function plannerAtOnce(): Planner | Promise<Planner> {
  return source();
}

/** The planner for the scenario's region, started if need be. */
export async function getPlanner(): Promise<Planner> {
  return source();
}
