// Whether a street is the one that an address names. Maps often spell the two apart: "Bryant St", "Bryant Street".
import { RecentCache } from '../recent-cache.ts';
import type { Tags } from '../region/types.ts';

const NAME_KEY = /^(name(:|$)|ref$)/;
const NAMES_KEPT = 5000;
const known = new RecentCache<string, string[]>(NAMES_KEPT);

function wordsOf(name: string): string[] {
  let words = known.get(name);
  if (!words) {
    const plain = name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}|['’]/gu, '');
    words = plain.replaceAll('ß', 'ss').match(/[\p{L}\p{N}]+/gu) ?? [];
    known.set(name, words);
  }
  return words;
}

/** "St" or "Blvd": the first letter, and some of the others in their order. */
function abbreviates(short: string, long: string): boolean {
  if (short[0] !== long[0] || /\d/.test(long) || short.length > long.length - 2) return false;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length && (short.length <= 4 || long.startsWith(short));
}

function isSameName(one: string[], other: string[]): boolean {
  if (one.join('') === other.join('')) return true;
  if (one.length !== other.length) return false;
  // The word that tells streets apart must be there in full, unless it is all one word, as "Hauptstr".
  const sharesWord = one.length === 1 ? one[0].length > 5 : one.some((word, index) => word === other[index]);
  const isAlike = (word: string, index: number): boolean =>
    word === other[index] || abbreviates(word, other[index]) || abbreviates(other[index], word);
  return sharesWord && one.every(isAlike);
}

export function bearsName(tags: Tags, street: string): boolean {
  if (tags.name === street) return true;
  const wanted = wordsOf(street);
  const names = Object.keys(tags).flatMap((key) => (NAME_KEY.test(key) ? tags[key].split(';') : []));
  return wanted.length > 0 && names.some((name) => isSameName(wanted, wordsOf(name)));
}
