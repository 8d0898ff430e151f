import { describe, expect, it } from 'vitest';
import { fleet, tracesCsv } from '../../../test/support/fleet.ts';
import { readDriven } from './read.ts';
import { looksDriven } from './recognise.ts';

const bytesOf = (text) => new TextEncoder().encode(text);
const read = (text, options) =>
  readDriven({ name: 'a', bytes: bytesOf(text) }, { regionZone: 'Europe/Paris', ...options }).source;
const FIX = { point: [2.5, 48.25], ms: Date.UTC(2026, 5, 13, 14, 5, 9) };
const gpx = (points) =>
  `<?xml version="1.0"?>\n<gpx><metadata><time>2020-01-01T00:00:00Z</time></metadata>\n${points}</gpx>`;
const POINT = '<trkpt lat="48.25" lon="2.5"><ele>3</ele><time>2026-06-13T12:05:09Z</time></trkpt>';

describe('traces', () => {
  it.each([
    'trip,time_local,lon,lat\n1,2026-06-13T14:05:09,2.5,48.25',
    'Report for June\n\nFahrzeug;Datum;Uhrzeit;Breitengrad;Längengrad\nB-1;13.06.2026;14:05:09;48,25;2,5\n;;;;',
    'deviceId,serverTime,fixTime,latitude,longitude\n7,2026-06-14 00:00:00,2026-06-13 12:05:09+00,48.25,2.5',
    'Vehicle\tGPS Time (UTC)\tLat (deg)\tLng (deg)\r\nVan\t2026/06/13 12:05:09\t48.25\t2.5\r\n',
    'Time (GMT-3),Latitude,Longitude\n"6/13/2026 9:05:09 AM",48°15\'N,2°30\'E',
    'timestamp,y,x\n1781352309,48.25,2.5',
    'timestamp_ms,lat,lon\n1781352309000,48.25,2.5',
    'dt,lat,lon\n20260613140509,48.25,2.5',
    'Date,lat,lon\n46186.58691,48.25,2.5',
    'time,lat,lon\n"Sat, 13 Jun 2026 12:05:09 GMT",48.25,2.5',
    'time,lat,lon\n2026-06-13T14:05:09.000+02:00,48.25,2.5\ntime,lat,lon',
    gpx(`<trk><trkseg>${POINT}</trkseg></trk>`),
    gpx(`<trk><trkseg>${POINT.replace('Z<', '<')}</trkseg></trk>`),
  ])('reads %j', (text) => {
    expect(read(text)).toMatchObject({ traces: [[FIX]], unread: [] });
  });

  it('takes the zone that is given for times without one, and counts what it converts', () => {
    const { traces, zone } = read('time,lat,lon\n2026-06-13 08:05:09,48.25,2.5', { timeZone: 'America/New_York' });
    expect([traces, zone]).toEqual([[[FIX]], { name: 'Europe/Paris', converted: 1, isAssumed: false }]);
  });

  it('parts vehicles and segments, and takes no row number for a vehicle', () => {
    const rows = (ids) => `id,time,lat,lon\n${ids.map((id) => `${id},2026-06-13 14:05:09,48.25,2.5`).join('\n')}`;
    const texts = [rows([1, 2, 1]), rows([1, 2, 3]), gpx(`<trk>${`<trkseg>${POINT}</trkseg>`.repeat(2)}</trk>`)];
    expect(texts.map((text) => read(text).traces.map(({ length }) => length))).toEqual([[2, 1], [3], [1, 1]]);
  });

  it('counts rows without a time or a position, and names the first', () => {
    expect(read('time,lat,lon\n14:05,48,2\n2026-06-13,48,2\n,48,2\n2026-06-13 14:05,0,0').unread).toEqual([
      { cause: 'no-time', count: 3, line: 2, value: '14:05' },
      { cause: 'no-position', count: 1, line: 5, value: '0 0' },
    ]);
  });

  it('reads an ambiguous date only when told how, or when another shows it', () => {
    const text = 'time,lat,lon\n03/04/2026 10:00,48,2';
    expect(() => read(text)).toThrow('"03/04/2026" is ambiguous');
    expect(read(text, { dateOrder: 'month-first' }).traces[0][0].ms).toBe(Date.UTC(2026, 2, 4, 10));
    expect(read(`${text}\n13/04/2026 10:00,48,2`).traces[0][0].ms).toBe(Date.UTC(2026, 3, 3, 10));
  });

  it.each([
    ['Name,Address\nA,B', 'no traces or trips'],
    ['', 'no traces or trips'],
    ['time,lat,lon\n2026-06-13 14:05,48,25,2,5', 'line 2 has 5 cells'],
    [gpx('<trk><trkseg><trkpt'), 'cut off at line 3'],
    [gpx('<wpt lat="1" lon="1"/>'), 'no recorded track'],
    ['{"format":"tournee-speeds","ver', 'damaged'],
  ])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));
});

describe('trips', () => {
  it.each([
    [
      'depart_local,from_lon,from_lat,to_lon,to_lat,seconds,metres\n2026-06-13T14:05:09,2.5,48.25,2,48,90,"1,500"',
      1500,
    ],
    [
      'Start time;Start lng;Start lat;End lng;End lat;Duration (min);Distance (km)\n13.06.2026 14:05:09;2,5;48,25;2;48;1,5;1,5',
      1500,
    ],
    [
      'pickup_datetime,dropoff_datetime,pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude\n2026-06-13 14:05:09,2026-06-13 14:06:39,2.5,48.25,2,48',
      undefined,
    ],
    ['date,departure,duration,lon_from,lat_from,lon_to,lat_to\n2026-06-13,14:05:09,0:01:30,2.5,48.25,2,48', undefined],
  ])('reads %j', (text, metres) => {
    expect(read(text).trips).toEqual([{ from: FIX.point, to: [2, 48], departMs: FIX.ms, seconds: 90, metres }]);
  });
});

it('tells what was driven from orders and rides', () => {
  const orders = Array.from({ length: 30 }, (_, index) => `Shop ${index},2026-06-13 ${8 + (index % 9)}:00,48.1,2.1`);
  const texts = [
    tracesCsv(fleet(2)),
    gpx(`<trk><trkseg>${POINT}</trkseg></trk>`),
    'depart_local,from_lon,from_lat,to_lon,to_lat,seconds\n',
    `name,time,lat,lon\n${orders.join('\n')}`,
    'pickup_time,pickup_lon,pickup_lat,dropoff_lon,dropoff_lat,duration\n',
    gpx('<wpt lat="1" lon="1"><time>2026-06-13T12:05:09Z</time></wpt>'),
  ];
  expect(texts.map((text) => looksDriven('a', bytesOf(text)))).toEqual([true, true, true, false, false, false]);
});
