// A scenario crosses to the worker as the parts and rows that changed. That spares the page a copy of every table at
// each edit, and lets the planner see by identity what it need not work out again.
import { type Row, type Scenario, TABLE_NAMES, type TableName } from '../../core/scenario/types.ts';
import { type ListChanges, listChanges, withListChanges } from './list-changes.ts';

export interface ScenarioChanges {
  parts: Partial<Omit<Scenario, 'tables'>>;
  tables: [TableName, ListChanges<Row>][];
}

export function scenarioChanges(before: Scenario | undefined, { tables, ...parts }: Scenario): ScenarioChanges {
  const changed = Object.entries(parts).filter(([key, part]) => !before || before[key as keyof Scenario] !== part);
  return {
    parts: Object.fromEntries(changed),
    tables: TABLE_NAMES.filter((table) => before?.tables[table] !== tables[table]).map((table) => [
      table,
      listChanges(before?.tables[table] ?? [], tables[table]),
    ]),
  };
}

export function withScenarioChanges(before: Scenario | undefined, { parts, tables }: ScenarioChanges): Scenario {
  const changed = tables.map(([table, rows]) => [table, withListChanges(before?.tables[table] ?? [], rows)]);
  return { ...before, ...parts, tables: { ...before?.tables, ...Object.fromEntries(changed) } } as Scenario;
}
