import { lazy, type ReactNode, Suspense } from 'react';
import { settingValue } from '../../core/scenario/settings.ts';
import { useScenario } from '../store/index.ts';

const UsualDrivers = lazy(() => import('./UsualDrivers.tsx'));
const UsualOffer = lazy(() => import('./UsualOffer.tsx'));

/** Loads nothing on a day without the setting. */
export function UsualDriversSlot(): ReactNode {
  const isOn = useScenario((scenario) => settingValue(scenario, 'keep_usual_routes') !== 'none');
  return <Suspense>{isOn && <UsualDrivers />}</Suspense>;
}

/** Loads nothing on a day that has the setting, or no usual drivers. */
export function UsualOfferSlot({ onKeep }: { onKeep(): void }): ReactNode {
  const isOffered = useScenario(
    (scenario) =>
      settingValue(scenario, 'keep_usual_routes') === 'none' &&
      scenario.tables.orders.some(({ attributes }) => attributes.UsualRoute),
  );
  return <Suspense>{isOffered && <UsualOffer onKeep={onKeep} />}</Suspense>;
}
