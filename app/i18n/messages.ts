import { type Messages, sources } from '#messages/app';
import { sources as firstSources } from '#messages/first';
import { coreMessages } from '../../core/i18n/index.ts';
import { createPart } from '../../core/i18n/part.ts';
import { type Language, language } from './language.ts';

export type AppMessages = Messages;

const app = createPart<AppMessages>(sources);
/** The groups that start-up words. The others would only hold up the first map. */
const first = createPart<Partial<AppMessages>>(firstSources);

/** For code outside components. Components use `useMessages`, which follows a change of language. */
export function appMessages(shown: Language = language.get()): AppMessages {
  if (app.has(shown)) return app.in(shown);
  return { ...(app.has('en') && app.in('en')), ...first.in(shown) } as AppMessages;
}

export async function loadLanguage(wanted: Language): Promise<void> {
  await Promise.all([app.load(wanted), coreMessages.load(wanted)]);
}

const orInEnglish = (loading: Promise<unknown>): Promise<unknown> => loading.catch(() => language.setForVisit('en'));

/** Before anything is worded. If the catalogue does not come, this visit is in English and the choice is kept. */
export function loadPreferredLanguage(): Promise<unknown> {
  return Promise.all([app.load('en'), orInEnglish(loadLanguage(language.get()))]);
}

/** Enough for the first map, which words no dialog, fault, reason or help. */
export function loadFirstWords(): Promise<unknown> {
  return orInEnglish(first.load(language.get()));
}

let lastChosen: Language | undefined;

/** The screen changes once the catalogue is here, unless another language has been chosen meanwhile. */
export async function switchLanguage(wanted: Language): Promise<void> {
  lastChosen = wanted;
  await loadLanguage(wanted);
  if (lastChosen === wanted) language.set(wanted);
}
