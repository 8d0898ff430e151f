// A region's addresses, arranged for look-up.
import type { LonLat } from '../geo/types.ts';
import { IntList } from '../roads/region/builder/int-list.ts';
import { StringTable } from '../roads/region/file/columns.ts';
import { type Address, DEGREES_PER_UNIT, type Region } from '../roads/region/types.ts';
import { NameIndex } from './name-index.ts';
import { type HouseNumber, houseNumberOf } from './readings.ts';
import { wordsOf } from './tokens.ts';
import { Towns } from './towns.ts';

export interface House extends HouseNumber {
  point: LonLat;
  postcode: string;
  city: string;
  isInterpolated: boolean;
}

/** Everything of one name, which may be several streets in several towns. */
export interface Street {
  name: string;
  /** Rows of the gazetteer's house columns. */
  houseRows: number[];
  points: LonLat[];
}

const HOUSE_FIELDS = 7;

export class Gazetteer {
  readonly streets = new NameIndex<Street>();
  readonly towns: Towns;
  private readonly streetsByName = new Map<string, Street>();
  private readonly streetsByWords = new Map<string, Street>();
  private readonly namedSites: Address[] = [];
  private siteIndex: NameIndex<Address> | null = null;
  /** Numbers in a row, since an object for each house of a city would take five times the memory. */
  private readonly houses = new IntList();
  private readonly texts = new StringTable();

  constructor(region: Region) {
    this.towns = new Towns(region.info);
  }

  /** Shops and places. Most imports never need them, so they are indexed on first use. */
  get sites(): NameIndex<Address> {
    if (this.siteIndex) return this.siteIndex;
    this.siteIndex = new NameIndex();
    for (const site of this.namedSites) this.siteIndex.addName(site.name, site);
    return this.siteIndex;
  }

  add(address: Address): void {
    this.towns.add(address);
    if (address.name) this.namedSites.push(address);
    if (!address.street) return;
    const street = this.streetNamed(address.street);
    const house = houseNumberOf(address.houseNumber);
    if (address.kind === 'street') street.points.push(address.point);
    if (!house) return;
    const { houses, texts } = this;
    street.houseRows.push(houses.length / HOUSE_FIELDS);
    houses.push(house.number);
    houses.push(Math.round(address.point[0] / DEGREES_PER_UNIT));
    houses.push(Math.round(address.point[1] / DEGREES_PER_UNIT));
    houses.push(texts.indexOf(house.suffix));
    houses.push(texts.indexOf(address.postcode));
    houses.push(texts.indexOf(address.city));
    houses.push(Number(address.kind === 'interpolated'));
  }

  numberAt(row: number): number {
    return this.houses.values[row * HOUSE_FIELDS];
  }

  houseAt(row: number): House {
    const [number, lon, lat, suffix, postcode, city, isInterpolated] = this.houses.view(row * HOUSE_FIELDS);
    const { strings } = this.texts;
    return {
      number,
      suffix: strings[suffix],
      point: [lon * DEGREES_PER_UNIT, lat * DEGREES_PER_UNIT],
      postcode: strings[postcode],
      city: strings[city],
      isInterpolated: isInterpolated === 1,
    };
  }

  /** Names that differ only in accents, case or punctuation are one street. */
  private streetNamed(name: string): Street {
    const known = this.streetsByName.get(name);
    if (known) return known;
    const words = wordsOf(name);
    let street = this.streetsByWords.get(words.join(' '));
    if (!street) {
      street = { name, houseRows: [], points: [] };
      this.streetsByWords.set(words.join(' '), street);
      this.streets.add(words, street);
    }
    this.streetsByName.set(name, street);
    return street;
  }
}

export async function readGazetteer(region: Region): Promise<Gazetteer> {
  const gazetteer = new Gazetteer(region);
  for (const tile of region.info.tiles)
    for (const address of await region.readAddresses(tile.id)) gazetteer.add(address);
  return gazetteer;
}
