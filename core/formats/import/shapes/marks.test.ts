import { describe, expect, it } from 'vitest';
import { compileScenario } from '../../../scenario/compile.ts';
import { assemble, convertSheets } from '../assemble.ts';
import { readInputFiles } from '../index.ts';
import { matchColumns } from '../match.ts';
import { openText } from '../open.ts';

const FLEET = { depots: 'Name,Lon,Lat\nYard,2,48', routes: 'Name,Depot\nVan,Yard' };
const ORDERS = { orders: 'Name,Lon,Lat\nA,3,48' };

async function read(texts, options = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name: `${name}.csv`, bytes: Buffer.from(text) }));
  const { scenario, faults } = await readInputFiles(files, options);
  const column = (table, field) => scenario.tables[table].map(({ attributes }) => attributes[field]);
  return {
    scenario,
    column,
    codes: faults.map(({ code }) => code),
    text: faults.map(({ message }) => message).join('\n'),
  };
}

const ordersWith = (header, ...cells) =>
  [`Name,Lon,Lat,${header}`, ...cells.map((cell, at) => `S${at},3,48,${cell}`)].join('\n');

describe('a status', () => {
  it.each([
    ['order_status', 'CANCELLED', 'IN_TRANSIT'],
    ['Statut', 'Livrée', 'À livrer'],
    ['Estado del pedido', 'Anulado', 'No entregado'],
    ['Lieferstatus', 'storniert', 'offen'],
    ['Situação', 'Entregue', 'Pendente'],
    ['Attivo', 'no', ''],
    ['Geannuleerd', 'ja', 'nee'],
    ['is_active', '0', '1'],
  ])('under %s leaves its row out, and says so', async (header, out, planned) => {
    const given = { orders: ordersWith(header, out, planned), ...FLEET };
    const { column, text } = await read(given);
    expect(column('orders', 'AssignmentRule')).toEqual([0, undefined]);
    expect(text).toContain(`--column "${header}=own"`);
    expect((await read(given, { columns: [[header, 'own']] })).column('orders', 'AssignmentRule')).not.toContain(0);
  });

  it.each([
    ['Payment status', 'completed', 'open'],
    ['Status', '0', '1'],
    ['State', 'NO', 'SE'],
  ])('is not %s with %s', async (header, ...cells) => {
    expect((await read({ orders: ordersWith(header, ...cells), ...FLEET })).codes).toEqual([]);
  });

  it('brings a row back once an update changes it', async () => {
    const { scenario } = await read({ orders: ordersWith('Order status', 'on hold', 'open'), ...FLEET });
    const [sheet] = (await openText('orders.csv', ordersWith('Order status', 'open', 'open'))).sheets();
    const choice = { sheet, targets: matchColumns('orders', sheet), answers: {}, mode: 'update' };
    const { orders } = assemble(scenario, convertSheets(scenario, [choice])).scenario.tables;
    expect(orders.map(({ attributes }) => attributes.AssignmentRule)).toEqual([undefined, undefined]);
  });
});

describe('a stop that is called like a depot', () => {
  const routes = 'Name,Capacity\nVan,9';

  it.each(['location', 'nombre'])('is asked about under %s, which is a better name than an id', async (header) => {
    const orders = `id,${header},Lon,Lat,Demand\n0,North Depot,2,48,0\n1,Mill,3,48,2`;
    expect((await read({ orders, routes })).codes).toEqual(['ask-depotRow']);
    const { column } = await read({ orders, routes }, { depotRow: 'north depot' });
    expect([column('orders', 'Name'), column('routes', 'EndDepotName')]).toEqual([['Mill'], ['North Depot']]);
  });

  it('may be an order', async () => {
    const orders = 'Name,Lon,Lat,Demand\nA,3,48,1\nAlmacén,2,48,6\nB,3,48,2';
    expect((await read({ orders, routes })).codes).toEqual(['ask-depotRow']);
    expect((await read({ orders, ...FLEET }, { depotRow: 'none' })).column('orders', 'Name')).toContain('Almacén');
  });

  it('is not asked about where it is plainly a customer', async () => {
    const orders = 'Name,Lon,Lat,Demand\nHome Depot,3,48,1\nAlmacén Rosa,2,48,6\nB,3,48,2';
    expect((await read({ orders, ...FLEET })).codes).toEqual([]);
  });
});

