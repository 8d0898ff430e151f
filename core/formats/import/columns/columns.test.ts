import { describe, expect, it } from 'vitest';
import { emptyScenario } from '../../../scenario/edit.ts';
import { convertSheets } from '../assemble.ts';
import { sheetOfGrid } from '../grid.ts';
import { readInputFiles } from '../index.ts';
import { matchColumns } from '../match.ts';

/** Each line is a header, its cells, and what it is to be read as. A "?" marks one that is asked about. */
function check(role, text) {
  const columns = text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' | '));
  const cells = columns.map(([, values]) => values.split('; '));
  const grid = [columns.map(([header]) => header), ...[0, 1].map((row) => cells.map((each) => each[row] ?? each[0]))];
  const sheet = sheetOfGrid(role, role, grid);
  const { sheets, doubts } = convertSheets(emptyScenario(), [
    { sheet, targets: matchColumns(role, sheet), answers: {}, mode: 'add' },
  ]);
  const read = sheets[0].targets.map((target, at) =>
    doubts.some(({ column }) => column === at) ? `${target}?` : target,
  );
  expect(read.map((target, at) => `${columns[at][0]} = ${target}`)).toEqual(
    columns.map(([header, , target]) => `${header} = ${target}`),
  );
}

const targetOf = (role, header, cell) =>
  matchColumns(role, { headers: ['Name', header], rows: [{ line: 2, cells: ['A', cell] }] })[1];

describe('headers by their words', () => {
  it.each([
    [
      'orders',
      'latitude',
      '-34.9',
      'dst_lat, CustomerLatitude, geo.lat, ShipToLat, latitudine, breedtegraad, pos_y, Lat (WGS84), acme_lat',
    ],
    [
      'orders',
      'longitude',
      '-56.2',
      'dst_lng, dst_long, DeliveryLON, longitudine, lengtegraad, coord_x_wgs84, location.lng',
    ],
    [
      'orders',
      'TimeWindowStart1',
      '9:00',
      'tw_from, TWSTART, completeAfter, Earliest time, Window (from), franja_inicio, Janela início, ora_inizio, Dalle, tijdvenster van, Begintijd, Lieferzeit von, heure_debut_livraison, deliver_from, hora_desde, tw_early',
    ],
    [
      'orders',
      'TimeWindowEnd1',
      '9:00',
      'TimeWindowFinish, tw_close, completeBefore, Deliver by, Hora fim, até, fascia_fine, Alle, Tot, Eindtijd, Zeitfensterende, latest_arrival, slot_end, tw_late',
    ],
    ['orders', 'TimeWindowEnd2', '9:00', 'Time window end 2, tw2_end, franja2_fin'],
    [
      'orders',
      'window',
      '9:00-12:00',
      'Delivery time, Janela de entrega, Fascia oraria, Tijdvenster, Lieferzeit, delivery_slot',
    ],
    [
      'orders',
      'ServiceTime',
      '5',
      'service-duration, Time at stop, ServiceMin, svc_time_sec, Tempo de atendimento, tempo di scarico, Lostijd, Unload minutes, Stop mins, Durata (min)',
    ],
    [
      'orders',
      'address',
      'Rua A 1',
      'Address_Line1, Shipping Address1, Endereço, Indirizzo di consegna, Afleveradres, cust_addr',
    ],
    [
      'orders',
      'DeliveryQuantities:weight',
      '5',
      'weight_kg, WeightKg, KGS, Gross Wt, Peso bruto (kg), Bruttogewicht, Total Weight (lbs), Package weight, tonnes',
    ],
    ['orders', 'DeliveryQuantities:volume', '5', 'Cube, CBM, volume_m3, VolumeM3, Litres, Vol (cu ft), m³'],
    [
      'orders',
      'DeliveryQuantities:pallets',
      '5',
      'No. of pallets, Bancali, Anzahl Paletten, qty_pallets, Quantity (pallets), nb_palettes',
    ],
    ['orders', 'DeliveryQuantities:parcels', '5', 'Package count, Volumes, Anz. Packstücke, Colli'],
    ['orders', 'PickupQuantities:crates', '5', 'Return crates, crates_collect'],
    [
      'orders',
      'own',
      '5',
      'Unit weight, kg per box, Pallet ID, Floor, Unit, Address 2, Customer phone, Long description, Länge, Breite',
    ],
    [
      'routes',
      'Capacities:weight',
      '5',
      'Payload (t), capacity_kg, MaxKg, Portata, Laadvermogen, Charge utile (kg), maxgewicht, Capacidade (kg), Carga útil kg',
    ],
    ['routes', 'Capacities:seats', '5', 'Seats, Max passengers, CapSeats, Posti, Capacity (pax)'],
    ['routes', 'own', '5', 'Gross weight, Vehicle weight, Tare weight, Max speed, Max height, number-of-vehicles'],
    [
      'routes',
      'MaxTotalTime',
      '5',
      'MaxTotalMin, max_hours, Max working time (h), Max ore, Max. uren, ShiftHours, shift_duration, max_route_duration',
    ],
    ['routes', 'MaxTotalDistance', '5', 'MaxKm, maxkm, km_max, Max daily miles, Distanza massima'],
    ['routes', 'MaxTotalTravelTime', '5', 'MaxDriveMin, max_driving_hours'],
    ['routes', 'MaxOrderCount', '5', 'max_jobs, Max. consegne, Stop limit'],
    ['routes', 'EarliestStartTime', '8:00', 'shift_from, Início do turno, Vertrektijd, Earliest departure'],
    ['routes', 'LatestStartTime', '8:00', 'Latest departure'],
    ['routes', 'CostPerUnitDistance', '5', 'cost-per-km, Custo por km'],
  ])('%s: %s', (role, target, cell, headers) => {
    expect(headers.split(', ').filter((header) => targetOf(role, header, cell) !== target)).toEqual([]);
  });
});

