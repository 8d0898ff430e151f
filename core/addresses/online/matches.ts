// A geocoder nearly always answers something, so each of its answers stays in doubt until somebody accepts it.
import { boundsContain } from '../../geo/bounds.ts';
import type { RegionInfo } from '../../roads/region/types.ts';
import { putsNumberFirst } from '../countries.ts';
import { classOf, synonymsOf } from '../lexicon.ts';
import { wordsOf } from '../tokens.ts';
import { type AddressMatch, type Candidate, type Doubt, NO_MATCH } from '../types.ts';
import type { Hit } from './services.ts';

const CONFIDENCE = 0.5;
const DOUBTS: Partial<Record<Hit['kind'], Doubt>> = {
  range: 'number-range',
  street: 'street-only',
  postcode: 'postcode-only',
  place: 'place-only',
};

/** Every word of its street, and its town or its postcode, are in the line. */
function isAsTyped({ street = '', houseNumber = '', city = '', postcode = '' }: Hit, text: string): boolean {
  const typed = new Set(wordsOf(text).flatMap((word) => [word, ...synonymsOf(word)]));
  const isTyped = (name: string): boolean =>
    name !== '' && wordsOf(name).every((word) => typed.has(word) || classOf(word) === 'particle');
  return isTyped(`${houseNumber} ${street}`) && street !== '' && (isTyped(city) || isTyped(postcode));
}

export function matchOfHits(
  hits: Hit[],
  text: string,
  { bounds, country }: Pick<RegionInfo, 'bounds' | 'country'>,
): AddressMatch {
  const onMap = hits.filter(({ point }) => boundsContain(bounds, point));
  if (onMap.length === 0) return NO_MATCH;
  const [best, ...alternatives] = onMap.map(
    ({ point, kind, name, street = '', houseNumber, postcode, city }): Candidate => {
      const address = (putsNumberFirst(country) ? [houseNumber, street] : [street, houseNumber]).join(' ').trim();
      const label = [...new Set([name, address, city])].filter(Boolean).join(', ');
      return { label, point, kind, street, postcode, confidence: CONFIDENCE };
    },
  );
  const doubt = DOUBTS[best.kind] ?? 'found-online';
  return { status: 'doubtful', best, doubt, alternatives, isOnStreet: isAsTyped(onMap[0], text) };
}
