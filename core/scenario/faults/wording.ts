// What the wordings of faults share. The French is model-translated.
import type { Language } from '../fields/types.ts';

export type FaultValues = Record<string, string | number>;

/** The cause of a fault, as a sentence that follows the name of its row and field. */
export type Wording = Record<Language, (values: FaultValues) => string>;

const LONGEST_QUOTED = 80;

/** A user's value, cut short and without control characters, which a terminal would obey. */
export function shown(value: string | number): string {
  const text = String(value);
  return (text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text).replace(/\p{Cc}/gu, ' ');
}

export const en = (value: string | number): string => `"${shown(value)}"`;
export const fr = (value: string | number): string => `«\u00a0${shown(value)}\u00a0»`;

export const didYouMean: Wording = {
  en: ({ suggestion }) => (suggestion ? ` Did you mean ${en(suggestion)}?` : ''),
  fr: ({ suggestion }) => (suggestion ? ` Vouliez-vous dire ${fr(suggestion)}\u00a0?` : ''),
};

/** For a value that is not of the kind wanted. */
export function expected(english: string, french: string): Wording {
  return {
    en: ({ value }) => `${en(value)} cannot be read; expected ${english}.`,
    fr: ({ value }) => `${fr(value)} est illisible\u00a0; il faut ${french}.`,
  };
}

/** For a cause without values. */
export function plain(english: string, french: string): Wording {
  return { en: () => english, fr: () => french };
}

export function sentence(place: (string | undefined)[], colon: string, cause: string): string {
  const where = place.filter(Boolean).join(', ');
  return where ? where + colon + cause : capitalised(cause);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
