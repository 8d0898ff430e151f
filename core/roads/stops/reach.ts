// Status 5: a stop that is on a street but cannot be reached.

import type { Location } from '../../scenario/plan.ts';
import { costOfHalf } from '../graph/turn-costs.ts';
import { FORBIDDEN } from '../graph/turn-delays.ts';
import { type Matrix, NO_WAY, type NodeIndex } from '../travel.ts';
import type { Weighting } from '../weighting.ts';
import type { LocatedStop } from './locate.ts';
import { signsBetween } from './obstacles.ts';

/** Where routes may begin and end. `null` where some route has an open start, or end, and so can do it anywhere. */
export interface Bases {
  depotCount: number;
  starts: number[] | null;
  ends: number[] | null;
}

/** Enough to tell a walled-in corner from the town. */
const FLOOD_LIMIT = 5000;

/** How many halves can be driven into from a stop. */
function roomAround({ graph, marks }: Weighting, { site }: LocatedStop): number {
  const reached = new Set(site.departures.map(({ node }) => node));
  for (const node of reached) {
    if (reached.size >= FLOOD_LIMIT) return FLOOD_LIMIT;
    if (!costOfHalf(graph, marks, graph.halfOf[node])) continue;
    for (let turn = graph.firstTurn[node]; turn < graph.firstTurn[node + 1]; turn++) {
      if (graph.delays[turn] !== FORBIDDEN) reached.add(graph.turnHead[turn]);
    }
  }
  return reached.size;
}

export function locationsOf(
  weighting: Weighting,
  stops: LocatedStop[],
  nodesOfPlace: NodeIndex[][],
  { times }: Matrix,
  { depotCount, starts, ends }: Bases,
): Location[] {
  const size = Math.sqrt(times.length);
  const hasWay = (from: number, to: number): boolean => from !== to && times[from * size + to] < NO_WAY;
  const isServed = (node: number): boolean =>
    (starts?.some((start) => start === node || hasWay(start, node)) ?? true) &&
    (ends?.some((end) => hasWay(node, end)) ?? true) &&
    (starts !== null ||
      ends !== null ||
      stops.some((_, place) => place < depotCount && (hasWay(place, node) || hasWay(node, place))));
  const orders = [...stops.keys()].filter((place) => place >= depotCount && stops[place].location.status === 0);
  // When a depot and the orders have no way between them, the one with less room is the one that is walled in.
  const isWalledIn = (depot: number): boolean => {
    if (orders.some((order) => hasWay(depot, order) || hasWay(order, depot))) return false;
    const room = roomAround(weighting, stops[depot]);
    return orders.slice(0, 8).some((order) => roomAround(weighting, stops[order]) > room);
  };
  const segmentsOf = (some: LocatedStop[]): Set<number> =>
    new Set(some.flatMap(({ site }) => site.stands.map(({ half }) => half >> 1)));
  const fromDepots = signsBetween(weighting.graph, segmentsOf(stops.slice(0, depotCount)));
  const fromOrders = signsBetween(weighting.graph, segmentsOf(stops.slice(depotCount)));
  return stops.map(({ location, site }, place) => {
    if (location.status !== 0 || depotCount === 0) return location;
    const isReached = place < depotCount ? !isWalledIn(place) : nodesOfPlace[place].some(isServed);
    if (isReached) return location;
    const { sign: _, ...unsigned } = location;
    const sign = (place < depotCount ? fromOrders : fromDepots)(site.stands[0].half >> 1);
    return { ...unsigned, status: 5, ...(sign && { sign }) };
  });
}
