// What the rest of a line, beside the street and the number, says about where the address is.
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Address, RegionInfo } from '../roads/region/types.ts';
import { classOf, FILLERS, UNIT_MARKS } from './lexicon.ts';
import { NameIndex } from './name-index.ts';
import type { Reading } from './readings.ts';
import { remembering } from './remembering.ts';
import { type Token, wordsOf } from './tokens.ts';

const LANGUAGES = ['en', 'fr', 'es', 'de', 'pt'];
const MAX_TOWN_WORDS = 5;
const MAX_TOWN_SPELLING_COST = 1.3;
/** Shorter words are states, initials and parts of postcodes. */
const SHORTEST_TOWN = 4;

const KNOWN_WORD_COST = 0.05;
const SMALL_WORD_COST = 0.3;
const UNKNOWN_WORD_COST = 0.6;
/** Beside the street's name with no comma or number between, a word is more likely a part of that name. */
const ADJOINING_WORD_COST = 2.2;
const UNUSED_NUMBER_COST = 2;
const OTHER_POSTCODE_COST = 1;
const OTHER_TOWN_COST = 1.5;
const METRES_PER_COST = 3000;
const NEIGHBOURING_TOWN_METRES = 4000;
const LARGEST_TOWN_METRES = 25_000;

interface Town {
  key: string;
  /** Its place nodes, and a sample of its houses. */
  points: LonLat[];
  houseCount: number;
}

interface NamedTown {
  towns: Town[];
  cost: number;
  /** In words. */
  length: number;
}

export interface Context {
  cost: number;
  /** For each town or district that the line names, those it may mean. */
  towns: Town[][];
  postcode: string;
  /** Some word may be a town that the region does not have. */
  hasUnknownWords: boolean;
  /** Some word or number that may belong to the street's name was passed over. */
  hasStrayWords: boolean;
}

export interface Located {
  point: LonLat;
  city: string;
  postcode: string;
}

export class Towns {
  private readonly index = new NameIndex<Town>();
  private readonly byName = new Map<string, Town>();
  private readonly byKey = new Map<string, Town>();
  private readonly postcodes = new Set<string>();
  private hasPlaces = false;

  constructor({ name, country }: RegionInfo) {
    const countryNames = country
      ? LANGUAGES.map((language) => new Intl.DisplayNames(language, { type: 'region' }).of(country))
      : [];
    for (const everywhere of [name, ...countryNames]) if (everywhere) this.townNamed(everywhere);
  }

  add({ kind, name, city, postcode, point }: Address): void {
    if (postcode) this.postcodes.add(postcodeKey(postcode));
    if (kind === 'place') this.townNamed(name).points.push(point);
    this.hasPlaces ||= kind === 'place' || city !== '';
    if (!city) return;
    const town = this.townNamed(city);
    town.houseCount++;
    // Ever more thinly, so that a hamlet and a capital both get a few.
    if (town.houseCount > town.points.length ** 3) town.points.push(point);
  }

  private townNamed(name: string): Town {
    const known = this.byName.get(name);
    if (known) return known;
    const key = wordsOf(name).join(' ');
    const town = this.byKey.get(key) ?? { key, points: [], houseCount: 0 };
    if (!this.byKey.has(key)) this.index.addName(name, town);
    this.byKey.set(key, town);
    this.byName.set(name, town);
    return town;
  }

  contextOf({ house, name, rest, adjoining }: Reading): Context {
    const context: Context = { cost: 0, towns: [], postcode: '', hasUnknownWords: false, hasStrayWords: false };
    for (let index = 0; index < rest.length; index++) {
      const token = rest[index];
      const named = this.townAt(rest, index);
      if (named) {
        context.towns.push(named.towns);
        context.cost += KNOWN_WORD_COST + named.cost;
        index += named.length - 1;
      } else if (token.isNumber && this.postcodes.has(token.text)) context.postcode = token.text;
      else if (token.isNumber && !house && token.part <= name[0].part + 1) {
        context.cost += UNUSED_NUMBER_COST;
        context.hasStrayWords = true;
      } else if (adjoining.includes(token) && !mayEndAddress(token, rest[index + 1])) {
        context.cost += ADJOINING_WORD_COST;
        context.hasStrayWords = true;
      } else if (
        token.text.length < SHORTEST_TOWN ||
        token.isNumber ||
        FILLERS.has(token.text) ||
        UNIT_MARKS.has(token.text)
      ) {
        context.cost += SMALL_WORD_COST;
      } else {
        context.cost += UNKNOWN_WORD_COST;
        // A name before the street is the customer's, and one after a city is its province. Any other may be a town.
        const followsCity = context.towns.flat().some((town) => town.houseCount > 0);
        context.hasUnknownWords ||= this.hasPlaces && token.part >= name[0].part && !followsCity;
      }
    }
    return context;
  }

  /** The longest run of words from `start` that names a town. */
  private townAt(tokens: Token[], start: number): NamedTown | null {
    if (tokens[start].isNumber) return null;
    const run = tokens.slice(start, start + MAX_TOWN_WORDS).filter((token) => token.part === tokens[start].part);
    for (let length = run.length; length > 0; length--) {
      const words = run.slice(0, length).map((token) => token.text);
      if (!words.some((word) => classOf(word) === 'name')) continue;
      const named = this.townsCalled(words.join(' '));
      if (named.cost <= MAX_TOWN_SPELLING_COST) return named;
    }
    return null;
  }

  private readonly townsCalled = remembering((text): NamedTown => {
    const words = text.split(' ');
    const matches = this.index.find(words, MAX_TOWN_SPELLING_COST);
    const cost = Math.min(...matches.map((match) => match.cost));
    return {
      towns: matches.filter((match) => match.cost === cost).map((match) => match.item),
      cost,
      length: words.length,
    };
  });

  /** How badly a spot fits the towns and the postcode that the line names. */
  misfit({ towns, postcode }: Context, spot: Located): { cost: number; isElsewhere: boolean } {
    const own = this.byName.get(spot.city);
    const isOtherPostcode = postcode !== '' && spot.postcode !== '' && postcodeKey(spot.postcode) !== postcode;
    let cost = isOtherPostcode ? OTHER_POSTCODE_COST : 0;
    let isElsewhere = isOtherPostcode && towns.length === 0;
    for (const meant of towns) {
      if (own && meant.includes(own)) continue;
      let metres = Infinity;
      for (const { points } of meant)
        for (const point of points) metres = Math.min(metres, metresBetween(point, spot.point));
      if (metres === Infinity) continue;
      const isOtherCity = own !== undefined && meant.every((town) => town.houseCount > 0);
      cost += Math.min(OTHER_TOWN_COST, metres / METRES_PER_COST + (isOtherCity ? OTHER_TOWN_COST / 2 : 0));
      isElsewhere ||= metres > (own ? NEIGHBOURING_TOWN_METRES : LARGEST_TOWN_METRES);
    }
    return { cost, isElsewhere };
  }
}

/** The first run of digits, which is all of most postcodes and the telling half of the rest. */
function postcodeKey(postcode: string): string {
  return /[1-9]\d{2,}/.exec(postcode)?.[0] ?? postcode;
}

/** A postcode, or the start of one such as "EC2V". */
function mayEndAddress(token: Token, next: Token | undefined): boolean {
  return token.isNumber ? token.text.length >= 5 : Boolean(next?.isAttached && next.isNumber);
}
