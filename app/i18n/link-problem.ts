import { MAX_LINK_MEGABYTES, problemOf } from '../../core/formats/link/envelope.ts';
import { say } from '../../core/i18n/part.ts';
import { language } from './language.ts';
import { sharedMessages } from './shared-messages.ts';

/** Why a link cannot be opened, at the desk or on a driver's phone. */
export function linkProblemText(error: unknown): string {
  return say(sharedMessages.in(language.get()).linkProblems[problemOf(error)], { megabytes: MAX_LINK_MEGABYTES });
}
