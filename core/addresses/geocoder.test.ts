import { describe, expect, test } from 'vitest';
import { regionOf } from '../../test/support/regions.ts';
import { at, node, osm, relation, street, way } from '../../test/support/town.ts';
import { metresBetween } from '../geo/distance.ts';
import { createGeocoder } from './geocoder.ts';

const STREETS = [
  'Avenida 18 de Julio',
  'Bulevar General Artigas',
  'Doctor Francisco Vázquez',
  'Calle 8',
  'Calle 9',
  'Entre Ríos',
  "Rue de l'Église",
  'Boulevard Saint-Michel',
  'Avenue du Général de Gaulle',
  'North 1st Street',
  'South 1st Street',
  "Saint John's Road",
  'Park Road',
  'Park Street',
  'Corner Lane',
  'Hauptstraße',
  'Karl-Müller-Platz',
  'Am Alten Markt',
  'Rua de São João',
  'Praça Doutor António Gonçalves',
  'Travessa da Conceição',
  'улица Добролюбова',
  '忠孝東路一段',
  'Salto',
  'Santo',
];
const rowOf = (name) => STREETS.indexOf(name) * 200;
const house = (id, east, north, name, number, more = {}) =>
  node(id, east, north, { ...(name && { 'addr:street': name }), 'addr:housenumber': number, ...more });
const NORTHVILLE = { 'addr:city': 'Northville', 'addr:postcode': '11200' };
const EASTBOROUGH = { 'addr:city': 'Eastborough', 'addr:postcode': '22300' };

const region = await regionOf(
  osm([
    ...STREETS.flatMap((name, index) => [
      house(100 + index * 10, 0, rowOf(name), name, '12', NORTHVILLE),
      house(101 + index * 10, 40, rowOf(name), name, '16;18', NORTHVILLE),
      house(102 + index * 10, 500, rowOf(name), name, '12 bis', NORTHVILLE),
    ]),
    house(1, 0, -200, 'High Street', '5', NORTHVILLE),
    house(2, 9000, -200, 'High Street', '5', EASTBOROUGH),
    house(13, 900, rowOf('Hauptstraße'), 'Hauptstraße', '12 H2', NORTHVILLE),
    house(3, 900, rowOf('Santo'), 'Santo', '777', NORTHVILLE),
    house(4, 0, -400, '', '1'),
    house(5, 1000, -400, '', '21'),
    house(6, 0, -600, '', '3'),
    node(7, 0, -800),
    node(8, 20, -800),
    node(9, 20, -820),
    node(10, 0, -1000),
    node(11, 400, -1000),
    node(12, 700, -1200, { shop: 'bakery', name: 'Panadería La Espiga' }),
    way(1, [4, 5], { 'addr:interpolation': 'odd', 'addr:street': 'Long Drive' }),
    way(2, [7, 8, 9, 7], { building: 'yes', 'addr:street': 'Mill Yard', 'addr:housenumber': '2' }),
    way(3, [10, 11], street('Empty Avenue')),
    relation(['node 6 house'], { type: 'associatedStreet', name: 'Impasse des Lilas' }),
  ]),
);
const geocoder = await createGeocoder(region);

async function expectAt(query, east, north, verdict = 'sure') {
  const { status, doubt, best } = await geocoder.locate(query);
  expect(doubt ?? status).toBe(verdict);
  expect(metresBetween(best.point, at(east, north))).toBeLessThan(3);
  expect(best.confidence >= 0.8).toBe(verdict === 'sure');
}

