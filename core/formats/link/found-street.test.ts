import { expect, it } from 'vitest';
import { addressForDriver } from './found-street.ts';

it.each([
  ['Maldonaod 1200', 'Maldonado', 'Maldonaod 1200 (→ Maldonado)'],
  ['Bv Artgas 18', 'Bulevar General Artigas', 'Bv Artgas 18 (→ Bulevar General Artigas)'],
  ['Rivera 12', 'Avenida General Rivera', 'Rivera 12'],
  ['PAYSANDU 900', 'Paysandú', 'PAYSANDU 900'],
  ['Hauptstr. 5', 'Hauptstraße', 'Hauptstr. 5'],
])('%s on %s is told as %s', (Address, AccessStreet, told) => {
  expect(addressForDriver({ attributes: { Address, AccessStreet } })).toBe(told);
});
