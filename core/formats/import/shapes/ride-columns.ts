// The columns of a sheet with a row for each ride. The drop-off's have the usual targets, and the pickup's their own.
import { sampleOf } from '../columns/contents.ts';
import { spaced } from '../folded.ts';
import { readClock } from '../hours/clock.ts';
import { readHours } from '../hours/phrases.ts';
import type { Sheet, SpecialTarget, Target } from '../types.ts';
import { isMostly, type Part, partBeside } from './header-parts.ts';
import { APPOINTMENT, DROP_OFF, FROM, MAX_RIDE, PERSON, PICKUP, READY, TO } from './ride-words.ts';

/** What each is to the pickup. */
export const PICKUP_TARGETS = {
  pickupAddress: 'address',
  pickupHouseNumber: 'houseNumber',
  pickupPostcode: 'postcode',
  pickupCity: 'city',
  pickupLongitude: 'longitude',
  pickupLatitude: 'latitude',
  pickupCoordinates: 'coordinates',
  pickupWindow: 'window',
  pickupFrom: 'TimeWindowStart1',
  pickupUntil: 'TimeWindowEnd1',
  pickupService: 'ServiceTime',
} as const satisfies Partial<Record<SpecialTarget, Part>>;

export const RIDE_TARGETS = [...Object.keys(PICKUP_TARGETS), 'maxRide'] as SpecialTarget[];

const PLACE_PARTS = ['address', 'houseNumber', 'postcode', 'city', 'longitude', 'latitude', 'coordinates'];
const LOCATING = ['address', 'longitude', 'coordinates'];

const isHours = (text: string): unknown =>
  readClock(text, 'day-first') ?? readClock(text, 'month-first') ?? readHours(text);

function partByCells(sheet: Sheet, column: number, part: 'place' | 'time', isPickup: boolean): Part | undefined {
  const cells = sampleOf(sheet, column);
  if (part === 'place' && isMostly(cells, (text) => /^\(?-?\d+[.,]\d+[,; ]+-?\d+[.,]\d+\)?$/.test(text)))
    return 'coordinates';
  if (part === 'place' && isMostly(cells, (text) => /^[\d.,]+$/.test(text))) return undefined;
  if (part === 'place' && !isMostly(cells, isHours))
    return isMostly(cells, (text) => /\p{L}{3}.* |\s.*\p{L}{3}/u.test(text)) ? 'address' : undefined;
  if (isMostly(cells, (text) => readHours(text))) return 'window';
  // Nobody is fetched before their time, nor delivered after it.
  return isPickup ? 'TimeWindowStart1' : 'TimeWindowEnd1';
}

const hasPlainPlace = ({ headers }: Sheet): boolean =>
  headers.some((header) => LOCATING.includes(partBeside(header, /^/)?.part ?? ''));

function columnsOfSide(sheet: Sheet, isPickup: boolean): Map<Part, number> {
  const found = new Map<Part, number>();
  const vague: [Part, number][] = [];
  const towns: number[] = [];
  for (const [column, header] of sheet.headers.entries()) {
    const named = partBeside(header, isPickup ? PICKUP : DROP_OFF);
    const isOthers = (isPickup ? DROP_OFF : PICKUP).test(spaced(header));
    const given = isOthers ? undefined : (named ?? partBeside(header, isPickup ? FROM : TO))?.part;
    if (given === 'place' && /(?:ort|plaats)$/.test(spaced(header))) towns.push(column);
    const part = given === 'place' || given === 'time' ? partByCells(sheet, column, given, isPickup) : given;
    if (!part || (!named && !PLACE_PARTS.includes(part))) continue;
    // "Sender" alone is a person, and beside a column of addresses "Source" is no place either.
    if (given === 'place' && PLACE_PARTS.includes(part) && (PERSON.test(spaced(header)) || hasPlainPlace(sheet)))
      continue;
    if (part !== given) vague.push([part, column]);
    else if (!found.has(part)) found.set(part, column);
  }
  // "Abholort" is the whole place, or beside a street its town.
  if (found.has('address') && !found.has('city') && towns.length > 0) found.set('city', towns[0]);
  for (const [part, column] of vague) if (!found.has(part)) found.set(part, column);
  return found;
}

/** How many headers give the place of a pickup or of a drop-off, if both have one. */
export function rideHeaderCount(headers: readonly string[]): number {
  const counts = [
    [PICKUP, FROM],
    [DROP_OFF, TO],
  ].map(
    (sides) =>
      headers.filter((header) => sides.some((words) => PLACE_PARTS.includes(partBeside(header, words)?.part ?? '')))
        .length,
  );
  return counts.includes(0) ? 0 : counts[0] + counts[1];
}

/** Empty unless the rows have two places. */
export function rideColumns(sheet: Sheet): Map<number, Target> {
  const locates = (parts: Map<Part, number>): boolean => LOCATING.some((part) => parts.has(part as Part));
  // Most sheets are settled by their headers, which spares reading their "From" cells twice.
  const namesPickupPlace = (header: string): boolean =>
    [PICKUP, FROM].some((words) => LOCATING.includes(partBeside(header, words)?.part ?? ''));
  if (hasPlainPlace(sheet) && !sheet.headers.some(namesPickupPlace)) return new Map();
  const pickup = columnsOfSide(sheet, true);
  if (!locates(pickup)) return new Map();
  const dropOff = columnsOfSide(sheet, false);
  if (!locates(dropOff) && !hasPlainPlace(sheet)) return new Map();
  const claims = new Map<number, Target>([...dropOff].map(([part, column]) => [column, part]));
  for (const [target, part] of Object.entries(PICKUP_TARGETS)) claims.set(pickup.get(part) ?? -1, target);
  const headers = sheet.headers.map(spaced);
  if (!dropOff.has('TimeWindowEnd1') && !dropOff.has('window'))
    claims.set(
      headers.findIndex((header) => APPOINTMENT.test(header)),
      'TimeWindowEnd1',
    );
  claims.set(
    headers.findIndex((header) => MAX_RIDE.test(header)),
    'maxRide',
  );
  const ready = headers.findIndex((header) => READY.test(header));
  if (ready >= 0 && !pickup.has('TimeWindowStart1') && !pickup.has('window'))
    claims.set(ready, partByCells(sheet, ready, 'time', true) === 'window' ? 'pickupWindow' : 'pickupFrom');
  claims.delete(-1);
  return claims;
}
