import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileScenario } from '../../scenario/compile.ts';
import { projectionFor } from '../../scenario/values/spatial-reference.ts';
import { readInputFiles } from '../import/index.ts';
import { outputSettings } from './outputs.ts';
import { readRequest } from './request.ts';

const attributesOf = (rows) => rows.map((row) => row.attributes);
const near = (x, y) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) });

it('reads a form in which everything is a string', async () => {
  const { scenario, faults } = await readRequest({
    f: 'json',
    token: 'secret',
    ORDERS:
      "{'features': [{'attributes': {'NAME': 'None of it', 'OBJECTID': 1, 'ServiceTime': '5', 'Revenue': None, 'Phone': '01',},},]}",
    route_zones: '#',
    breaks: '',
    populate_directions: 'True',
    spatially_cluster_routes: 'NO_CLUSTER',
    restrictions: 'Driving a Truck, Avoid Toll Roads',
    default_date: '1608051600000',
    context: '{"outSR": {"wkid": 102100, "latestWkid": 3857}}',
  });
  expect(faults).toEqual([]);
  expect(attributesOf(scenario.tables.orders)).toEqual([{ Name: 'None of it', ServiceTime: 5, Phone: '01' }]);
  expect(scenario.settings).toEqual({
    populate_directions: true,
    spatially_cluster_routes: false,
    restrictions: ['Driving a Truck', 'Avoid Toll Roads'],
    default_date: '2020-12-15',
    'env:outSR': 102100,
  });
  expect(outputSettings(scenario)).toMatchObject({
    directions: true,
    routeLines: true,
    wkid: 102100,
    format: 'Feature Set',
  });
});

it('reads the newer columns and the tables of specialties', async () => {
  const { scenario, faults } = await readRequest({
    orders: [
      {
        Name: 'A',
        DeliveryQuantity_1: 2.5,
        DeliveryQuantity_2: null,
        DeliveryQuantity_3: '4',
        TimeWindowEnd: '2:15 PM',
        MaxViolationTime: 0,
      },
    ],
    routes: [{ Name: 'R', Capacity_2: 10, SpecialtyNames: 'Cold' }],
    OrderSpecialties: { features: [{ attributes: { OrderName: 'a', SpecialtyName: 'Tail lift' } }] },
    route_specialties: [
      { RouteName: 'R', SpecialtyName: 'Tail lift' },
      { RouteName: 'S', SpecialtyName: 'Crane' },
    ],
  });
  expect(faults).toMatchObject([{ code: 'specialty-owner', values: { value: 'S' } }]);
  expect(attributesOf([...scenario.tables.orders, ...scenario.tables.routes])).toEqual([
    {
      Name: 'A',
      DeliveryQuantities: '2.5 - 4',
      TimeWindowEnd1: '14:15',
      MaxViolationTime1: 0,
      SpecialtyNames: 'Tail_lift',
    },
    { Name: 'R', Capacities: '- 10', SpecialtyNames: 'Cold Tail_lift' },
  ]);
});

it.each([
  [['7/11/2015 11:00 AM'], '2015-07-11T11:00'],
  [['7/11/2015 11:00 AM', '21/11/2015 1:00 PM'], '2015-11-07T11:00'],
  [['7/11/2015 11:00'], '7/11/2015 11:00'],
])('settles the order of day and month in %j', async (times, kept) => {
  const { scenario } = await readRequest({ orders: times.map((TimeWindowStart1) => ({ TimeWindowStart1 })) });
  expect(scenario.tables.orders[0].attributes.TimeWindowStart1).toBe(kept);
});

describe('spatial references', () => {
  it('takes them from the set or from a geometry', async () => {
    const features = [
      { geometry: { x: 1113194.908, y: 6446275.841 } },
      { geometry: { x: 10, y: 50, spatialReference: { wkid: 4326 } } },
      // On the central meridian of UTM zone 31, and at the origin of Lambert-93.
      { geometry: { x: 500000, y: 0, spatialReference: { wkid: 32631 } } },
      { geometry: { x: 700000, y: 6600000, spatialReference: { wkid: 102110, latestWkid: 2154 } } },
    ];
    const { scenario, faults } = await readRequest({ orders: { spatialReference: { wkid: 102100 }, features } });
    expect(faults).toEqual([]);
    expect(scenario.tables.orders.map((row) => row.geometry)).toEqual([
      near(10, 50),
      near(10, 50),
      near(3, 0),
      near(3, 46.5),
    ]);
    expect((await projectionFor(3857)).fromLonLat([10, 50]).map(Math.round)).toEqual([1113195, 6446276]);
  });

  it.each([{ wkid: 2227 }, { wkt: 'not a projection' }])('names %j as unknown, once', async (spatialReference) => {
    const { faults } = await readRequest({
      orders: { spatialReference, features: [1, 2].map((x) => ({ geometry: { x, y: 1 } })) },
    });
    expect(faults).toMatchObject([
      { code: 'spatial-reference', values: { value: Object.values(spatialReference)[0] } },
    ]);
  });
});

