// Which scenario a visit opens with.
import { create } from 'zustand';
import { emptyScenario } from '../../core/scenario/edit.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { currentLocale } from '../i18n/language.ts';
import { messagesOf } from '../i18n/messages.ts';
import { openLastDay, openUntouched, startSaving } from '../library/open-day.ts';
import { guardClosing, recoverRescued } from '../library/rescue.ts';
import { loadDemoScenario } from '../regions/demo.ts';
import { openLinkInAddress } from '../share/address.ts';
import { getScenario, useScenarioStore } from '../store/index.ts';
import { toast } from '../ui/toast.ts';
import { startMessages } from './start-messages.ts';

const MILE_COUNTRIES = ['US', 'GB'];

/** Whether to say that the scenario on screen is the demo. */
export const useWelcome = create<{ isShown: boolean }>(() => ({ isShown: false }));

useScenarioStore.subscribe(({ cause }) => cause === 'open' && useWelcome.setState({ isShown: false }));

/** An empty day on the streets of the present one, with the settings that suit a dispatcher. */
export function blankScenario(): Scenario {
  const usesMiles = MILE_COUNTRIES.includes(new Intl.Locale(currentLocale()).region ?? '');
  return {
    ...emptyScenario(),
    name: messagesOf(startMessages).newDay,
    region: getScenario().region,
    settings: {
      distance_units: usesMiles ? 'Miles' : 'Kilometers',
      uturn_policy: 'ALLOW_DEAD_ENDS_AND_INTERSECTIONS_ONLY',
      ignore_invalid_order_locations: true,
    },
  };
}

export async function openDemo(): Promise<void> {
  const demo = await loadDemoScenario().catch(() => null);
  openUntouched(demo ?? blankScenario());
  if (!demo) {
    toast(messagesOf(startMessages).noDemo, { tone: 'danger' });
    return;
  }
  useWelcome.setState({ isShown: true });
}

/** Runs before the first map is drawn, so whatever it imports should be light. It must not reject. */
export async function openFirstScenario(): Promise<void> {
  startSaving();
  guardClosing();
  addEventListener('hashchange', openLinkInAddress);
  await recoverRescued();
  await openLinkInAddress().catch(() => null);
  if (useScenarioStore.getState().opened === 0 && !(await openLastDay())) await openDemo();
}
