// Small maps and road problems, laid out in metres east and north of one point.
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../core/geo/distance.ts';
import { createRouter } from '../../core/roads/router.ts';
import { NO_WAY } from '../../core/roads/travel.ts';
import { resolveTravelMode } from '../../core/scenario/modes/resolve.ts';
import { regionOfElements } from '../support/regions.ts';

const FRANCE = [2, 48];
export const ENGLAND = [-1.5, 52.5];

export function lonLat([east, north], [lon, lat] = FRANCE) {
  return [lon + east / METRES_PER_DEGREE / Math.cos(lat * RADIANS_PER_DEGREE), lat + north / METRES_PER_DEGREE];
}

/** `nodes` is name: [east, north, tags], `ways` name: [node names, tags], `rules` [from, via nodes or ways, to, tags]. */
export function mapOf({ nodes, ways, rules = [] }, origin = FRANCE) {
  const ids = new Map([...Object.keys(nodes), ...Object.keys(ways)].map((name, index) => [name, index + 1]));
  const member = (role) => (name) => ({ type: name in nodes ? 'node' : 'way', id: ids.get(name), role });
  return regionOfElements((sink) => {
    for (const [name, [east, north, tags]] of Object.entries(nodes)) {
      const [lon, lat] = lonLat([east, north], origin).map((degrees) => Math.round(degrees * 1e7));
      sink.node(ids.get(name), lon, lat, tags ?? null);
    }
    for (const [name, [names, tags]] of Object.entries(ways)) {
      const nodeIds = [...names].map((node) => ids.get(node));
      sink.way(ids.get(name), nodeIds, { ...(tags?.route ? {} : { highway: 'residential' }), name, ...tags });
    }
    for (const [from, via, to, tags] of rules) {
      sink.relation([member('from')(from), ...via.map(member('via')), member('to')(to)], {
        type: 'restriction',
        ...tags,
      });
    }
  });
}

/**
 * The map of the worked cases. From DEPOT to SHOP is 1,200 m straight through and 1,800 m round the top.
 *
 *             C ------ top 1000 ------ D
 *       north |                        | south 300
 *     W ----- A -------- M ----------- B ----- E
 *      west 200       main 1000         east 200
 */
export function block({ main, middle, nodes, ways, rules } = {}) {
  const corners = {
    W: [-200, 0],
    A: [0, 0],
    M: [500, 0, middle],
    B: [1000, 0],
    E: [1200, 0],
    C: [0, 300],
    D: [1000, 300],
  };
  const streets = { west: ['WA'], main: ['AMB', main], east: ['BE'], north: ['AC'], top: ['CD'], south: ['DB'] };
  return { nodes: { ...corners, ...nodes }, ways: { ...streets, ...ways }, rules };
}

export const DEPOT = [-100, -5];
export const SHOP = [1100, -5];

const approachOf = (given) => ({ curb: 0, bearing: null, bearingTolerance: 30, navLatency: 0, ...given });

export function pointBarrier(place, { approach, ...given } = {}) {
  const plain = { blocks: true, fullEdge: false, addedSeconds: 0, addedMetres: 0, addedCost: 0 };
  return { id: '', name: '', point: lonLat(place), approach: approachOf(approach), ...plain, ...given };
}

export function lineBarrier(...places) {
  return { id: '', name: '', paths: [places.map((place) => lonLat(place))] };
}

export function rectangle(west, south, east, north) {
  return [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ].map((place) => lonLat(place));
}

/** It blocks unless it is given factors. */
export function polygonBarrier(rings, factors = null) {
  return { id: '', name: '', rings, blocks: !factors, timeFactor: 1, distanceFactor: 1, costFactor: 1, ...factors };
}

export const BY_DISTANCE = { impedance: 'Kilometers' };

/** Stops are [east, north, approach]; the first is the depot. `modes` are settings, one set a mode. */
export function problemOf(stops, { modes = [BY_DISTANCE], tolerance = 20_000, origin, vehicles, ...barriers } = {}) {
  const places = stops.map(([east, north, given]) => ({
    point: lonLat([east, north], origin),
    approach: approachOf(given),
  }));
  const roads = {
    modes: modes.map((settings) => resolveTravelMode({ settings }).mode),
    pointBarriers: [],
    lineBarriers: [],
    polygonBarriers: [],
    toleranceMetres: { orders: tolerance, depots: tolerance, pointBarriers: tolerance },
    ...barriers,
  };
  return { roads, depots: places.slice(0, 1), orders: places.slice(1), vehicles: vehicles ?? [{ start: 0, end: 0 }] };
}

/** Lengths are rounded to 5 m, since the grid in metres is not quite the globe's. `null` is no way. */
export async function travelOn(map, stops, options = {}) {
  const router = createRouter(await mapOf(map, options.origin));
  const travel = await router.travel(problemOf(stops, options));
  const cell = (table, from, to, mode) => travel.matrices[mode][table][from * travel.size + to];
  const figure =
    (table, convert) =>
    (from = 0, to = 1, mode = 0) =>
      cell(table, from, to, mode) === NO_WAY ? null : convert(cell(table, from, to, mode));
  return {
    router,
    travel,
    metres: figure('distances', (steps) => 5 * Math.round((steps * travel.metresPerStep) / 5)),
    seconds: figure('times', (ticks) => Math.round(ticks / 100)),
    statuses: travel.locations[0].map(({ status }) => status),
    path: async (from = 0, to = 1) => (await router.paths(0, [[from, to]]))[0],
  };
}

/** From DEPOT to SHOP on the block, by the shortest way. */
export async function metresThrough(changes, settings = {}, options = {}) {
  const modes = [{ ...BY_DISTANCE, ...settings }];
  return (await travelOn(block(changes), [DEPOT, SHOP], { modes, ...options })).metres();
}

export function parameter(AttributeName, ParameterName, ParameterValue) {
  return { attribute_parameter_values: [{ AttributeName, ParameterName, ParameterValue }] };
}
