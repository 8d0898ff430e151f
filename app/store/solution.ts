// The timed plan of the scenario on screen. The planner is asked for it again after every edit.

import isEqual from 'fast-deep-equal';
import { create } from 'zustand';
import type { Planner } from '../../core/pipeline/types.ts';
import type { Outcome, Route, Solution } from '../../core/plan/model/solution.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Fault, RowId, Scenario } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { plannerAtOnce } from './planner.ts';
import { getScenario, plansAlike, replaceScenario, useScenarioStore } from './scenario.ts';

export interface SolutionState {
  /** While the scenario has errors, the last good one. */
  solution: Solution | null;
  faults: Fault[];
  /** The scenario has changed, and the answer is not back yet. */
  pending: boolean;
  /** Why the planner gave no answer at all. */
  failure: string | null;
}

const BLANK: SolutionState = { solution: null, faults: [], pending: false, failure: null };

export const useSolution = create<SolutionState>(() => BLANK);

/** The version of the scenario that needs no more evaluating. */
let settled: Scenario | null = null;
let evaluating = false;
let held = false;
let asked: { planner: Planner; scenario: Scenario; outcome: Promise<Outcome> } | null = null;

function isSettled(): boolean {
  return settled !== null && plansAlike(settled, getScenario());
}

/** Shows a solution for the scenario as it stands, in place of evaluating it. */
export function showSolution(solution: Solution | null, faults: Fault[]): void {
  settled = getScenario();
  useSolution.setState((state) => ({
    solution: solution ?? state.solution,
    // Every form and table redraws for new faults.
    faults: isEqual(faults, state.faults) ? state.faults : faults,
    pending: false,
    failure: null,
  }));
}

export function showFailure(error: unknown): void {
  settled = getScenario();
  useSolution.setState({ pending: false, failure: error instanceof Error ? error.message : String(error) });
}

/** Whoever asks while the planner is at work on the same scenario shares its answer. */
export function evaluation(planner: Planner, scenario: Scenario): Promise<Outcome> {
  if (asked?.planner === planner && plansAlike(asked.scenario, scenario)) return asked.outcome;
  const outcome = planner.evaluate(scenario).finally(() => {
    if (asked?.outcome === outcome) asked = null;
  });
  asked = { planner, scenario, outcome };
  return outcome;
}

async function evaluateOnce(): Promise<void> {
  const scenario = getScenario();
  const wanted = (): boolean => !isSettled() && plansAlike(scenario, getScenario());
  try {
    const planner = plannerAtOnce();
    const { solution, faults } = await evaluation(planner instanceof Promise ? await planner : planner, scenario);
    if (wanted()) showSolution(solution, faults);
  } catch (error) {
    // A planner that made way for another region's is no failure: the new one is asked next.
    if (wanted() && (error as Error).name !== 'AbortError') showFailure(error);
  }
}

/** One request at a time: however many edits come meanwhile, only the latest is evaluated next. */
async function catchUp(): Promise<void> {
  if (evaluating) return;
  evaluating = true;
  // Once for edits that come together, and ahead of their drawing, so that the planner works meanwhile.
  await Promise.resolve();
  while (!held && !isSettled()) await evaluateOnce();
  evaluating = false;
}

function refresh(): void {
  const pending = !isSettled();
  if (pending) void catchUp();
  useSolution.setState({ pending });
}

/** Evaluates again although the scenario is the same: after a failure, or when its region has arrived. */
export function reevaluate(): void {
  settled = null;
  refresh();
}

/** A running solve brings its own solutions. */
export function holdEvaluation(hold: boolean): void {
  held = hold;
  if (!hold) refresh();
}

/** With `solution`, that is shown as it is until the first edit: a link brings its routes without their region. */
export function openScenario(scenario: Scenario, { solution }: { solution?: Solution | null } = {}): void {
  settled = solution ? scenario : null;
  useSolution.setState({ ...BLANK, solution: solution ?? null });
  replaceScenario(scenario);
}

useScenarioStore.subscribe(({ cause }) => {
  if (cause !== 'solver') refresh();
});

export interface Placement {
  route: Route;
  stop: Stop;
  /** Among the route's orders, from 1. */
  number: number;
}

const NO_PLACEMENTS: ReadonlyMap<RowId, Placement> = new Map();
const placements = new WeakMap<Solution, Map<RowId, Placement>>();

/** Every visit of the order, by the clock: more than one if it is split. */
export function visitsOf(solution: Solution | null, orderId: RowId): Placement[] {
  const all = placementsOf(solution);
  const own = all.get(orderId);
  if (own && !own.stop.share) return [own];
  const visits = [...all.values()].filter(({ stop }) => stop.share && rowIdOf(stop.id) === orderId);
  return visits.sort((a, b) => a.stop.arriveMs - b.stop.arriveMs);
}

/** Where each served order is in the plan, and each further visit of a split one. */
export function placementsOf(solution: Solution | null): ReadonlyMap<RowId, Placement> {
  if (!solution) return NO_PLACEMENTS;
  let found = placements.get(solution);
  if (found) return found;
  found = new Map();
  for (const route of solution.routes) {
    let number = 0;
    for (const stop of route.stops) if (stop.kind === 'order') found.set(stop.id, { route, stop, number: ++number });
  }
  placements.set(solution, found);
  return found;
}
