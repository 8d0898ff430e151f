// Whether two addresses are one door. It asks no map: a wrong "yes" sends a van to the old place.
import { classOf, isDirection, NUMBER_MARKS } from '../../addresses/lexicon.ts';
import { type Token, tokenize } from '../../addresses/tokens.ts';
import { CLOSE, cutWordsIn, type Likeness, OTHER, pairWords, type Word } from './words.ts';

interface AddressWord extends Word {
  /** After the street and its number: a flat, a postcode or a town. */
  isTail: boolean;
}

export interface ReadAddress {
  words: AddressWord[];
  /** In their order. */
  numbers: string[];
  streetNumbers: string[];
}

const hasDigit = (text: string): boolean => /\d/.test(text);

function saysNothing({ text }: Token, at: number, tokens: Token[]): boolean {
  if (NUMBER_MARKS.has(text) && tokens[at + 1]?.isNumber && !tokens[at - 1]?.isNumber) return true;
  // A letter alone may be a house's or a quarter of the compass.
  return classOf(text) === 'particle' && (text.length > 1 || (!tokens[at - 1]?.isNumber && !isDirection(text)));
}

/** The last comma-separated part of the street: "Calle Mayor, 12, Madrid" has its number in the second. */
function lastStreetPart(tokens: Token[]): number {
  const word = tokens.find(({ text }) => !hasDigit(text))?.part ?? 0;
  const number = tokens.find(({ isNumber }) => isNumber);
  const isHouse = number && (number.part <= word || (number.part === word + 1 && number.text.length < 5));
  return isHouse ? Math.max(word, number.part) : word;
}

export function readAddress(address: string): ReadAddress {
  const tokens = tokenize(address).filter((token, at, all) => !saysNothing(token, at, all));
  const [last, cut] = [lastStreetPart(tokens), cutWordsIn(address)];
  const words = tokens.map(({ text, part }) => ({ text, isCut: cut.includes(text), isTail: part > last }));
  const street = words.filter(({ isTail }) => !isTail).map(({ text }) => text);
  const streetNumbers = street.filter(hasDigit);
  return {
    words,
    numbers: words.map(({ text }) => text).filter(hasDigit),
    streetNumbers,
  };
}

const beginsWith = (numbers: string[], start: string[]): boolean => start.every((each, at) => numbers[at] === each);
const isType = ({ text }: Word): boolean => text.length > 1 && classOf(text) === 'type';

/** One may leave out the street's type, the flat, the postcode or the town. They may not differ in any of these. */
export function addressLikeness(first: ReadAddress, second: ReadAddress): Likeness {
  if (!beginsWith(first.numbers, second.streetNumbers) || !beginsWith(second.numbers, first.streetNumbers))
    return OTHER;
  const { likeness, left } = pairWords(first.words, second.words);
  if (left[0].length === first.words.length) return OTHER;
  if (left[0].length + left[1].length === 0) return String(first.numbers) === String(second.numbers) ? likeness : OTHER;
  const kindsLeft = left.map(
    (words) =>
      new Set(words.map((word) => (word.isTail ? `tail ${hasDigit(word.text)}` : isType(word) ? 'type' : 'street'))),
  );
  const differs = [...kindsLeft[0]].some((kind) => kindsLeft[1].has(kind));
  return differs || kindsLeft.some((kinds) => kinds.has('street')) ? OTHER : CLOSE;
}

export function areOneAddress(first: string, second: string): boolean {
  return addressLikeness(readAddress(first), readAddress(second)) !== OTHER;
}
