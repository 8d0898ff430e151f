// Opens a link that was followed or pasted. Nothing in a link is ever fetched.

import { kindOf } from '../../core/formats/link/envelope.ts';
import { readProgressLink } from '../../core/formats/link/progress-link.ts';
import { readScenarioLink } from '../../core/formats/link/scenario-link.ts';
import { withSpeedsAgain } from '../../core/scenario/speeds/mention.ts';
import { linkProblemText } from '../i18n/link-problem.ts';
import { appMessages } from '../i18n/messages.ts';
import { openDay } from '../library/open-day.ts';
import { addDay, newDay } from '../library/shelf.ts';
import { closeDialog } from '../store/index.ts';
import { deviceSpeeds } from '../store/speeds.ts';
import { toast } from '../ui/toast.ts';
import { openDayOf, takeReport } from './take-report.ts';

async function openCopy(link: string): Promise<void> {
  const { scenario, solution } = readScenarioLink(link);
  const day = newDay(withSpeedsAgain(scenario, deviceSpeeds()), solution);
  await addDay(day);
  closeDialog();
  openDay(day);
  toast(appMessages().share.opened, { tone: 'success' });
}

async function openProgress(link: string): Promise<void> {
  const report = readProgressLink(link);
  await openDayOf(report);
  // The start of the app waits for this function, and the report may have to wait for the planner.
  void takeReport(report);
}

/** Says what is wrong with a link that cannot be opened. Resolves with whether it was sound. */
export async function receiveLink(link: string): Promise<boolean> {
  try {
    if (kindOf(link) === 'progress') await openProgress(link);
    else await openCopy(link);
    return true;
  } catch (error) {
    toast(linkProblemText(error), { tone: 'danger', key: 'link' });
    return false;
  }
}
