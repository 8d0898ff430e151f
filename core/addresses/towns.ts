// The towns and districts that a region's addresses name, and where they are.
import { METRES_PER_DEGREE, metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Address, RegionInfo } from '../roads/region/types.ts';
import { Areas } from './areas.ts';
import { namesOfCountry } from './countries.ts';
import { classOf } from './lexicon.ts';
import { NameIndex } from './name-index.ts';
import { remembering, rememberingLast } from './remembering.ts';
import { wordsOf } from './tokens.ts';

const MAX_TOWN_SPELLING_COST = 1.3;
/** With fewer, a name in `addr:city` may be one mapper's word for a district. */
const FEWEST_HOUSES_OF_CITY = 5;
const OTHER_TOWN_COST = 1.5;
const METRES_PER_COST = 3000;
const LARGEST_DISTRICT_METRES = 4000;
const LARGEST_TOWN_METRES = 25_000;

export interface Town {
  /** Its place nodes, and a sample of its houses. None for the region's own name and its country. */
  points: LonLat[];
  houseCount: number;
}

export interface Located {
  point: LonLat;
  city: string;
  postcode: string;
}

export interface Misfit {
  cost: number;
  isElsewhere: boolean;
}

export class Towns {
  private readonly index = new NameIndex<Town>();
  private readonly byName = new Map<string, Town>();
  private readonly byKey = new Map<string, Town>();
  private readonly areas = new Areas<Town>();
  private readonly places: { name: string; point: LonLat }[] = [];
  private readonly townOfHouse = rememberingLast((city) => this.townNamed(city));
  /** Without any, a town that is typed says nothing for or against a match. */
  hasAny = false;

  constructor({ name, country }: RegionInfo) {
    // A map is often called by its town and then some: "porto-region".
    const starts = wordsOf(name).map((_, index, words) => words.slice(0, index + 1).join(' '));
    for (const everywhere of [...starts, ...(country ? namesOfCountry(country) : [])]) this.townNamed(everywhere);
  }

  add({ kind, name, city, point }: Address): void {
    if (kind === 'place') {
      this.townNamed(name).points.push(point);
      this.places.push({ name, point });
    }
    this.hasAny ||= kind === 'place' || city !== '';
    if (!city) return;
    const town = this.townOfHouse(city);
    town.houseCount++;
    this.areas.add(point, town);
    // Ever more thinly, so that a hamlet and a capital both get a few.
    const { length } = town.points;
    if (town.houseCount > length * length * length) town.points.push(point);
  }

  private townNamed(name: string): Town {
    const known = this.byName.get(name);
    if (known) return known;
    const key = wordsOf(name).join(' ');
    const town = this.byKey.get(key) ?? { points: [], houseCount: 0 };
    if (!this.byKey.has(key)) this.index.addName(name, town);
    this.byKey.set(key, town);
    this.byName.set(name, town);
    return town;
  }

  /** The towns that some words may mean, which may be none. */
  readonly called = remembering((text): { towns: Town[]; cost: number } => {
    const words = text.split(' ');
    const isName = words.some((word) => classOf(word) === 'name');
    const matches = isName ? this.index.find(words, MAX_TOWN_SPELLING_COST) : [];
    const cost = matches[0]?.cost ?? Infinity;
    return { towns: matches.filter((match) => match.cost === cost).map((match) => match.item), cost };
  });

  /** The name of the nearest town or district; empty if none is near. */
  nearest(point: LonLat): string {
    let [name, least] = ['', LARGEST_DISTRICT_METRES];
    for (const place of this.places) {
      if (Math.abs(place.point[1] - point[1]) * METRES_PER_DEGREE > least) continue;
      const metres = metresBetween(place.point, point);
      if (metres < least) [name, least] = [place.name, metres];
    }
    return name;
  }

  /** Whether the map says what town a spot is in. */
  knowsTownOf({ city, point }: Located): boolean {
    return city !== '' || this.areas.around(point).length > 0;
  }

  /** How badly a spot fits a name that may mean any of `meant`. */
  misfit(meant: Town[], { city, point }: Located): Misfit {
    const named = this.byName.get(city);
    const own = named ? [named] : this.areas.at(point);
    if (own.some((town) => meant.includes(town))) return { cost: 0, isElsewhere: false };
    let metres = Infinity;
    for (const { points } of meant) for (const other of points) metres = Math.min(metres, metresBetween(other, point));
    if (metres === Infinity) return { cost: 0, isElsewhere: false };
    const isOtherCity = own.length > 0 && meant.every((town) => town.houseCount >= FEWEST_HOUSES_OF_CITY);
    const cost = Math.min(OTHER_TOWN_COST, metres / METRES_PER_COST + (isOtherCity ? OTHER_TOWN_COST / 2 : 0));
    // Where the houses of one square name both, people use either name.
    if (isOtherCity) return { cost, isElsewhere: !this.areas.at(point).some((town) => meant.includes(town)) };
    return { cost, isElsewhere: metres > (own.length > 0 ? LARGEST_DISTRICT_METRES : LARGEST_TOWN_METRES) };
  }
}
