// Addresses as they are written in different countries, and those that must not be found.
import { describe, expect, test } from 'vitest';
import { regionOf } from '../../test/support/regions.ts';
import { at, node, osm, street, way } from '../../test/support/town.ts';
import { metresBetween } from '../geo/distance.ts';
import { createGeocoder } from './geocoder.ts';
import { judgeTogether } from './off-map.ts';

/** Each street is a row, and each of its numbers stands so many metres east. */
const STREETS = {
  Hauptstraße: { 12: 0, '12/1': 200 },
  'Geary Street': { 2: 0, 727: 900 },
  'Main Street': { '37-02': 0, '37-12': 50, '37-70': 400 },
  'Calle 45': { '13-20': 0, '13-85': 200 },
  'Birch Avenue': { '10-14': 0, 20: 300 },
  Vinohradská: { '1200/12': 0, '12/90': 900 },
  'Harriet Street': { 42: 0, '42 1/2': 200 },
  'улица Милашенкова': { 9: 0, '9 к1': 200, '9А с2': 400 },
  '17-й проезд Марьиной Рощи': { 4: 0 },
  中山北路二段: { '6號': 0, '6之1號': 200 },
  中山北路二段16巷: { '6號': 0 },
  'West 26th Street': { 5: 0 },
  'Via XX Settembre': { 5: 0 },
  '25 de Mayo': { 5: 0 },
  'Rue de la Loi - Wetstraat': { 16: 0 },
  'Via Milano': { 4: 0 },
  Havre: { 210: 0 },
  'Elk Street': { 1: 0, 3: 20 },
  'Doctor Pedro Figari': { 10: 0, 14: 40 },
  'Long Road': { 1: 0, 2: 0, 5: 20, 6: 20, 9: 40, 10: 40, 200: 2000 },
};
const rowOf = (name) => Object.keys(STREETS).indexOf(name) * 200;
const MILANO = { 'addr:city': 'Milano', 'addr:postcode': '20139' };
const RHO = { 'addr:city': 'Rho', 'addr:postcode': '20017' };
let id = 100;
const house = (east, north, name, number, town = MILANO) =>
  node(id++, east, north, { 'addr:street': name, 'addr:housenumber': number, ...town });

const geocoder = await createGeocoder(
  await regionOf(
    osm([
      ...Object.entries(STREETS).flatMap(([name, houses]) =>
        Object.entries(houses).map(([number, east]) => house(east, rowOf(name), name, number)),
      ),
      ...[1, 3, 5, 7, 9].map((number) => house(3000 + 10 * number, 0, 'Via Roma', String(number), RHO)),
      house(0, -200, 'Via Roma', '6'),
      house(0, -400, 'Fleet Street', '1', { 'addr:postcode': 'EC4Y 1AA' }),
      house(9000, -400, 'Fleet Street', '1', { 'addr:postcode': 'N1 9GU' }),
      node(1, 500, -600, { tourism: 'hotel', name: 'Milano' }),
      ...[
        [0, -1000],
        [300, -1000],
        [300, -800],
        [600, -1000],
        [600, -900],
        [600, -700],
      ].map(([east, north], index) => node(2 + index, east, north)),
      ...[
        [0, -1400],
        [20, -1400],
        [20, -1420],
      ].map(([east, north], index) => node(10 + index, east, north)),
      way(1, [2, 3, 5], street('Market Street')),
      way(2, [3, 4], street('Powell Street')),
      way(3, [6, 7], street('Short Lane')),
      way(4, [10, 11, 12, 10], {
        ...{ building: 'yes', 'addr:street': 'Cedar Avenue' },
        ...{ 'addr:housenumber': '10-14', 'addr:interpolation': 'even' },
      }),
    ]),
  ),
);

async function expectAt(query, east, north, verdict = 'sure') {
  const { status, doubt, best } = await geocoder.locate(query);
  expect(doubt ?? status).toBe(verdict);
  expect(metresBetween(best.point, at(east, north))).toBeLessThan(3);
}

