// What the rest of a line, beside the street and the number, says about where the address is.
import { isCountry } from './countries.ts';
import type { Gazetteer } from './gazetteer.ts';
import { CORNER_JOINTS, classOf, FILLERS, UNIT_MARKS } from './lexicon.ts';
import { postcodeKey } from './postcodes.ts';
import type { Reading } from './readings.ts';
import type { Token } from './tokens.ts';
import type { Town, Towns } from './towns.ts';

const MAX_TOWN_WORDS = 5;
/** Shorter words beside the street are states, initials and parts of postcodes. */
const SHORTEST_TOWN = 4;
const POSTCODE_DIGITS = /^\d{4,6}$/;

const KNOWN_WORD_COST = 0.05;
const SMALL_WORD_COST = 0.3;
const UNKNOWN_WORD_COST = 0.6;
/** Beside the street's name with no comma or number between, a word is more likely a part of that name. */
const ADJOINING_WORD_COST = 2.2;
const UNUSED_NUMBER_COST = 2;

export interface Context {
  cost: number;
  /** For each town or district that the line names, those it may mean. */
  towns: Town[][];
  postcode: string;
  /** Words that may be a town that the map does not have. */
  unknown: Token[];
  isAbroad: boolean;
  /** Words and numbers that may belong to the street's name, and were passed over. */
  strays: Token[];
  /** A number that may be the house's was passed over. */
  hasUnusedNumber: boolean;
  /** Whether the line has words that mean nothing to the map, such as a street that it lacks. */
  hasOtherWords: boolean;
}

const textOf = (tokens: Token[]): string => tokens.map((token) => token.text).join(' ');

/** The longest run of words from `start` that names a town. */
function townAt(towns: Towns, tokens: Token[], start: number): { towns: Town[]; cost: number; length: number } | null {
  if (tokens[start].isNumber) return null;
  const run = tokens.slice(start, start + MAX_TOWN_WORDS).filter((token) => token.part === tokens[start].part);
  for (let length = run.length; length > 0; length--) {
    const named = towns.called(textOf(run.slice(0, length)));
    if (named.towns.length > 0) return { ...named, length };
  }
  return null;
}

/** A postcode, the start of one such as "EC2V", or a word like "rear". */
function mayEndAddress(token: Token, next: Token | undefined): boolean {
  if (FILLERS.has(token.text) || UNIT_MARKS.has(token.text) || token.joint === '#') return true;
  return token.isNumber ? token.text.length >= 5 : Boolean(next?.isAttached && next.isNumber);
}

function isSmall(token: Token, { name, rest }: Reading): boolean {
  if (FILLERS.has(token.text) || UNIT_MARKS.has(token.text) || classOf(token.text) !== 'name') return true;
  if (token.role === 'town') return false;
  // "Rho" and "Ulm" are towns where they stand alone.
  const isAlone =
    token.part !== name[0].part &&
    rest.every((other) => other === token || other.isNumber || other.part !== token.part);
  return token.text.length < SHORTEST_TOWN - Number(isAlone) || /\p{sc=Han}/u.test(token.text);
}

export function contextOf({ towns, postcodes }: Gazetteer, reading: Reading): Context {
  const { house, name, rest, adjoining } = reading;
  const context: Context = {
    cost: 0,
    towns: [],
    postcode: '',
    unknown: [],
    strays: [],
    isAbroad: false,
    hasUnusedNumber: false,
    hasOtherWords: false,
  };
  for (let index = 0; index < rest.length; index++) {
    const token = rest[index];
    const named = token.role === 'postcode' ? null : townAt(towns, rest, index);
    const isApart = token.part > name[0].part || token.text.length >= 5;
    const followsCity = context.towns.some((meant) => meant.some((town) => town.houseCount > 0));
    if (named) {
      context.towns.push(named.towns);
      context.cost += KNOWN_WORD_COST + named.cost;
      index += named.length - 1;
      // Between the street and its town, with no comma before them, words are a remark.
      if (token.part !== name[0].part && named.towns.some((town) => town.points.length > 0))
        context.unknown = context.unknown.filter(({ part }) => part > name[0].part);
    } else if (token.role === 'postcode' || (token.isNumber && postcodes.has(postcodeKey(token.text)))) {
      context.postcode = postcodeKey(token.text);
    } else if (token.isNumber && !house && !token.role && token.part <= name[0].part + 1) {
      context.cost += UNUSED_NUMBER_COST;
      context.hasUnusedNumber = true;
    } else if (adjoining.includes(token) && !mayEndAddress(token, rest[index + 1])) {
      context.cost += ADJOINING_WORD_COST;
      context.strays.push(token);
    } else if (isSmall(token, reading)) {
      context.cost += SMALL_WORD_COST;
      if (isApart && !token.joint && POSTCODE_DIGITS.test(token.text)) context.postcode ||= postcodeKey(token.text);
    } else {
      context.cost += UNKNOWN_WORD_COST;
      context.hasOtherWords = true;
      // A name before the street is the customer's, and one after a city is its province. Any other may be a town.
      // Russian puts the town first.
      const mayBeTown = token.part >= name[0].part || token.role || /^[а-я]/.test(token.text);
      const isCrossStreet = rest.some(
        ({ joint, part }) => part === token.part && CORNER_JOINTS.has(joint) && joint !== '/',
      );
      if (mayBeTown && !followsCity && !isCrossStreet) context.unknown.push(token);
      else if (token.part > name[0].part && index === rest.length - 1)
        context.isAbroad = isCountry(textOf(rest.filter(({ part }) => part === token.part)));
    }
  }
  return context;
}
