// Customers' names and numbers, as they are compared.
import { classOf } from '../../addresses/lexicon.ts';
import { wordsOf } from '../../addresses/tokens.ts';
import { nameKey } from '../../scenario/names.ts';
import { CLOSE, cutWordsIn, type Likeness, OTHER, pairWords, type Word } from './words.ts';

const LEGAL_FORMS = new Set(
  'ltd limited plc llc inc co corp sa sas sarl eurl srl sl slu ltda lda cia gmbh ag kg ohg ug bv nv spa'.split(' '),
);

export function isTelling(word: string): boolean {
  return !LEGAL_FORMS.has(word) && (classOf(word) !== 'particle' || word.length === 1);
}

export interface ReadName {
  words: Word[];
}

export function readName(name: string): ReadName {
  // "S.A." is one word.
  const all = wordsOf(name.replace(/(?<!\p{L})(?:\p{L}\.){2,}/gu, (letters) => letters.replaceAll('.', '')));
  const telling = all.filter(isTelling);
  const texts = telling.length > 0 ? telling : all;
  const cut = cutWordsIn(name);
  return {
    words: texts.map((text) => ({ text, isCut: cut.includes(text) })),
  };
}

const runTogether = ({ words }: ReadName): string => words.map(({ text }) => text).join('');

export function nameLikeness(first: ReadName, second: ReadName): Likeness {
  if (first.words.length === 0 || second.words.length === 0) return OTHER;
  const { likeness, left } = pairWords(first.words, second.words);
  if (left[0].length + left[1].length === 0) return likeness;
  return runTogether(first) === runTogether(second) ? CLOSE : OTHER;
}

export function shareWord(first: ReadName, second: ReadName): boolean {
  return pairWords(first.words, second.words).left[0].length < first.words.length;
}

/** A spreadsheet drops the noughts in front of a number. */
export function numberKey(number: string): string {
  return (
    number &&
    nameKey(number)
      .replaceAll(' ', '')
      .replace(/^0+(?=\d+$)/, '')
  );
}