describe('sheets as other programs write them', () => {
  it('asks nothing about an office’s own columns', () =>
    check(
      'orders',
      `
      No | 1; 2 | own
      Order number | 1042; 1057 | Name
      Customer ID | 17; 4 | own
      Phone | 99111222; 99333440 | own
      Contact | +598 99 111 222 | own
      Zip | 1130; 1200 | own
      Billing Zip | 11300 | own
      Price | 12.50; 8 | own
      Total | 120; 80 | own
      Importe | 1200 | own
      Balance | -4.50 | own
      Invoice | 2210; 2215 | own
      Floor | 3; 12 | own
      Apt | 12-14; 4B | own
      Priority | 1; 3 | own
      Fragile | 0; 1 | own
      Created at | 2026-03-01 17:22:03 +0100 | own
      Order date | 2026-03-01 | own
      Notes | ring twice; gate code 1234 | own
      KUNNR | 100231; 100987 | own
      Lon | -56.18 | longitude
      Lat | -34.9 | latitude`,
    ));

  it('asks about whatever could bear on the plan, under any header', () =>
    check(
      'orders',
      `
      Name | A; B | Name
      Qa | 14:00; 2 pm | own?
      Qb | 9h-12h | own?
      Qc | 15 min | own?
      Qd | -56.18234 | own?
      Qe | 12 kg; 3 | own?
      Qf | 7; 3 | own?
      Qg | 28800; 36000 | own?
      Qh | 0900; 1430 | own?
      Unit weight | 2.5 | own?
      Notes | before 11:00 | own?`,
    ));

  it('reads an Italian list, whose postcode is no bearing', () =>
    check(
      'orders',
      `
      Nº Ordine | 12; 15 | Name
      Indirizzo | Via Oglio 4 | address
      CAP | 20139 | postcode
      Orario dalle | 8:00 | TimeWindowStart1
      Orario alle | 12:00 | TimeWindowEnd1
      Contrassegno | 120,50 | own`,
    ));

  it('takes both halves of the point where the goods go', () =>
    check(
      'orders',
      `
      billing_lat | -34.8001 | own?
      shipping_lat | -34.9001 | latitude
      shipping_lng | -56.2001 | longitude
      billing_lng | -56.1001 | own?`,
    ));

  it('reads a list of vehicles, and asks about what it cannot use', () =>
    check(
      'routes',
      `
      vehicle-name | A; B | Name
      vehicle-id | 7; 9 | own
      Year | 2019; 2021 | own
      Driver phone | 099111222 | own
      start-time | 08:00:00 | EarliestStartTime
      capacity | 100 | Capacities
      fixed-cost | 100 | FixedCost
      cost-per-hour | 10 | CostPerUnitTime
      number-of-vehicles | 3; 2 | own?
      Max height | 3.2 | own?`,
    ));
});

describe('on the command line', () => {
  const read = async (orders, columns) => {
    const texts = { orders, depots: 'Name,Lon,Lat\nYard,2,48', routes: 'Name,Depot\nVan,Yard' };
    const files = Object.entries(texts).map(([name, text]) => ({ name: `${name}.csv`, bytes: Buffer.from(text) }));
    const { scenario, faults } = await readInputFiles(files, { columns });
    return {
      order: scenario.tables.orders[0]?.attributes,
      faults: faults.map(({ severity, code, field }) => `${severity} ${code} ${field}`),
    };
  };

  it.each([
    ['Lon,Lat,Window start,Qy\n2,48,9:00,12:00', 'Qy'],
    ['Lon,Lat,Okno,Deadline\n2,48,9:00,12:00', 'Okno'],
    ['Lon,Lat,tw_start,tw_kraj\n2,48,900,1200', 'tw_kraj'],
    ['Lat,Dlugosc\n48.8512,2.3512', 'Dlugosc'],
  ])('stops at half a pair: %s', async (text, header) => {
    expect((await read(text)).faults).toEqual([`error column-half ${header}`]);
    expect((await read(text, [[header, 'own']])).faults.join()).not.toContain('column-');
  });

  it('lets a deadline stand alone', async () => {
    expect((await read('Lon,Lat,Deadline,Created\n2,48,12:00,07:15')).faults).toEqual([]);
  });

  it('converts the unit of a header, wherever it stands', async () => {
    for (const header of ['Hours on site', 'Durata (ore)', 'servicehours'])
      expect((await read(`Lon,Lat,${header}\n2,48,1.5`)).order.ServiceTime, header).toBe(90);
  });

  it('refuses a word on a column or a field that is not there', async () => {
    const { faults } = await read('Lon,Lat\n2,48', [
      ['Lot', 'own'],
      ['orders.csv:Lat', 'Lateness x'],
    ]);
    expect(faults).toEqual(['error no-such-column undefined', 'error no-such-target undefined']);
  });
});
