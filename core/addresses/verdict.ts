// Whether what was found is no match, a doubtful one or a sure one.
import { metresBetween } from '../geo/distance.ts';
import type { Finding } from './finding.ts';
import { classOf } from './lexicon.ts';
import type { Doubt } from './types.ts';
import { isOnlyShortened, namesAnotherStreet } from './wording.ts';

/** Findings closer together than this are one stop to a driver. */
const SAME_SPOT_METRES = 50;
/** A large building has its number at several doors. */
const SAME_BUILDING_METRES = 100;
const MAX_SURE_SPELLING = 1.95;
/** Where no house confirms the street, its name must do so alone. */
const MAX_UNCONFIRMED_SPELLING = 0.7;
const MAX_GUESSED_SPELLING = 1.45;
/** Up to here a name has only lost a first name or gained a slip, which says less than a missing number does. */
const MAX_MINOR_SPELLING = 1;
/** One slip makes another word of so few letters: Elm and Elk. */
const SHORT_NAME_LETTERS = 4;
const LONG_NAME_LETTERS = 12;
const MAX_SHORT_SPELLING = 0.95;
const MIN_LEAD = 0.2;
const BETTER_WORDING = 0.58;
const SAME_STREET_METRES = 600;
const ALONG_STREET: Doubt[] = ['number-missing', 'number-range', 'street-only'];

const isConfirmed = ({ kind, doubt }: Finding): boolean => (kind === 'house' || kind === 'corner') && !doubt;

function lettersOf({ reading }: Finding): number {
  const telling = reading.name.filter(({ text }) => classOf(text) === 'name');
  return telling.reduce((letters, { text }) => letters + text.length, 0);
}

const isShort = (finding: Finding): boolean => lettersOf(finding) <= SHORT_NAME_LETTERS;

/** A long name can take more slips and still be told from all others. */
function maxGuessedSpelling(finding: Finding): number {
  if (isShort(finding)) return MAX_SHORT_SPELLING;
  return lettersOf(finding) >= LONG_NAME_LETTERS ? MAX_SURE_SPELLING : MAX_GUESSED_SPELLING;
}

/** A poor match is no match: shown on the map, it would pass for one. */
export function isPoor(finding: Finding): boolean {
  const { spelling, context, standing, fit, kind, reading } = finding;
  const hasStrays = context.strays.length > 0;
  if (context.strays.some(({ text }) => classOf(text) === 'number')) return true;
  // "Street" or "de" alone names nothing.
  if (reading.name.every(({ text }) => ['type', 'particle'].includes(classOf(text))) && spelling > 0) return true;
  if (hasStrays || standing === 'late')
    return !isConfirmed(finding) || spelling > MAX_UNCONFIRMED_SPELLING || !!fit.doubt;
  if (
    kind === 'shop' &&
    context.hasUnusedNumber &&
    (fit.doubt || context.hasOtherWords || spelling > MAX_UNCONFIRMED_SPELLING)
  )
    return true;
  if (context.hasOtherWords && reading.name.every(({ isNumber }) => isNumber)) return true;
  if (fit.doubt) return spelling > (isConfirmed(finding) ? MAX_MINOR_SPELLING : MAX_UNCONFIRMED_SPELLING);
  if (isConfirmed(finding)) return false;
  return spelling > maxGuessedSpelling(finding);
}

export function isRival(best: Finding, other: Finding): boolean {
  const isSameStreet = other.street === best.street && (!best.name || best.kind === 'corner');
  if (isSameStreet && other.kind === 'street' && best.kind !== 'street') return false;
  const isSameHouse =
    isSameStreet && (best.houseNumber !== '' || best.kind === 'corner') && other.houseNumber === best.houseNumber;
  return metresBetween(best.point, other.point) > (isSameHouse ? SAME_BUILDING_METRES : SAME_SPOT_METRES);
}

/** Those may be the name that was meant. */
function isAfterOtherWords({ reading, context }: Finding): boolean {
  return context.hasOtherWords && reading.rest[0].part < reading.name[0].part;
}

function spellingDoubt(best: Finding): Doubt | null {
  const { spelling, kind, doubt, context } = best;
  if (context.strays.length > 0 || (!best.name && spelling > 0 && namesAnotherStreet(best))) return 'street-spelling';
  if (isConfirmed(best))
    return spelling > (isShort(best) ? MAX_MINOR_SPELLING : MAX_SURE_SPELLING) ? 'street-spelling' : null;
  if (kind === 'shop')
    return spelling > MAX_UNCONFIRMED_SPELLING || context.hasUnusedNumber || isAfterOtherWords(best)
      ? 'name-only'
      : null;
  if (spelling > MAX_MINOR_SPELLING && !isOnlyShortened(best)) return 'street-spelling';
  return spelling > MAX_UNCONFIRMED_SPELLING ? (doubt ?? 'number-missing') : null;
}

/** The gravest doubt about the first of the findings. */
export function doubtAbout([best, ...others]: Finding[]): Doubt | null {
  if (best.fit.isAway) return best.fit.doubt;
  const own = spellingDoubt(best) ?? best.doubt;
  if (own) return own;
  const rivals = others.filter((other) => isRival(best, other) && !other.fit.isAway);
  // The street that is spelt as typed, or lies in the town named, may be the one meant, with a house that nobody has mapped.
  const isBetterNamed = ({ wording, fit }: Finding): boolean =>
    wording - best.wording + (best.fit.isVouchedFor ? 0 : fit.cost - best.fit.cost) <= -BETTER_WORDING;
  const isAsGood = ({ cost }: Finding): boolean => cost < best.cost + MIN_LEAD + best.spelling / 4;
  if (best.standing === 'late' || rivals.some((rival) => isBetterNamed(rival) || isAsGood(rival))) return 'ambiguous';
  return best.fit.doubt;
}

/** Where the street as it is typed has room for the number, that comes before a house on a street of a similar name. */
export function likeliestFirst(findings: Finding[]): Finding[] {
  const [best] = findings;
  const asTyped = findings.find(
    ({ kind, spelling, wording, fit }) =>
      kind === 'interpolated' && spelling < MIN_LEAD && !fit.doubt && wording <= best.wording - MAX_MINOR_SPELLING,
  );
  return asTyped ? [asTyped, ...findings.filter((finding) => finding !== asTyped)] : findings;
}

/** Whether only the place along the street is in doubt: its name is as typed, in the town named, and has no namesake as good. */
export function isOnRightStreet(findings: Finding[], doubt: Doubt): boolean {
  const [best, ...others] = findings;
  if (!ALONG_STREET.includes(doubt) || best.fit.doubt || best.spelling > MAX_UNCONFIRMED_SPELLING) return false;
  const isElsewhere = ({ street, point }: Finding): boolean =>
    street !== best.street || metresBetween(point, best.point) > SAME_STREET_METRES;
  const isAsGood = ({ cost, fit }: Finding): boolean => !fit.isAway && cost < best.cost + MIN_LEAD + best.spelling / 4;
  return likeliestFirst(findings)[0] === best && !others.some((other) => isAsGood(other) && isElsewhere(other));
}
