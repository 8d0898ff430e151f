// The panel's changes, each one labelled step of history.

import { duplicateRow, newRow, ownColumns } from '../../core/scenario/edit.ts';
import { type Field, TABLES } from '../../core/scenario/fields/index.ts';
import { nameKey } from '../../core/scenario/names.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import type { Cell, Row, RowId, Scenario, TableName } from '../../core/scenario/types.ts';
import { SECONDS_PER_UNIT } from '../../core/scenario/units.ts';
import { inSentence } from '../i18n/in-sentence.ts';
import { language } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { offerUndo } from '../store/history.ts';
import { deleteRows, edit, nameOf, updateRows } from '../store/index.ts';
import { asksBeforeDeleting } from '../store/served.ts';
import { titleOf } from './fields.ts';

export function subjectOf(table: TableName, rows: Row[]): string {
  if (rows.length === 1) return titleOf(table, rows[0], { language: language.get() });
  return `${rows.length} ${inSentence(TABLES[table].label[language.get()], language.get())}`;
}

/** Returns whether anything changed. */
export function setField(table: TableName, rows: Row[], field: Field, value: Cell): boolean {
  const changed = rows.filter((row) => (row.attributes[field.name] ?? null) !== value);
  if (changed.length === 0) return false;
  const label = appMessages().forms.steps.set({ field: field.label[language.get()], subject: subjectOf(table, rows) });
  // An emptied column of the user's own stays, so that it does not vanish with its last value.
  const kept = value === null && !TABLES[table].fields.includes(field) ? '' : value;
  updateRows(
    table,
    changed.map(({ id }) => id),
    { [field.name]: kept },
    label,
  );
  return true;
}

export function deleteWithUndo(table: TableName, rows: Row[]): void {
  const ids = rows.map(({ id }) => id);
  if (rows.length === 0 || asksBeforeDeleting(table, ids)) return;
  const subject = subjectOf(table, rows);
  deleteRows(table, ids);
  offerUndo(appMessages().forms.deleted({ subject }));
}

export function addCopies(table: TableName, row: Row, count: number): void {
  const t = appMessages().forms;
  const subject = subjectOf(table, [row]);
  edit(t.steps.copy({ subject }), (draft) => {
    duplicateRow(draft, table, row, count);
  });
  offerUndo(t.copied({ count, subject }));
}

export function inTimeUnits(scenario: Scenario, minutes: number): number {
  return (minutes * 60) / SECONDS_PER_UNIT[unitsOf(scenario).time];
}

/** A route like the last, with its breaks and reloads. Its zone, and its driver's name and the like, are its own. */
export function addRouteLike(last: Row): RowId {
  let id = last.id;
  edit(appMessages().fleet.add({ count: 1 }), (draft) => {
    const zones = draft.tables.route_zones.length;
    const [route] = duplicateRow(draft, 'routes', last);
    draft.tables.route_zones.length = zones;
    for (const column of ['Description', 'AssignmentRule', ...ownColumns('routes', [route])])
      delete route.attributes[column];
    id = route.id;
  });
  return id;
}

/** The breaks, reloads or zones of a route. */
export function rowsOfRoute(rows: Row[], route: Row): Row[] {
  const key = nameKey(route.attributes.Name);
  return key ? rows.filter((row) => nameKey(row.attributes.RouteName) === key) : [];
}

/** Reloads at the first depot where the route does not yet, trying its own first. */
export function newReload(scenario: Scenario, route: Row): Row | null {
  const taken = rowsOfRoute(scenario.tables.route_renewals, route).map((row) => nameKey(row.attributes.DepotName));
  const depots = [route.attributes.StartDepotName, ...scenario.tables.depots.map(nameOf)];
  const DepotName = depots.find((name) => name && !taken.includes(nameKey(name)));
  if (!DepotName) return null;
  return newRow('route_renewals', { RouteName: nameOf(route), DepotName, ServiceTime: inTimeUnits(scenario, 15) });
}
