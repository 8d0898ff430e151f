// Two records of one customer into one.
import { type Customer, type CustomerPlace, type Spelling, type StandingOrder, spellingOf } from './customer.ts';
import { areOneAddress } from './match/addresses.ts';
import { latestHandouts } from './usual-route.ts';

function distinct<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const keys = items.map(keyOf);
  return items.filter((_, at) => keys.indexOf(keys[at]) === at);
}

const spellingKey = (spelling: Spelling): string => JSON.stringify(spellingOf(spelling)).toLowerCase();
const standingKey = (order: StandingOrder): string =>
  [order.weekdays, order.everyWeeks, order.start, order.deliver, order.collect].join('|');

/** Leaves out those that say nothing more than the customer's own. */
export function withSpellings(customer: Customer, more: Spelling[]): Customer {
  const adds = (other: Spelling): boolean =>
    (['number', 'name', 'address'] as const).some(
      (part) => other[part] !== '' && other[part].toLowerCase() !== customer[part].toLowerCase(),
    );
  const all = [...customer.otherSpellings, ...more].map((other) => ({
    number: other.number || customer.number,
    name: other.name || customer.name,
    address: other.address || customer.address,
  }));
  return { ...customer, otherSpellings: distinct(all, spellingKey).filter(adds) };
}

function betterPlace(first: CustomerPlace | null, second: CustomerPlace | null): CustomerPlace | null {
  if (!first || !second) return first ?? second;
  const place = second.isConfirmed && !first.isConfirmed ? second : first;
  return { ...place, formerPoints: [...new Set([...first.formerPoints, ...second.formerPoints])] };
}

/** `kept` wins where both say something. `isSameDoor` lets the other's place stand in for a lacking or unconfirmed one. */
export function mergeCustomers(kept: Customer, other: Customer, isSameDoor: boolean): Customer {
  const merged: Customer = {
    ...kept,
    number: kept.number || other.number,
    name: kept.name || other.name,
    address: kept.address || other.address,
    place: isSameDoor ? betterPlace(kept.place, other.place) : kept.place,
    serviceMinutes: kept.serviceMinutes ?? other.serviceMinutes,
    hours: kept.hours || other.hours,
    needs: kept.needs || other.needs,
    phone: kept.phone || other.phone,
    notes: kept.notes || other.notes,
    route: kept.route || other.route,
    handouts: latestHandouts([...other.handouts, ...kept.handouts]),
    standingOrders: distinct(distinct([...kept.standingOrders, ...other.standingOrders], standingKey), ({ id }) => id),
  };
  return withSpellings(merged, [other, ...other.otherSpellings]);
}

/** A merge by hand loses no note, and takes no place from another address. */
export function mergeByHand(kept: Customer, other: Customer): Customer {
  const isSameAddress = !kept.address || !other.address || areOneAddress(kept.address, other.address);
  const notes = [...new Set([kept.notes, other.notes])].filter(Boolean).join('\n');
  return { ...mergeCustomers(kept, other, isSameAddress), notes };
}
