// A solution crosses from the worker as the routes and lines that changed. The others stay the objects that the page
// already has, so that it need not copy them, nor draw them again.
import isEqual from 'fast-deep-equal';
import type { LonLat } from '../../core/geo/types.ts';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { type ListChanges, listChanges, withListChanges } from './list-changes.ts';

export interface SolutionChanges extends Omit<Solution, 'routes'> {
  /** New routes come without their lines. */
  routes: ListChanges<Route>;
  /**
   * For each stop of the new routes: the place of its line among the stops sent before, `NO_LINE`, or `NEW_LINE` with
   * the number of its points and their coordinates. Thousands of small arrays would take long to clone.
   */
  lines: Float64Array;
}

const NO_LINE = -1;
const NEW_LINE = -2;

function linesOf(routes: Route[]): Stop['line'][] {
  return routes.flatMap(({ stops }) => stops.map(({ line }) => line));
}

function withEachLine(route: Route, lineOf: () => Stop['line']): Route {
  const stops = route.stops.map((stop) => {
    const line = lineOf();
    return line === stop.line ? stop : { ...stop, line };
  });
  return { ...route, stops };
}

function packLines(known: Stop['line'][], lines: Stop['line'][]): Float64Array {
  const places = new Map(known.map((line, place) => [line, place]));
  const packed: number[] = [];
  for (const line of lines) {
    const head = line ? (places.get(line) ?? NEW_LINE) : NO_LINE;
    packed.push(head);
    if (!line || head !== NEW_LINE) continue;
    packed.push(line.length);
    for (const point of line) packed.push(point[0], point[1]);
  }
  return new Float64Array(packed);
}

function lineReader(known: Stop['line'][], packed: Float64Array): () => Stop['line'] {
  let at = 0;
  return () => {
    const head = packed[at++];
    if (head !== NEW_LINE) return head === NO_LINE ? null : known[head];
    return Array.from({ length: packed[at++] }, (): LonLat => [packed[at++], packed[at++]]);
  };
}

/** `before` holds the routes of the solution that was sent last. */
export function solutionChanges(before: Route[], after: Solution): SolutionChanges {
  const byId = new Map(before.map((route) => [route.routeId, route]));
  const reused = after.routes.map((route) => {
    const earlier = byId.get(route.routeId);
    return earlier && isEqual(earlier, route) ? earlier : route;
  });
  const routes = listChanges(before, reused);
  return {
    ...after,
    routes: routes.map((route) => (typeof route === 'number' ? route : withEachLine(route, () => null))),
    lines: packLines(linesOf(before), linesOf(routes.filter((route) => typeof route !== 'number'))),
  };
}

export function withSolutionChanges(before: Route[], { routes, lines, ...rest }: SolutionChanges): Solution {
  const nextLine = lineReader(linesOf(before), lines);
  const lined = routes.map((route) => (typeof route === 'number' ? route : withEachLine(route, nextLine)));
  return { ...rest, routes: withListChanges(before, lined) };
}
