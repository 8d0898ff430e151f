// Lays the streets between a plan's stops.
import type { Route, Stop } from '../plan/solution.ts';
import type { TimedRoute } from '../plan/types.ts';
import type { Router } from '../roads/router.ts';
import type { LegPath, NodeIndex } from '../roads/travel.ts';
import type { Vehicle } from '../scenario/problem.ts';
import { cutLine } from './cut-line.ts';

/** Part of a leg, between two shares of its length. Only a break along the leg makes it less than the whole. */
export interface Stretch {
  path: LegPath;
  from: number;
  to: number;
}

export interface DrivenRoute {
  route: Route;
  /** Per stop, the drive that ends there; `null` for the first stop, and where the way is not known. */
  stretches: (Stretch | null)[];
}

/** Positions in a route's stops, with only breaks between them. */
interface Leg {
  vehicle: number;
  first: number;
  last: number;
}

function legsOf(stops: TimedRoute, vehicle: number): Leg[] {
  const places = stops.flatMap(({ kind }, at) => (kind === 'break' ? [] : at));
  return places.slice(1).map((last, index) => ({ vehicle, first: places[index], last }));
}

function splitLeg(stops: TimedRoute, { first, last }: Leg, path: LegPath): Stretch[] {
  const pieces = stops.slice(first + 1, last + 1).map(({ distance }) => distance);
  const whole = pieces.reduce((sum, distance) => sum + distance, 0);
  let driven = 0;
  return pieces.map((distance, index) => {
    const from = driven / (whole || 1);
    driven += distance;
    return { path, from, to: index === pieces.length - 1 ? 1 : driven / (whole || 1) };
  });
}

/** The router keeps the paths that it has found, so a plan costs only its new legs. */
export async function findStretches(
  router: Router | undefined,
  vehicles: Vehicle[],
  timed: TimedRoute[],
  signal?: AbortSignal,
): Promise<DrivenRoute['stretches'][]> {
  const stretches = timed.map((stops) => stops.map((): Stretch | null => null));
  if (!router) return stretches;
  const allLegs = timed.flatMap(legsOf);
  for (const mode of new Set(allLegs.map(({ vehicle }) => vehicles[vehicle].mode))) {
    const legs = allLegs.filter(({ vehicle }) => vehicles[vehicle].mode === mode);
    const ends = legs.map(({ vehicle, first, last }): [NodeIndex, NodeIndex] => [
      timed[vehicle][first].node,
      timed[vehicle][last].node,
    ]);
    const paths = await router.paths(mode, ends, signal);
    legs.forEach((leg, index) => {
      const pieces = paths[index] ? splitLeg(timed[leg.vehicle], leg, paths[index]) : [];
      stretches[leg.vehicle].splice(leg.first + 1, pieces.length, ...pieces);
    });
  }
  return stretches;
}

/** A break with no drive before it is taken where the vehicle stands. */
function standingPoint(stops: Stop[], at: number): Stop['point'] {
  const isPlace = ({ kind }: Stop): boolean => kind !== 'break';
  const [before, after] = [stops.slice(0, at).findLast(isPlace), stops.slice(at).find(isPlace)];
  const place = before && (stops[at].metres === 0 || !after) ? before : after;
  return place?.location?.snapped ?? place?.point ?? null;
}

export function withLines({ route, stretches }: DrivenRoute): Route {
  const stops = route.stops.map((stop, at): Stop => {
    const [here, next] = [stretches[at], stretches[at + 1]];
    const line = here && cutLine(here.path.line, here.from, here.to);
    if (stop.kind === 'break') return { ...stop, line, point: line?.at(-1) ?? standingPoint(route.stops, at) };
    return { ...stop, line, arriveSide: here?.path.arriveSide ?? null, departSide: next?.path.departSide ?? null };
  });
  return { ...route, stops };
}
