import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import { Areas } from './areas.ts';
import { PostcodeCentres } from './postcode-centres.ts';
import { remembering } from './remembering.ts';

/** So many leading characters tell one part of a country from another. */
const DISTRICT_LENGTH = 2;
const BRITISH = /^[a-z]{1,2}\d[a-z\d]? *\d[a-z]{2}$/i;
/** From the centre of a postcode that covers a few doors. */
const NEAR_METRES = 400;
const FAR_METRES = 2000;

/** The first run of digits, which is all of most postcodes and the telling half of the rest. A British one counts whole. */
export const postcodeKey = remembering(
  // A spreadsheet drops leading zeros, so none count.
  (postcode) =>
    (BRITISH.test(postcode) ? null : /0*(\d{3,5})/.exec(postcode.replace(/^(\d{3}) (\d\d)$/, '$1$2')))?.[1] ??
    compact(postcode),
);

const compact = (postcode: string): string => postcode.toLowerCase().replace(/\W/g, '');
const districtOf = (key: string): string => /^[a-z]+/.exec(key)?.[0] ?? key.slice(0, DISTRICT_LENGTH);

/** `foreign` is not on the map, nor like those around the spot; `unknown` where the map cannot tell. */
export type PostcodeFit = 'same' | 'near' | 'far' | 'foreign' | 'unknown';

export class Postcodes {
  readonly centres = new PostcodeCentres();
  private readonly keys = new Set<string>();
  private readonly areas = new Areas<string>();

  add(postcode: string, point: LonLat): void {
    const key = postcodeKey(postcode);
    this.keys.add(key);
    this.areas.add(point, key);
  }

  has(key: string): boolean {
    return this.keys.has(key);
  }

  fit(key: string, { postcode, point }: { postcode: string; point: LonLat }): PostcodeFit {
    if (postcode && postcodeKey(postcode) === key) return 'same';
    const centre = this.centres.of(key);
    const metres = centre?.isFine ? metresBetween(centre.point, point) : Number.NaN;
    if (metres <= NEAR_METRES) return 'near';
    if (metres > FAR_METRES) return 'far';
    const around = this.areas.around(point);
    if (around.includes(key)) return 'near';
    if (around.length === 0) return 'unknown';
    return this.keys.has(key)
      ? 'far'
      : around.some((other) => districtOf(other) === districtOf(key))
        ? 'unknown'
        : 'foreign';
  }
}
