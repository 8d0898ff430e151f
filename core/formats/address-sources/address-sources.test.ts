import { readFileSync } from 'node:fs';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { overtureFile, serveOverture } from '../../../test/support/overture.ts';
import { hasSharedData, sharedData } from '../../../test/support/shared-data.ts';
import { at, node, osm, street, way } from '../../../test/support/town.ts';
import { createGeocoder } from '../../addresses/geocoder.ts';
import { metresBetween } from '../../geo/distance.ts';
import { carryAddressSets, changeAddressSets } from '../../roads/region/address-sets.ts';
import { buildRegion } from '../../roads/region/build.ts';
import { bytesSource, openRegion, verifyRegion } from '../../roads/region/open.ts';
import { addAddresses } from './add.ts';
import { isAddressFile } from './recognise.ts';

const build = (xml) => buildRegion(bytesSource(strToU8(xml)), { name: 'Test', withoutMap: true });
const NAMES = ['West 26th Street', 'East 26th Street', "Rue de l'Église"];
const streetsOf = (names) =>
  osm(
    names.flatMap((name, row) => [
      node(2 * row + 1, 0, 300 * row),
      node(2 * row + 2, 900, 300 * row),
      way(row + 1, [2 * row + 1, 2 * row + 2], street(name)),
    ]),
  );
const TOWN = await build(streetsOf(NAMES));
const mapOf = (west, south, east, north) =>
  build(
    `<osm><node id="1" lon="${west}" lat="${south}"/><node id="2" lon="${east}" lat="${north}"/>${way(1, [1, 2], street('Diagonal'))}</osm>`,
  );

async function adding(region, source) {
  const { bytes, added } = await addAddresses(bytesSource(region), [source]);
  const geocoder = await createGeocoder(await openRegion(bytesSource(bytes)));
  return { bytes, set: added[0], locate: (query) => geocoder.locate(query) };
}

const fileOf = (content, name = 'a.csv') => ({ name, file: new Blob([content]) });
const [lon, lat] = at(100, 10);
const OPEN_ADDRESSES = `LON,LAT,NUMBER,STREET,UNIT,CITY,DISTRICT,REGION,POSTCODE,ID,HASH\n${lon},${lat},20,W 26 ST,1,,,,10010,,\n${lon},${lat},20,W 26 ST,2,,,,10010,,\n`;
const comma = (degrees) => String(degrees).replace('.', ',');
const feature = JSON.stringify({
  type: 'Feature',
  properties: { number: '20', street: 'West 26 Street' },
  geometry: { coordinates: [lon, lat] },
});

test.each([
  ['OpenAddresses', OPEN_ADDRESSES],
  [
    'numbers as a spreadsheet writes them',
    `lon;lat;number;street;zip\n${lon};${lat};20.0;W 26 St;10,010\n${lon};${lat};２０;W 26 St;`,
  ],
  ['gzipped', gzipSync(strToU8(OPEN_ADDRESSES))],
  ['zipped', zipSync({ 'README.txt': strToU8('Hello'), 'us/a.csv': strToU8(OPEN_ADDRESSES) })],
  ['UTF-16', Buffer.from(`\ufeff${OPEN_ADDRESSES}`, 'utf16le')],
  ['lines of GeoJSON', `${feature}\n${feature}`],
  [
    'under a title, with decimal commas',
    `Export\r\n\r\nHausnr.;Straße;X;Y;Lon;Lat\r\n20;West 26th St;9;9;${comma(lon)};${comma(lat)}`,
  ],
  ['whole lines, and both degrees in a cell', `Address,Location\n"20 West 26th St Apt 4, Town","${lat}, ${lon}"`],
])('a house is added once, on the street as the map spells it: %s', async (_, content) => {
  const { set, locate } = await adding(TOWN, fileOf(content));
  expect(set).toMatchObject({ count: 1, unreadable: 0 });
  const { status, best } = await locate('20 W 26th St');
  expect([status, best.street]).toEqual(['sure', 'West 26th Street']);
  expect(metresBetween(best.point, [lon, lat])).toBeLessThan(2);
  expect((await locate('20 East 26th Street')).status).toBe('doubtful');
});

test('a code page is detected, and rows that are left out are counted', async () => {
  const rows = [
    'Numéro;Rep;Rue;Longitude;Latitude',
    `3;bis;Rue de l'Église;${at(50, 600).join(';')}`,
    '4;;Rue Sans Point;;',
    '5;;Rue Lointaine;100;10',
  ];
  const { set, locate } = await adding(TOWN, { ...fileOf(Buffer.from(rows.join('\n'), 'latin1')), credit: 'Mairie' });
  expect(set).toMatchObject({ count: 1, outside: 1, unreadable: 1, firstUnreadable: 3, credit: 'Mairie' });
  expect((await locate("3 bis rue de l'eglise")).status).toBe('sure');
});

