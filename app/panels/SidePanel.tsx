import './panel.css';
import { Ban, Link2, type LucideIcon, Maximize2, Minimize2, Package, Shapes, Truck, Warehouse } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { SettingsForm } from '../forms/settings/SettingsForm.tsx';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { rowsById, usePanel, useScenario, useSelection } from '../store/index.ts';
import { SelectionBar } from '../tables/SelectionBar.tsx';
import { TableView } from '../tables/TableView.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { AddButton } from './AddButton.tsx';
import { Detail } from './Detail.tsx';
import { FaultList } from './FaultList.tsx';
import { panelMessages } from './messages.ts';
import { PlanView } from './PlanView.tsx';
import { type PanelView, setFormOpen, showView, TABS, useCurrentView, useViews, VIEWS_OF_TAB } from './state.ts';

const ICONS: Record<TableName, LucideIcon> = {
  orders: Package,
  order_pairs: Link2,
  routes: Truck,
  breaks: Truck,
  route_renewals: Warehouse,
  depots: Warehouse,
  route_zones: Shapes,
  point_barriers: Ban,
  line_barriers: Ban,
  polygon_barriers: Ban,
};

/** The tab's views with their counts, and the way to the wide panel. */
function ViewBar({ current }: { current: PanelView }): ReactNode {
  const t = useMessages(panelMessages);
  const formats = useFormats();
  const { tab, wide } = usePanel();
  const tables = useScenario((scenario) => scenario.tables);
  return (
    <div className="panel-views">
      <div>
        {VIEWS_OF_TAB[tab].map((view) => (
          <Button key={view} size="small" variant="quiet" isSelected={view === current} onPress={() => showView(view)}>
            {t.views[view]}{' '}
            {view !== 'plan' && view !== 'settings' && (
              <span className="panel-count numeric">{formats.number(tables[view].length)}</span>
            )}
          </Button>
        ))}
      </div>
      <IconButton
        className="panel-widen"
        size="small"
        icon={wide ? Minimize2 : Maximize2}
        label={t.wide}
        isSelected={wide}
        onPress={() => usePanel.setState({ wide: !wide })}
      />
    </div>
  );
}

function List({ view }: { view: TableName | 'plan' }): ReactNode {
  const t = useMessages(panelMessages);
  const language = useLanguage();
  const table = view === 'plan' ? 'routes' : view;
  const isEmpty = useScenario((scenario) => scenario.tables[table].length === 0);
  if (isEmpty) {
    return (
      <EmptyState icon={ICONS[table]} title={t.noneYet[table]} actions={<AddButton table={table} isProminent />}>
        {TABLES[table].help[language]}
      </EmptyState>
    );
  }
  return view === 'plan' ? <PlanView /> : <TableView key={view} table={view} add={<AddButton table={view} />} />;
}

/** Under or beside the list: the selected row's form, or what can be done to the selection. */
function Selected({ view }: { view: PanelView }): ReactNode {
  const { table, ids } = useSelection();
  const all = useScenario((scenario) => table && scenario.tables[table]);
  const isFormOpen = useViews((views) => views.isFormOpen);
  const rows = useMemo(() => (all ? [...ids].flatMap((id) => rowsById(all).get(id) ?? []) : []), [all, ids]);
  const belongs = table === view || (view === 'plan' && (table === 'routes' || table === 'orders'));
  if (!table || !belongs || rows.length === 0) return null;
  return isFormOpen && rows.length === 1 ? (
    <Detail table={table} row={rows[0]} />
  ) : (
    <SelectionBar table={table} rows={rows} />
  );
}

export function SidePanel(): ReactNode {
  const t = useMessages(panelMessages);
  const tab = usePanel((panel) => panel.tab);
  const view = useCurrentView();
  return (
    <div className="panel">
      <Tabs
        className="panel-tabs"
        label={t.panel}
        tabs={TABS.map((id) => ({ id, label: t.tabs[id] }))}
        selected={tab}
        onChange={(next) => {
          setFormOpen(false);
          usePanel.setState({ tab: next });
        }}
      >
        {view === 'settings' ? (
          <SettingsForm />
        ) : (
          <div className="panel-split">
            <div className="panel-list">
              <ViewBar current={view} />
              <List view={view} />
            </div>
            <Selected view={view} />
          </div>
        )}
      </Tabs>
      <FaultList />
    </div>
  );
}
