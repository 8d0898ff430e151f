// The learned speeds of this device, by the id of their region. A day that uses them holds a copy, so that its times
// stay as they were planned.
import { create } from 'zustand';
import { DEMO_REGION_ID } from '../../core/demo/files.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useScenario } from './scenario.ts';

export const useSpeeds = create<Record<string, LearnedSpeeds>>(() => ({}));

export const deviceSpeeds = (): LearnedSpeeds[] => Object.values(useSpeeds.getState());

/** Those for the region of the day on screen. */
export function useLearnedSpeeds(): LearnedSpeeds | undefined {
  const region = useScenario((scenario) => scenario.region ?? DEMO_REGION_ID);
  return useSpeeds((all) => all[region]);
}

/** A new day drives at the latest speeds of its region, if there are any. */
export function withDeviceSpeeds(day: Scenario): Scenario {
  const traffic = useSpeeds.getState()[day.region ?? DEMO_REGION_ID];
  return traffic ? { ...day, settings: { ...day.settings, traffic } } : day;
}