test.each([
  ['elsewhere', 'lon,lat,number,street\n100,10,1,Far Road'],
  ['swapped', `lat,lon,number,street\n${lon},${lat},1,Road`],
  ['not-degrees', 'x,y,number,street\n906010,6917321,1,Road'],
  ['no-rows', `lon,lat,number,street\n${lon},${lat},,Road`],
  ['no-columns', 'Name,Weight\nAna,4'],
  ['no-columns', `lon,lat,number,postcode\n${lon},${lat},1,10010`],
  ['no-table', ''],
  ['open-quote', `lon,lat,number,street\n${lon},${lat},1,"Road\n${lon},${lat},2,Road`],
  ['damaged', gzipSync(strToU8(OPEN_ADDRESSES)).slice(0, -20)],
  ['damaged', zipSync({ 'a.csv': strToU8(OPEN_ADDRESSES) }).slice(0, -40)],
])('a file is refused by name: %s', async (code, content) => {
  await expect(adding(TOWN, fileOf(content))).rejects.toMatchObject({
    code,
    message: expect.stringContaining('a.csv'),
  });
});

/** A shapefile of one straight line, with one record. */
function rangesZip(line, record) {
  const shp = Buffer.alloc(188);
  shp.writeUInt32BE(40, 104);
  for (const [offset, value] of [
    [108, 3],
    [144, 1],
    [148, 2],
  ])
    shp.writeUInt32LE(value, offset);
  for (const [index, degrees] of line.flat().entries()) shp.writeDoubleLE(degrees, 156 + 8 * index);
  const fields = Object.keys(record).map((name) => `${name.padEnd(16, '\0')}\x14`.padEnd(32, '\0'));
  const cells = Object.values(record).map((cell) => cell.padEnd(20));
  const dbf = Buffer.from(`${'\0'.repeat(32)}${fields.join('')}\r ${cells.join('')}`);
  dbf.writeUInt32LE(1, 4);
  dbf.writeUInt16LE(33 + 32 * fields.length, 8);
  dbf.writeUInt16LE(1 + 20 * fields.length, 10);
  return zipSync({ 'a.shp': shp, 'a.dbf': dbf });
}

test('a number of a range lies its share along the block, on its own side, and is marked', async () => {
  const record = { FULLNAME: 'W 26th St', LFROMHN: '101', LTOHN: '199', RFROMHN: '198', RTOHN: '100' };
  const { locate } = await adding(TOWN, fileOf(rangesZip([at(0, 0), at(400, 0)], record), 'a.zip'));
  for (const [number, point] of [
    [125, at(100, 10)],
    [124, at(300, -10)],
  ]) {
    const { doubt, isOnStreet, best } = await locate(`${number} West 26th Street`);
    expect([doubt, isOnStreet, best.street]).toEqual(['number-range', true, 'West 26th Street']);
    expect(metresBetween(best.point, point)).toBeLessThan(16);
    expect(metresBetween([point[0], best.point[1]], point)).toBeLessThan(2);
  }
  expect((await locate('301 West 26th Street')).doubt).toBe('street-only');
});

test('the centre of a small postcode beats the middle of the street, and that of a town does not', async () => {
  const { locate } = await adding(TOWN, fileOf(`lon,lat,postcode\n${lon},${lat},E1 6AN\n${lon},${lat},10010`));
  expect((await locate('5 West 26th Street, e1 6an')).doubt).toBe('postcode-only');
  expect((await locate('5 West 26th Street, 10010')).doubt).toBe('street-only');
  expect((await locate({ street: '5 Unheard Way', postcode: '10010-1234' })).doubt).toBe('postcode-only');
  expect((await locate('10010 Unheard Way')).status).toBe('none');
});

test('only the published layouts are taken for address files when dropped', async () => {
  expect(await isAddressFile(new File([OPEN_ADDRESSES], 'a.csv'))).toBe(true);
  expect(await isAddressFile(new File(['Name,Number,Street,Lon,Lat\nAna,1,Road,1,2'], 'a.csv'))).toBe(false);
});

