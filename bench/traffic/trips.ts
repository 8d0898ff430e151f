// Measured taxi trips, each with the path that Tournee would take.
import { readFileSync } from 'node:fs';
import { metresBetween } from '../../core/geo/distance.ts';
import type { LonLat } from '../../core/geo/types.ts';
import { bestWay } from '../../core/roads/leg-path.ts';
import { Pacer } from '../../core/roads/pacer.ts';
import type { Region, Tags } from '../../core/roads/region/types.ts';
import { locateStop } from '../../core/roads/stops/locate.ts';
import { problemOfPoints, requestOf } from '../../core/roads/stops/request.ts';
import { Stopwatch } from '../../core/roads/stopwatch.ts';
import { loadArea, streetTiles } from '../../core/roads/streets/tiles.ts';
import type { Direction } from '../../core/roads/tags/access.ts';
import { type DefaultLimits, defaultLimitsIn } from '../../core/roads/traffic/default-limits.ts';
import { type Surroundings, surroundingsIn } from '../../core/roads/traffic/surroundings.ts';
import { Weightings } from '../../core/roads/weighting.ts';
import { TICKS_PER_SECOND } from '../../core/scenario/problem.ts';
import { readTraffic } from '../../core/scenario/traffic.ts';
import { MS_PER_HOUR } from '../../core/scenario/units.ts';
import { DATA, regionFromExtract } from '../roads/measure.ts';

export interface Trip {
  from: LonLat;
  to: LonLat;
  /** The local clock's reading, since 1970. */
  hours: number;
  seconds: number;
}

export interface RoutedTrip extends Trip {
  /** Indices into the city's `streets`, and the kilometres on each. */
  streets: number[];
  kilometres: number[];
  turnSeconds: number;
}

export interface City {
  name: string;
  limits: DefaultLimits;
  streets: { tags: Tags; direction: Direction; around: Surroundings }[];
  trips: RoutedTrip[];
}

const MEASURED = [
  { name: 'Porto', map: 'porto-region', file: 'porto-trips' },
  { name: 'Midtown', map: 'new-york-midtown', file: 'new-york-midtown-trips' },
  { name: 'Freeway', map: 'san-francisco-city-simplified', file: 'san-francisco-freeway-trips' },
];

function linesOf(file: string): string[][] {
  const lines = readFileSync(`${DATA}trips/${file}.csv`, 'utf8').trim().split('\n');
  return lines.slice(1).map((line) => line.split(','));
}

const hoursOf = (clock: string): number => Date.parse(`${clock}Z`) / MS_PER_HOUR;

function readTrips(file: string): Trip[] {
  return linesOf(file).map(([clock, ...cells]) => {
    const [fromLon, fromLat, toLon, toLat, seconds] = cells.map(Number);
    return { from: [fromLon, fromLat], to: [toLon, toLat], hours: hoursOf(clock), seconds };
  });
}

/** Each trace from its first fix to its last, without those under a kilometre and those that go the long way round. */
export function readTraces(file: string): Trip[] {
  const trips = new Map<string, Trip & { metres: number }>();
  for (const [id, clock, lon, lat] of linesOf(file)) {
    const fix: LonLat = [Number(lon), Number(lat)];
    const { from, to, hours, metres } = trips.get(id) ?? { from: fix, to: fix, hours: hoursOf(clock), metres: 0 };
    const seconds = Math.round((hoursOf(clock) - hours) * 3600);
    trips.set(id, { from, to: fix, hours, seconds, metres: metres + metresBetween(to, fix) });
  }
  return [...trips.values()].filter(({ from, to, metres }) => metres >= 1000 && metres <= 2 * metresBetween(from, to));
}

/** Under the parameters as they stand in the source. */
export async function routeTrips(name: string, region: Region, trips: Trip[]): Promise<City> {
  const pacer = new Pacer();
  const area = await loadArea(region, streetTiles(region), pacer);
  const points = trips.flatMap(({ from, to }) => [from, to]);
  const { roads, stops } = requestOf(problemOfPoints(points, readTraffic('typical')));
  const weighting = await new Weightings(area).of(roads.modes[0], roads, '', pacer, new Stopwatch(() => {}));
  const { graph, marks } = weighting;
  const around = await surroundingsIn(area, pacer);
  const city: City = { name, limits: defaultLimitsIn(region.info.country), streets: [], trips: [] };
  const indexOfHalf = new Map<number, number>();
  const streetOf = (half: number): number => {
    const [tags, direction] = [graph.streets.tags[half >> 1], half & 1 ? 'backward' : 'forward'] as const;
    if (!indexOfHalf.has(half))
      indexOfHalf.set(half, city.streets.push({ tags, direction, around: around(half >> 1) }) - 1);
    return indexOfHalf.get(half) as number;
  };
  trips.forEach((trip, index) => {
    const [from, to] = [0, 1].map((end) => locateStop(graph, marks, stops[2 * index + end]).site);
    const way = bestWay(weighting, from, to);
    if (!way?.total.ticks) return;
    const halves = way.drives.map(({ node }) => graph.halfOf[node]);
    const metres = way.drives.map(({ cost }) => cost.centimetres / 100);
    const driving = halves.reduce((sum, half, at) => sum + metres[at] * graph.ticksPerMetre[half], 0);
    const turnSeconds = (way.total.ticks - driving) / TICKS_PER_SECOND;
    city.trips.push({ ...trip, streets: halves.map(streetOf), kilometres: metres.map((m) => m / 1000), turnSeconds });
  });
  return city;
}

export async function measuredCities(): Promise<City[]> {
  const cities: City[] = [];
  for (const { name, map, file } of MEASURED)
    cities.push(await routeTrips(name, await regionFromExtract(map), readTrips(file)));
  return cities;
}
