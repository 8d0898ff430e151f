// The cell that carries through a spreadsheet what a customer has beside its columns.
import * as v from 'valibot';
import type { Customer } from '../customer.ts';
import { customerSchema } from '../format.ts';
import { textOfPoint } from '../match/judge.ts';

/** `name`, `address` and `point` are as they were written, since the rest holds only while those stand. */
const schema = v.object({
  name: v.string(),
  address: v.string(),
  point: v.string(),
  rest: v.record(v.string(), v.unknown()),
});

export function writeLearned({ name, address, place, otherSpellings, handouts }: Customer): string {
  const { street, middleOf, formerPoints } = place ?? {};
  const filled = Object.entries({ otherSpellings, handouts, street, middleOf, formerPoints }).filter(
    ([, part]) => part?.length,
  );
  if (!place && filled.length === 0) return '';
  return JSON.stringify({
    name,
    address,
    point: place ? textOfPoint(place.point) : '',
    rest: Object.fromEntries(filled),
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** `moved` where the address has been changed in the sheet and the coordinates have not. */
export function withLearned(customer: Customer, text: string): Customer | 'moved' | 'unreadable' {
  const learned = parsed(text);
  if (!v.is(schema, learned)) return 'unreadable';
  const { place } = customer;
  const isSamePoint = place !== null && textOfPoint(place.point) === learned.point;
  if (learned.address !== customer.address) return isSamePoint ? 'moved' : customer;
  const { otherSpellings = [], handouts = [], ...ofPlace } = learned.rest;
  const read = v.safeParse(customerSchema, {
    ...customer,
    ...(learned.name === customer.name && { otherSpellings, handouts }),
    place: isSamePoint ? { ...place, ...ofPlace } : place,
  });
  return read.success ? read.output : 'unreadable';
}
