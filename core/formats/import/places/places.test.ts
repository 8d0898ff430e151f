import { describe, expect, it } from 'vitest';
import { NO_MATCH } from '../../../addresses/types.ts';
import { compileScenario } from '../../../scenario/compile.ts';
import { emptyScenario, newRow } from '../../../scenario/edit.ts';
import { doubtOf, movedByHand } from '../../../scenario/place-check.ts';
import { assemble, convertSheets } from '../assemble.ts';
import { matchColumns } from '../match.ts';
import { openText } from '../open.ts';
import { lookUpRows } from './place-rows.ts';
import { addressText } from './query.ts';
import { addressOfRow } from './row-address.ts';

const found = (x, doubt = null) => ({
  ...{ status: doubt ? 'doubtful' : 'sure', doubt, alternatives: [] },
  best: { label: `Mill Lane ${x}`, street: 'Mill Lane', point: [x, 48] },
});
const MAP = { 'Mill 1': found(1), 'Mill 2': found(2), 'Mil 3': found(3, 'street-spelling') };
const geocoder = async () => ({ locate: async (query) => MAP[addressText(query)] ?? NO_MATCH });

async function imported(text, { base = emptyScenario(), mode = 'update', change = (choice) => choice } = {}) {
  const sheet = { ...(await openText('orders.csv', text)).sheets()[0], role: 'orders' };
  const converted = convertSheets(base, [change({ sheet, targets: matchColumns('orders', sheet), answers: {}, mode })]);
  const { sheets, faults } = await lookUpRows(converted.sheets, base, geocoder);
  const { scenario } = assemble(base, { ...converted, sheets });
  return { scenario, orders: scenario.tables.orders, codes: faults.map(({ code }) => code) };
}

function move(row, x) {
  Object.assign(row.attributes, movedByHand(row));
  row.geometry = { x, y: 48 };
}

const placeOf = ({ geometry, attributes }) => [geometry?.x, attributes.PlaceCheck];

describe('a doubt', () => {
  it('stays in its row, and is among the scenario’s faults', async () => {
    const { scenario, orders } = await imported('Name,Address\nA,Mill 1\nB,Mil 3');
    expect(orders.map(({ attributes }) => attributes)).toEqual([
      { Name: 'A', Address: 'Mill 1', AccessStreet: 'Mill Lane' },
      {
        Name: 'B',
        Address: 'Mil 3',
        AccessStreet: 'Mill Lane',
        PlaceCheck: 'street-spelling',
        MatchedPlace: 'Mill Lane 3',
      },
    ]);
    expect(compileScenario(scenario).faults.filter(({ code }) => code === 'place-doubtful')).toMatchObject([
      { rowName: 'B', message: expect.stringMatching(/spelt differently.*Mill Lane 3/) },
    ]);
  });

  it('outlives an update that has no places, and one that brings the same point back', async () => {
    const { scenario: base } = await imported('Name,Address\nB,Mil 3');
    for (const text of ['Name,Service (min)\nB,5', 'Name,Lon,Lat\nB,3,48'])
      expect(placeOf((await imported(text, { base })).orders[0])).toEqual([3, 'street-spelling']);
    expect(placeOf((await imported('Name,Lon,Lat\nB,4,48', { base })).orders[0])).toEqual([4, undefined]);
  });

  it('is read from what tournee geocode wrote', async () => {
    const { orders } = await imported('Name,Lon,Lat,Match\nA,1,48,sure\nB,3,48,doubtful');
    expect(orders.map(placeOf)).toEqual([
      [1, undefined],
      [3, 'doubtful'],
    ]);
  });

  it('is read from the column that stored scenarios have, until the row is moved', () => {
    const row = newRow('orders', { 'Position incertaine': 'Rue du Moulin' }, { x: 1, y: 48 });
    expect(doubtOf(row.attributes)).toBe('doubtful');
    move(row, 2);
    expect(doubtOf(row.attributes)).toBeNull();
  });

  it('marks a row that keeps its old point under a new address', async () => {
    const { scenario: base } = await imported('Name,Address\nA,Mill 1');
    expect(placeOf((await imported('Name,Address\nA,Nowhere 9', { base })).orders[0])).toEqual([1, 'address-changed']);
  });
});

describe.each(['update', 'replace', 'add'])('a correction outlives an import in the mode %s', (mode) => {
  it.each(['Name,Address\nA,Mil 3', 'Name,Lon,Lat\nA,3,48', 'Name,Address,Lon,Lat\nA,Mil 3,3,48'])(
    'of %j',
    async (text) => {
      const { scenario: base, orders } = await imported(text);
      move(orders[0], 7);
      const again = await imported(text, { base, mode });
      expect(placeOf(again.orders.at(-1))).toEqual([7, 'confirmed']);
      expect(placeOf((await imported(text, { base: again.scenario, mode })).orders.at(-1))).toEqual([7, 'confirmed']);
    },
  );

  it('of an address that was typed over, but only for that name', async () => {
    const change = ({ sheet, ...choice }) => {
      const rows = sheet.rows.map((row) => ({ ...row, written: row.cells, cells: ['A', 'Mill 2'] }));
      return { ...choice, sheet: { ...sheet, rows } };
    };
    const { scenario: base } = await imported('Name,Address\nA,Mill 1', { change });
    const { orders, codes } = await imported('Name,Address\nA,MILL 1\nB,Mill 1', { base, mode });
    expect(orders.slice(-2).map(({ geometry, attributes }) => [geometry.x, attributes.Address])).toEqual([
      [2, 'Mill 2'],
      [1, 'Mill 1'],
    ]);
    expect(codes).toEqual(['corrections-kept']);
  });
});

it('lets a new address replace a correction', async () => {
  const { scenario: base, orders } = await imported('Name,Address\nA,Mil 3');
  move(orders[0], 7);
  expect((await imported('Name,Address\nA,Mill 2', { base })).orders).toMatchObject([{ geometry: { x: 2 } }]);
});

it('finds the address again in a column that the user chose', async () => {
  const change = (choice) => ({ ...choice, targets: ['Name', 'own', 'address'] });
  const { orders } = await imported('Name,Address,Dest\nA,Mill 1,Mill 2', { change });
  expect([orders[0].geometry.x, addressOfRow(orders[0].attributes)]).toEqual([2, 'Mill 2']);
});

it('blames the map only when most of a sheet is not on it', async () => {
  expect((await imported('Name,Address\nA,Mill 1\nB,Far 1\nC,Far 2')).codes).toEqual(['addresses-off-map']);
  expect((await imported('Name,Address\nA,Mill 1\nB,Far 1')).codes).toEqual([]);
});
