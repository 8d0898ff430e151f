// Making and changing scenarios. The functions that change one do so in place: give them an immer draft.

import type { Geometry } from '../geo/types.ts';
import { fieldOf, TABLES } from './fields/index.ts';
import { listedNames, nameKey } from './names.ts';
import { routeRowId } from './route-ids.ts';
import { type Cell, type Row, type RowId, type Scenario, TABLE_NAMES, type TableName } from './types.ts';
import { rowIdOf } from './visit-id.ts';

export function emptyScenario(): Scenario {
  return {
    name: '',
    region: null,
    tables: Object.fromEntries(TABLE_NAMES.map((table) => [table, [] as Row[]])) as Scenario['tables'],
    settings: {},
    travelMatrix: null,
    plan: null,
    locks: { orders: [], routes: [] },
    progress: null,
  };
}

/** A scenario that was stored as it stood lacks the tables that have been added since. */
export function withAllTables(stored: Scenario): Scenario {
  return { ...stored, tables: { ...emptyScenario().tables, ...stored.tables } };
}

// Random for each run, so that ids made today meet none in a scenario saved earlier.
const ID_STEM = Math.floor((1 + Math.random()) * 36 ** 6)
  .toString(36)
  .slice(1);
let idsMade = 0;

export function newRow(table: TableName, attributes: Record<string, Cell> = {}, geometry: Geometry | null = null): Row {
  return { id: `${table[0]}${ID_STEM}${(idsMade++).toString(36)}`, geometry, attributes };
}

/** The row's Name, or what stands for it where it has none. `index` is from 0. */
export function rowName(table: TableName, row: Row, index: number): string {
  return String(row.attributes.Name ?? '').trim() || `${TABLES[table].rowLabel.en} ${index + 1}`;
}

/** `count` names that no row has: "Van 4" and "Van 5" for the stem "Van" or "Van 3". */
export function freshNames(rows: readonly Row[], stem: string, count = 1): string[] {
  const taken = new Set(rows.map((row) => nameKey(row.attributes.Name)));
  const digits = /(?<!\d)\d{1,9}$/.exec(stem)?.[0] ?? '';
  const prefix = digits ? stem.slice(0, -digits.length) : `${stem} `;
  const names: string[] = [];
  for (let number = digits ? Number(digits) + 1 : taken.has(nameKey(stem)) ? 2 : 1; names.length < count; number++) {
    const name = prefix + String(number).padStart(digits.length, '0');
    if (!taken.has(nameKey(name))) names.push(name);
  }
  return names;
}

/** The fields, in any table, that hold the Name of a row of `target`. */
function referencesTo(target: TableName): { table: TableName; field: string; required: boolean }[] {
  return TABLE_NAMES.flatMap((table) =>
    TABLES[table].fields
      .filter((field) => field.references === target)
      .map((field) => ({ table, field: field.name, required: field.required ?? false })),
  );
}

/** Replaces some names of `target`'s rows in every list of them. A row that is left with one name or none goes. */
function relist(scenario: Scenario, target: TableName, keys: Set<string>, replacement: string[]): void {
  for (const table of TABLE_NAMES) {
    for (const { name: field } of TABLES[table].fields.filter(({ lists }) => lists === target)) {
      const emptied = new Set<RowId>();
      for (const { id, attributes } of scenario.tables[table]) {
        const names = listedNames(attributes[field]);
        if (!names.some((name) => keys.has(nameKey(name)))) continue;
        const changed = names.flatMap((name) => (keys.has(nameKey(name)) ? replacement : name));
        attributes[field] = changed.join('; ');
        if (changed.length < Math.min(2, names.length)) emptied.add(id);
      }
      if (emptied.size > 0) scenario.tables[table] = scenario.tables[table].filter(({ id }) => !emptied.has(id));
    }
  }
}

/** Sets one cell; `null` empties it. A new Name is carried to the rows that refer to this one. */
export function setCell(scenario: Scenario, table: TableName, row: Row, column: string, value: Cell): void {
  const oldKey = nameKey(row.attributes.Name);
  if (value === null && fieldOf(table, column)) delete row.attributes[column];
  else row.attributes[column] = value;
  if (column !== 'Name' || oldKey === '' || value === null) return;
  const namesake = scenario.tables[table].some(
    (other) => other.id !== row.id && nameKey(other.attributes.Name) === oldKey,
  );
  if (namesake) return;
  relist(scenario, table, new Set([oldKey]), [String(value)]);
  for (const { table: referring, field } of referencesTo(table)) {
    for (const { attributes } of scenario.tables[referring]) {
      if (nameKey(attributes[field]) === oldKey) attributes[field] = value;
    }
  }
}

