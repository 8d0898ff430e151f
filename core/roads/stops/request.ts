// All that the roads need to know of a problem.
import type { LonLat } from '../../geo/types.ts';
import { resolveTravelMode } from '../../scenario/modes/resolve.ts';
import type { Place, Problem } from '../../scenario/problem.ts';
import type { RoadSettings, StopApproach } from '../../scenario/road-settings.ts';
import type { Traffic } from '../../scenario/traffic.ts';
import type { SignRequest } from '../signs/variants.ts';
import type { NodeIndex, WorkingDay } from '../travel.ts';
import type { LocatedStop, Stop } from './locate.ts';
import type { Bases } from './reach.ts';
import type { Site } from './sites.ts';

export const DEFAULT_TOLERANCE_METRES = 20_000;

type RoadPlace = Pick<Place, 'point' | 'approach'> & { timeZone?: string };

export interface RoadProblem {
  roads: RoadSettings;
  depots: RoadPlace[];
  orders: RoadPlace[];
  vehicles: Pick<Problem['vehicles'][number], 'start' | 'end'>[];
  /** Without any, signs that hold only at some hours are not in force. */
  days?: WorkingDay[];
}

export interface TravelRequest {
  roads: RoadSettings;
  /** The depots, then the orders. A stop's key is equal for stops that snap alike. */
  stops: (Stop & { key: string })[];
  bases: Bases;
  signs: SignRequest;
}

export function requestOf({ roads, depots, orders, vehicles, days = [] }: RoadProblem): TravelRequest {
  const stops = [...depots, ...orders].map(({ point, approach, timeZone = days[0]?.timeZone }, place) => {
    const toleranceMetres = roads.toleranceMetres[place < depots.length ? 'depots' : 'orders'];
    const { curb, bearing, bearingTolerance, navLatency, street = '' } = approach;
    const heading = bearing === null ? '' : [bearing, bearingTolerance, navLatency];
    const key = `${point} ${curb} ${toleranceMetres} ${heading} ${street}`;
    return { point, approach, toleranceMetres, timeZone, key };
  });
  const basesAt = (end: 'start' | 'end'): number[] | null => {
    const places = new Set([...depots.keys(), ...vehicles.map((vehicle) => vehicle[end])]);
    return places.has(null) ? null : ([...places] as number[]);
  };
  const timeZones = [...new Set(stops.flatMap(({ timeZone }) => timeZone ?? []))].sort();
  const bases = { depotCount: depots.length, starts: basesAt('start'), ends: basesAt('end') };
  return { roads, stops, bases, signs: { modes: roads.modes, days, timeZones, placeCount: stops.length } };
}

/** Bare points under the default travel mode. */
export function problemOfPoints(points: LonLat[], traffic: Traffic | null = null): RoadProblem {
  const approach: StopApproach = { curb: 0, bearing: null, bearingTolerance: 30, navLatency: 0 };
  const tolerance = DEFAULT_TOLERANCE_METRES;
  const roads = {
    modes: [resolveTravelMode({ settings: {} }).mode],
    traffic,
    pointBarriers: [],
    lineBarriers: [],
    polygonBarriers: [],
    toleranceMetres: { orders: tolerance, depots: tolerance, pointBarriers: tolerance },
  };
  return { roads, depots: [], orders: points.map((point) => ({ point, approach })), vehicles: [] };
}

/** See `Travel.nodesOfPlace`. */
export function numberNodes({ stops, bases }: TravelRequest): NodeIndex[][] {
  let next = stops.length;
  return stops.map(({ approach }, place) => {
    if (approach.curb !== 3) return [place];
    return [place < bases.depotCount ? next++ : place, next++];
  });
}

export function sitesOfNodes(stops: LocatedStop[], nodesOfPlace: NodeIndex[][]): Site[] {
  const sites = stops.map(({ site }) => site);
  nodesOfPlace.forEach((nodes, place) => {
    if (nodes.length > 1) for (const [heading, node] of nodes.entries()) sites[node] = stops[place].headings[heading];
  });
  return sites;
}
