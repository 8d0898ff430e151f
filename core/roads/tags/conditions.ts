// What follows the @ of a conditional tag: hours, sizes, purposes and kinds of vehicle, joined by AND.
import type { RestrictionName } from '../../scenario/modes/restrictions.ts';
import type { TravelMode } from '../../scenario/road-settings.ts';
import { type OpeningHours, parseOpeningHours } from '../../scenario/values/hours/parse.ts';
import type { Traveller } from './access.ts';
import { parseCount, parseLength, parseWeight, SIZE_SLACK } from './measures.ts';

/** `null` where it cannot be told. */
export type Truth = boolean | null;

/** Who comes to a sign, why and when. */
export interface Occasion {
  traveller: Traveller;
  restrictions: TravelMode['restrictions'];
  /** To serve a stop behind the sign, and not to pass through. */
  hasBusiness: boolean;
  isDuring(hours: OpeningHours): Truth;
}

export interface Condition {
  holds(occasion: Occasion): Truth;
  /** All that it may ask `isDuring` about. */
  hours: OpeningHours[];
}

type Measure = [restriction: RestrictionName, parse: (value: string) => number | null];

const WEIGHT: Measure = ['Weight Restriction', parseWeight];
const MEASURES = new Map<string, Measure>([
  ...['weight', 'weightrating', 'gcweight', 'gcweightrating', 'gvw'].map((name) => [name, WEIGHT] as const),
  ['height', ['Height Restriction', parseLength]],
  ['width', ['Width Restriction', parseLength]],
  ['length', ['Length Restriction', parseLength]],
  ['axleload', ['Weight per Axle Restriction', parseWeight]],
  ['axles', ['Axle Count Restriction', parseCount]],
  ['trailers', ['Truck with Trailers Restriction', parseCount]],
]);

const OWN_PURPOSES = new Set('destination delivery deliveries loading customers customer local'.split(' '));
/** Each holds for a traveller with that access key, and for no other. */
const USERS = new Set(
  `vehicle motor_vehicle motorcycle goods hgv psv bus taxi emergency foot bicycle moped coach tourist_bus agricultural
  forestry military private permit permit_holder residents resident employees disabled hov`.split(/\s+/),
);

const timeless = (holds: Condition['holds']): Condition => ({ holds, hours: [] });

export const UNREAD: Condition = timeless(() => null);

function sizeOf({ restrictions }: Occasion, restriction: RestrictionName): number | undefined {
  return restrictions.find(({ name }) => name === restriction)?.size;
}

function compares(size: number, operator: string, figure: number): boolean {
  const isEqual = Math.abs(size - figure) <= figure * SIZE_SLACK;
  return isEqual ? operator.includes('=') : operator.includes(size > figure ? '>' : '<');
}

/** A size that the mode does not set is 0, as under a plain limit. Only the driver is sure to be aboard. */
function readComparison(text: string): Condition | null {
  const [, name, operator, written] = /^(?:max)?(\w+) ?([<>]=?|=) ?(.+)$/.exec(text) ?? [];
  if (name === 'occupants' && parseCount(written)) return timeless(() => compares(1, operator, Number(written)));
  const [restriction, parse] = MEASURES.get(name) ?? [];
  const figure = written === '0' ? 0 : parse?.(written);
  if (!restriction || figure == null || /[;|]/.test(written)) return null;
  return timeless((occasion) => compares(sizeOf(occasion, restriction) ?? 0, operator, figure));
}

function readWord(word: string): Condition | null {
  if (OWN_PURPOSES.has(word)) return timeless(({ hasBusiness }) => hasBusiness);
  if (USERS.has(word)) return timeless(({ traveller }) => traveller.includes(word));
  if (/^hazmat(:\w+)?$/.test(word))
    return timeless((occasion) => sizeOf(occasion, 'Any Hazmat Prohibited') !== undefined);
  if (word !== 'trailer') return null;
  return timeless(
    (occasion) =>
      Boolean(sizeOf(occasion, 'Truck with Trailers Restriction')) ||
      sizeOf(occasion, 'Semi or Tractor with One or More Trailers Prohibited') !== undefined,
  );
}

/** `decisive` is the truth of one part that settles the whole: false under AND, true under OR. */
function joined(parts: Condition[], decisive: boolean): Condition {
  return {
    hours: parts.flatMap(({ hours }) => hours),
    holds(occasion): Truth {
      const truths = parts.map((part) => part.holds(occasion));
      return truths.includes(decisive) ? decisive : truths.includes(null) ? null : !decisive;
    },
  };
}

function readTerm(written: string): Condition {
  // Mappers leave brackets unpaired, so all go but those round an offset from the sun.
  const text = written.replace(/(\((?:dawn|sun\w+|dusk) ?[-+] ?[\d:]+\))|[()]/g, '$1').trim();
  const hours = parseOpeningHours(text);
  if (hours) return { hours: [hours], holds: ({ isDuring }) => isDuring(hours) };
  const term = readComparison(text) ?? readWord(text);
  if (term) return term;
  const choices = text.split(/;|,(?!\d)| or /);
  if (choices.length === 1) return UNREAD;
  const parts = choices.map(readTerm);
  // Hours that are read in part might have an exception in the rest.
  return parts.some((part) => part.hours.length > 0) ? UNREAD : joined(parts, true);
}

export function parseCondition(written: string): Condition {
  const terms = written.toLowerCase().split(/\band\b|&&?/);
  return joined(terms.map(readTerm), false);
}
