import { useEffect, useMemo, useState } from 'react';
import { type Addressee, addresseesOf } from '../../core/formats/messages/compose.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { MS_PER_MINUTE } from '../../core/scenario/units.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useFormats, useLanguage } from '../i18n/react.ts';
import { useRegion } from '../regions/store.ts';
import { useScenario, useSettledSolution } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';

/** The stops still to be served of a route or of an order, or with `null` of all. They follow the clock and the marks. */
export function useAddressees(chosen: RowId | null, rangeMinutes: number): Addressee[] {
  const [scenario, solution, marks] = [
    useScenario((whole) => whole),
    useSettledSolution(),
    useMarks((state) => state.marks),
  ];
  const [language, { locale }] = [useLanguage(), useFormats()];
  const country = useRegion((state) => state.current?.region.info.country) ?? '';
  const [nowMs, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MS_PER_MINUTE);
    return () => clearInterval(timer);
  }, []);
  return useMemo(() => {
    if (!solution) return [];
    const isOrder = ({ id }: { id: RowId }): boolean => rowIdOf(id) === rowIdOf(chosen ?? '');
    const isWhole = ({ routeId }: { routeId: RowId }): boolean => chosen === null || routeId === chosen;
    const routes = solution.routes.filter((route) => isWhole(route) || route.stops.some(isOrder));
    const all = addresseesOf({ scenario, solution, marks }, routes, { language, locale, country, rangeMinutes, nowMs });
    return all.filter(({ route, stop }) => isWhole(route) || isOrder(stop));
  }, [scenario, solution, marks, chosen, language, locale, country, rangeMinutes, nowMs]);
}
