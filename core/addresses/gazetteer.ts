// A region's addresses, arranged for look-up.
import type { LonLat } from '../geo/types.ts';
import { IntList } from '../roads/region/builder/int-list.ts';
import { StringTable } from '../roads/region/file/columns.ts';
import { type Address, DEGREES_PER_UNIT, type Region } from '../roads/region/types.ts';
import { goesBySecondNumber } from './countries.ts';
import { type HouseNumber, readTail, splitNumber } from './house-numbers.ts';
import { NameIndex } from './name-index.ts';
import { Postcodes } from './postcodes.ts';
import { Ranges } from './ranges.ts';
import { rememberingLast } from './remembering.ts';
import { wordsOf } from './tokens.ts';
import { type Located, Towns } from './towns.ts';

export interface House extends HouseNumber, Located {
  /** The number as the map has it. */
  written: string;
  isInterpolated: boolean;
}

/** Everything of one name, which may be several streets in several towns. */
export interface Street {
  name: string;
  /** Rows of the gazetteer's house columns. */
  houseRows: number[];
  /** Those of them with a number of two parts. */
  twoPartRows: number[];
  points: LonLat[];
  /** Rows of the gazetteer's `ranges`. */
  rangeRows: number[];
}

const HOUSE_FIELDS = 7;
/** Between the names of a street in two languages. */
const BILINGUAL = /\s[-–/]\s|;/;

export class Gazetteer {
  readonly streets = new NameIndex<Street>();
  readonly towns: Towns;
  readonly postcodes = new Postcodes();
  readonly ranges = new Ranges();
  readonly goesBySecondNumber: boolean;
  private readonly streetsByName = new Map<string, Street>();
  private readonly streetsByWords = new Map<string, Street>();
  private readonly namedSites: Address[] = [];
  private siteIndex: NameIndex<Address> | null = null;
  /** Numbers in a row, since an object for each house of a city would take five times the memory. */
  private readonly houses = new IntList();
  private readonly texts = new StringTable();
  private readonly tailIndex = rememberingLast((text) => this.texts.indexOf(text));
  private readonly postcodeIndex = rememberingLast((text) => this.texts.indexOf(text));
  private readonly cityIndex = rememberingLast((text) => this.texts.indexOf(text));
  private readonly streetOf = rememberingLast((name) => this.streetNamed(name));

  constructor({ info }: Region) {
    this.towns = new Towns(info);
    this.goesBySecondNumber = goesBySecondNumber(info.country);
  }

  /** Shops and places. Most imports never need them, so they are indexed on first use. */
  get sites(): NameIndex<Address> {
    if (this.siteIndex) return this.siteIndex;
    this.siteIndex = new NameIndex();
    for (const site of this.namedSites) this.siteIndex.addName(site.name, site);
    return this.siteIndex;
  }

  add(address: Address): void {
    if (address.kind === 'postcode') {
      this.postcodes.centres.add(address);
      return;
    }
    this.towns.add(address);
    if (address.postcode) this.postcodes.add(address.postcode, address.point);
    if (address.name) this.namedSites.push(address);
    if (!address.street) return;
    const street = this.streetOf(address.street);
    if (address.kind === 'street') {
      street.points.push(address.point);
      // The way's own spelling, by which a stop finds its street again.
      street.name = address.street;
    }
    if (address.kind === 'range') street.rangeRows.push(this.ranges.add(address));
    const split = address.kind === 'range' ? null : splitNumber(address.houseNumber);
    if (!split) return;
    const { number, tail } = split;
    const { houses } = this;
    street.houseRows.push(houses.length / HOUSE_FIELDS);
    if (tail && readTail(tail).second !== null) street.twoPartRows.push(houses.length / HOUSE_FIELDS);
    houses.push(number);
    houses.push(Math.round(address.point[0] / DEGREES_PER_UNIT));
    houses.push(Math.round(address.point[1] / DEGREES_PER_UNIT));
    houses.push(this.tailIndex(tail));
    houses.push(this.postcodeIndex(address.postcode));
    houses.push(this.cityIndex(address.city));
    houses.push(Number(address.kind === 'interpolated'));
  }

  houseAt(row: number): House {
    const [{ values }, { strings }, at] = [this.houses, this.texts, row * HOUSE_FIELDS];
    const [number, tail] = [values[at], strings[values[at + 3]]];
    const { second, joint, suffix } = readTail(tail);
    return {
      number,
      second,
      joint,
      suffix,
      written: number + tail,
      point: [values[at + 1] * DEGREES_PER_UNIT, values[at + 2] * DEGREES_PER_UNIT],
      postcode: strings[values[at + 4]],
      city: strings[values[at + 5]],
      isInterpolated: values[at + 6] === 1,
    };
  }

  /** Those whose first number is within `reach` of this one. */
  housesNear(street: Street, number: number, reach: number): House[] {
    const { values } = this.houses;
    const near: House[] = [];
    for (const row of street.houseRows)
      if (Math.abs(values[row * HOUSE_FIELDS] - number) <= reach) near.push(this.houseAt(row));
    return near;
  }

  twoPartHouses(street: Street): House[] {
    return street.twoPartRows.map((row) => this.houseAt(row));
  }

  /** By a name as the map spells it. */
  streetCalled(name: string): Street | undefined {
    return this.streetsByName.get(name);
  }

  /** Names that differ only in accents, case or punctuation are one street. */
  private streetNamed(name: string): Street {
    const known = this.streetsByName.get(name);
    if (known) return known;
    const words = wordsOf(name);
    let street = this.streetsByWords.get(words.join(' '));
    if (!street) {
      street = { name, houseRows: [], twoPartRows: [], points: [], rangeRows: [] };
      this.streetsByWords.set(words.join(' '), street);
      this.streets.add(words, street);
      if (BILINGUAL.test(name)) for (const half of name.split(BILINGUAL)) this.streets.addName(half, street);
    }
    this.streetsByName.set(name, street);
    return street;
  }
}

/** Of the map alone. */
export async function readMappedGazetteer(region: Region): Promise<Gazetteer> {
  const gazetteer = new Gazetteer(region);
  for (const tile of region.info.tiles)
    for (const address of await region.readAddresses(tile.id)) gazetteer.add(address);
  return gazetteer;
}

export async function readGazetteer(region: Region): Promise<Gazetteer> {
  const gazetteer = await readMappedGazetteer(region);
  for await (const block of region.readAddedAddresses()) for (const address of block) gazetteer.add(address);
  return gazetteer;
}