describe('tables by URL', () => {
  const request = {
    orders: '{"url": "https://maps.example/rest/Shops/FeatureServer/0?token=secret", "filter": "Day=1"}',
  };

  it('are refused unless the caller can fetch', async () => {
    expect((await readRequest(request)).faults).toMatchObject([{ code: 'url-refused', table: 'orders' }]);
  });

  it('are queried page by page', async () => {
    const fetchText = async (address) => {
      const { pathname, searchParams } = new URL(address);
      const offset = searchParams.get('resultOffset');
      return JSON.stringify({
        exceededTransferLimit: !offset,
        features: [{ attributes: { Name: `${pathname} ${searchParams.get('where')} ${offset}` } }],
      });
    };
    const { scenario } = await readRequest(request, { fetchText });
    expect(attributesOf(scenario.tables.orders)).toEqual([
      { Name: '/rest/Shops/FeatureServer/0/query Day=1 null' },
      { Name: '/rest/Shops/FeatureServer/0/query Day=1 1' },
    ]);
  });

  it('give the reason for a failure, without the token', async () => {
    const { faults } = await readRequest(request, {
      fetchText: async () => '{"error": {"message": "Invalid token."}}',
    });
    expect(faults.map(({ message }) => message)).toEqual([
      'orders: the table at "https://maps.example/rest/Shops/FeatureServer/0" could not be fetched: Invalid token.',
    ]);
  });
});

const SAMPLES = new URL('../../../../shared/data/service-requests/', import.meta.url);

describe.skipIf(!existsSync(SAMPLES))('real requests (skipped without ../shared)', () => {
  const text = (name) => readFileSync(new URL(name, SAMPLES), 'utf8');
  const HOUR = 360_000;
  const problemOf = ({ scenario, faults }) => {
    const compiled = compileScenario(scenario);
    expect([...faults, ...compiled.faults]).toEqual([]);
    return compiled.problem;
  };

  it('takes epochs as local readings, and a travel mode JSON', async () => {
    const problem = problemOf(await readRequest(text('san-francisco-bay.json')));
    expect(problem.originMs).toBe(Date.parse('2020-12-15T16:00-08:00'));
    expect(problem.orders[0]).toMatchObject({
      delivery: [1706],
      windows: [{ start: HOUR, end: 9 * HOUR, maxLate: 0 }],
    });
    expect(problem.roads.modes).toMatchObject([{ time: 'TruckTravelTime', uTurns: 'NO_UTURNS' }]);
  });

  it('takes epochs in 1899 as clock times', async () => {
    const read = await readRequest(text('time-only-dates.json'));
    expect(read.scenario.tables.orders[0].attributes).toMatchObject({
      Name: 'Store_1',
      TimeWindowStart1: '09:00',
      TimeWindowEnd1: '17:00',
    });
    expect(problemOf(read).depots[0].windows).toEqual([{ start: 0, end: 9 * HOUR, maxLate: 0 }]);
  });

  it('takes two dimensions', async () => {
    const { vehicles } = problemOf(await readRequest(text('two-dimensions.json')));
    expect(vehicles).toMatchObject([
      { capacity: [40000, 2000], specialties: ['buckettruck'] },
      { start: 1, specialties: [] },
    ]);
  });

  it('takes single-quoted routes for the same as their JSON', async () => {
    const request = JSON.parse(text('santa-monica.json'));
    const quoted = await readRequest({ ...request, routes: text('routes-single-quoted.txt') });
    expect(quoted).toEqual(await readRequest(request));
    expect(problemOf(quoted).vehicles).toMatchObject([{ maxOrders: 3, capacity: [4] }, { maxTotalTime: HOUR }]);
  });

  it('takes the CSV files of the guide', async () => {
    const tables = ['routes.csv', 'breaks.csv', 'route_renewals.csv'].map((name) => [name, text(`guide-csv/${name}`)]);
    const depots = ['San Francisco', '800 Brush St', '100 Old County Rd'].map((name) => `${name},-122.4,37.8`);
    const files = [...tables, ['depots.csv', ['Name,X,Y', ...depots].join('\n')], ['orders.csv', 'X,Y\n-122.5,37.7']];
    const [truck] = problemOf(
      await readInputFiles(files.map(([name, content]) => ({ name, bytes: Buffer.from(content) }))),
    ).vehicles;
    expect(truck).toMatchObject({
      renewals: [{ depot: 1 }, { depot: 2 }],
      breaks: [{ paid: true, window: { start: 4.5 * HOUR, end: 5.5 * HOUR, maxLate: 0 } }],
    });
  });
});