test('a set replaces its namesake, is carried to a rebuilt region, and can be taken out without a trace', async () => {
  const { bytes } = await adding((await adding(TOWN, fileOf(OPEN_ADDRESSES))).bytes, fileOf(OPEN_ADDRESSES));
  const { id } = await verifyRegion(bytesSource(TOWN));
  const addressSets = [{ name: 'a.csv', count: 1, credit: 'OpenAddresses and its sources' }];
  expect(await verifyRegion(bytesSource(bytes))).toMatchObject({ version: 2, id, addressSets });
  const carried = await carryAddressSets(
    bytesSource(bytes),
    bytesSource(await build(streetsOf([...NAMES, 'New Road']))),
  );
  const geocoder = await createGeocoder(await openRegion(bytesSource(carried)));
  expect((await geocoder.locate('20 W 26th St')).status).toBe('sure');
  expect(await carryAddressSets(bytesSource(bytes), bytesSource(carried))).toBeNull();
  expect(await changeAddressSets(bytesSource(bytes), () => [])).toEqual(TOWN);
});

test('the sample of version 2 opens with its addresses', async () => {
  const region = await openRegion(
    bytesSource(readFileSync(new URL('../../../test/samples/town-v2.region', import.meta.url))),
  );
  expect(region.info).toMatchObject({
    version: 2,
    addressSets: [{ holds: 'houses', credit: 'Town hall' }, { holds: 'postcodes' }],
  });
  const geocoder = await createGeocoder(region);
  expect((await geocoder.locate('7 Sample Lane')).status).toBe('sure');
  expect(await geocoder.locate('1 Unknown Way, SW11 1AA')).toMatchObject({
    doubt: 'postcode-only',
    best: { label: 'SW11 1AA' },
  });
});

const far = Array.from({ length: 10_000 }, (_, index) => ({
  point: [100 + index / 1e4, 10],
  street: `Far ${index} Road`,
  number: '1',
}));
const file = overtureFile([{ point: [lon, lat], street: 'WEST 26 STREET', number: '20', city: 'TOWN' }, ...far], 2000);
const { catalogue, state, close } = await serveOverture(file);
afterAll(close);

describe('Overture', () => {
  test('only the area is fetched, a range that is cut off is fetched again, and the sources are credited', async () => {
    const { set, locate } = await adding(TOWN, { catalogue });
    expect(set).toMatchObject({ count: 1, credit: 'Overture Maps Foundation 2026-10-21.0, Town hall (CC0-1.0)' });
    expect(await locate('20 W 26th St, Town')).toMatchObject({ status: 'sure', best: { street: 'West 26th Street' } });
    expect(state.bytesSent).toBeLessThan(0.5 * file.length);
    state.cuts = 2;
    expect((await adding(TOWN, { catalogue })).set.count).toBe(1);
  });

  test('each failure says what happened', async () => {
    await expect(adding(await mapOf(50, 50, 50.01, 50.01), { catalogue })).rejects.toMatchObject({ code: 'none-here' });
    await expect(adding(TOWN, { catalogue: `${catalogue}x` })).rejects.toMatchObject({ code: 'refused' });
    state.cuts = 9;
    await expect(adding(TOWN, { catalogue })).rejects.toMatchObject({ code: 'cut-off' });
    state.hasRanges = false;
    await expect(adding(TOWN, { catalogue })).rejects.toMatchObject({ code: 'no-ranges' });
  });
});

describe.skipIf(!hasSharedData)('published files (skipped without the shared data)', () => {
  test.each([
    ['ban-bal-layout.csv', [5.8, 49.3, 5.86, 49.34], '4 rue Joffre, Mont-Bonvillers', null, [5.833513, 49.322103], 2],
    ['ban-current-layout.csv', [5.4, 45.98, 5.45, 46.02], '6 pl du Pese Lait 01640', null, [5.425179, 46.005447], 2],
    [
      'openaddresses-new-york-west-26th.csv',
      [-74.01, 40.74, -73.98, 40.76],
      '459 W 26th St',
      null,
      [-74.0023976, 40.7495454],
      2,
    ],
    [
      'code-point-open-wc.csv',
      [-0.14, 51.5, -0.1, 51.53],
      '1 Nowhere Rd, London WC2N 5DN',
      'postcode-only',
      [-0.1283, 51.5089],
      100,
    ],
    [
      'tiger-addrfeat-30059.zip',
      [-111.8, 46, -110.2, 47.1],
      '51 Ryan Street 59642',
      'number-range',
      [-110.8, 46.27],
      3000,
    ],
  ])('%s', async (name, box, line, doubt, point, metres) => {
    const { set, locate } = await adding(
      await mapOf(...box),
      fileOf(readFileSync(sharedData(`addresses/${name}`)), name),
    );
    const match = await locate(line);
    expect(set.credit).not.toBe(name);
    expect(match.doubt).toBe(doubt);
    expect(metresBetween(match.best.point, point)).toBeLessThan(metres);
  });
});
