// What one change to a day teaches the book, and how that is taken back.

import isEqual from 'fast-deep-equal/es6/index.js';
import { isDemoOrder } from '../demo/orders.ts';
import type { Bounds } from '../geo/types.ts';
import { doubtOf } from '../scenario/place-check.ts';
import { unitsOf } from '../scenario/settings.ts';
import { type Row, type Scenario, TABLE_NAMES } from '../scenario/types.ts';
import type { Book } from './book.ts';
import { type Customer, newCustomer, spellingOf } from './customer.ts';
import { fixOf } from './fixes.ts';
import { customerOfRow, editedDetails } from './learn.ts';
import { identityOf, surePoint } from './match/identity.ts';

export interface Lesson {
  /** Absent for a new customer. */
  before?: Customer;
  after: Customer;
  /** It comes from a row that has just been added, as by an import. */
  isOfNewRow: boolean;
  /** The customer whose address was typed over, where that has not been remembered. */
  left?: Customer | null;
}

/** An edit of many orders, an import and a change of units say nothing about any one customer's ways. */
function isEditOfOne(before: Scenario, after: Scenario): boolean {
  const [old, { orders }] = [before.tables.orders, after.tables];
  const isRestSame = TABLE_NAMES.every((table) => table === 'orders' || before.tables[table] === after.tables[table]);
  const changed = orders.filter((row, at) => row !== old[at]).length;
  return isRestSame && before.settings === after.settings && old.length === orders.length && changed === 1;
}

/** A confirmation that is taken back in the review. */
function withoutPlace(book: Book, old: Row, row: Row, bounds?: Bounds): Customer | null {
  const doubt = doubtOf(row.attributes);
  if (old.attributes.PlaceCheck !== 'confirmed' || doubt === 'address-changed' || (!doubt && row.geometry)) return null;
  const identity = identityOf(old);
  const { customer } = book.find(identity, bounds);
  const isSameAddress = identity.address === identityOf(row).address;
  return customer && isSameAddress && isEqual(customer.place?.point, identity.point)
    ? { ...customer, place: null }
    : null;
}

/** Puts what it learns into the book. */
export function learnFromChange(book: Book, before: Scenario, after: Scenario, bounds?: Bounds): Lesson[] {
  const lessons: Lesson[] = [];
  const earlier = new Map(before.tables.orders.map((row) => [row.id, row]));
  const isOfOne = isEditOfOne(before, after);
  for (const row of after.tables.orders) {
    const old = earlier.get(row.id);
    if (old === row || isDemoOrder(row)) continue;
    const keep = (customer: Customer | null | undefined, left?: Customer | null): void => {
      const known = customer ? book.get(customer.id) : undefined;
      if (!customer || (isEqual(customer, known) && !left)) return;
      book.put(customer);
      lessons.push({ before: known, after: customer, isOfNewRow: !old, left });
    };
    // A row whose address has just been typed over has its old point and mark for a moment.
    if (
      !old ||
      !isEqual(old.geometry, row.geometry) ||
      (old.attributes.PlaceCheck ?? '') !== (row.attributes.PlaceCheck ?? '')
    ) {
      const fix = fixOf(book, row, bounds, old ? surePoint(old) : null);
      keep(fix?.customer ?? (old && withoutPlace(book, old, row, bounds)), fix?.left);
    }
    const details = old && isOfOne ? editedDetails(old, row, unitsOf(after)) : {};
    const customer = Object.keys(details).length > 0 && customerOfRow(book, row, bounds);
    if (customer) keep({ ...customer, ...details });
  }
  return lessons;
}

/** The customer without what the lesson taught, but with all that has been learned since. `null` if nothing is left. */
export function unlearn(now: Customer, { before, after }: Lesson): Customer | null {
  if (!before && isEqual(now, after)) return null;
  const old = before ?? newCustomer({ id: after.id, ...spellingOf(after) });
  const parts = (Object.keys(after) as (keyof Customer)[]).filter((part) => isEqual(now[part], after[part]));
  return { ...now, ...Object.fromEntries(parts.map((part) => [part, old[part]])) };
}
