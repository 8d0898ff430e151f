// A customer of the book: one name at one delivery address. It depends on no day's units, fleet or streets.
import type { LonLat } from '../geo/types.ts';

/** How a sheet may call a customer. Any part may be empty. */
export interface Spelling {
  number: string;
  name: string;
  /** On one line. */
  address: string;
}

/** Never a doubtful match. */
export interface CustomerPlace {
  point: LonLat;
  /** A person has chosen it. Otherwise it is a sure match of the address, or a point from a day's sheet. */
  isConfirmed: boolean;
  /** The street that it is served from. */
  street: string;
  /** The street whose middle was accepted for want of the door. */
  middleOf: string;
  /** The wrong points that it replaces, as `pointText` writes them. */
  formerPoints: string[];
}

/** Dates are YYYY-MM-DD, both ends included, and empty where there is none. */
export interface StandingOrder {
  id: string;
  /** From 0 for Monday. */
  weekdays: number[];
  /** Counted from the week of its first delivery. */
  everyWeeks: number;
  start: string;
  end: string;
  pauseStart: string;
  pauseEnd: string;
  /** With a decimal point, and in words where the loads have names: "35.5 kg, 3 pallets". */
  deliver: string;
  collect: string;
}

export interface Handout {
  date: string;
  route: string;
}

export interface Customer extends Spelling {
  id: string;
  /** An address before its correction, or a customer that was merged into this one. */
  otherSpellings: Spelling[];
  place: CustomerPlace | null;
  serviceMinutes: number | null;
  /** In OpenStreetMap's syntax. */
  hours: string;
  /** Space-separated specialties. */
  needs: string;
  phone: string;
  notes: string;
  /** The usual driver's route, where it was set by hand. */
  route: string;
  /** The latest days on which it was handed to a driver, oldest first. */
  handouts: Handout[];
  standingOrders: StandingOrder[];
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => (byte % 36).toString(36)).join('');
}

export function newCustomer(given: Partial<Customer> = {}): Customer {
  return {
    id: newId(),
    number: '',
    name: '',
    address: '',
    otherSpellings: [],
    place: null,
    serviceMinutes: null,
    hours: '',
    needs: '',
    phone: '',
    notes: '',
    route: '',
    handouts: [],
    standingOrders: [],
    ...given,
  };
}

export function newPlace(point: LonLat, given: Partial<CustomerPlace> = {}): CustomerPlace {
  return { point, isConfirmed: true, street: '', middleOf: '', formerPoints: [], ...given };
}

export function spellingOf({ number, name, address }: Spelling): Spelling {
  return { number, name, address };
}

export function describeSpelling({ number, name, address }: Spelling): string {
  return [number, name, address].filter(Boolean).join(', ');
}

export function customerTitle({ number, name, address }: Spelling): string {
  return name || number || address;
}
