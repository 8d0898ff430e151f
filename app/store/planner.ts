// The planner that the app talks to. The shell supplies it, and tests supply their own.
import type { Planner } from '../../core/pipeline/types.ts';

export interface PlannerSource {
  /** The planner for the scenario's region, started if need be. */
  get(): Promise<Planner>;
  /** After a failure, so that the next call starts a new one. */
  discard(): void;
}

let supply: (source: PlannerSource) => void;
let source = new Promise<PlannerSource>((resolve) => {
  supply = resolve;
});

export function setPlannerSource(next: PlannerSource): void {
  supply(next);
  source = Promise.resolve(next);
}

export async function getPlanner(): Promise<Planner> {
  return (await source).get();
}

export async function discardPlanner(): Promise<void> {
  (await source).discard();
}
