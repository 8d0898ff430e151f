import { describe, expect, it } from 'vitest';
import { readInputFiles } from '../index.ts';

const DEPOTS = { depots: 'Name,Lon,Lat\nYard,2,48' };
const ROUTES = { routes: 'Name,Depot\nVan,Yard' };
const FLEET = { ...DEPOTS, ...ROUTES };

/** Places an address at the longitude of its number. */
const geocoder = async () => ({
  locate: (query) => ({
    status: 'sure',
    best: { label: '', point: [Number(/\d+/.exec(query.street ?? query)), 48], confidence: 1 },
    alternatives: [],
  }),
});

async function read(texts, options = {}) {
  const files = Object.entries(texts).map(([name, text]) => ({ name: `${name}.csv`, bytes: Buffer.from(text) }));
  const { scenario, faults } = await readInputFiles(files, { geocoder, ...options });
  const tables = Object.entries(scenario.tables).map(([table, rows]) => [
    table,
    rows.map(({ geometry, attributes }) => ({ x: geometry?.x, ...attributes })),
  ]);
  const errors = faults.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return { ...Object.fromEntries(tables), errors, codes: faults.map(({ code }) => code) };
}

describe('a depot among the stops', () => {
  it.each([
    ['is_depot', 'TRUE', 'FALSE'],
    ['Depot', 'x', ''],
    ['Type', 'Warehouse', 'Customer'],
    ['Stop type', 'start', 'delivery'],
    ['Tipo', 'Depósito', 'Cliente'],
    ['Art', 'Lager', 'Kunde'],
    ['Soort', 'magazijn', 'klant'],
  ])('is marked under %s', async (header, mark, other) => {
    expect(
      await read({ orders: `Name,Lon,Lat,${header}\nYard,2,48,${mark}\nA,3,48,${other}`, ...ROUTES }),
    ).toMatchObject({
      orders: [{ Name: 'A' }],
      depots: [{ Name: 'Yard', x: 2 }],
      codes: ['guess-depot'],
    });
  });

  it('is the row that the routes name, or that is called Depot, if there is no other', async () => {
    expect((await read({ orders: 'Name,Lon,Lat\nYard,2,48\nA,3,48', ...ROUTES })).depots).toMatchObject([
      { Name: 'Yard' },
    ]);
    const orders = 'Name,Lon,Lat\nDepot,2,48\nA,3,48\nDepot,2,48';
    expect(await read({ orders, routes: 'Name,Capacity\nVan,9' })).toMatchObject({
      orders: [{ Name: 'A' }],
      routes: [{ EndDepotName: 'Depot' }],
      errors: [],
    });
    expect((await read({ orders, ...FLEET })).codes).toEqual(['ask-depotRow']);
    expect((await read({ orders, ...FLEET }, { depotRow: 'none' })).orders).toHaveLength(3);
  });

  it('may be a start and an end', async () => {
    const orders = 'Name,Lon,Lat,Type\nYard,2,48,start\nA,3,48,\nHome,4,48,end';
    expect((await read({ orders, routes: 'Name,Capacity\nVan,9' })).routes).toMatchObject([
      { StartDepotName: 'Yard', EndDepotName: 'Home' },
    ]);
  });

  it('is not a column that says which depot serves each order', async () => {
    expect((await read({ orders: 'Name,Lon,Lat,Depot\nA,2,48,1\nB,3,48,2', ...FLEET })).orders).toHaveLength(2);
  });
});

describe('routes without a depot', () => {
  const given = { orders: 'Name,Lon,Lat\nA,3,48', routes: 'Name,Max stops\nVan,9' };

  it('take the only one, and ask among several', async () => {
    expect(await read({ ...given, ...DEPOTS })).toMatchObject({
      routes: [{ StartDepotName: 'Yard' }],
      codes: ['guess-base'],
    });
    const depots = `${DEPOTS.depots}\nDock,4,48`;
    expect((await read({ ...given, depots })).errors).toEqual([expect.stringContaining('(Yard, Dock)')]);
    expect((await read({ ...given, depots }, { depot: 'dock' })).routes).toMatchObject([{ EndDepotName: 'Dock' }]);
  });
});

