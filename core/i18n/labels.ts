// Labels are carried in every language, because files and typed values are recognised by them whatever the screen shows.
import { type Messages, sources } from '#messages/labels';
import { LANGUAGES, type Language } from './languages.ts';
import { createPart } from './part.ts';

export type Label = Record<Language, string>;
export type Labels = Messages;

const labels = createPart<Labels>(sources);

export function inEveryLanguage(textIn: (language: Language) => string): Label {
  return Object.fromEntries(LANGUAGES.map((language) => [language, textIn(language)])) as Label;
}

/** One of the catalogues' `core.labels`. */
export function labelOf(pick: (labels: Labels) => string): Label {
  return inEveryLanguage((language) => pick(labels.in(language)));
}
