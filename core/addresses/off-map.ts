// A list of addresses tells more than each does alone: if most are not on this map, the few that seem to be are namesakes.
import { type AddressMatch, NO_MATCH } from './types.ts';

/** Of a list this long, so large a share is not found by chance: its town just has another name on the map. */
const FEWEST_TO_TELL = 10;
const SHARE_BEYOND_CHANCE = 0.9;

export interface Judged {
  matches: AddressMatch[];
  /** How many are not on the map, if that is most of them; otherwise 0. */
  offMap: number;
  total: number;
}

/** `placedAlready` counts the rows of the list that needed no looking up. */
export function judgeTogether(matches: AddressMatch[], placedAlready = 0): Judged {
  const total = matches.length + placedAlready;
  const found = matches.filter(({ status }) => status !== 'none').length;
  const isLost = ({ status, isAway = false }: AddressMatch): boolean => status === 'none' || isAway;
  const offMap = matches.filter(isLost).length;
  const isBeyondChance = matches.length >= FEWEST_TO_TELL && found >= SHARE_BEYOND_CHANCE * matches.length;
  if (offMap <= total / 2 || isBeyondChance) return { matches, offMap: 0, total };
  const offered = ({ best, alternatives }: AddressMatch): AddressMatch =>
    best ? { ...NO_MATCH, alternatives: [best, ...alternatives] } : NO_MATCH;
  return { matches: matches.map((match) => (isLost(match) ? offered(match) : match)), offMap, total };
}
