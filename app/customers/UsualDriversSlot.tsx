import { lazy, type ReactNode, Suspense } from 'react';
import { settingValue } from '../../core/scenario/settings.ts';
import { useScenario } from '../store/index.ts';

const UsualDrivers = lazy(() => import('./UsualDrivers.tsx'));

/** Loads nothing on a day without the setting. */
export function UsualDriversSlot(): ReactNode {
  const isOn = useScenario((scenario) => settingValue(scenario, 'keep_usual_routes') !== 'none');
  return <Suspense>{isOn && <UsualDrivers />}</Suspense>;
}
