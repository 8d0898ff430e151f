import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { useRegion } from '../../regions/store.ts';
import { openDialog, reevaluate, useScenario, useSolution } from '../../store/index.ts';
import { showFaults } from '../../store/views.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';

/** Whatever keeps the plan on screen from being up to date, with the way out. */
export function Troubles(): ReactNode {
  const t = useMessages().shell;
  const failure = useSolution((state) => state.failure);
  const errors = useSolution(({ faults }) => faults.filter(({ severity }) => severity === 'error').length);
  const showsPlan = useSolution(({ solution }) => (solution?.totals.orderCount ?? 0) > 0);
  const hasLines = useSolution(({ solution }) => solution?.routes.some(({ stops }) => stops.some(({ line }) => line)));
  const needsStreets = useScenario((scenario) => scenario.travelMatrix === null);
  const regionError = useRegion((region) => region.error);
  const action = (label: string, onPress: () => void): ReactNode => (
    <Button size="small" onPress={onPress}>
      {label}
    </Button>
  );
  if (regionError && needsStreets) {
    return (
      <Notice tone="warning" title={t.noRegion} actions={action(t.getRegion, () => openDialog('regions'))}>
        {showsPlan && `${t.planAsMade} ${hasLines ? '' : t.straightLines}`}
      </Notice>
    );
  }
  if (failure) {
    return (
      <Notice tone="danger" title={t.plannerFailed} actions={action(t.tryAgain, reevaluate)}>
        {failure} {showsPlan && t.plannerFailedKept}
      </Notice>
    );
  }
  if (errors === 0 || !showsPlan) return null;
  return (
    <Notice tone="danger" title={t.errors({ count: errors })} actions={action(t.showErrors, showFaults)}>
      {t.stalePlan}
    </Notice>
  );
}
