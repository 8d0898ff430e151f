// Takes a source's addresses as they are read, keeps those that lie on the map, and packs them as a set.
import type { Gazetteer } from '../../addresses/gazetteer.ts';
import { spellingOnMap } from '../../addresses/map-spelling.ts';
import { remembering } from '../../addresses/remembering.ts';
import { SourceError } from '../../addresses/source-error.ts';
import { boundsContain, padBounds } from '../../geo/bounds.ts';
import { metresBetween } from '../../geo/distance.ts';
import type { Bounds, LonLat } from '../../geo/types.ts';
import { type PackedSet, packAddresses } from '../../roads/region/address-sets.ts';
import type { Address, AddressSet } from '../../roads/region/types.ts';

export interface Tally {
  outside: number;
  /** Rows without a point, a street or a number. */
  unreadable: number;
  firstUnreadable: number;
}

export type Described = Pick<AddressSet, 'credit' | 'holds'>;

/** A house may stand a few hundred metres off the outermost street. */
const MARGIN_DEGREES = 0.003;
const MOST_ADDRESSES = 3_000_000;
/** The flats of a building repeat its number. */
const SAME_BUILDING_METRES = 100;

/** "Main St" for "MAIN ST". */
function inMixedCase(text: string): string {
  if (text !== text.toUpperCase()) return text;
  return text.replace(/(?<=[\p{L}\d])\p{L}+/gu, (rest) => rest.toLowerCase());
}

function withoutRepeats(addresses: Address[]): Address[] {
  const seen = new Map<string, LonLat[]>();
  return addresses.filter(({ houseNumber, postcode, point }) => {
    const points = seen.get(houseNumber || postcode);
    if (points?.some((other) => metresBetween(other, point) <= SAME_BUILDING_METRES)) return false;
    if (!points?.push(point)) seen.set(houseNumber || postcode, [point]);
    return true;
  });
}

export class Gatherer {
  readonly tally: Tally = { outside: 0, unreadable: 0, firstUnreadable: 0 };
  readonly bounds: Bounds;
  private readonly byStreet = new Map<string, Address[]>();
  private readonly town = remembering(inMixedCase);
  private count = 0;
  private stray: LonLat | undefined;

  constructor(
    readonly source: string,
    mapBounds: Bounds,
  ) {
    this.bounds = padBounds(mapBounds, MARGIN_DEGREES);
  }

  add(kind: Address['kind'], point: LonLat, street: string, houseNumber: string, postcode: string, city = ''): void {
    if (!boundsContain(this.bounds, point)) {
      this.passOver(() => point);
      return;
    }
    if (++this.count > MOST_ADDRESSES) throw new SourceError('too-many', { source: this.source, most: MOST_ADDRESSES });
    const addresses = this.byStreet.get(street);
    const address = {
      kind,
      point,
      street: addresses?.[0].street ?? street,
      houseNumber,
      postcode,
      city: this.town(city),
      name: '',
    };
    if (!addresses?.push(address)) this.byStreet.set(street, [address]);
  }

  /** For one that lies off the map. Only the first is asked for its point. */
  passOver(pointOf: () => LonLat): void {
    this.tally.outside++;
    this.stray ??= pointOf();
  }

  skip(row: number): void {
    this.tally.unreadable++;
    this.tally.firstUnreadable ||= row;
  }

  private refusal(): SourceError {
    const { source, stray, tally } = this;
    if (!stray)
      return new SourceError(tally.unreadable > 0 ? 'no-rows' : 'none-here', { source, row: tally.firstUnreadable });
    const [lon, lat] = stray;
    if (boundsContain(this.bounds, [lat, lon])) return new SourceError('swapped', { source });
    if (Math.abs(lon) > 180 || Math.abs(lat) > 90)
      return new SourceError('not-degrees', { source, point: `${lon}, ${lat}` });
    const [west, south, east, north] = this.bounds;
    const nearest: LonLat = [Math.min(Math.max(lon, west), east), Math.min(Math.max(lat, south), north)];
    return new SourceError('elsewhere', {
      source,
      count: tally.outside,
      km: Math.ceil(metresBetween(nearest, stray) / 1000),
    });
  }

  /** Streets take the map's spelling, so that a street has one name and a stop is served from it. */
  async pack(described: Described, mapped: Gazetteer): Promise<PackedSet> {
    if (this.count === 0) throw this.refusal();
    const all: Address[] = [];
    for (const [written, addresses] of this.byStreet) {
      const street = spellingOnMap(mapped, written) ?? inMixedCase(written);
      for (const address of withoutRepeats(addresses)) {
        address.street = street;
        all.push(address);
      }
    }
    const [blocks, addedAt] = [await packAddresses(all), new Date().toISOString()];
    return { name: this.source, ...described, count: all.length, addedAt, blocks };
  }
}
