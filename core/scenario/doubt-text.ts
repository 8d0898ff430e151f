import { labelOf } from '../i18n/labels.ts';
import type { Language } from '../i18n/languages.ts';
import type { PlaceDoubt } from './place-check.ts';

/** A sentence without its full stop. */
export function doubtText(doubt: PlaceDoubt, language: Language): string {
  return labelOf(({ choices }) => choices.shared.PlaceCheck[doubt])[language];
}
