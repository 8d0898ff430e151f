// The scenario on screen and its history. Every change is one labelled step that can be undone.
import { Immer } from 'immer';
import { create } from 'zustand';
import { emptyScenario } from '../../core/scenario/edit.ts';
import type { Scenario } from '../../core/scenario/types.ts';

/** The scenario on the far side of a labelled change. Steps share every row that they have in common. */
export interface Step {
  label: string;
  scenario: Scenario;
}

export interface ScenarioState {
  scenario: Scenario;
  past: Step[];
  future: Step[];
  /** Counts the scenarios opened so far: 0 until the first. */
  opened: number;
  /** What made the latest change. */
  cause: 'open' | 'edit' | 'history' | 'solver';
  mergeKey: string | null;
}

export interface EditOptions {
  /** Consecutive edits with the same key make one step. */
  merge?: string;
  cause?: 'edit' | 'solver';
}

// biome-ignore lint/suspicious/noConfusingVoidType: a recipe either changes its draft or returns a replacement.
export type Recipe = (draft: Scenario) => Scenario | void;

const MAX_STEPS = 200;
// Freezing would walk 10,000 rows at every import.
const immer = new Immer({ autoFreeze: false });

export const useScenarioStore = create<ScenarioState>(() => ({
  scenario: emptyScenario(),
  past: [],
  future: [],
  opened: 0,
  cause: 'open',
  mergeKey: null,
}));

export function useScenario<Part>(selector: (scenario: Scenario) => Part): Part {
  return useScenarioStore((state) => selector(state.scenario));
}

export function getScenario(): Scenario {
  return useScenarioStore.getState().scenario;
}

/** The scenario as the recipe would leave it, without touching the store. */
export function derive(scenario: Scenario, recipe: Recipe): Scenario {
  return (immer.produce as (base: Scenario, recipe: Recipe) => Scenario)(scenario, recipe);
}

export function edit(label: string, recipe: Recipe, { merge, cause = 'edit' }: EditOptions = {}): void {
  const { scenario: before, past, mergeKey } = useScenarioStore.getState();
  const scenario = derive(before, recipe);
  if (scenario === before) return;
  const merges = merge !== undefined && merge === mergeKey;
  useScenarioStore.setState({
    scenario,
    past: merges ? past : [...past.slice(1 - MAX_STEPS), { label, scenario: before }],
    future: [],
    cause,
    mergeKey: merge ?? null,
  });
}

/** A change that follows from an edit once something has been looked up. It is undone with the latest step. */
export function amend(recipe: Recipe): void {
  const before = getScenario();
  const scenario = derive(before, recipe);
  if (scenario !== before) useScenarioStore.setState({ scenario, cause: 'edit' });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): string | null {
  const state = useScenarioStore.getState();
  const step = state[from].at(-1);
  if (!step) return null;
  useScenarioStore.setState({
    scenario: step.scenario,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, scenario: state.scenario }],
    cause: 'history',
    mergeKey: null,
  });
  return step.label;
}

/** Returns the label of what was undone. */
export function undo(): string | null {
  return travel('past', 'future');
}

export function redo(): string | null {
  return travel('future', 'past');
}

export function replaceScenario(scenario: Scenario): void {
  useScenarioStore.setState(({ opened }) => ({
    scenario,
    past: [],
    future: [],
    opened: opened + 1,
    cause: 'open',
    mergeKey: null,
  }));
}

/** Whether two versions give the same plan the same times: only their names may differ. */
export function plansAlike(a: Scenario, b: Scenario): boolean {
  return (Object.keys(a) as (keyof Scenario)[]).every((key) => key === 'name' || a[key] === b[key]);
}
