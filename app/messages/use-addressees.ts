import { useMemo } from 'react';
import { type Addressee, addresseesOf } from '../../core/formats/messages/compose.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { useRegion } from '../regions/store.ts';
import { useScenario, useSettledSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { useNow } from '../ui/use-now.ts';

/** The stops still to be served of a route or of an order, or with `null` of all on `date`. */
export function useAddressees(chosen: RowId | null, date: string | null, rangeMinutes: number): Addressee[] {
  const [scenario, solution, marks] = [
    useScenario((whole) => whole),
    useSettledSolution(),
    useMarks((state) => state.marks),
  ];
  const [language, { locale }] = [useLanguage(), useFormats()];
  const country = useRegion((state) => state.current?.region.info.country) ?? '';
  const nowMs = useNow();
  return useMemo(() => {
    if (!solution) return [];
    const isOrder = ({ id }: { id: RowId }): boolean => rowIdOf(id) === rowIdOf(chosen ?? '');
    const isWhole = (route: Route): boolean =>
      chosen === null ? !date || route.date === date : route.routeId === chosen;
    const routes = solution.routes.filter((route) => isWhole(route) || route.stops.some(isOrder));
    const all = addresseesOf({ scenario, solution, marks }, routes, { language, locale, country, rangeMinutes, nowMs });
    return all.filter(({ route, stop }) => isWhole(route) || isOrder(stop));
  }, [scenario, solution, marks, chosen, date, language, locale, country, rangeMinutes, nowMs]);
}
