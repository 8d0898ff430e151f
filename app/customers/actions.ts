// What the rest of the app asks of the book.

import isEqual from 'fast-deep-equal/es6/index.js';
import { absorb } from '../../core/customers/absorb.ts';
import type { Customer } from '../../core/customers/customer.ts';
import { readBook, type SavedBook, writeBook } from '../../core/customers/format.ts';
import { customerOfRow, withHandout, withHandoutMoved } from '../../core/customers/learn.ts';
import { identityOf } from '../../core/customers/match/identity.ts';
import { handoutsOf } from '../../core/customers/usual-route.ts';
import { isDemoOrder } from '../../core/demo/orders.ts';
import type { Row, RowId, Scenario } from '../../core/scenario/types.ts';
import { dateOfScenario, dayOf } from './day.ts';
import { loadBook, saveCustomers } from './store.ts';

/** `null` for an empty book. */
export async function bookForBackup(): Promise<SavedBook | null> {
  const book = await loadBook();
  return book.size > 0 ? writeBook(book.all()) : null;
}

/** It only adds, and gives the number of new customers. Throws `BookError`, as `readBook` does. */
export async function restoreBook(saved: unknown): Promise<number> {
  const [customers, book] = [readBook(saved), await loadBook()];
  const { added, changed } = absorb(book, customers, 'book');
  await saveCustomers(book, [...added, ...changed]);
  return added.length;
}

/** The customers of these routes, or of all, join the book, and count the day towards their usual driver. */
export async function noteHandedOut(scenario: Scenario, routeIds?: RowId[]): Promise<void> {
  const [book, { bounds }] = [await loadBook(), dayOf(scenario)];
  const changed: Customer[] = [];
  for (const { row, handout } of handoutsOf(scenario, dateOfScenario(scenario), routeIds)) {
    const known = !isDemoOrder(row) && customerOfRow(book, row, bounds);
    const customer = known && withHandout(known, handout);
    if (!customer || isEqual(customer, book.get(customer.id))) continue;
    // At once, so that its second order finds it.
    book.put(customer);
    changed.push(customer);
  }
  await saveCustomers(book, changed);
}

/** A day that was handed out and then moved to another date is still one day. */
export async function moveHandouts(scenario: Scenario, from: string, to: string): Promise<void> {
  const [book, { bounds }] = [await loadBook(), dayOf(scenario)];
  const [earlier, later] = [handoutsOf(scenario, from), handoutsOf(scenario, to)];
  const changed = new Map<string, Customer>();
  for (const [at, { row, handout }] of earlier.entries()) {
    const { customer } = book.find(identityOf(row), bounds);
    if (!customer?.handouts.some((each) => isEqual(each, handout))) continue;
    changed.set(customer.id, withHandoutMoved(changed.get(customer.id) ?? customer, handout, later[at].handout));
  }
  await saveCustomers(book, [...changed.values()]);
}

export async function customerFinder(scenario: Scenario): Promise<(order: Row) => Customer | null> {
  const [book, { bounds }] = [await loadBook(), dayOf(scenario)];
  return (order) => book.find(identityOf(order), bounds).customer;
}

/** False where the order has nothing to know its customer by. */
export async function setTimeAtStop(scenario: Scenario, order: Row, serviceMinutes: number): Promise<boolean> {
  const book = await loadBook();
  const customer = isDemoOrder(order) ? null : customerOfRow(book, order, dayOf(scenario).bounds);
  if (customer) await saveCustomers(book, [{ ...customer, serviceMinutes }]);
  return customer !== null;
}
