// One selection for the map, the timeline and the panel.

import { create } from 'zustand';
import type { RowId, TableName } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { rowsById } from './rows.ts';
import { useScenarioStore } from './scenario.ts';

export type View = 'map' | 'timeline' | 'panel';

export interface Selection {
  table: TableName | null;
  ids: ReadonlySet<RowId>;
  /** The first of `ids`, or the visit by which a split order was chosen. */
  focus: RowId;
  /** The view that made the choice. The others bring it into sight. */
  source: View | null;
}

const NOTHING: Selection = { table: null, ids: new Set(), focus: '', source: null };

export const useSelection = create<Selection>(() => NOTHING);

export function useIsSelected(id: RowId): boolean {
  return useSelection((selection) => selection.ids.has(rowIdOf(id)));
}

export function select(table: TableName, rowIds: Iterable<RowId>, source: View | null = null): void {
  const chosen = [...rowIds];
  const ids = new Set(chosen.map(rowIdOf));
  useSelection.setState(ids.size > 0 ? { table, ids, focus: chosen[0], source } : NOTHING);
}

export function toggleSelected(table: TableName, id: RowId, source: View | null = null): void {
  const selection = useSelection.getState();
  const ids = new Set(selection.table === table ? selection.ids : []);
  if (!ids.delete(rowIdOf(id))) ids.add(id);
  select(table, ids, source);
}

export function clearSelection(): void {
  useSelection.setState(NOTHING);
}

useScenarioStore.subscribe(({ scenario, cause }, before) => {
  const { table, ids, source } = useSelection.getState();
  if (!table) return;
  if (cause === 'open') return clearSelection();
  if (scenario.tables[table] === before.scenario.tables[table]) return;
  const rows = rowsById(scenario.tables[table]);
  const left = [...ids].filter((id) => rows.has(id));
  if (left.length < ids.size) select(table, left, source);
});
