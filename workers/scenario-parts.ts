// A scenario crosses to the worker in parts, and only those that changed. That spares the page a copy of every table
// at each edit, and lets the planner see by identity what it need not work out again.
import type { Scenario } from '../core/scenario/types.ts';

export type ScenarioChanges = Partial<Omit<Scenario, 'tables'>> & { tables: Partial<Scenario['tables']> };

function changed<Parts extends object>(before: Parts | undefined, after: Parts): Partial<Parts> {
  const entries = Object.entries(after).filter(([key, value]) => !before || before[key as keyof Parts] !== value);
  return Object.fromEntries(entries) as Partial<Parts>;
}

export function scenarioChanges(before: Scenario | undefined, after: Scenario): ScenarioChanges {
  return { ...changed(before, after), tables: changed(before?.tables, after.tables) };
}

export function withChanges(before: Scenario | undefined, changes: ScenarioChanges): Scenario {
  return { ...before, ...changes, tables: { ...before?.tables, ...changes.tables } } as Scenario;
}
