// Opens a link that was followed or pasted. Nothing in a link is ever fetched.

import { marksFor } from '../../core/formats/link/driver-route.ts';
import { kindOf } from '../../core/formats/link/envelope.ts';
import { type DriverProgress, readProgressLink } from '../../core/formats/link/progress-link.ts';
import { readScenarioLink } from '../../core/formats/link/scenario-link.ts';
import type { DriverMark } from '../../core/plan/replanning/progress.ts';
import { withSpeedsAgain } from '../../core/scenario/speeds/mention.ts';
import { linkProblemText } from '../i18n/link-problem.ts';
import { appMessages } from '../i18n/messages.ts';
import { currentDay, openDay, openLastDay, saveOpenDay } from '../library/open-day.ts';
import { addDay, findDay, newDay } from '../library/shelf.ts';
import { closeDialog, getScenario, openDialog, useScenarioStore, useSolution } from '../store/index.ts';
import { deviceSpeeds } from '../store/speeds.ts';
import { toast } from '../ui/toast.ts';

const MARGIN_MS = 6 * 3_600_000;

async function openCopy(link: string): Promise<void> {
  const { scenario, solution } = readScenarioLink(link);
  const day = newDay(withSpeedsAgain(scenario, deviceSpeeds()), solution);
  await addDay(day);
  closeDialog();
  openDay(day);
  toast(appMessages().share.opened, { tone: 'success' });
}

/** When the driver sent it; or, if the plan is dated another day, when the last marked stop was to be left. */
function momentOf(sentMs: number, marks: DriverMark[]): number | undefined {
  const stops = useSolution.getState().solution?.routes.flatMap((route) => route.stops) ?? [];
  if (stops.some(({ departMs }) => Math.abs(departMs - sentMs) < MARGIN_MS)) return sentMs;
  const left = stops.filter(({ id }) => marks.some(({ orderId }) => orderId === id)).map(({ departMs }) => departMs);
  return left.length > 0 ? Math.max(...left) : undefined;
}

async function takeProgress(progress: DriverProgress): Promise<void> {
  const t = appMessages().share;
  const own = progress.day === currentDay().id ? null : await findDay(progress.day);
  if (own) openDay(own);
  else if (useScenarioStore.getState().opened === 0) await openLastDay();
  const isSameDay = progress.day === currentDay().id;
  const reported = marksFor(getScenario(), progress, isSameDay);
  const unmatched = progress.marks.length - reported.length;
  if (!isSameDay && (unmatched > 0 || reported.length === 0)) {
    toast(t.unknownDay({ route: progress.route }), { tone: 'danger' });
    return;
  }
  // A report replaces the earlier ones of its route, so a mark can be taken back. Other drivers' marks stay.
  const route = useSolution.getState().solution?.routes.find(({ name }) => name === progress.route);
  const replaced = new Set([...(route?.stops ?? []).map(({ id }) => id), ...reported.map(({ orderId }) => orderId)]);
  const marks = [...currentDay().marks.filter(({ orderId }) => !replaced.has(orderId)), ...reported];
  await saveOpenDay({ marks });
  const failed = reported.filter(({ state }) => state === 'failed').length;
  const summary = t.progress({ route: progress.route, done: reported.length - failed, failed });
  toast(unmatched > 0 ? `${summary} ${t.unmatched({ count: unmatched })}` : summary, {
    persistent: true,
    key: progress.route,
  });
  openDialog('replan', { marks: reported, atMs: momentOf(progress.atMs, reported) });
}

/** Says what is wrong with a link that cannot be opened. Resolves with whether it was sound. */
export async function receiveLink(link: string): Promise<boolean> {
  try {
    if (kindOf(link) === 'progress') await takeProgress(readProgressLink(link));
    else await openCopy(link);
    return true;
  } catch (error) {
    toast(linkProblemText(error), { tone: 'danger', key: 'link' });
    return false;
  }
}
