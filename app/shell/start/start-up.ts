// Which scenario a visit opens with.

import { create } from 'zustand';
import { watchAddresses } from '../../addresses/watch.ts';
import { appMessages } from '../../i18n/messages.ts';
import { openLastDay, openUntouched, startSaving } from '../../library/open-day.ts';
import { guardClosing, recoverRescued } from '../../library/rescue.ts';
import { loadDemoScenario } from '../../regions/demo.ts';
import { openLinkInAddress } from '../../share/address.ts';
import { loadSpeeds } from '../../speeds/shelf.ts';
import { blankScenario } from '../../store/blank-scenario.ts';
import { useScenarioStore } from '../../store/index.ts';
import { toast } from '../../ui/toast.ts';

/** Whether to say that the scenario on screen is the demo. */
export const useWelcome = create<{ isShown: boolean }>(() => ({ isShown: false }));

useScenarioStore.subscribe(({ cause }) => cause === 'open' && useWelcome.setState({ isShown: false }));

export async function openDemo(): Promise<void> {
  const demo = await loadDemoScenario().catch(() => null);
  openUntouched(demo ?? blankScenario());
  if (!demo) {
    toast(appMessages().start.noDemo, { tone: 'danger' });
    return;
  }
  useWelcome.setState({ isShown: true });
}

/** Runs before the first map is drawn, so whatever it imports should be light. It must not reject. */
export async function openFirstScenario(): Promise<void> {
  startSaving();
  guardClosing();
  watchAddresses();
  addEventListener('hashchange', openLinkInAddress);
  await Promise.all([recoverRescued(), loadSpeeds()]);
  await openLinkInAddress().catch(() => null);
  if (useScenarioStore.getState().opened === 0 && !(await openLastDay())) await openDemo();
}
