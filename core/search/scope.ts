// What the search may change, numbered to suit it, and the way back to an assignment of the whole problem.

import { renewalAt } from '../kernel/problem.ts';
import type { Routing } from '../kernel/routing.ts';
import type { Measures } from '../kernel/search.ts';
import { NONE } from '../kernel/units.ts';
import type { Assignment, Instance, Score, Visit } from '../plan/model/types.ts';
import { jobOf } from '../plan/positions/job.ts';
import { bundlesOf, sparedOrders } from '../scenario/bundles.ts';
import { isOpen, isSpare, openSplits, ordersToServe } from '../scenario/shares.ts';
import { underFixedOrders } from './fixed-orders.ts';
import { invert, type Part, placesOfNodes, takePart, wholeOf } from './part.ts';

export interface Scope {
  part: Part;
  /** Spare visits of split orders aside. */
  orderCount: number;
  start: Routing;
  toAssignment(routing: Routing): Assignment;
  /** The nodes of the orders that it leaves out because it serves an alternative. */
  sparedIn(routing: Routing): Set<number>;
  /** Of the part alone: locked routes add the same to every plan. */
  toScore(measures: Measures): Score;
}

/** Sorts the orders as a k-d tree does, so that near orders get near numbers and their legs stay in cache. */
function sortByPlace(orders: number[], layout: Float64Array): number[] {
  if (orders.length <= 4) return orders;
  const extent = (axis: number): number => {
    let [low, high] = [Infinity, -Infinity];
    for (const order of orders) {
      low = Math.min(low, layout[order * 2 + axis]);
      high = Math.max(high, layout[order * 2 + axis]);
    }
    return high - low;
  };
  const axis = extent(0) >= extent(1) ? 0 : 1;
  orders.sort((a, b) => layout[a * 2 + axis] - layout[b * 2 + axis]);
  const half = orders.length >> 1;
  return [...sortByPlace(orders.slice(0, half), layout), ...sortByPlace(orders.slice(half), layout)];
}

/** Not those on locked routes, nor their partners, nor the alternatives to one that is served for good. */
function freeOrders({ problem }: Instance, start: Assignment): number[] {
  const held = sparedOrders(problem, () => false);
  for (const [vehicle, { locked }] of problem.vehicles.entries()) {
    for (const { kind, index } of locked ? start[vehicle] : []) {
      if (kind !== 'order') continue;
      const { pair } = problem.orders[index];
      held.add(index);
      if (pair !== null) for (const order of bundlesOf(problem).get(index) ?? []) held.add(order);
    }
  }
  const withLead = new Set(openSplits(problem).flatMap((visits) => (held.has(visits[0]) ? [] : visits)));
  const isUseless = (order: number): boolean => isSpare(problem.orders[order]) && !withLead.has(order);
  return [...problem.orders.keys()].filter((order) => !held.has(order) && !isUseless(order));
}

export function scopeOf(given: Instance, start: Assignment): Scope {
  const instance = { ...given, problem: underFixedOrders(given.problem, start) };
  const { problem, travel, weights } = instance;
  const offset = problem.depots.length;
  const vehicles = [...problem.vehicles.keys()].filter((vehicle) => !problem.vehicles[vehicle].locked);
  const part = takePart(wholeOf(instance), sortByPlace(freeOrders(instance, start), weights.layout), vehicles);
  const { orders, goals } = part.instance.problem;
  const toServe = ordersToServe({ orders });

  const nodeNumber = invert(part.sourceNodes, travel.size);
  const placeOfNode = placesOfNodes(travel);
  const toVisit = (vehicle: number, node: number): Visit =>
    placeOfNode[node] < offset
      ? { kind: 'renewal', index: renewalAt(problem.vehicles[vehicle], placeOfNode[node]), node }
      : { kind: 'order', index: placeOfNode[node] - offset, node };
  const withSize = (visit: Visit, size?: number): Visit =>
    visit.kind === 'order' && isOpen(problem.orders[visit.index]) ? { ...visit, size } : visit;
  const sizeOf = ({ kind, index, size }: Visit): number =>
    size ?? (kind === 'order' ? (problem.orders[index].delivery[0] ?? 0) : 0);
  const isFree = ({ node }: Visit): boolean =>
    nodeNumber[node] !== NONE && nodeNumber[placeOfNode[node]] < offset + orders.length;

  const pinned = toServe.filter(({ rule }) => rule === 'route' || rule === 'sequence').length;
  const revenue = orders.reduce((sum, order) => sum + order.revenue, 0);
  return {
    part,
    orderCount: toServe.length,
    start: {
      routes: vehicles.map((source, vehicle) => {
        const visits = (start[source] ?? []).filter(isFree);
        return { vehicle, nodes: visits.map(({ node }) => nodeNumber[node]), sizes: visits.map(sizeOf) };
      }),
      // All are listed: the kernel ignores those that are on a route.
      leftOut: orders.map((_, order) => offset + order),
    },
    toAssignment({ routes }) {
      const assignment = problem.vehicles.map(({ locked }, vehicle) => (locked ? start[vehicle] : []));
      for (const { vehicle, nodes, sizes } of routes) {
        assignment[vehicles[vehicle]] = nodes.map((node, at) =>
          withSize(toVisit(vehicles[vehicle], part.sourceNodes[node]), sizes?.[at]),
        );
      }
      return assignment;
    },
    sparedIn({ leftOut }) {
      const own = part.instance.problem;
      if (own.relations.length === 0) return new Set();
      const out = new Set(leftOut.flatMap((node) => jobOf(own, node - offset)));
      const spared = sparedOrders(own, (order) => !out.has(order) && !isSpare(orders[order]));
      return new Set([...spared].filter((order) => !isSpare(orders[order])).map((order) => offset + order));
    },
    toScore: (measures) => ({
      pinnedServed: pinned - measures.pinnedOut,
      revenueServed: goals.skipUnprofitable ? 0 : revenue - measures.revenueOut,
      ordersServed: goals.skipUnprofitable ? 0 : toServe.length - measures.ordersOut,
      routesUsed: goals.useAllRoutes ? measures.routesUsed : 0,
      objective: measures.objective,
    }),
  };
}
