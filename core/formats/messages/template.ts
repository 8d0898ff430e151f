// A message to customers, with placeholders in braces.
import { coreMessages, type Language } from '../../i18n/index.ts';
import { closestName, looseKey } from '../../scenario/names.ts';

export const PLACEHOLDERS = ['name', 'date', 'from', 'to', 'address', 'goods', 'route'] as const;

export type Placeholder = (typeof PLACEHOLDERS)[number];

export interface Template {
  /** For mail alone. */
  subject: string;
  body: string;
}

export interface UnknownPlaceholder {
  /** As typed, with its braces. */
  written: string;
  closest: string | null;
}

/** A brace that has lost its partner is taken with the word beside it. */
const BRACED = /\{([^{}\n]*)\}|\{[^\s{}]*|[^\s{}]*\}/g;

function placeholderText(placeholder: Placeholder, language: Language): string {
  return `{${coreMessages.in(language).customerMessages.placeholders[placeholder]}}`;
}

export function defaultTemplate(language: Language): Template {
  const t = coreMessages.in(language).customerMessages;
  const [name, date, from, to] = PLACEHOLDERS.map((placeholder) => placeholderText(placeholder, language));
  return { subject: t.subject({ date }), body: t.body({ name, date, from, to }) };
}

function unknownIn(text: string, names: string[]): UnknownPlaceholder[] {
  const known = new Set(names.map(looseKey));
  return [...text.matchAll(BRACED)].flatMap(([written, name]) =>
    name !== undefined && known.has(looseKey(name)) ? [] : { written, closest: closestName(written, names) },
  );
}

/** `names` are those that may stand in braces. */
export function unknownPlaceholders({ subject, body }: Template, names: string[]): UnknownPlaceholder[] {
  const all = [...unknownIn(subject, names), ...unknownIn(body, names)];
  return [...new Map(all.map((unknown) => [unknown.written, unknown])).values()];
}

export interface Filled extends Template {
  /** The placeholders that this order has nothing for. */
  empty: string[];
}

/** In one pass, so that braces in a customer's name stay as they are. Of two equal names the first counts. */
export function fillTemplate({ subject, body }: Template, values: [name: string, value: string][]): Filled {
  const byKey = new Map(values.toReversed().map(([name, value]) => [looseKey(name), value]));
  const empty = new Set<string>();
  const fill = (text: string): string =>
    text.replace(BRACED, (written, name?: string) => {
      const value = name === undefined ? undefined : byKey.get(looseKey(name));
      if (value === '') empty.add(written);
      return value ?? written;
    });
  return { subject: fill(subject).replace(/\s+/g, ' '), body: fill(body), empty: [...empty] };
}
