import type { Language } from '../../core/i18n/languages.ts';
import { remembered } from './formats.ts';

/** German does, as the browser's own word for "year" shows. */
const capitalisesNouns = remembered((language: Language): boolean =>
  /^\p{Lu}/u.test(new Intl.DisplayNames(language, { type: 'dateTimeField' }).of('year') ?? ''),
);

/** A label as it is written in the middle of a sentence. */
export function inSentence(label: string, language: Language): string {
  return capitalisesNouns(language) ? label : label.toLocaleLowerCase(language);
}
