// What the book learns from an order. Each function gives the customer as it should now be, and leaves the book alone.
import type { Bounds } from '../geo/types.ts';
import { doubtOf, formerPlaces } from '../scenario/place-check.ts';
import type { Row } from '../scenario/types.ts';
import { SECONDS_PER_UNIT, type Units } from '../scenario/units.ts';
import { tidy } from '../scenario/values/numbers.ts';
import type { Book } from './book.ts';
import { type Customer, type CustomerPlace, type Handout, newCustomer, newPlace, spellingOf } from './customer.ts';
import { firstCell, isCustomerNoteColumn, isPhoneColumn } from './details.ts';
import { areOpeningHours } from './hours.ts';
import { identityOf, type OrderCells, surePoint } from './match/identity.ts';
import { latestHandouts } from './usual-route.ts';

/** `null` for a point in doubt. */
export function placeOfRow(row: OrderCells): CustomerPlace | null {
  const [point, { PlaceCheck, AccessStreet, MatchedPlace }] = [surePoint(row), row.attributes];
  const isConfirmed = PlaceCheck === 'confirmed';
  return (
    point && newPlace(point, { isConfirmed, street: String(AccessStreet ?? ''), middleOf: String(MatchedPlace ?? '') })
  );
}

/** Somebody has confirmed its point, or has retyped its address into one that was found for sure. */
export function hasFix({ attributes, geometry }: OrderCells): boolean {
  const isTouched = attributes.PlaceCheck === 'confirmed' || formerPlaces(attributes).length > 0;
  return isTouched && geometry !== null && !doubtOf(attributes);
}

/** The row's customer, or a new one. `null` where the row has nothing to be known by, or could be several. */
export function customerOfRow(book: Book, row: OrderCells, bounds?: Bounds): Customer | null {
  const identity = identityOf(row);
  const found = book.find(identity, bounds);
  const phone = firstCell(row.attributes, isPhoneColumn);
  if (found.customer) {
    const { customer, site } = found;
    const isThere = site === 'same' || (site === 'unknown' && !customer.place && !customer.address);
    return {
      ...customer,
      number: customer.number || (found.by === 'name' ? identity.number : ''),
      name: customer.name || identity.name,
      address: customer.address || (isThere ? identity.address : ''),
      place: customer.place ?? (isThere ? placeOfRow(row) : null),
    };
  }
  const hasSite = identity.address !== '' || (identity.point !== null && identity.name !== '');
  if (found.why === 'several' || found.why === 'other-name' || !(hasSite || identity.number)) return null;
  return newCustomer({ ...spellingOf(identity), place: placeOfRow(row), phone });
}

/** What an edit of one order says about its customer. Its windows and its own notes hold for the day alone. */
export function editedDetails(before: Row, after: Row, units: Units): Partial<Customer> {
  const details: Partial<Customer> = {};
  const changed = (read: (attributes: Row['attributes']) => unknown): string | undefined => {
    const [old, now] = [before, after].map(({ attributes }) => String(read(attributes) ?? '').trim());
    return old === now ? undefined : now;
  };
  const service = changed(({ ServiceTime }) => ServiceTime);
  if (service === '') details.serviceMinutes = null;
  else if (Number(service) >= 0) details.serviceMinutes = tidy((Number(service) * SECONDS_PER_UNIT[units.time]) / 60);
  const hours = changed(({ TimeWindows }) => TimeWindows);
  const texts = {
    hours: hours && !areOpeningHours(hours) ? undefined : hours,
    needs: changed(({ SpecialtyNames }) => SpecialtyNames),
    route: changed(({ UsualRoute }) => UsualRoute),
    phone: changed((attributes) => firstCell(attributes, isPhoneColumn)),
    notes: changed((attributes) => firstCell(attributes, isCustomerNoteColumn)),
  };
  for (const [key, text] of Object.entries(texts)) if (text !== undefined) details[key as keyof typeof texts] = text;
  return details;
}

export function withHandout(customer: Customer, handout: Handout): Customer {
  return { ...customer, handouts: latestHandouts([...customer.handouts, handout]) };
}

export function withHandoutMoved(customer: Customer, from: Handout, to: Handout): Customer {
  return withHandout({ ...customer, handouts: customer.handouts.filter(({ date }) => date !== from.date) }, to);
}