test.each([
  ['Hauptstr. 12/1', 'Hauptstraße', 200],
  ['Hauptstr. 12', 'Hauptstraße', 0],
  ['Hauptstr. 12/2', 'Hauptstraße', 0, 'number-missing'],
  ['2/727 Geary St', 'Geary Street', 900],
  ['2-727 Geary St', 'Geary Street', 900],
  ['Unit 2/727 Geary St', 'Geary Street', 900],
  ['2/729 Geary St', 'Geary Street', 900, 'number-missing'],
  ['37-70 Main St', 'Main Street', 400],
  ['37-06 Main St', 'Main Street', 20],
  ['37-90 Main St', 'Main Street', 400, 'number-missing'],
  ['Cl. 45 # 13 - 85', 'Calle 45', 200],
  ['12 Birch Ave', 'Birch Avenue', 0],
  ['14 Birch Ave', 'Birch Avenue', 0],
  ['18-20 Birch Ave', 'Birch Avenue', 300],
  ['Vinohradska 1200/12', 'Vinohradská', 0],
  ['Vinohradska 90', 'Vinohradská', 900],
  ['Vinohradska 12', 'Vinohradská', 0, 'ambiguous'],
  ['42½ Harriet St', 'Harriet Street', 200],
  ['ул. Милашенкова, д. 9, корп. 1, кв. 15', 'улица Милашенкова', 200],
  ['Милашенкова ул. 9k1', 'улица Милашенкова', 200],
  ['Милашенкова, дом 9а, строение 2', 'улица Милашенкова', 400],
  ['Марьиной Рощи 17-й пр-д, вл. 4', '17-й проезд Марьиной Рощи', 0],
  ['中山北路2段6號之1', '中山北路二段', 200],
  ['中山區中山北路二段16巷6號3樓', '中山北路二段16巷', 0],
  ['5 W Twenty-Sixth St', 'West 26th Street', 0],
  ['5 W 26 St', 'West 26th Street', 0],
  ['5 E 26th St', 'West 26th Street', 0, 'street-spelling'],
  ['5 W 26th Ave', 'West 26th Street', 0, 'street-spelling'],
  ['Via 20 Settembre 5', 'Via XX Settembre', 0],
  ['via venti settembre, 5', 'Via XX Settembre', 0],
  ['Veinticinco de Mayo 5', '25 de Mayo', 0],
  ['Wetstraat 16', 'Rue de la Loi - Wetstraat', 0],
  ['Via Milano 4, Milano', 'Via Milano', 0],
  ['Figari #12', 'Doctor Pedro Figari', 20, 'number-missing'],
  ['11 Long Road', 'Long Road', 40],
  ['1 Elk St basement', 'Elk Street', 0],
  ['1 Elk St, Milano, Argentina', 'Elk Street', 0, 'other-town'],
  ['1 Elk St, Milano 59501', 'Elk Street', 0, 'other-town'],
])('%s', (query, name, east, verdict) => expectAt(query, east, rowOf(name), verdict));

test('a building holds the numbers of its range', () => expectAt('12 Cedar Avenue', 10, -1410));

test.each(['Милашенкова 9 к7', '40 Main St', '11 Birch Ave', '100 Long Road'])('%s is not mapped', async (query) =>
  expect((await geocoder.locate(query)).doubt).toBe('number-missing'),
);

describe('corners', () => {
  test.each(['Powell & Market', 'corner of Market St and Powell St, Milano', 'Powell/Market', 'Market esq. Powell'])(
    '%s',
    (query) => expectAt(query, 300, -1000),
  );
  test('of streets that stop short', () => expectAt('Short Lane & Market', 600, -900, 'corner-missing'));
});

describe('a town or a postcode', () => {
  test('chooses a street that lacks the house over another town’s that has it', () =>
    expectAt('Via Roma 6, Rho', 3050, 0, 'number-missing'));
  test('chooses by a British postcode', () => expectAt('1 Fleet St N1 9GU', 9000, -400));
  test('is no match of a neighbouring town', () => expectAt('Via Milano 4, Rho', 0, rowOf('Via Milano'), 'other-town'));
  test('alone is not the hotel of its name', async () => expect((await geocoder.locate('Milano')).status).toBe('none'));
});

test.each([
  'Via Oglio 4, Milano',
  'Via Oglio 4 Milano',
  'Via Oglio, 4, Milano',
  'Via Oglio, 20139 Milano',
  { street: 'Via Oglio', houseNumber: '4', city: 'Milano' },
  { street: 'Nowhere', city: 'Havre', postcode: '210' },
  '210 Oak St, Havre, MT 59501',
  '48 Elm St',
  'Fairview Road, 25',
  'Calle 46 # 13-85',
  '中山北路三段6號',
])('%j is no match', async (query) =>
  expect(await geocoder.locate(query)).toMatchObject({ status: 'none', best: null }),
);

describe('a list', () => {
  const judge = async (lines) => judgeTogether(await Promise.all(lines.map((line) => geocoder.locate(line))));

  test('of another town has no matches, though a street has a namesake here', async () => {
    const { matches, offMap } = await judge(['Via Roma 6, Napoli', 'Via Toledo 1, Napoli']);
    expect([offMap, ...matches.map(({ status }) => status)]).toEqual([2, 'none', 'none']);
    expect(matches[0].alternatives[0].label).toContain('Via Roma');
  });

  test('that is all found is of this town, by whatever name', async () => {
    const { matches, offMap } = await judge(Array(10).fill('Via Milano 4, Mailand'));
    expect([offMap, matches[0].doubt]).toEqual([0, 'unknown-town']);
  });
});
