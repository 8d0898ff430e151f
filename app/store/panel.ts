import { create } from 'zustand';

export type PanelTab = 'orders' | 'routes' | 'depots' | 'areas' | 'settings';

export interface PanelState {
  tab: PanelTab;
  /** Takes most of the map's room, for a table of many columns. */
  wide: boolean;
  /** Counts the requests to see it, for screens where it is not always in sight. */
  summons: number;
}

export const usePanel = create<PanelState>(() => ({ tab: 'orders', wide: false, summons: 0 }));

export function showPanel(tab?: PanelTab): void {
  usePanel.setState((panel) => ({ tab: tab ?? panel.tab, summons: panel.summons + 1 }));
}
