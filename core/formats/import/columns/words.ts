// The words of a header, and what each stands for in English, French, Spanish, German, Portuguese, Italian and Dutch.
import { knownLoad } from '../../../scenario/loads/names.ts';
import { loadUnit } from '../../../scenario/loads/units.ts';
import { looseKey } from '../../../scenario/names.ts';
import { metresIn, secondsIn } from '../../../scenario/values/numbers.ts';
import { keepingRecent } from './recent.ts';
import { VOCABULARY } from './vocabulary.ts';

export type Notion = keyof typeof VOCABULARY | 'timeUnit' | 'lengthUnit' | 'loadUnit' | 'loadName';

export interface Word {
  /** As written, in lower case. */
  text: string;
  /** Empty for a word that is not known. "Van" is a vehicle, and "from" in Dutch. */
  notions: Notion[];
}

const NOTIONS = new Map<string, Notion[]>();
for (const [notion, lines] of Object.entries(VOCABULARY)) {
  for (const word of lines.join(' ').split(' ')) NOTIONS.set(word, [...(NOTIONS.get(word) ?? []), notion as Notion]);
}

function notionsOf(text: string): Notion[] {
  const key = looseKey(text);
  const notions = [...(NOTIONS.get(key) ?? (key.length > 3 ? NOTIONS.get(key.replace(/s$/, '')) : undefined) ?? [])];
  if (secondsIn(key) && !/^(d|j|dia|dias|days?|jours?|tage?)$/.test(key)) notions.push('timeUnit');
  if (metresIn(key)) notions.push('lengthUnit');
  if (loadUnit(text)) notions.push('loadUnit');
  if (knownLoad(key)) notions.push('loadName');
  return notions;
}

const SHORT_PARTS = ['tw', 'kg', 'km', 'nr', 'id', 'to', 'm3', 'ab', 'wt'];
const LONGEST_COMPOUND = 32;

/** "zeitfensterende" and "maxkg" into known words, the longest first. */
function splitCompound(key: string): string[] | undefined {
  for (let length = key.length; length >= 2; length--) {
    const head = key.slice(0, length);
    if ((length < 3 && !SHORT_PARTS.includes(head)) || notionsOf(head).length === 0) continue;
    const rest = length === key.length ? [] : splitCompound(key.slice(length));
    if (rest) return [head, ...rest];
  }
  return undefined;
}

/** Capitals, digits and punctuation part words; "m3" and "ft3" stay whole. */
const WORD = /[cd]?m[3³]|(?:ft|yd)[3³]|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{L}+|\d+|[%#\p{Sc}]/gu;

function readWords(header: string): Word[] {
  const texts =
    header
      .replace(/[ºª]/g, ' ')
      .replace(/([CD]?M)(?=[3³])/g, (unit) => ` ${unit.toLowerCase()}`)
      .replace(/\b(KG|LB)s/g, '$1')
      .match(WORD) ?? [];
  return texts.flatMap((written): Word[] => {
    const text = written.toLowerCase();
    if (/[%\p{Sc}]/u.test(text)) return [{ text, notions: ['money'] }];
    if (text === '#') return [{ text, notions: ['number'] }];
    const notions = notionsOf(text);
    const parts = notions.length === 0 && text.length <= LONGEST_COMPOUND ? splitCompound(looseKey(text)) : undefined;
    return parts?.map((part) => ({ text: part, notions: notionsOf(part) })) ?? [{ text, notions }];
  });
}

export const wordsOf: (header: string) => readonly Word[] = keepingRecent(readWords);

export function isAny(word: Word, notions: readonly Notion[]): boolean {
  return word.notions.some((notion) => notions.includes(notion));
}

export function mentions(words: readonly Word[], ...notions: Notion[]): boolean {
  return words.some((word) => isAny(word, notions));
}
