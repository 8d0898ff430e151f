// The book as it is stored and backed up.
import * as v from 'valibot';
import type { Customer } from './customer.ts';
import { MOST_WEEKS } from './standing/calendar.ts';

const FORMAT = 'tournee-customers';
const BOOK_VERSION = 1;

export interface SavedBook {
  format: string;
  version: number;
  customers: Customer[];
}

export class BookError extends Error {
  constructor(readonly problem: 'damaged' | 'newer') {
    super(
      problem === 'newer' ? 'The customer book is from a newer version of Tournee.' : 'The customer book is damaged.',
    );
  }
}

const text = v.string();
const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const date = v.pipe(text, v.isoDate());
const openDate = v.union([v.literal(''), date]);
const spelling = { number: text, name: text, address: text };

export const customerSchema = v.object({
  id: text,
  ...spelling,
  otherSpellings: v.array(v.object(spelling)),
  place: v.nullable(
    v.object({
      point: v.tuple([between(-180, 180), between(-90, 90)]),
      isConfirmed: v.boolean(),
      street: text,
      middleOf: text,
      formerPoints: v.array(text),
    }),
  ),
  serviceMinutes: v.nullable(between(0, Number.MAX_VALUE)),
  hours: text,
  needs: text,
  phone: text,
  notes: text,
  route: text,
  handouts: v.array(v.object({ date, route: text })),
  standingOrders: v.array(
    v.object({
      id: text,
      weekdays: v.array(between(0, 6)),
      everyWeeks: between(1, MOST_WEEKS),
      start: date,
      end: openDate,
      pauseStart: openDate,
      pauseEnd: openDate,
      deliver: text,
      collect: text,
    }),
  ),
});

const envelope = v.object({ format: v.literal(FORMAT), version: v.number(), customers: v.unknown() });

export function writeBook(customers: Customer[]): SavedBook {
  return { format: FORMAT, version: BOOK_VERSION, customers };
}

/** Gives every customer or throws a `BookError`. */
export function readBook(saved: unknown): Customer[] {
  if (!v.is(envelope, saved)) throw new BookError('damaged');
  if (saved.version > BOOK_VERSION) throw new BookError('newer');
  const read = v.safeParse(v.array(customerSchema), saved.customers, { abortEarly: true });
  if (!read.success) throw new BookError('damaged');
  return read.output;
}