it('finds a marked depot by its id, and reads the hours that places are open', async () => {
  const orders = 'id,name,lon,lat,type,open_from,open_to\nW1,Yard,2,48,DEPO,7:00,18:00\nK1,A,3,48,DEST,9:00,16:00';
  const { column } = await read({ orders, routes: 'Name,depot_id\nVan,W1' });
  expect([column('routes', 'EndDepotName'), column('orders', 'TimeWindowEnd1')]).toEqual([['Yard'], ['16:00']]);
});

it('matches what orders need with what vehicles have, or says that it cannot', async () => {
  const orders = ordersWith('cold_chain', 'True', 'False');
  const { column } = await read({ ...FLEET, orders, routes: 'Name,Depot,Kühlung\nV,Yard,nein\nW,Yard,ja' });
  expect(column('orders', 'SpecialtyNames')).toEqual(['refrigerated', undefined]);
  expect(column('routes', 'SpecialtyNames')).toEqual([undefined, 'refrigerated']);
  expect((await read({ ...FLEET, orders })).codes).toEqual(['need-unmet']);
});

it('knows a fleet by its plates and shortened capacities', async () => {
  const lista = 'Placa,Capac. Cx,Capac. Kg,Disponível\nAB1,40,900,Sim\nCD2,50,800,Não';
  const { column } = await read({ ...ORDERS, depots: FLEET.depots, lista });
  expect(column('routes', 'Name')).toEqual(['AB1', 'CD2']);
  expect(column('routes', 'Capacities')).toEqual(['900 40', '800 50']);
  expect(column('routes', 'AssignmentRule')).toEqual([undefined, 0]);
});

it('reads a sheet of unknown headers by the user’s word', async () => {
  const given = { ...ORDERS, depots: FLEET.depots, list: 'машина,вес\nГазель,900' };
  expect((await read(given)).text).toContain('--table "list.csv=orders"');
  const columns = [['машина', 'Name']];
  const named = await read(given, { columns, tables: [['list.csv', 'routes']] });
  const told = await read(given, { columns: [...columns, ['вес', 'Capacities']] });
  for (const { column } of [named, told]) expect(column('routes', 'Name')).toEqual(['Газель']);
  expect((await read(given, { tables: [['lost.csv', 'routes']] })).codes).toContain('no-such-sheet');
});

it('sums up the alike faults of a column', async () => {
  const { codes, text } = await read({ orders: ordersWith('ServiceTime', ...Array(20).fill('soon')), ...FLEET });
  expect(codes).toHaveLength(4);
  expect(text).toMatch(/17 more rows .* from row 5 to row 21.*--column "ServiceTime=own"/);
});

it('says nothing of what an earlier plan came to', async () => {
  const orders = ordersWith('From,To,arrival_time,sequence', '9:00,12:00,9:40,3', '9:00,12:00,10:05,7');
  const { codes, column } = await read({ orders, ...FLEET });
  expect([codes, column('orders', 'Sequence')]).toEqual([[], [undefined, undefined]]);
});

it('doubts that whole X and Y are degrees', async () => {
  expect((await read({ orders: 'Name,x,y\nA,4,40\nB,-20,31\nC,9,-7', ...FLEET })).codes).toEqual(['not-degrees']);
  expect((await read({ orders: 'Name,x,y\nA,2.1,48.2\nB,2.2,48\nC,2,48.1', ...FLEET })).codes).toEqual([]);
});

it('warns where the windows end before any route may start', async () => {
  const faultsWith = async (...ends) =>
    compileScenario((await read({ orders: ordersWith('TimeWindowEnd1', ...ends), ...FLEET })).scenario).faults;
  const [{ message }] = await faultsWith('02:00', '03:00');
  expect(message).toContain('"S0" ends at 02:00, and the earliest start is 08:00');
  expect(await faultsWith('02:00', '09:00')).toEqual([]);
});

it('rounds a conversion against the load', async () => {
  const orders = ordersWith('Weight (kg)', '40 lbs', '1234.5 g');
  const { column } = await read({ ...FLEET, orders, routes: 'Name,Depot,Payload (kg)\nVan,Yard,40 lbs' });
  expect([column('orders', 'DeliveryQuantities'), column('routes', 'Capacities')]).toEqual([
    ['18.15', '1.2345'],
    ['18.14'],
  ]);
});