/** Takes ids that no longer exist out of the plan, the locks and the progress. */
function forgetMissingRows(scenario: Scenario): void {
  const { orders, depots, routes } = scenario.tables;
  const ids = new Set([...orders, ...depots, ...routes].map((row) => row.id));
  const exists = (id: RowId): boolean => ids.has(rowIdOf(id)) || ids.has(routeRowId(id));
  const { locks, plan, progress } = scenario;
  if (!locks.orders.every(exists)) locks.orders = locks.orders.filter(exists);
  if (!locks.routes.every(exists)) locks.routes = locks.routes.filter(exists);
  if (progress && !progress.failed.every(exists)) progress.failed = progress.failed.filter(exists);
  if (!plan) return;
  if (!plan.routes.every((route) => exists(route.routeId)))
    plan.routes = plan.routes.filter((route) => exists(route.routeId));
  for (const route of plan.routes) {
    if (!route.visits.every((visit) => exists(visit.id)))
      route.visits = route.visits.filter((visit) => exists(visit.id));
  }
}

/** Removes rows, with the breaks, reloads, zones and pairs that need them. Other references to them are emptied. */
export function removeRows(scenario: Scenario, table: TableName, ids: Iterable<RowId>): void {
  const doomed = new Set(ids);
  const rows = scenario.tables[table];
  const names = new Set(rows.filter((row) => doomed.has(row.id)).map((row) => nameKey(row.attributes.Name)));
  scenario.tables[table] = rows.filter((row) => !doomed.has(row.id));
  for (const row of scenario.tables[table]) names.delete(nameKey(row.attributes.Name));
  names.delete('');
  relist(scenario, table, names, []);
  for (const { table: referring, field, required } of referencesTo(table)) {
    const orphans = new Set(scenario.tables[referring].filter((row) => names.has(nameKey(row.attributes[field]))));
    if (orphans.size === 0) continue;
    if (required) scenario.tables[referring] = scenario.tables[referring].filter((row) => !orphans.has(row));
    else for (const { attributes } of orphans) release(attributes, field);
  }
  forgetMissingRows(scenario);
}

function release(attributes: Row['attributes'], field: string): void {
  delete attributes[field];
  if (field !== 'RouteName') return;
  delete attributes.Sequence;
  if (attributes.AssignmentRule === 1 || attributes.AssignmentRule === 2) delete attributes.AssignmentRule;
}

/** Adds `count` rows like this one, with fresh names. A route's breaks, reloads and zone are copied with it. */
export function duplicateRow(scenario: Scenario, table: TableName, row: Row, count = 1): Row[] {
  const copyOf = (from: TableName, source: Row, changes: Row['attributes']): Row => {
    const { Sequence: _, ...attributes } = source.attributes;
    return newRow(from, { ...attributes, ...changes }, JSON.parse(JSON.stringify(source.geometry)));
  };
  const name = String(row.attributes.Name ?? '').trim();
  const names = freshNames(scenario.tables[table], name || TABLES[table].rowLabel.en, count);
  const copies = names.map((Name) => copyOf(table, row, fieldOf(table, 'Name') ? { Name } : {}));
  scenario.tables[table].push(...copies);
  if (table !== 'routes' || name === '') return copies;
  for (const owned of ['breaks', 'route_renewals', 'route_zones'] as const) {
    const sources = scenario.tables[owned].filter((source) => nameKey(source.attributes.RouteName) === nameKey(name));
    for (const RouteName of names)
      scenario.tables[owned].push(...sources.map((source) => copyOf(owned, source, { RouteName })));
  }
  return copies;
}

/** The user's own columns, in the order in which they first appear. */
export function ownColumns(table: TableName, rows: readonly Row[]): string[] {
  const columns = new Set<string>();
  for (const row of rows) for (const column in row.attributes) columns.add(column);
  return [...columns].filter((column) => !fieldOf(table, column));
}
