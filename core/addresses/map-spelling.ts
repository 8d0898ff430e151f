import type { Gazetteer } from './gazetteer.ts';
import { synonymsOf } from './lexicon.ts';
import { wordsOf } from './tokens.ts';

const MAX_COST = 0.7;

function isSameWord(first: string, second: string): boolean {
  // The index has already held "26" against "Twenty-Sixth" or "XXVI".
  if (first === second || /^\d/.test(first) !== /^\d/.test(second)) return true;
  return synonymsOf(first).includes(second) || synonymsOf(second).includes(first);
}

/** The map's "West 26th Street" for another source's "W 26 ST". Only abbreviations count: a slip may be another street. */
export function spellingOnMap(gazetteer: Gazetteer, name: string): string | undefined {
  if (gazetteer.streetCalled(name)) return name;
  const words = wordsOf(name);
  const isSame = (own: string[]): boolean =>
    own.length === words.length && own.every((word, at) => isSameWord(word, words[at]));
  if (words.length === 0) return undefined;
  return gazetteer.streets.find(words, MAX_COST).find(({ item }) => isSame(wordsOf(item.name)))?.item.name;
}
