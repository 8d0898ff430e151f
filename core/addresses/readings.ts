// "18 de Julio 1234 apto 5" has three numbers. Every way to read such a line is tried, and the map decides.
import { ASIDE_MARKS, classOf, NUMBER_MARKS, NUMBER_SUFFIXES, UNIT_MARKS, WORDS_OF_NAMES_TOO } from './lexicon.ts';
import { remembering } from './remembering.ts';
import { type Token, tokenize, wordsOf } from './tokens.ts';

const MAX_CHARACTERS = 300;
const MAX_TOKENS = 24;
/** Brackets, "s/n" for no number, and a flat after a stroke that follows a word. */
const REMARKS = /\([^)]*\)|\bs\/n\b|(?<=\p{L}{3})\/\d+/giu;

export interface HouseNumber {
  number: number;
  /** "bis" or "b". */
  suffix: string;
}

export interface Reading {
  house: HouseNumber | null;
  /** Of the street, or of a shop or a place. */
  name: Token[];
  /** The town, the postcode and whatever else there is. */
  rest: Token[];
  /** The tokens of `rest` that stand right beside the name. */
  adjoining: Token[];
  endsLine: boolean;
}

function reading(tokens: Token[], name: Token[], house: HouseNumber | null, houseTokens: Token[]): Reading {
  const rest = tokens.filter((token) => !houseTokens.includes(token) && !name.includes(token));
  const first = tokens.indexOf(name[0]);
  // "Street" or "Road" ends an English name, so what follows is no part of it.
  const isEnded = name.length > 1 && classOf(name[name.length - 1].text) === 'type';
  const beside = [tokens[first - 1], isEnded ? undefined : tokens[first + name.length]];
  const adjoining = rest.filter((token) => beside.includes(token) && token.part === name[0].part);
  return { house, name, rest, adjoining, endsLine: first + name.length === tokens.length };
}

const suffixOf = remembering((text) => wordsOf(text).join(''));

export function houseNumberOf(text: string): HouseNumber | null {
  if (/^\d{1,7}$/.test(text)) return { number: Number(text), suffix: '' };
  const [, digits, suffix] = /^\D{0,3}(\d{1,7})(.*)/s.exec(text) ?? [];
  if (!digits) return null;
  return {
    number: Number(digits),
    suffix: suffixOf(suffix),
  };
}

function isSuffix({ text }: Token): boolean {
  return NUMBER_SUFFIXES.has(text) || classOf(text) === 'letter';
}

/** Drops "no." before a number, and flats, floors and cross streets after one. */
function withoutAsides(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const [token, next] = [tokens[index], tokens[index + 1]];
    const hasNumber = kept.some(({ isNumber }) => isNumber);
    const isUnit = UNIT_MARKS.has(token.text) && (/^\d/.test(next?.text) || next?.text.length === 1);
    const endsAddress =
      tokens[index - 1]?.isNumber || tokens[index - 1]?.part !== token.part || isSuffix(tokens[index - 1]);
    if (NUMBER_MARKS.has(token.text) && next?.isNumber && !(next.isAttached && token.text.length === 1)) continue;
    if (isUnit && (hasNumber || index === 0)) {
      index++;
      while (tokens[index + 1]?.isAttached) index++;
    } else if (
      ASIDE_MARKS.has(token.text) &&
      hasNumber &&
      kept.some(({ isNumber }) => !isNumber) &&
      (endsAddress || !WORDS_OF_NAMES_TOO.has(token.text))
    ) {
      while (tokens[index + 1]?.part === token.part) index++;
    } else kept.push(token);
  }
  return kept;
}

/** The runs of tokens within one part that start at `from` and go in `direction`. */
function runsFrom(tokens: Token[], from: number, direction: 1 | -1): Token[][] {
  const runs: Token[][] = [];
  for (let to = from; tokens[to] && tokens[to].part === tokens[from].part; to += direction) {
    runs.push(tokens.slice(Math.min(from, to), Math.max(from, to) + 1));
  }
  return runs;
}

/** The ways in which the house number at `at` may run on: "12", "12b", "12 bis", "36 k2" or the range "12-14". */
function houseNumbersAt(tokens: Token[], at: number): { house: HouseNumber; length: number }[] {
  const number = Number(tokens[at].text);
  const after = tokens.slice(at + 1).filter((token) => token.part === tokens[at].part);
  if (after[0]?.isNumber) return [1, 2].map((length) => ({ house: { number, suffix: '' }, length }));
  const found = [];
  let suffix = '';
  for (let taken = 0; ; taken++) {
    const next = after[taken];
    const runsOn = next !== undefined && (isSuffix(next) || (next.isNumber && next.isAttached));
    if (!runsOn || !next.isAttached) found.unshift({ house: { number, suffix }, length: taken + 1 });
    if (!runsOn) return found;
    suffix += next.text;
  }
}

function readingsAround(tokens: Token[], at: number): Reading[] {
  return houseNumbersAt(tokens, at).flatMap(({ house, length }) => {
    const names = [...runsFrom(tokens, at - 1, -1), ...runsFrom(tokens, at + length, 1)];
    return names.map((name) => reading(tokens, name, house, tokens.slice(at, at + length)));
  });
}

export function readingsOf(text: string): Reading[] {
  const line = text.slice(0, MAX_CHARACTERS).replace(REMARKS, ' ');
  const tokens = withoutAsides(tokenize(line)).slice(0, MAX_TOKENS);
  const numbered = tokens.flatMap((token, at) => (token.isNumber ? readingsAround(tokens, at) : []));
  const unnumbered = tokens
    .flatMap((token, at) => (token.part === tokens[at - 1]?.part ? [] : runsFrom(tokens, at, 1)))
    .map((name) => reading(tokens, name, null, []));
  return [...numbered, ...unnumbered];
}
