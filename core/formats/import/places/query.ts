// An address out of its cells.
import type { AddressQuery } from '../../../addresses/types.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Cell } from '../../../scenario/types.ts';
import type { Target } from '../types.ts';

export const ADDRESS_PARTS = ['address', 'houseNumber', 'postcode', 'city'] as const;

export type AddressPart = (typeof ADDRESS_PARTS)[number];

export function addressOfParts(cellOf: (part: AddressPart) => Cell | undefined): AddressQuery | null {
  const [street, houseNumber, postcode, city] = ADDRESS_PARTS.map(
    (part) => String(cellOf(part) ?? '').trim() || undefined,
  );
  if (street === undefined) return null;
  return houseNumber || postcode || city ? { street, houseNumber, postcode, city } : street;
}

export function addressOf(cells: Cell[], targets: Target[]): AddressQuery | null {
  return addressOfParts((part) => cells[targets.indexOf(part)]);
}

export function partOf(query: AddressQuery, part: AddressPart): string {
  if (typeof query === 'string') return part === 'address' ? query : '';
  return query[part === 'address' ? 'street' : part] ?? '';
}

export function addressText(query: AddressQuery): string {
  if (typeof query === 'string') return query;
  return [
    [query.street, query.houseNumber],
    [query.postcode, query.city],
  ]
    .map((parts) => parts.filter(Boolean).join(' '))
    .filter(Boolean)
    .join(', ');
}

/** The same for two addresses that differ only in case and spacing. Empty for none. */
export function addressKey(query: AddressQuery | null): string {
  return query === null ? '' : nameKey(addressText(query).replace(/[\s|]+/g, ' '));
}
