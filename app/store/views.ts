// What each tab of the side panel shows. It is light, so that the shell can use it before the panel has loaded.

import { create } from 'zustand';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { ownerTable } from '../../core/scenario/fields/owners.ts';
import { type RowId, TABLE_NAMES, type TableName } from '../../core/scenario/types.ts';
import { type PanelTab, showPanel, usePanel } from './panel.ts';
import { select, useSelection } from './selection.ts';

/** `plan` is the routes as cards, with their stops. */
export type PanelView = TableName | 'plan' | 'settings';

/** A table without shapes stands in the tab of the rows that it belongs to. */
function tabOf(table: TableName): PanelTab {
  const home = (TABLES[table].geometry ? undefined : ownerTable(table)) ?? table;
  return home === 'orders' || home === 'routes' || home === 'depots' ? home : 'areas';
}

const tablesIn = (tab: PanelTab): TableName[] => TABLE_NAMES.filter((table) => tabOf(table) === tab);

export const VIEWS_OF_TAB: Record<PanelTab, PanelView[]> = {
  orders: tablesIn('orders'),
  routes: ['plan', ...tablesIn('routes')],
  depots: tablesIn('depots'),
  areas: tablesIn('areas'),
  settings: ['settings'],
};

export const TABS = Object.keys(VIEWS_OF_TAB) as PanelTab[];

interface ViewState {
  /** The view last chosen in each tab. */
  views: Partial<Record<PanelTab, PanelView>>;
  /** Whether the selected row's form is shown. */
  isFormOpen: boolean;
  areFaultsOpen: boolean;
  /** The field to bring into sight and focus. A new object for each wish. */
  wanted: { field: string } | null;
}

export const useViews = create<ViewState>(() => ({ views: {}, isFormOpen: false, areFaultsOpen: false, wanted: null }));

export function useCurrentView(): PanelView {
  const tab = usePanel((panel) => panel.tab);
  return useViews(({ views }) => views[tab] ?? VIEWS_OF_TAB[tab][0]);
}

export function showView(view: PanelView, isFormOpen = false, field?: string): void {
  const tab = TABS.find((candidate) => VIEWS_OF_TAB[candidate].includes(view)) ?? 'orders';
  useViews.setState(({ views }) => ({
    views: { ...views, [tab]: view },
    isFormOpen,
    wanted: field ? { field } : null,
  }));
  usePanel.setState({ tab });
}

export function setFormOpen(isFormOpen: boolean): void {
  useViews.setState({ isFormOpen, wanted: null });
}

function viewFor(table: TableName): PanelView {
  const { tab } = usePanel.getState();
  const view = useViews.getState().views[tab] ?? VIEWS_OF_TAB[tab][0];
  if (table === 'routes') return view === 'routes' ? view : 'plan';
  return table === 'orders' && view === 'plan' ? view : table;
}

/** Selects a row and opens its form, at a field if one is named. */
export function reveal(table: TableName, id: RowId, field?: string): void {
  select(table, [id], 'panel');
  showView(viewFor(table), true, field);
  showPanel();
}

export function showFaults(): void {
  useViews.setState({ areFaultsOpen: true });
  showPanel();
}

useSelection.subscribe(({ table, ids, source }) => {
  const { isFormOpen } = useViews.getState();
  if (!table || source === 'panel') return setFormOpen(isFormOpen && ids.size === 1);
  const view = viewFor(table);
  // Among the routes' stops, the stop in its place says more than its form.
  showView(view, ids.size === 1 && (view !== 'plan' || isFormOpen));
});
