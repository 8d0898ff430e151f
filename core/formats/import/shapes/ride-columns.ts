// The columns of a sheet with a row for each ride. The drop-off's have the usual targets, and the pickup's their own.
import { anyOf, exactly, spaced } from '../folded.ts';
import { readClock } from '../hours/clock.ts';
import { readHours } from '../hours/phrases.ts';
import type { Sheet, SpecialTarget, Target } from '../types.ts';
import { isMostly, type Part, partBeside, sampleOf } from './header-parts.ts';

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

const side = (words: string, stems: string): RegExp => new RegExp(`\\b(?:${words}\\b|${stems})`);
const PICKUP = side(
  anyOf(
    'pick ?up, pu, collection, collect, origin, orig, source, sender, shipper, enlevement, ramassage, collecte, prise en charge',
    'depart, origine, expediteur, recogida, retiro, origen, remitente, abholung, absender, coleta, recolha, origem, embarque',
    'ritiro, partenza, mittente, ophalen, herkomst',
  ),
  'abhol|ophaal|vertrek',
);
const DROP_OFF = side(
  anyOf(
    'drop ?off, drop, delivery, deliver, destination, dest, receiver, recipient, consignee, livraison, depose, arrivee',
    'destinataire, entrega, destino, destinatario, lieferung, zustellung, empfanger, desembarque, consegna, destinazione, arrivo',
    'levering, aflevering, bestemming',
  ),
  'liefer|zustell|ziel|aflever|bezorg',
);
/** These also bound windows, so they count only beside a place. */
const FROM = /^(?:from|start|von|de|desde|da|van)\b|\b(?:from|start|von)$|^start/;
const TO = /^(?:to|end|do|nach|a|vers|hasta|para|naar)\b|\b(?:to|end|nach)$|^(?:end|eind)/;
const PERSON = exactly(
  'sender, shipper, receiver, recipient, consignee, expediteur, destinataire, remitente, destinatario, absender, empfanger, mittente',
);
const APPOINTMENT = exactly(
  '(?:appointment|appt)(?: time)?, (?:heure (?:de |du )?)?(?:rdv|rendez vous), (?:hora (?:de )?(?:la )?)?cita, termin, appuntamento, afspraak',
);
const MAX_RIDE =
  /^(?:max|maximum|maximale?) (?:ride|transit|trip|on board|in vehicle|fahrzeit|fahrtdauer|ritduur|reistijd)|^(?:duree|temps|tiempo|duracion|tempo|durata) (?=.*\b(?:max|mass))(?=.*\b(?:trajet|transit|viaje|transito|viagem|viaggio))/;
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
  for (const [column, header] of sheet.headers.entries()) {
    const named = partBeside(header, isPickup ? PICKUP : DROP_OFF);
    const isOthers = (isPickup ? DROP_OFF : PICKUP).test(spaced(header));
    const given = isOthers ? undefined : (named ?? partBeside(header, isPickup ? FROM : TO))?.part;
    const part = given === 'place' || given === 'time' ? partByCells(sheet, column, given, isPickup) : given;
    if (!part || (!named && !PLACE_PARTS.includes(part))) continue;
    // "Sender" alone is a person, and beside a column of addresses "Source" is no place either.
    if (given === 'place' && PLACE_PARTS.includes(part) && (PERSON.test(spaced(header)) || hasPlainPlace(sheet)))
      continue;
    if (part !== given) vague.push([part, column]);
    else if (!found.has(part)) found.set(part, column);
  }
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
  claims.delete(-1);
  return claims;
}

/** The sheet's own word for one end of a ride, so that its stops are named in the user's language. */
export function sideWord(header: string, isPickup: boolean): string {
  const [words, short] = isPickup ? [PICKUP, FROM] : [DROP_OFF, TO];
  const word = (partBeside(header, words) ?? partBeside(header, short))?.word;
  const spelt = header
    .toLowerCase()
    .split(/[^\p{L}-]+/u)
    .find((each) => spaced(each) === word);
  const whole = {
    abhol: 'abholung',
    liefer: 'lieferung',
    zustell: 'zustellung',
    ophaal: 'ophalen',
    aflever: 'afleveren',
    bezorg: 'bezorgen',
  };
  return spelt ?? whole[word as keyof typeof whole] ?? word ?? (isPickup ? 'A' : 'B');
}
