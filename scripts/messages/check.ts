import { type MessageFormatElement, type PluralElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { allElements, argumentsOf, type Catalogue, flatten, parseMessage } from './catalogue.ts';

/** These reach every plural category but the one that French and Spanish keep for round millions. */
const COUNTS = Array.from({ length: 120 }, (_, count) => count);

function missingCategories({ options, pluralType, offset }: PluralElement, language: string): string[] {
  const rules = new Intl.PluralRules(language, { type: pluralType });
  const needed = COUNTS.filter((count) => count >= offset && !options[`=${count}`]).map((count) =>
    rules.select(count - offset),
  );
  return [...new Set(needed)].filter((category) => !options[category]);
}

function argumentProblems(elements: MessageFormatElement[], english: MessageFormatElement[]): string[] {
  const [given, wanted] = [argumentsOf(elements), argumentsOf(english)];
  return [
    ...[...wanted.keys()].filter((name) => !given.has(name)).map((name) => `lacks the argument {${name}}`),
    ...[...given].flatMap(([name, kind]) => {
      if (!wanted.has(name)) return [`has the argument {${name}}, which English has not`];
      return kind === 'number' && wanted.get(name) !== 'number' ? [`takes {${name}} for a number, unlike English`] : [];
    }),
  ];
}

/** What is wrong with one message, given its English. */
function messageProblems(message: string, english: string, language: string): string[] {
  try {
    const elements = parseMessage(message);
    const categories = allElements(elements).flatMap((element) =>
      element.type === TYPE.plural ? missingCategories(element, language) : [],
    );
    return [
      ...(message === '' && english !== '' ? ['is empty'] : []),
      ...argumentProblems(elements, parseMessage(english)),
      ...categories.map((category) => `lacks the plural category "${category}"`),
    ];
  } catch (error) {
    return [`is not valid ICU (${error instanceof Error ? error.message : error})`];
  }
}

export function catalogueProblems(catalogue: Catalogue, english: Catalogue, language: string): string[] {
  const [given, wanted] = [new Map(flatten(catalogue)), new Map(flatten(english))];
  return [
    ...[...wanted.keys()].filter((key) => !given.has(key)).map((key) => `${key} is missing`),
    ...[...given].flatMap(([key, message]) => {
      const original = wanted.get(key);
      const problems = original === undefined ? ['is not in English'] : messageProblems(message, original, language);
      return problems.map((problem) => `${key} ${problem}`);
    }),
  ];
}
