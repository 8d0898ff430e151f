// The planner that the app talks to. The shell supplies it, and tests supply their own.
import type { Planner } from '../../core/pipeline/types.ts';

type PlannerSource = () => Promise<Planner>;

let supply: (source: PlannerSource) => void;
let source = new Promise<PlannerSource>((resolve) => {
  supply = resolve;
});

export function setPlannerSource(next: PlannerSource): void {
  supply(next);
  source = Promise.resolve(next);
}

/** The planner for the scenario's region, started if need be. */
export async function getPlanner(): Promise<Planner> {
  return (await source)();
}
