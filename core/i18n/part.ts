import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import type { Language } from './languages.ts';

export type MessageValues = Record<string, string | number | boolean>;

/** Messages as the build leaves them: plain text, or parsed ICU where there are arguments. */
export interface ParsedMessages {
  [key: string]: string | MessageFormatElement[] | ParsedMessages;
}

type Source = ParsedMessages | (() => Promise<{ default: ParsedMessages }>);

/** One of the parts of the catalogues that load apart: `core`, `app`, `driver` or `shared`. */
export interface Part<Messages> {
  /** The same object each time. A language that the part does not carry must have been loaded. */
  in(language: Language): Messages;
  load(language: Language): Promise<void>;
  has(language: Language): boolean;
}

function formatter(elements: MessageFormatElement[], language: Language): (values: MessageValues) => string {
  let compiled: IntlMessageFormat | undefined;
  return (values) => {
    compiled ??= new IntlMessageFormat(elements, language);
    return String(compiled.format(values));
  };
}

function bind(parsed: ParsedMessages, language: Language): unknown {
  return Object.fromEntries(
    Object.entries(parsed).map(([key, entry]) => {
      if (typeof entry === 'string') return [key, entry];
      return [key, Array.isArray(entry) ? formatter(entry, language) : bind(entry, language)];
    }),
  );
}

export function createPart<Messages>(sources: Record<Language, Source>): Part<Messages> {
  const bound: Partial<Record<Language, Messages>> = {};
  return {
    in(language: Language): Messages {
      const messages = bound[language];
      if (messages) return messages;
      const source = sources[language];
      if (typeof source === 'function') throw new Error(`The language "${language}" has not been loaded.`);
      bound[language] = bind(source, language) as Messages;
      return bound[language];
    },
    has: (language) => typeof sources[language] !== 'function' || language in bound,
    async load(language: Language): Promise<void> {
      const source = sources[language];
      if (typeof source !== 'function' || bound[language]) return;
      const loaded = await source();
      bound[language] ??= bind(loaded.default, language) as Messages;
    },
  };
}

/** For a message chosen by a code, whose values the compiler cannot match to it. A missing value throws. */
export function say(message: string | ((values: never) => string), values: MessageValues = {}): string {
  return typeof message === 'string' ? message : message(values as never);
}
