import { ChevronUp, CircleAlert, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { faultText } from '../../core/scenario/fault-text.ts';
import { isOffMap } from '../../core/scenario/faults/index.ts';
import type { Fault } from '../../core/scenario/types.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { openDialog } from '../store/dialog.ts';
import { useScenario, useSolution, useSolve } from '../store/index.ts';
import { reveal, showView, useViews } from '../store/views.ts';
import { VirtualList } from './VirtualList.tsx';

/** In pixels. A lower panel has no room for both the list and the form that it leads to. */
const LOWEST_PANEL_FOR_BOTH = 560;

function goTo(fault: Fault, from: Element): void {
  const { table, rowId, field } = fault;
  useViews.setState({ areFaultsOpen: (from.closest('.panel')?.clientHeight ?? 0) >= LOWEST_PANEL_FOR_BOTH });
  if (isOffMap(fault)) openDialog('regions');
  else if (table && rowId) reveal(table, rowId, field ?? 'geometry');
  else showView(table ?? 'settings', false, table ? undefined : field);
}

function FaultIcon({ isError }: { isError: boolean }): ReactNode {
  return isError ? (
    <CircleAlert aria-hidden className="tone-danger" />
  ) : (
    <TriangleAlert aria-hidden className="tone-warning" />
  );
}

/** Every fault and warning of the scenario. Each leads to its field. */
export function FaultList(): ReactNode {
  const t = useMessages().panels;
  const language = useLanguage();
  const all = useSolution((state) => state.faults);
  // A new day's empty tables are steps still to take, until it has orders or Solve is pressed.
  const isNew = useScenario(({ tables, plan }) => tables.orders.length === 0 && plan === null);
  const wasRefused = useSolve(({ report }) => report?.ending === 'refused');
  const faults = useMemo(
    () => (isNew && !wasRefused ? all.filter(({ code }) => code !== 'no-rows') : all),
    [all, isNew, wasRefused],
  );
  const isOpen = useViews((views) => views.areFaultsOpen);
  const errors = useMemo(() => faults.filter(({ severity }) => severity === 'error'), [faults]);
  const sorted = useMemo(() => [...errors, ...faults.filter(({ severity }) => severity !== 'error')], [faults, errors]);
  if (faults.length === 0) return null;

  return (
    <section className="fault-list" aria-label={t.problems} data-errors={errors.length > 0 || undefined}>
      <button
        type="button"
        className="fault-summary"
        aria-expanded={isOpen}
        onClick={() => useViews.setState({ areFaultsOpen: !isOpen })}
      >
        <FaultIcon isError={errors.length > 0} />
        <span aria-live="polite">
          {t.faultCount({ errors: errors.length, warnings: faults.length - errors.length })}
        </span>
        <ChevronUp aria-hidden />
      </button>
      {isOpen && (
        <VirtualList label={t.problems} items={sorted} keyOf={(_, index) => index} estimate={48}>
          {(fault) => (
            <button type="button" className="fault small" onClick={({ currentTarget }) => goTo(fault, currentTarget)}>
              <FaultIcon isError={fault.severity === 'error'} />
              {faultText(fault, language)}
            </button>
          )}
        </VirtualList>
      )}
    </section>
  );
}
