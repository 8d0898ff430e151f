import './panel.css';
import { Ban, Link2, type LucideIcon, Package, Shapes, Truck, Warehouse } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { SettingsForm } from '../forms/settings/SettingsForm.tsx';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { rowsById, usePanel, useScenario, useSelection } from '../store/index.ts';
import { type PanelView, setFormOpen, TABS, useCurrentView, useViews } from '../store/views.ts';
import { SelectionBar } from '../tables/SelectionBar.tsx';
import { TableView } from '../tables/TableView.tsx';
import { ViewBar } from '../tables/ViewBar.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { PHONE_QUERY, useMediaQuery } from '../ui/use-media-query.ts';
import { AddButton } from './AddButton.tsx';
import { Detail } from './Detail.tsx';
import { FaultList } from './FaultList.tsx';
import { PlanView } from './PlanView.tsx';

/** A table without one ties other rows together. */
const ICONS: Partial<Record<TableName, LucideIcon>> = {
  orders: Package,
  routes: Truck,
  breaks: Truck,
  route_renewals: Warehouse,
  depots: Warehouse,
  route_zones: Shapes,
  point_barriers: Ban,
  line_barriers: Ban,
  polygon_barriers: Ban,
};

function List({ view }: { view: TableName | 'plan' }): ReactNode {
  const t = useMessages().panels;
  const language = useLanguage();
  const table = view === 'plan' ? 'routes' : view;
  const isEmpty = useScenario((scenario) => scenario.tables[table].length === 0);
  if (isEmpty) {
    return (
      <EmptyState
        icon={ICONS[table] ?? Link2}
        title={t.noneYet[table]}
        actions={<AddButton table={table} isProminent />}
      >
        {TABLES[table].help(language)}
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
  const isPhone = useMediaQuery(PHONE_QUERY);
  // A route's card has the same buttons, and a phone needs the room for its stops.
  if (isPhone && view === 'plan' && table === 'routes' && !isFormOpen) return null;
  const belongs = table === view || (view === 'plan' && (table === 'routes' || table === 'orders'));
  if (!table || !belongs || rows.length === 0) return null;
  return isFormOpen && rows.length === 1 ? (
    <Detail table={table} row={rows[0]} />
  ) : (
    <SelectionBar table={table} rows={rows} />
  );
}

export function SidePanel(): ReactNode {
  const t = useMessages().panels;
  const tab = usePanel((panel) => panel.tab);
  const isWide = usePanel((panel) => panel.wide);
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
          <>
            {isWide && <ViewBar />}
            <SettingsForm />
          </>
        ) : (
          <div className="panel-split">
            <div className="panel-list">
              <ViewBar />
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
