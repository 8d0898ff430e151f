import { NONE } from './units.ts';

type NodeIndex = number;

/** A plan, or a share of one, as the kernel sees it. */
export interface Routing {
  /** Idle vehicles too: the search uses no others. `sizes` has, node for node, the shares of split orders. */
  routes: { vehicle: number; nodes: NodeIndex[]; sizes?: number[] }[];
  /** The places of the orders still to be served. One half stands for a pair. */
  leftOut: NodeIndex[];
}

export function flatten({ routes, leftOut }: Routing): Int32Array {
  const flat = new Int32Array(routes.reduce((sum, { nodes }) => sum + nodes.length + 2, leftOut.length + 2));
  let at = 0;
  for (const { vehicle, nodes } of [...routes, { vehicle: NONE, nodes: leftOut }]) {
    flat[at++] = vehicle;
    flat[at++] = nodes.length;
    flat.set(nodes, at);
    at += nodes.length;
  }
  return flat;
}

export function unflatten(flat: Int32Array): Routing {
  const routes: Routing['routes'] = [];
  for (let at = 0; ; at += flat[at + 1] + 2) {
    const nodes: NodeIndex[] = [];
    for (let index = 0; index < flat[at + 1]; index++) nodes.push(flat[at + 2 + index]);
    if (flat[at] === NONE) return { routes, leftOut: nodes };
    routes.push({ vehicle: flat[at], nodes });
  }
}

export function join(shares: Routing[]): Routing {
  return { routes: shares.flatMap(({ routes }) => routes), leftOut: shares.flatMap(({ leftOut }) => leftOut) };
}

export function renumber({ routes, leftOut }: Routing, vehicles: ArrayLike<number>, nodes: ArrayLike<number>): Routing {
  return {
    routes: routes.map((route) => ({
      ...route,
      vehicle: vehicles[route.vehicle],
      nodes: route.nodes.map((node) => nodes[node]),
    })),
    leftOut: leftOut.map((node) => nodes[node]),
  };
}
