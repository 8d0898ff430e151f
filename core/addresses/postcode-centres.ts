// The centres of postcodes, for an address that is not found any better.
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Address } from '../roads/region/types.ts';
import type { AddressMatch, AddressQuery, Candidate } from './types.ts';

export interface Centre {
  postcode: string;
  point: LonLat;
  /** It covers a few doors, as in Britain, Canada, the Netherlands and Portugal, and not a whole town. */
  isFine: boolean;
}

/** A guess that lies this near to the centre of its postcode is borne out by it. */
const AGREEING_METRES = 150;
const CONFIDENCE = 0.4;
const FINE = /^(?=.*[a-z]).{5,}$|^\d{6,}$/;

/** A spreadsheet drops leading zeros, so none count. */
const keyOf = (postcode: string): string => postcode.toLowerCase().replace(/^0+|\W/g, '');

/** The last first. A number that opens a longer line is the house's, and so may a short one be that ends it. */
function postcodesIn(line: string): string[] {
  const words = line.split(/[\s,;]+/).filter(Boolean);
  const isAlone = words.length === 1;
  const isPlausible = (word: string, at: number): boolean =>
    isAlone || (at > 0 && (word.length > 4 || (word.length === 4 && line.includes(`, ${word}`))));
  return words
    .flatMap((word, at) => [
      ...(isPlausible(word, at) ? [word] : []),
      ...(at > 0 && /^\D|\D$/.test(words[at - 1] + word) ? [words[at - 1] + word] : []),
    ])
    .reverse();
}

export class PostcodeCentres {
  private readonly byKey = new Map<string, Centre>();

  add({ postcode, point }: Address): void {
    const key = keyOf(postcode);
    this.byKey.set(key, { postcode, point, isFine: FINE.test(key) });
  }

  of(postcode: string): Centre | undefined {
    return this.byKey.size > 0 ? this.byKey.get(keyOf(postcode)) : undefined;
  }

  namedIn(query: AddressQuery): Centre | undefined {
    if (this.byKey.size === 0) return undefined;
    const { street, postcode, city = '' } = typeof query === 'string' ? { street: query, postcode: '' } : query;
    const typed = postcode ? [postcode] : postcodesIn(`${street}, ${city}`);
    // "21231-1234" is in 21231.
    return typed.map((text) => this.of(text) ?? this.of(text.split('-')[0])).find(Boolean);
  }
}

/** The centre comes first where it is the better guess, and is otherwise offered. */
export function withCentre(match: AddressMatch, { postcode, point, isFine }: Centre, near: string): AddressMatch {
  const { best, doubt, alternatives, isAway } = match;
  const centre: Candidate = { label: postcode, point, kind: 'postcode', street: '', near, confidence: CONFIDENCE };
  const isVague =
    best?.kind === 'street' ||
    (best !== null && doubt === 'number-missing' && metresBetween(best.point, point) > AGREEING_METRES);
  if (best && best.kind !== 'place' && !isAway && !(isFine && isVague))
    return { ...match, alternatives: [centre, ...alternatives] };
  return {
    status: 'doubtful',
    best: centre,
    doubt: 'postcode-only',
    alternatives: best ? [best, ...alternatives] : [],
  };
}
