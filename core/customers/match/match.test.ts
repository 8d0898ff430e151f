import { expect, it } from 'vitest';
import { addressLikeness, readAddress } from './addresses.ts';
import { identityOf } from './identity.ts';
import { nameLikeness, numberKey, readName } from './names.ts';
import { CLOSE, OTHER, SAME } from './words.ts';

it.each([
  ['12 High Street', '12 HIGH ST.', SAME],
  ['Avenida 18 de Julio 1234', 'av. 18 julio nº 1234', SAME],
  ['Hauptstraße 5, 10115 Berlin', 'Hauptstr. 5 10115 Berlin', SAME],
  ['12, rue de l’Église', 'Rue de l Eglise 12', SAME],
  ['12 N Main St', '12 North Main Street', SAME],
  ['12b High St', '12 B High St', SAME],
  ['12 High St', '12 High St, Leeds', CLOSE],
  ['Colonia 1234', 'Calle Colonia 1234, apto 3', CLOSE],
  ['Müllerstraße 5', 'Muellerstrasse 5', CLOSE],
  ['Canelones 1100', 'Canelonnes 1100', CLOSE],
  ['J. Herrera 1400', 'Julio Herrera 1400', CLOSE],
  ['12 High St', '21 High St', OTHER],
  ['12 High St', '12b High St', OTHER],
  ['12a High St', '12e High St', OTHER],
  ['12 rue Haute', '12 bis rue Haute', OTHER],
  ['12 High St', 'High St', OTHER],
  ['12 High St', '12 High Road', OTHER],
  ['12 Mill Lane', '12 Hill Lane', OTHER],
  ['12 Park Road', '12 Parker Road', OTHER],
  ['12 N Main St', '12 S Main St', OTHER],
  ['12 Main St', '12 E Main St', OTHER],
  ['12 Eastern Ave', '12 Western Ave', OTHER],
  ['12 Northeast Rd', '12 Northwest Rd', OTHER],
  ['12 High St, Leeds', '12 High St, York', OTHER],
  ['12 High St, Newcastle upon Tyne', '12 High St, Newcastle under Lyme', OTHER],
  ['Hauptstr. 5, 10115 Berlin', 'Hauptstr. 5, 12159 Berlin', OTHER],
  ['12 High St, Flat 3', '12 High St, Flat 4', OTHER],
  ['Flat 3, 12 High St', 'Flat 3, 14 High St', OTHER],
  ['Calle 12 # 5', 'Calle 5 # 12', OTHER],
])('%s against %s is %d', (one, other, likeness) => {
  const [first, second] = [one, other].map(readAddress);
  expect([addressLikeness(first, second), addressLikeness(second, first)]).toEqual([likeness, likeness]);
});

it.each([
  ['Café Sol', 'CAFE SOL S.A.', SAME],
  ['Pérez, Ana', 'Ana Perez', SAME],
  ['Smith & Sons Ltd', 'Smith and Sons', SAME],
  ['Bäckerei Müller', 'Baeckerei Mueller', CLOSE],
  ['Panad. Rivera', 'Panadería Rivera', CLOSE],
  ['Sun Flower', 'Sunflower', CLOSE],
  ['Daniel Ruiz', 'Daniela Ruiz', OTHER],
  ['Mario López', 'María López', OTHER],
  ['Shop 12', 'Shop 13', OTHER],
  ['Tesco', 'Tesco Express', OTHER],
])('the name %s against %s is %d', (one, other, likeness) => {
  expect(nameLikeness(readName(one), readName(other))).toBe(likeness);
});

it('reads a number as a spreadsheet leaves it, and keeps its parts apart', () => {
  expect(['007', 'c 12', '1-23', '12-3', '0'].map(numberKey)).toEqual(['7', 'c12', '1-23', '12-3', '0']);
});

it.each([
  ['Customer no', 'C7'],
  ['CustomerID', 'C7'],
  ['N° client', 'C7'],
  ['Código de cliente', 'C7'],
  ['Kundennr.', 'C7'],
  ['Account', 'C7'],
  ['Customer', 'C7'],
  ['Order no', ''],
  ['Customer order no', ''],
  ['Customer reference', ''],
  ['Customer phone number', ''],
  ['ID', ''],
])('takes C7 under “%s” for the number “%s”', (header, number) => {
  expect(identityOf({ geometry: null, attributes: { Name: 'Deli', [header]: 'C7' } })).toMatchObject({
    number,
    name: 'Deli',
  });
});

it.each([
  [{ Name: 'SO-1042', Customer: 'Deli' }, 'Deli'],
  [{ Name: 'Order 17', Company: 'Deli' }, 'Deli'],
  [{ Name: '#1001' }, ''],
  [{ Name: 'Deli (2)' }, 'Deli'],
  [{ Name: '7-Eleven' }, '7-Eleven'],
])('finds the customer’s name in %j', (attributes, name) => {
  expect(identityOf({ geometry: null, attributes }).name).toBe(name);
});
