// House numbers, as typed and as mapped: "12", "12 bis", "8 к1", and those of two parts.
import { classOf, NUMBER_SUFFIXES } from './lexicon.ts';
import { remembering } from './remembering.ts';
import { type Token, tokenize } from './tokens.ts';

const WIDEST_RANGE = 100;
const SMALLEST_PAIR = 10;

export interface HouseNumber {
  number: number;
  /** What follows a dash or a stroke: the end of a range, a flat, or the house itself, as in Queens or Prague. */
  second: number | null;
  joint: string;
  /** "bis", "b" or "к1". */
  suffix: string;
}

export function plainNumber(number: number, suffix = ''): HouseNumber {
  return { number, second: null, joint: '', suffix };
}

/** Whether it could be a run of doors, as "10-14" and "12/13" can and "37-02" and "12/1" cannot. */
export function mayBeRange({ number, second, joint }: HouseNumber): boolean {
  if (second === null || second < number) return false;
  return joint === '-' ? second - number <= WIDEST_RANGE : number >= SMALLEST_PAIR && second - number <= 2;
}

/** Ends of one parity mean one side of the street. */
export function rangeHolds({ number, second }: HouseNumber, wanted: number): boolean {
  if (second === null || wanted < number || wanted > second) return false;
  return (second - number) % 2 === 1 || (wanted - number) % 2 === 0;
}

export function isSuffix({ text, isAttached }: Token): boolean {
  const wordClass = classOf(text);
  return (
    NUMBER_SUFFIXES.has(text) || wordClass === 'letter' || (isAttached && wordClass === 'name' && text.length === 2)
  );
}

export function isSecondPart(tokens: Token[], at: number): boolean {
  const [before, token] = [tokens[at - 1], tokens[at]];
  if (!before || !token?.isNumber || (token.joint !== '-' && token.joint !== '/')) return false;
  return before.isNumber || (before.isAttached && isSuffix(before));
}

/** The ways in which the number at `at` may run on, the longest first: in "12 N Main St" the N is no suffix. */
export function houseNumbersAt(tokens: Token[], at: number): { house: HouseNumber; length: number }[] {
  const house = plainNumber(Number(tokens[at].text));
  const found = [];
  for (let end = at + 1; ; end++) {
    const next = tokens[end]?.part === tokens[at].part ? tokens[end] : undefined;
    if (next && house.second === null && isSecondPart(tokens, end)) {
      Object.assign(house, { second: Number(next.text), joint: next.joint });
      continue;
    }
    const runsOn = next !== undefined && (isSuffix(next) || (next.isNumber && next.isAttached));
    // A letter with a number on it, as "к2", can be nothing but a suffix.
    const isBound =
      next?.isAttached || (tokens[end + 1]?.isAttached && tokens[end + 1].isNumber && /[а-я]/.test(`${next?.text}`));
    if (!runsOn || !isBound) found.unshift({ house: { ...house }, length: end - at });
    if (!runsOn) return found;
    house.suffix += next.text;
  }
}

/** A mapped number's leading digits, and the rest as it is written. */
export function splitNumber(text: string): { number: number; tail: string } | null {
  if (/^\d{1,7}$/.test(text)) return { number: Number(text), tail: '' };
  const [, digits, tail] = /^\D{0,3}(\d{1,7})(.*)/s.exec(text) ?? [];
  return digits ? { number: Number(digits), tail } : null;
}

export const readTail = remembering((tail): Omit<HouseNumber, 'number'> => {
  const { second, joint, suffix } = houseNumbersAt(tokenize(`1${tail}`), 0)[0].house;
  return { second, joint, suffix };
});