test.each([
  ['Av. 18 de julio 12', 'Avenida 18 de Julio'],
  ['dieciocho de julio nº 12 apto 16', 'Avenida 18 de Julio'],
  ['12 18 DE JULIO', 'Avenida 18 de Julio'],
  ['Bvar. Artigas 12 esq. Salto', 'Bulevar General Artigas'],
  ['Bv Gral Artgias, 12, 11200 Northville, France', 'Bulevar General Artigas'],
  ['Dr. Fco. Basquez #12', 'Doctor Francisco Vázquez'],
  ['F. Vazquez 12/302', 'Doctor Francisco Vázquez'],
  ['calle 8 12', 'Calle 8'],
  ['C/ 9, 12', 'Calle 9'],
  ['12 Entre Rios', 'Entre Ríos'],
  ['12, r. de l’eglise', "Rue de l'Église"],
  ['12 bd St Michel 11200 NORTHVILLE CEDEX 2', 'Boulevard Saint-Michel'],
  ['12 av du Gal de Gaule', 'Avenue du Général de Gaulle'],
  ['12 N First St, Suite 16', 'North 1st Street'],
  ['12 S 1st St Northville CA 11200-1234', 'South 1st Street'],
  ['Flat 3, 12 St Johns Rd', "Saint John's Road"],
  ['Acme Tools, 12 Park St.', 'Park Street'],
  ['12 Park St #200 Northville, California', 'Park Street'],
  ['12-14 Park Rd', 'Park Road'],
  ['12 Corner Ln', 'Corner Lane'],
  ['Hauptstr.12', 'Hauptstraße'],
  ['Haupt Strasse 12, D-11200 Northville', 'Hauptstraße'],
  ['Hauptstrsase 12', 'Hauptstraße'],
  ['Karl Mueller Pl. 12', 'Karl-Müller-Platz'],
  ['am alten markt 12 (Hinterhaus)', 'Am Alten Markt'],
  ['R. S. Joao, n.º 12, 2º Dto', 'Rua de São João'],
  ['Pç. Dr. Antonio Goncalves 12', 'Praça Doutor António Gonçalves'],
  ['Tv. Conceicao 12', 'Travessa da Conceição'],
  ['ул. Добролюбова, д. 12', 'улица Добролюбова'],
  ['忠孝東路一段12號', '忠孝東路一段'],
  [{ street: 'Park Road', houseNumber: '12', postcode: '11200', city: 'Northville' }, 'Park Road'],
])('%j', (query, name) => expectAt(query, 0, rowOf(name)));

describe('house numbers', () => {
  test('with a suffix', () => expectAt("12bis rue de l'Eglise", 500, rowOf("Rue de l'Église")));
  test('with a building’s letter and number', () => expectAt('Hauptstr. 12 h2', 900, rowOf('Hauptstraße')));
  test('from a list on one node', () => expectAt('Salto 18', 40, rowOf('Salto')));
  test('on a building', () => expectAt('2 Mill Yard', 10, -810));
  test('along an interpolation line', () => expectAt('5 Long Drive', 200, -400));
  test('in a street relation', () => expectAt('3 imp. des Lilas', 0, -600));
  test('between close neighbours', () => expectAt('14 Corner Lane', 20, rowOf('Corner Lane')));
  test('past the last one mapped', () => expectAt('Hauptstraße 40', 40, rowOf('Hauptstraße'), 'number-missing'));
  test('on a street with none', () => expectAt('40 Empty Ave', 200, -1000, 'street-only'));
});

describe('doubt', () => {
  test('a town or a postcode settles a street that two towns have', async () => {
    await expectAt('5 High St, Eastborogh', 9000, -200);
    await expectAt('5 High St 11200', 0, -200);
    const { doubt, best, alternatives } = await geocoder.locate('5 High St');
    expect(doubt).toBe('ambiguous');
    expect([best.label, alternatives[0].label].sort()).toEqual([
      '5 High Street, Eastborough',
      '5 High Street, Northville',
    ]);
  });

  test.each([
    ['12 Park', 'ambiguous'],
    ['12 1st Street', 'ambiguous'],
    ['Salto 777', 'ambiguous'],
    ['Salto 12, Eastborough', 'other-town'],
    ['Salto 12, Timbuktu', 'unknown-town'],
    ['Pedro Artigas 12', 'street-spelling'],
  ])('%s is flagged as %s', async (query, doubt) =>
    expect(await geocoder.locate(query)).toMatchObject({ status: 'doubtful', doubt }),
  );

  test.each(['', ' , ', '12', 'Wolfgang Quixote 12', '<img onerror=x>', 'constructor __proto__ 1', '1 '.repeat(5000)])(
    'nothing sure is found for text %#',
    async (query) => expect((await geocoder.locate(query)).status).not.toBe('sure'),
  );
});

test('a shop is found by its name', () => expectAt('panaderia la espiga', 700, -1200));

test('suggestions finish the last word, nearest first', async () => {
  const firstLabel = async (text, near) => (await geocoder.suggest(text, near))[0].label;
  expect(await firstLabel('bulevar art')).toBe('Bulevar General Artigas');
  expect(await firstLabel('espi')).toBe('Panadería La Espiga');
  expect(await firstLabel('5 hig', at(9000, 0))).toBe('5 High Street, Eastborough');
  expect(await firstLabel('5 hig', at(0, 0))).toBe('5 High Street, Northville');
});
