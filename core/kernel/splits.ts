// Hands the split orders to the search, and their shares both ways. See solver-as/search/constants/splits.ts.
import type { Calls } from '#kernels/search';
import { openSplits, type SharedOrder } from '../scenario/shares.ts';
import type { ProblemInput } from './input.ts';
import { doubles, ints } from './lists.ts';
import type { Routing } from './routing.ts';

export interface ShareTransfer {
  /** Sets the routing's shares, and gives it with every visit that its orders may get. */
  toKernel(routing: Routing): Routing;
  /** With its shares, and without the spare visits that are not in use. */
  fromKernel(routing: Routing, ofBest: boolean): Routing;
}

export function encodeSplits(calls: Calls, { problem, travel }: ProblemInput): ShareTransfer {
  const splits = new Map<number, { place: number; visits: number[] }>();
  for (const orders of openSplits(problem)) {
    const { whole, open, keepsToOneRoute } = (problem.orders[orders[0]] as SharedOrder).share;
    const visits = orders.map((order) => problem.depots.length + order);
    const lists = { visits: ints(calls, visits), whole: doubles(calls, whole) };
    calls.addSplit({
      ...lists,
      count: visits.length,
      size: open,
      unit: problem.quantityScale[0],
      oneRoute: keepsToOneRoute,
    });
    for (const place of visits) for (const node of travel.nodesOfPlace[place]) splits.set(node, { place, visits });
  }
  if (splits.size === 0) return { toKernel: (routing) => routing, fromKernel: (routing) => routing };
  return {
    toKernel({ routes, leftOut }) {
      for (const { nodes, sizes } of routes) {
        nodes.forEach((node, at) => {
          const place = splits.get(node)?.place;
          if (place !== undefined && sizes) calls.setShare({ place, size: sizes[at] });
        });
      }
      const listed = [...routes.flatMap(({ nodes }) => nodes), ...leftOut];
      return {
        routes,
        leftOut: [...new Set([...leftOut, ...listed.flatMap((node) => splits.get(node)?.visits ?? [])])],
      };
    },
    fromKernel({ routes, leftOut }, ofBest) {
      const sizeAt = (node: number): number => {
        const place = splits.get(node)?.place;
        return place === undefined ? 0 : calls.shareAt({ place, ofBest });
      };
      return {
        routes: routes.map((route) => ({ ...route, sizes: route.nodes.map(sizeAt) })),
        leftOut: leftOut.filter((node) => (splits.get(node)?.visits[0] ?? node) === node),
      };
    },
  };
}