describe('routes with places of their own', () => {
  const orders = 'Name,Lon,Lat\nA,3,48';
  const ends = ({ routes, depots }) =>
    routes.map((route) =>
      [route.StartDepotName, route.EndDepotName].map((name) => depots.find(({ Name }) => Name === name).x),
    );

  it('get depots there, shared where the places are the same', async () => {
    const result = await read({
      orders,
      monday: 'Driver,Start address,End address,Shift start\nAna,2 Dam,5 Dam,8:00\nBo,5 Dam,,9:00',
    });
    expect([ends(result), result.depots.length, result.errors]).toEqual([
      [
        [2, 5],
        [5, 5],
      ],
      2,
      [],
    ]);
  });

  it('keep the name that they give to the depot', async () => {
    expect(
      (await read({ orders, routes: 'Name,Depot,Depot lon,Depot lat\nA,Yard,2,48\nB,Yard,2,48' })).depots,
    ).toMatchObject([{ Name: 'Yard', x: 2 }]);
  });
});

describe('a row for each ride', () => {
  it('is not a row that names its sender and its recipient', async () => {
    const orders = 'Sender,Recipient,Source,Address\nAna Paz,Bo Berg,Web shop,3 Mill Lane';
    expect(await read({ orders, ...FLEET })).toMatchObject({ orders: [{ x: 3 }], order_pairs: [] });
  });

  it.each([
    ['Pickup lon,Pickup lat,Drop-off lon,Drop-off lat', '3,48,4,48'],
    ['pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude', '3,48,4,48'],
    ['from_lng,from_lat,to_lng,to_lat', '3,48,4,48'],
    ['PU Address,DO Address', '3 Mill Lane,4 High Street'],
    ['Origin,Destination', '"48.0, 3.0","48.0, 4.0"'],
    ['From,To', '3 Mill Lane,4 High Street'],
    ['Pickup address,Address', '3 Mill Lane,4 High Street'],
    ['Adresse d’enlèvement,Adresse de livraison', '3 rue Haute,4 rue Basse'],
    ['Dirección de recogida,Dirección de entrega', 'Mayor 3,Real 4'],
    ['Abholadresse,Zieladresse', 'Am Markt 3,Ring 4'],
    ['Endereço de coleta,Endereço de entrega', 'Rua Alta 3,Rua Nova 4'],
    ['Indirizzo ritiro,Indirizzo consegna', 'Via Po 3,Via Roma 4'],
    ['Ophaaladres,Afleveradres', 'Dam 3,Markt 4'],
  ])('%s', async (header, cells) => {
    const { orders, order_pairs, errors } = await read({ orders: `Name,${header}\nRide,${cells}`, ...FLEET });
    expect(errors).toEqual([]);
    const placeOf = (name) => orders.find(({ Name }) => Name === name).x;
    expect(order_pairs.map((pair) => [placeOf(pair.FirstOrderName), placeOf(pair.SecondOrderName)])).toEqual([[3, 4]]);
  });

  it('gives each end its times, and the load to both', async () => {
    const trips =
      'Pickup address,Pickup time,Dropoff address,Appointment time,Quantity,Max ride time (h),Phone\n3 Mill Lane,9:15,4 High Street,10:00,2,0.5,099\n,,5 High Street,,1,,';
    const { orders, order_pairs, codes } = await read({ trips, ...FLEET });
    expect(orders).toMatchObject([
      { Name: '2 (dropoff)', TimeWindowEnd1: '10:00', DeliveryQuantities: '2', Phone: '099' },
      { x: 5, DeliveryQuantities: '1' },
      { Name: '2 (pickup)', TimeWindowStart1: '09:15', PickupQuantities: '2', Phone: '099' },
    ]);
    expect(order_pairs).toMatchObject([{ MaxTransitTime: 30 }]);
    expect(codes).toEqual(expect.arrayContaining(['guess-rides', 'guess-pickup-time', 'ride-without-pickup']));
  });

  it('gives the pickup the time at which the goods are ready, and says so where it has none', async () => {
    const header = 'Name,Collection address,Delivery address';
    expect((await read({ orders: `${header},Ready at\nJob,3 Dam,4 Dam,9:00`, ...FLEET })).orders[1]).toMatchObject({
      x: 3,
      TimeWindowStart1: '09:00',
    });
    expect((await read({ orders: `${header},Time window\nJob,3 Dam,4 Dam,9-12`, ...FLEET })).codes).toContain(
      'guess-drop-off-time',
    );
  });

  it('names the cell of a pickup that cannot be read', async () => {
    const orders = 'Name,Pickup lon,Pickup lat,Dropoff lon,Dropoff lat\nRide,east,48,4,48';
    expect((await read({ orders, ...FLEET })).errors).toEqual([expect.stringMatching(/row 2 .*Pickup lon: "east"/)]);
  });

  it('or two rows, marked as its pickup and its delivery', async () => {
    const orders = 'Name,Lon,Lat,Type,Quantity\nJob,3,48,Pickup,2\nJob,4,48,Delivery,\nEmpties,5,48,Pickup,7';
    expect(await read({ orders, ...FLEET })).toMatchObject({
      orders: [{ PickupQuantities: '2' }, { DeliveryQuantities: '2' }, { PickupQuantities: '7' }],
      order_pairs: [{ FirstOrderName: 'Job (Pickup)', SecondOrderName: 'Job (Delivery)' }],
      errors: [],
    });
  });
});

