// A child of two plans: the first, with a patch of neighbouring routes taken from the second (Nagata and Kobayashi 2010).
import type { Routing } from '../kernel/routing.ts';

type Route = Routing['routes'][number];

export interface Breeder {
  /** Per node its place. */
  placeOf: Int32Array;
  /** Per vehicle its kind. */
  kinds: number[];
  drawBelow(limit: number): number;
}

export interface Child {
  /** The routes that have changed, with the idle vehicles and the orders that have lost their place. */
  patch: Routing;
  unchanged: Route[];
}

const NOWHERE = -1;
const MOST_ORDERS_IN_A_PATCH = 150;
/** A patch grows by the route that fits best, give or take so many orders. */
const NOISE = 3;

class Parent {
  readonly routes: Route[];
  private readonly indexOfPlace: Int32Array;

  constructor(
    routing: Routing,
    private readonly placeOf: Int32Array,
  ) {
    this.routes = routing.routes.filter(({ nodes }) => nodes.length > 0);
    this.indexOfPlace = new Int32Array(placeOf.length).fill(NOWHERE);
    for (const [index, { nodes }] of this.routes.entries())
      for (const node of nodes) this.indexOfPlace[placeOf[node]] = index;
  }

  routeOf(node: number): number {
    return this.indexOfPlace[this.placeOf[node]];
  }
}

/** How the routes taken from the donor lie over those of the host. */
class Overlap {
  /** Per route of the host, how many of its orders they serve. */
  readonly covered: Int32Array;
  /** The orders that must be moved, if each route of the host goes when most of it is covered. */
  mismatch = 0;

  constructor(private readonly host: Parent) {
    this.covered = new Int32Array(host.routes.length);
  }

  count({ nodes }: Route, sign: 1 | -1): void {
    for (const node of nodes) {
      const index = this.host.routeOf(node);
      if (index === NOWHERE) continue;
      this.mismatch -= this.mismatchOf(index);
      this.covered[index] += sign;
      this.mismatch += this.mismatchOf(index);
    }
  }

  mismatchWith(route: Route): number {
    this.count(route, 1);
    const { mismatch } = this;
    this.count(route, -1);
    return mismatch;
  }

  mismatchOf(index: number): number {
    return Math.min(this.covered[index], this.host.routes[index].nodes.length - this.covered[index]);
  }
}

/** Grows a set of the donor's routes, and stops where its edge suits the host best. */
function choosePatch(host: Parent, donor: Parent, { placeOf, drawBelow }: Breeder): number[] {
  const routeCount = donor.routes.length;
  const most = Math.min(routeCount / 2, (MOST_ORDERS_IN_A_PATCH * routeCount) / placeOf.length);
  const wanted = 1 + drawBelow(Math.max(1, Math.round(most)));
  const overlap = new Overlap(host);
  const chosen: number[] = [];
  let [orders, leastMisfit, bestLength] = [0, Infinity, 0];
  for (let next = drawBelow(routeCount); chosen.length < wanted * 1.5 + 1; ) {
    chosen.push(next);
    overlap.count(donor.routes[next], 1);
    orders += donor.routes[next].nodes.length;
    const misfit = overlap.mismatch / Math.sqrt(orders);
    if (chosen.length >= wanted / 2 && misfit < leastMisfit) [leastMisfit, bestLength] = [misfit, chosen.length];
    const edge = host.routes.flatMap(({ nodes }, index) => (overlap.mismatchOf(index) > 0 ? nodes : []));
    const candidates = [...new Set(edge.map((node) => donor.routeOf(node)))].filter(
      (index) => index !== NOWHERE && !chosen.includes(index),
    );
    if (candidates.length === 0) return chosen;
    const fits = candidates.map((index) => overlap.mismatchWith(donor.routes[index]) + drawBelow(NOISE + 1));
    next = candidates[fits.indexOf(Math.min(...fits))];
  }
  return chosen.slice(0, bestLength);
}

function isIn(host: Parent, { nodes }: Route): boolean {
  const own = host.routes[host.routeOf(nodes[0])]?.nodes ?? [];
  const runs = (way: (at: number) => number): boolean => own.every((node, at) => node === nodes.at(way(at)));
  return own.length === nodes.length && (runs((at) => at) || runs((at) => -1 - at));
}

/** For plans without renewals. `null` if the patch that was drawn is the same in both. */
export function cross(first: Routing, second: Routing, breeder: Breeder): Child | null {
  const [host, donor] = [first, second].map((routing) => new Parent(routing, breeder.placeOf));
  if (donor.routes.length === 0) return null;
  const chosen = choosePatch(host, donor, breeder);
  const given = chosen.map((index) => donor.routes[index]);
  if (given.every((route) => isIn(host, route))) return null;
  const isKept = (node: number): boolean => !chosen.includes(donor.routeOf(node));
  const remains = host.routes.map(({ vehicle, nodes }) => ({ vehicle, nodes: nodes.filter(isKept) }));
  const goes = remains.map(({ nodes }, index) => nodes.length * 2 < host.routes[index].nodes.length);
  const homeless = remains.flatMap(({ nodes }, index) => (goes[index] ? nodes : []));
  // They are likely to fit beside those with whom they ride in the donor.
  const companions = homeless.flatMap((node) => donor.routes[donor.routeOf(node)]?.nodes ?? []);
  const welcoming = new Set(companions.map((node) => host.routeOf(node)));

  const idle = [
    ...first.routes.filter(({ nodes }) => nodes.length === 0),
    ...remains.filter((_, index) => goes[index]),
  ].map(({ vehicle }) => vehicle);
  const routes: Route[] = [];
  const unchanged: Route[] = [];
  for (const [index, route] of remains.entries()) {
    const changes = welcoming.has(index) || route.nodes.length < host.routes[index].nodes.length;
    if (!goes[index]) (changes ? routes : unchanged).push(route);
  }
  for (const { vehicle, nodes } of given) {
    const at = idle.findLastIndex((other) => breeder.kinds[other] === breeder.kinds[vehicle]);
    if (at === NOWHERE) homeless.push(...nodes);
    else routes.push({ vehicle: idle.splice(at, 1)[0], nodes });
  }
  const leftOut = [...first.leftOut.filter(isKept), ...homeless.map((node) => breeder.placeOf[node])];
  return { patch: { routes: [...routes, ...idle.map((vehicle) => ({ vehicle, nodes: [] }))], leftOut }, unchanged };
}
