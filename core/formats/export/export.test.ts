import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { beforeAll, expect, test } from 'vitest';
import { createPlanner } from '../../pipeline/planner.ts';
import { readScenario } from '../service/read.ts';
import { EXPORTS } from './index.ts';
import { loadingsOf } from './loading-list.ts';

const MARKUP = '<img onerror="x">&';
const table = (...rows) => ({
  features: rows.map(({ x, ...attributes }) => ({ attributes, geometry: x && { x, y: 48 } })),
});
let handout = null;

beforeAll(async () => {
  const places = [0, 10, 20, 30];
  const legs = places.map((from) => places.map((to) => Math.abs(from - to)));
  const { scenario } = readScenario({
    depots: table({ Name: 'Yard', x: 2 }),
    orders: table(
      { Name: '=SUM(A1)', x: 2.1, DeliveryQuantities: 2, Phone: '+33 1', Note: MARKUP, AssignmentRule: 4 },
      { Name: MARKUP, x: 2.2, DeliveryQuantities: 3 },
      { Name: 'Piano', x: 2.3, DeliveryQuantities: 9, Phone: '02' },
    ),
    routes: table({ Name: 'Van', StartDepotName: 'Yard', EndDepotName: 'Yard', Capacities: 5 }),
    travel_matrix: { times: legs, distances: legs },
    distance_units: 'Kilometers',
    default_date: '2026-03-02',
  });
  const { solution } = await createPlanner().solve(scenario, { iterations: 200 });
  handout = { scenario, solution, language: 'en' };
});

test('CSV holds every order with local times and own columns, and no formula', async () => {
  const { data } = Papa.parse(await EXPORTS.csv.write(handout), { header: true });
  expect(data.map((row) => row.Kind)).toEqual(['Start', 'Order', 'Order', 'End', 'Unassigned']);
  expect(data[1]).toMatchObject({
    Name: "'=SUM(A1)",
    Stop: '1',
    Arrival: '2026-03-02 08:10:00',
    Phone: "'+33 1",
    'Note (own)': MARKUP,
  });
  expect(data[1]).toMatchObject({ 'Distance (Kilometers)': '10', Unloaded: '2', Longitude: '2.1' });
  expect(data[4]).toMatchObject({ Name: 'Piano', Phone: '02', Longitude: '2.3', Note: expect.stringMatching(/9.*5/) });
});

test('the workbook has three sheets, and keeps a formula as text', async () => {
  const files = Object.entries(unzipSync(await EXPORTS.xlsx.write(handout))).map(([name, bytes]) => [
    name,
    strFromU8(bytes),
  ]);
  const sheets = files.filter(([name]) => /worksheets\/sheet\d+\.xml$/.test(name));
  expect(sheets).toHaveLength(3);
  expect(sheets.some(([, xml]) => xml.includes('<f>'))).toBe(false);
  expect(files.some(([, xml]) => xml.includes('=SUM(A1)'))).toBe(true);
});

test('GeoJSON has the route and then a point for each stop and unassigned order', async () => {
  const [route, ...stops] = JSON.parse(await EXPORTS.geojson.write(handout)).features;
  expect(route.properties).toMatchObject({ Route: 'Van', Orders: 2, 'Distance (Kilometers)': 40 });
  expect(stops.map(({ geometry }) => geometry.coordinates[0])).toEqual([2, 2.1, 2.2, 2, 2.3]);
});

test('GPX is well formed, with true instants and names as text', async () => {
  const [texts, parser] = [[], new SaxesParser()];
  parser.on('text', (text) => texts.push(text));
  parser.write(await EXPORTS.gpx.write(handout)).close();
  expect(texts).toEqual(expect.arrayContaining([MARKUP, '2026-03-02T07:10:00.000Z', `Phone: +33 1\nNote: ${MARKUP}`]));
});

test('a loading list has the last delivery first, starts again at a reload and leaves out pairs', () => {
  const stop = (kind, name = '') => ({ kind, name, unloaded: [kind === 'order' ? 1 : 0] });
  const stops = [
    stop('start'),
    stop('order'),
    stop('order', 'Drop'),
    stop('order'),
    stop('renewal'),
    stop('order'),
    stop('end'),
  ];
  const tables = { order_pairs: [{ attributes: { SecondOrderName: 'drop' } }] };
  expect(loadingsOf({ stops }, { tables })).toEqual([
    { depot: 0, orders: [3, 1] },
    { depot: 4, orders: [5] },
  ]);
});
