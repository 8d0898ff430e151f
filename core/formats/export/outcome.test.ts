import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { at, drivenDay, withTaps } from '../../../test/support/driven-day.ts';
import { coreMessages, LANGUAGES } from '../../i18n/index.ts';
import { reportOf } from '../../report/routes.ts';
import { readInputFiles } from '../import/index.ts';
import { driverRouteOf } from '../link/driver-route.ts';
import { addresseesOf } from '../messages/compose.ts';
import { EXPORTS } from './index.ts';

const day = await drivenDay([
  { Name: 'A', TimeWindowEnd1: '08:20', Phone: '1' },
  { Name: 'B', TimeWindowStart1: '09:00', TimeWindowEnd1: '10:00', TimeWindowStart2: '14:00', TimeWindowEnd2: '15:00' },
  { Name: 'C' },
]);
const marked = withTaps(
  day,
  ['A', 'done', '08:17', { receiver: 'Ana' }],
  ['B', 'failed', '09:04', { reason: 'closed', note: '<b>' }],
);
const write = (format, of) => EXPORTS[format].write({ ...of, language: 'en' });
const rowsOf = async (of) => Papa.parse(await write('csv', of), { header: true }).data;

it('adds its columns after the released ones and the user’s own', async () => {
  expect(Object.keys((await rowsOf(day))[0]).join()).toBe(
    'Route,Stop,Kind,Name,Arrival,Departure,Wait (min),Late (min),Drive (min),Distance (Kilometers),Unloaded,Loaded,' +
      'Longitude,Latitude,Note,Phone,Status,Actual time,Time window,Driver’s report,First planned arrival,Visit at',
  );
  expect((await rowsOf(day)).map(({ Status }) => Status)).toEqual(['', 'Planned', 'Planned', 'Planned', '']);
});

it('leaves the name to a column of the user’s that is called as one of them', async () => {
  const [, row] = await rowsOf(await drivenDay([{ Name: 'A', 'Actual time': 'noon' }]));
  expect(row).toMatchObject({ 'Actual time': 'noon', 'Actual time (Tournee)': '' });
});

it('exports no failed or unreported stop as delivered', async () => {
  const wanted = [
    {
      Status: 'Done',
      'Actual time': '2026-03-02 08:17:00',
      'Time window': 'until 08:20',
      'Driver’s report': 'Received by Ana',
    },
    { Status: 'Failed', 'Time window': '09:00–10:00, 14:00–15:00', 'Driver’s report': 'Closed · <b>' },
    { Status: 'No report' },
  ];
  const rows = (await rowsOf(marked)).slice(1, 4);
  expect(rows).toMatchObject(wanted);
  expect(rows.map(({ Unloaded }) => Unloaded)).toEqual(['2', '', '2']);
  const [route, , ...points] = JSON.parse(await write('geojson', marked)).features.map(({ properties }) => properties);
  expect(points.slice(0, 3)).toMatchObject(wanted);
  expect(route).toMatchObject({ Orders: 3, 'Stops done': 1, 'Stops failed': 1 });
  expect(await write('gpx', marked)).toContain(
    '<cmt>Status: Failed\nActual time: 2026-03-02 09:04:00\nTime window: 09:00–10:00, 14:00–15:00\nDriver’s report: Closed · &#60;b&#62;\nVisit at: 2026-03-02 09:00:00</cmt>',
  );
});

it('gives a stop with a wait one arrival in files, links, messages and the report', async () => {
  const [route] = day.solution.routes;
  expect(route.stops[2].arriveMs).toBe(at('08:25'));
  const addressing = { language: 'en', locale: 'en', country: '', rangeMinutes: 30, nowMs: 0 };
  const local = (text) => at(text.slice(11));
  expect([
    local((await rowsOf(day))[2]['Visit at']),
    local(JSON.parse(await write('geojson', day)).features[3].properties['Visit at']),
    local(/<name>B<.*?Visit at: ([^<]*)/s.exec(await write('gpx', day))[1]),
    driverRouteOf(day, day.scenario, route).stops[2].atMs,
    addresseesOf(day, [route], addressing)[1].range.fromMs,
    reportOf([day]).routes[0].calls[1].plannedMs,
  ]).toEqual(new Array(6).fill(at('09:00')));
});

it('keeps the released Arrival and GPX’s time at the moment of reaching the door', async () => {
  expect((await rowsOf(day))[2]).toMatchObject({ Arrival: '2026-03-02 08:25:00', 'Wait (min)': '35' });
  expect(await write('gpx', day)).toContain('<time>2026-03-02T07:25:00.000Z</time><name>B');
});

it.each(LANGUAGES)('is imported again in %s with its windows', async (language) => {
  await coreMessages.load(language);
  const text = await EXPORTS.csv.write({ ...withTaps(day, ['C', 'failed', '09:20']), language });
  const fleet = { 'depots.csv': 'Name,Lon,Lat\nYard,2,48', 'routes.csv': 'Name,Depot\nVan,Yard' };
  const files = Object.entries({ 'orders.csv': text, ...fleet }).map(([name, csv]) => ({
    name,
    bytes: Buffer.from(csv),
  }));
  const { scenario, faults } = await readInputFiles(files);
  expect(faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  const [first, second] = scenario.tables.orders.map(({ attributes }) => attributes);
  expect(first).toMatchObject({ Name: 'A', TimeWindowEnd1: '08:20' });
  expect(second).toMatchObject({ TimeWindowStart1: '09:00', TimeWindowEnd1: '10:00', TimeWindowEnd2: '15:00' });
});
