// The book's part in an import.
import { useMemo, useState } from 'react';
import { type Recognition, recogniseCustomers } from '../../core/customers/import-step.ts';
import { makeWay, withStandingAmounts } from '../../core/customers/standing/doubles.ts';
import type { Converted } from '../../core/formats/import/converted.ts';
import type { Bounds } from '../../core/geo/types.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { derive } from '../store/scenario.ts';
import { dayOf } from './day.ts';
import { useBook } from './store.ts';

export interface Recognised extends Recognition {
  /** Until the book has been read, the rows are as the sheets have them. */
  isLoading: boolean;
  isUnread: boolean;
  /** Whether a customer's row in the sheet takes the place of its standing order. */
  replaces: boolean;
  setReplaces(replaces: boolean): void;
  replaced: RowId[];
}

/** The day that the sheets go into. */
export function withWayMade(
  scenario: Scenario,
  { sheets, replaced }: Pick<Recognised, 'sheets' | 'replaced'>,
): Scenario {
  const hasStanding = scenario.tables.orders.some(({ attributes }) => attributes.StandingOrder);
  return hasStanding ? derive(scenario, (draft) => makeWay(draft, sheets, replaced)) : scenario;
}

export function useRecognition(base: Scenario, converted: Converted, bounds: Bounds | undefined): Recognised {
  const state = useBook();
  const [chosen, setReplaces] = useState<boolean | null>(null);
  const recognition = useMemo((): Recognition => {
    const { sheets, settings } = converted;
    if (!state.book) return { sheets, known: 0, taken: {}, remarks: [], doubles: [] };
    const day = { ...dayOf({ settings: { ...base.settings, ...settings } }), bounds };
    return recogniseCustomers(sheets, base, state.book, day);
  }, [state, base, converted, bounds]);
  return useMemo(() => {
    const sure = recognition.doubles.filter(({ isSure }) => isSure);
    const planned = new Set(base.plan?.routes.flatMap(({ visits }) => visits.map(({ id }) => id)));
    // A standing order that has been planned may be on its way, and the sheet's row is then a further order.
    const replaces = chosen ?? !sure.some(({ standing }) => planned.has(standing.id));
    const replaced = replaces ? sure : [];
    return {
      ...recognition,
      sheets: withStandingAmounts(recognition.sheets, replaced),
      replaced: replaced.map(({ standing }) => standing.id),
      ...{ replaces, setReplaces, isLoading: !state.book, isUnread: state.isUnread },
    };
  }, [recognition, chosen, base, state]);
}
