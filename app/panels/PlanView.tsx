import './lists.css';
import { type ReactNode, useEffect, useEffectEvent, useMemo } from 'react';
import { create } from 'zustand';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Row, RowId } from '../../core/scenario/types.ts';
import { UsualDriversSlot } from '../customers/UsualDriversSlot.tsx';
import { useMessages } from '../i18n/react.ts';
import {
  clearSelection,
  placementsOf,
  type Selection,
  select,
  useScenario,
  useSelection,
  useShownSolution,
} from '../store/index.ts';
import { useViews } from '../store/views.ts';
import { ViewMenu } from '../tables/ViewBar.tsx';
import { AddButton } from './AddButton.tsx';
import { RouteCard } from './RouteCard.tsx';
import { StopRow } from './StopRow.tsx';
import { VirtualList } from './VirtualList.tsx';

type Item = { key: string; index: number } & (
  | { row: Row; route: Route | undefined }
  | { route: Route; stop: Stop; number: number }
);

/** The routes whose stops are listed. It outlasts a change of tab. */
const useOpenRoutes = create<{ ids: ReadonlySet<RowId> }>(() => ({ ids: new Set() }));

function setOpen(id: RowId, isOpen: boolean): void {
  useOpenRoutes.setState(({ ids }) => ({
    ids: new Set(isOpen ? [...ids, id] : [...ids].filter((other) => other !== id)),
  }));
}

function itemsOf(rows: Row[], solution: Solution | null, open: ReadonlySet<RowId>): Item[] {
  const routes = new Map(solution?.routes.map((route) => [routeRowId(route.routeId), route]));
  return rows.flatMap((row, index): Item[] => {
    const route = routes.get(row.id);
    const card = { key: row.id, index, row, route };
    if (!route || !open.has(row.id)) return [card];
    let number = 0;
    const stops = route.stops.map((stop, position) => {
      const isOrder = stop.kind === 'order' && !stop.failed;
      return {
        key: isOrder ? stop.id : `${row.id} ${position}`,
        index,
        route,
        stop,
        number: stop.kind === 'order' ? ++number : 0,
      };
    });
    return [card, ...stops];
  });
}

/** The routes as cards, each of which opens on its stops. */
export function PlanView(): ReactNode {
  const t = useMessages().panels;
  const rows = useScenario((scenario) => scenario.tables.routes);
  const solution = useShownSolution();
  const selection = useSelection();
  const isFormOpen = useViews((views) => views.isFormOpen);
  const open = useOpenRoutes(({ ids }) => ids);
  const items = useMemo(() => itemsOf(rows, solution, open), [rows, solution, open]);

  const follow = useEffectEvent(({ table, focus: id, source }: Selection) => {
    const routeId = table === 'routes' ? source !== 'panel' && id : placementsOf(solution).get(id)?.route.routeId;
    if (routeId) setOpen(routeRowId(routeId), true);
  });
  useEffect(() => follow(selection), [selection]);

  const toggle = (id: RowId): void => {
    setOpen(id, !open.has(id));
    if (!open.has(id)) select('routes', [id], 'panel');
    else if (selection.ids.has(id)) clearSelection();
  };

  return (
    <>
      <div className="table-toolbar plan-toolbar">
        <ViewMenu />
        <span className="muted truncate">
          {t.routesUsed({ used: solution?.totals.routesUsed ?? 0, all: rows.length })}
        </span>
        <AddButton table="routes" />
      </div>
      <UsualDriversSlot />
      <VirtualList
        label={t.tabs.routes}
        items={items}
        keyOf={({ key }) => key}
        estimate={48}
        sought={
          selection.ids.size === 1 && (selection.source !== 'panel' || isFormOpen) ? [...selection.ids][0] : undefined
        }
      >
        {(item) =>
          'row' in item ? (
            <RouteCard
              row={item.row}
              index={item.index}
              route={item.route}
              isOpen={open.has(item.row.id)}
              onToggle={() => toggle(item.row.id)}
            />
          ) : (
            <StopRow route={item.route} routeIndex={item.index} stop={item.stop} number={item.number} />
          )
        }
      </VirtualList>
    </>
  );
}