describe('a row for each item', () => {
  it('joins rows that leave their order’s address empty, and delivers to the shipping address', async () => {
    const orders =
      'Name,Created at,Total,Lineitem quantity,Lineitem name,Billing Address1,Shipping Street,Shipping Address1\n#1,2026-03-01 10:00,9.5,1,Tea,9 Bank Row,"3 Mill Lane, 2",3 Mill Lane\n#1,2026-03-01 10:00,,2,Cups,,,\n#2,2026-02-27 10:00,3,1,Tea,9 Bank Row,4 High Street,4 High Street';
    expect(await read({ orders, ...FLEET })).toMatchObject({
      orders: [{ Name: '#1', x: 3, DeliveryQuantities: '3', 'Lineitem name': 'Tea; Cups' }, { x: 4 }],
      errors: [],
    });
  });

  it('adds up the loads of rows that repeat it, but not across places or hours', async () => {
    const orders =
      'Order Number,Customer,Address 1&2 (Shipping),Item Name,Quantity,Until\n7,Ana,3 Mill Lane,Tea,1,\n8,Bo,4 Dam,Tea,5,\n7,Ana,3 Mill Lane,Cups,2,\n7,Ana,5 Dam,Pot,4,\n8,Bo,4 Dam,Ice,6,9:00';
    expect(
      (await read({ orders, ...FLEET })).orders.map(({ Name, DeliveryQuantities }) => `${Name}: ${DeliveryQuantities}`),
    ).toEqual(['7: 3', '8: 5', '7 (2): 4', '8 (2): 6']);
  });

  it('counts the weight of a whole order once', async () => {
    const orders = 'Order,Address,SKU,Total weight\n7,3 Mill Lane,A,12\n7,3 Mill Lane,B,12';
    const { orders: rows, codes } = await read({ orders, ...FLEET });
    expect([rows, codes]).toMatchObject([[{ DeliveryQuantities: '12' }], expect.arrayContaining(['guess-per-order'])]);
  });

  it('names the line of an item whose load cannot be read', async () => {
    const orders = 'Order,Address,Product,Quantity\n7,3 Mill Lane,Tea,1\n7,,Cups,some';
    expect((await read({ orders, ...FLEET })).errors).toEqual([expect.stringMatching(/row 3 .*"some"/)]);
  });
});

describe('names that repeat', () => {
  const orders = 'Customer,Lon,Lat\nMarket,3,48\nmarket,4,48\nMarket (2),5,48';

  it('are numbered', async () => {
    expect(await read({ orders, ...FLEET })).toMatchObject({
      orders: [{ Name: 'Market' }, { Name: 'market (3)' }, { Name: 'Market (2)' }],
      codes: ['guess-name'],
    });
  });

  it('stay a fault where another sheet refers to them', async () => {
    const { errors } = await read({ orders, order_pairs: 'First,Second\nMarket,Market (2)', ...FLEET });
    expect(errors).toEqual([expect.stringMatching(/row 3 "market", Name: "market" is also the name of row 2/)]);
  });
});

it('mends all cells that are alike', async () => {
  const orders = 'Lon,Lat,Service,Note\n3,48,Quick,quick ring\n4,48,quick,';
  expect((await read({ orders, ...FLEET }, { mends: [['quick', '5']] })).orders).toMatchObject([
    { ServiceTime: 5, Note: 'quick ring' },
    { ServiceTime: 5 },
  ]);
});
