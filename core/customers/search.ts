// Searching the book as one types.
import { looseKey } from '../scenario/names.ts';
import { type Customer, customerTitle } from './customer.ts';
import { usualRoute } from './usual-route.ts';

const texts = new WeakMap<Customer, { title: string; all: string }>();

function textsOf(customer: Customer): { title: string; all: string } {
  let known = texts.get(customer);
  if (!known) {
    const spellings = [customer, ...customer.otherSpellings].flatMap(({ number, name, address }) => [
      number,
      name,
      address,
    ]);
    const parts = [...spellings, customer.phone, customer.notes, customer.needs, usualRoute(customer)];
    known = { title: looseKey(customerTitle(customer)), all: parts.filter(Boolean).map(looseKey).join(' ') };
    texts.set(customer, known);
  }
  return known;
}

export function sortedCustomers(customers: Customer[]): Customer[] {
  const keyed = customers.map((customer) => ({ customer, key: `${textsOf(customer).title} ${customer.address}` }));
  return keyed
    .sort((first, second) => (first.key < second.key ? -1 : Number(first.key > second.key)))
    .map(({ customer }) => customer);
}

/** Those that have every word of the text somewhere, whatever its case, accents and punctuation. */
export function searchCustomers(customers: Customer[], text: string): Customer[] {
  const words = text.split(/\s+/).map(looseKey).filter(Boolean);
  return words.length === 0
    ? customers
    : customers.filter((each) => words.every((word) => textsOf(each).all.includes(word)));
}
