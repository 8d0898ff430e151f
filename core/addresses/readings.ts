// "18 de Julio 1234 apto 5" has three numbers. Every way to read such a line is tried, and the map decides.
import { withoutAsides, withoutRemarks } from './asides.ts';
import { type HouseNumber, houseNumbersAt, isSecondPart } from './house-numbers.ts';
import { CORNER_JOINTS, CORNER_LEADS, CORNER_WORDS, classOf, isDirection } from './lexicon.ts';
import { type Token, tokenize } from './tokens.ts';
import type { AddressQuery } from './types.ts';

const MAX_CHARACTERS = 300;
const MAX_TOKENS = 24;

export interface Reading {
  house: HouseNumber | null;
  isNumberFirst: boolean;
  /** Of the street, or of a shop or a place. */
  name: Token[];
  /** The town, the postcode and whatever else there is. */
  rest: Token[];
  /** The tokens of `rest` that stand right beside the name. */
  adjoining: Token[];
  endsLine: boolean;
}

export interface CornerReading extends Reading {
  crossName: Token[];
}

/** What comes from a column of towns or postcodes is never taken for a street or a number. */
export function tokensOf(query: AddressQuery, isNumberFirst: boolean): Token[] {
  const { street, houseNumber = '', postcode = '', city = '' } = typeof query === 'string' ? { street: query } : query;
  const cut = (text: string): Token[] => tokenize(withoutRemarks(text.slice(0, MAX_CHARACTERS)));
  const line = isNumberFirst ? `${houseNumber} ${street}` : `${street} ${houseNumber}`;
  const tokens = withoutAsides(cut(line)).slice(0, MAX_TOKENS);
  const part = (tokens.at(-1)?.part ?? 0) + 1;
  if (postcode) tokens.push({ text: postcode, part, isNumber: false, isAttached: false, joint: '', role: 'postcode' });
  for (const token of city ? withoutAsides(cut(city)).slice(0, MAX_TOKENS) : [])
    tokens.push({ ...token, part: part + 1 + token.part, role: token.role ?? 'town' });
  return tokens;
}

function reading(tokens: Token[], name: Token[], house: HouseNumber | null, taken: Token[]): Reading {
  const rest = tokens.filter((token) => !taken.includes(token) && !name.includes(token));
  const first = tokens.indexOf(name[0]);
  // "Street" or "Road" ends an English name, so what follows is no part of it.
  const isEnded = name.length > 1 && classOf(name[name.length - 1].text) === 'type';
  const beside = [tokens[first - 1], isEnded ? undefined : tokens[first + name.length]];
  const adjoining = rest.filter((token) => beside.includes(token) && token.part === name[0].part);
  const isNumberFirst = house !== null && tokens.indexOf(taken[0]) < first;
  return { house, isNumberFirst, name, rest, adjoining, endsLine: first + name.length === tokens.length };
}

/** The runs of tokens within one part that start at `from` and go in `direction`. */
function runsFrom(tokens: Token[], from: number, direction: 1 | -1): Token[][] {
  const runs: Token[][] = [];
  for (let to = from; tokens[to] && !tokens[to].role && tokens[to].part === tokens[from].part; to += direction) {
    runs.push(tokens.slice(Math.min(from, to), Math.max(from, to) + 1));
  }
  return runs;
}

function readingsAround(tokens: Token[], at: number): Reading[] {
  const startsPart = tokens[at - 1]?.part !== tokens[at].part;
  return houseNumbersAt(tokens, at).flatMap(({ house, length }) => {
    // In "Via Oglio 4, Milano" the number is spoken for; in "4, rue de Milan" it is not.
    const reachesOn = startsPart || tokens[at + length]?.part === tokens[at].part;
    // The W of "30 W 16th St" is the street's, or East 16th would do.
    const takesDirection = isDirection(house.suffix) && !tokens[at + length - 1].isAttached;
    const names = [
      ...runsFrom(tokens, at - 1, -1),
      ...(reachesOn && !takesDirection ? runsFrom(tokens, at + length, 1) : []),
    ];
    return names.map((name) => reading(tokens, name, house, tokens.slice(at, at + length)));
  });
}

export function readingsOf(tokens: Token[]): Reading[] {
  const numbered = tokens.flatMap((token, at) =>
    token.isNumber && !token.role && !isSecondPart(tokens, at) ? readingsAround(tokens, at) : [],
  );
  const unnumbered = tokens
    .flatMap((token, at) => (token.part === tokens[at - 1]?.part ? [] : runsFrom(tokens, at, 1)))
    .map((name) => reading(tokens, name, null, []));
  return [...numbered, ...unnumbered];
}

/** "Powell & Market", "corner of Powell and Market", "Colonia esq. Ejido". */
export function cornerReadingsOf(tokens: Token[]): CornerReading[] {
  return tokens.flatMap((token, at) => {
    const isWord = CORNER_WORDS.has(token.text);
    if (at === 0 || !(isWord || CORNER_JOINTS.has(token.joint)) || isSecondPart(tokens, at)) return [];
    // "16 E 21st St" is a house.
    if (isDirection(token.text) && tokens[at - 1].isNumber && tokens[at - 2]?.part !== token.part) return [];
    return runsFrom(tokens, at - 1, -1).flatMap((name) => {
      const before = tokens.slice(0, at - name.length).filter(({ part }) => part === name[0].part);
      if (!before.every(({ text }) => CORNER_LEADS.has(text))) return [];
      return runsFrom(tokens, isWord ? at + 1 : at, 1).map((crossName) => {
        const taken = [...before, ...name, token];
        return { ...reading(tokens, crossName, null, taken), name, crossName };
      });
    });
  });
}
