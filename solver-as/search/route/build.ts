// Puts a route together from single nodes and runs of other routes. Only its nodes and legs are set.
import { Carrier } from '../constants/fleet';
import { Route, RoutePool } from './route';
import { borrowRoute, copyInts, makeRoom } from './storage';

export function beginRoute(pool: RoutePool, carrier: Carrier): Route {
  const route = borrowRoute(pool);
  route.carrier = carrier;
  route.count = 0;
  route.nodes[0] = carrier.startNode;
  return route;
}

/** Looks up the leg of a gap whose two nodes are set. */
export function setLeg(route: Route, gap: i32): void {
  const matrix = route.carrier.matrix;
  const from = route.nodes[gap];
  const to = route.nodes[gap + 1];
  route.legTimes[gap] = matrix.time(from, to);
  route.legSteps[gap] = matrix.distance(from, to);
}

export function appendNode(route: Route, node: i32): void {
  makeRoom(route, route.count + 1);
  route.nodes[route.count + 1] = node;
  setLeg(route, route.count++);
}

/** The source's stops from `first` to `last`; none if `last` is less. */
export function appendRun(route: Route, source: Route, first: i32, last: i32): void {
  const length = last - first + 1;
  if (length <= 0) return;
  const gap = route.count;
  makeRoom(route, gap + length);
  copyInts(route.nodes.from(gap + 1), source.nodes.from(first), length);
  setLeg(route, gap);
  if (source.carrier.matrix === route.carrier.matrix) {
    copyInts(route.legTimes.from(gap + 1), source.legTimes.from(first), length - 1);
    copyInts(route.legSteps.from(gap + 1), source.legSteps.from(first), length - 1);
  } else {
    for (let next = gap + 1; next < gap + length; next++) setLeg(route, next);
  }
  route.count += length;
}

export function appendReversed(route: Route, source: Route, first: i32, last: i32): void {
  for (let stop = last; stop >= first; stop--) appendNode(route, source.nodes[stop]);
}

export function endRoute(route: Route): Route {
  route.nodes[route.count + 1] = route.carrier.endNode;
  if (route.used) setLeg(route, route.count);
  else route.legTimes[0] = route.legSteps[0] = 0;
  return route;
}

/** The source with `node` in place of the stops from `first` to `last`. If `last` is less, `node` is only added. */
export function withReplaced(source: Route, first: i32, last: i32, node: i32): Route {
  const route = beginRoute(source.pool, source.carrier);
  appendRun(route, source, 1, first - 1);
  appendNode(route, node);
  appendRun(route, source, last + 1, source.count);
  return endRoute(route);
}

export function without(source: Route, first: i32, last: i32): Route {
  const route = beginRoute(source.pool, source.carrier);
  appendRun(route, source, 1, first - 1);
  appendRun(route, source, last + 1, source.count);
  return endRoute(route);
}

/** In one and the same gap, `node` goes first. */
export function withTwoMore(source: Route, node: i32, gap: i32, secondNode: i32, secondGap: i32): Route {
  const route = beginRoute(source.pool, source.carrier);
  appendRun(route, source, 1, gap);
  appendNode(route, node);
  appendRun(route, source, gap + 1, secondGap);
  appendNode(route, secondNode);
  appendRun(route, source, secondGap + 1, source.count);
  return endRoute(route);
}

export function onCarrier(source: Route, carrier: Carrier): Route {
  const route = beginRoute(source.pool, carrier);
  appendRun(route, source, 1, source.count);
  return endRoute(route);
}
