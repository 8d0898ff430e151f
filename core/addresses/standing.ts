// A town narrows the search. Towns share their names with streets and hotels, so where a name stands must tell which it is.
import { classOf } from './lexicon.ts';
import type { Reading } from './readings.ts';
import type { Token } from './tokens.ts';
import type { Towns } from './towns.ts';

/** As good as the town's own name. */
const MAX_TOWN_COST = 0.7;

/** `late` follows what looks like a whole address, where a town that the map lacks would stand. */
export type Standing = 'street' | 'late' | 'town';

const isName = ({ text }: Token): boolean => classOf(text) === 'name';
const isType = ({ text }: Token): boolean => classOf(text) === 'type';

/** The least that it costs to read the name as a town, or as a piece of one: the "San" of "San Francisco". */
function townCost(towns: Towns, { name, rest }: Reading, tokens: Token[]): number {
  const after = tokens.slice(tokens.indexOf(name[0]) + name.length);
  const end = after.findIndex((token) => token.part !== name[0].part || token.isNumber || !rest.includes(token));
  const runs = [name, [...name, ...(end < 0 ? after : after.slice(0, end))]];
  return Math.min(...runs.map((run) => towns.called(run.map(({ text }) => text).join(' ')).cost));
}

/** A word with a number or a kind of street beside it, or a number after it. A postcode and a town are not that. */
function looksLikeAddress(tokens: Token[]): boolean {
  const word = tokens.find((token) => isName(token) && !token.role);
  if (!word) return false;
  if (tokens.some(isType) && tokens.some((token) => token.isNumber)) return true;
  return tokens.some((token) => (token.isNumber || isType(token)) && token.part >= word.part);
}

export function standingOf(towns: Towns, reading: Reading, tokens: Token[]): Standing {
  const { house, isNumberFirst, name, rest } = reading;
  const first = tokens.indexOf(name[0]);
  const before = tokens.slice(0, first).filter((token) => rest.includes(token));
  const isFirst = !before.some(isName);
  if (isFirst && house) return 'street';
  const cost = townCost(towns, reading, tokens);
  if (cost > 0 && name.some(isType) && name.some((token) => !isType(token) && !token.isNumber)) return 'street';
  const followsAddress = looksLikeAddress(before);
  // "Acme, Salto 12" names a street, but in "Via Oglio, 20139 Milano" and "Oglio 4 Milano" the number is not the town's.
  if (cost <= MAX_TOWN_COST) return house && !isNumberFirst && !followsAddress ? 'street' : 'town';
  const sharesNumber = isNumberFirst && before.some((token) => isName(token) && token.part === name[0].part);
  return followsAddress || sharesNumber ? 'late' : 'street';
}
