import { useMemo, useState } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import type { Row, RowId, TableName } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useFaultsByRow } from '../forms/faults.ts';
import { useMessages } from '../i18n/react.ts';
import { type Placement, placementsOf, useScenario, useSelection, useSolution } from '../store/index.ts';
import type { Option } from '../ui/Select.tsx';

export const NO_FILTER = 'all';

export interface Filter extends Option {
  keeps(row: Row): boolean;
}

interface Filtering {
  filters: Filter[];
  current: Filter;
  choose(value: string): void;
}

function visitsByRow(solution: Solution): Map<RowId, Placement[]> {
  const visits = new Map<RowId, Placement[]>();
  for (const [id, visit] of placementsOf(solution)) {
    if (!visits.get(rowIdOf(id))?.push(visit)) visits.set(rowIdOf(id), [visit]);
  }
  return visits;
}

export function useFilter(table: TableName): Filtering {
  const t = useMessages().tables;
  const faults = useFaultsByRow();
  const solution = useSolution((state) => (table === 'orders' ? state.solution : null));
  const locks = useScenario((scenario) => scenario.locks.orders);
  // The selection as it was when the filter was chosen: rows must not vanish as the cursor moves among them.
  const [chosen, setChosen] = useState({ value: NO_FILTER, selected: useSelection.getState().ids });

  const filters = useMemo(() => {
    const general: Filter[] = [
      { value: NO_FILTER, label: t.filters.all, keeps: () => true },
      { value: 'selected', label: t.filters.selected, keeps: ({ id }) => chosen.selected.has(id) },
      { value: 'faulty', label: t.filters.faulty, keeps: ({ id }) => faults.has(id) },
    ];
    if (!solution) return general;
    let visits: Map<RowId, Placement[]> | undefined;
    // Only the chosen filter is ever asked, so most edits need not pay for this.
    const hasVisit = (id: RowId, isWanted: (visit: Placement) => boolean): boolean => {
      visits ??= visitsByRow(solution);
      return visits.get(id)?.some(isWanted) ?? false;
    };
    const unassigned = new Set(solution.unassigned.map(({ orderId }) => rowIdOf(orderId)));
    const locked = new Set(locks);
    const planned: Filter[] = [
      { value: 'unassigned', label: t.filters.unassigned, keeps: ({ id }) => unassigned.has(id) },
      { value: 'late', label: t.filters.late, keeps: ({ id }) => hasVisit(id, ({ stop }) => stop.lateSeconds > 0) },
      { value: 'locked', label: t.filters.locked, keeps: ({ id }) => locked.has(id) },
    ];
    const byRoute = solution.routes.map(
      ({ routeId, name }): Filter => ({
        value: `route:${routeId}`,
        label: t.filters.route({ name }),
        keeps: ({ id }) => hasVisit(id, ({ route }) => route.routeId === routeId),
      }),
    );
    return [...general, ...planned, ...byRoute];
  }, [t, faults, solution, locks, chosen]);

  return {
    filters,
    current: filters.find(({ value }) => value === chosen.value) ?? filters[0],
    choose: (value) => setChosen({ value, selected: useSelection.getState().ids }),
  };
}
