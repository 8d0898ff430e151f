import { readFileSync } from 'node:fs';
import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';

export interface Catalogue {
  [key: string]: string | Catalogue;
}

export function readCatalogue(language: string): Catalogue {
  return JSON.parse(readFileSync(new URL(`../../core/i18n/catalogues/${language}.json`, import.meta.url), 'utf8'));
}

/** Each message by its whole key, such as `app.shell.undo`. */
export function flatten(catalogue: Catalogue, prefix = ''): [string, string][] {
  return Object.entries(catalogue).flatMap(([key, entry]): [string, string][] =>
    typeof entry === 'string' ? [[prefix + key, entry]] : flatten(entry, `${prefix}${key}.`),
  );
}

/** Messages are text, never markup, so `<` means itself. */
export function parseMessage(message: string): MessageFormatElement[] {
  return parse(message, { ignoreTag: true, shouldParseSkeletons: true });
}

/** With those inside plurals and selects. */
export function allElements(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) =>
    'options' in element
      ? [element, ...Object.values(element.options).flatMap(({ value }) => allElements(value))]
      : [element],
  );
}

export type ArgumentKind = 'text' | 'choice' | 'number';

/** An argument that is used in several ways has the most demanding kind. */
export function argumentsOf(elements: MessageFormatElement[]): Map<string, ArgumentKind> {
  const kinds = new Map<string, ArgumentKind>();
  for (const element of allElements(elements)) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    const { type, value: name } = element;
    if (type === TYPE.select) kinds.set(name, kinds.get(name) ?? 'choice');
    else if (type !== TYPE.argument) kinds.set(name, 'number');
    else if (kinds.get(name) !== 'number') kinds.set(name, 'text');
  }
  return kinds;
}
