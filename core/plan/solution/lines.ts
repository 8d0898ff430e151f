// Gives each stop of a plan the line along the streets that leads to it.

import { cutLine } from '../../geo/cut-line.ts';
import type { LegEnds, LegLine, LegPath } from '../../roads/travel.ts';
import type { Stop } from '../../scenario/plan.ts';
import type { Vehicle } from '../../scenario/problem.ts';
import type { Route } from '../model/solution.ts';
import type { TimedRoute } from '../model/types.ts';

/** Part of a leg, between two shares of its length. Only a break along the leg makes it less than the whole. */
export interface Stretch<Path = LegPath> {
  path: Path;
  from: number;
  to: number;
}

/** Per stop, the drive that ends there; `null` for the first stop, and where the way is not known. */
type Stretches<Path> = (Stretch<Path> | null)[];

export interface DrivenRoute {
  route: Route;
  stretches: Stretches<LegPath>;
}

/** The indices of a leg's two ends in a route's stops. Only breaks lie between them. */
interface LegSpan {
  vehicle: number;
  first: number;
  last: number;
}

function legsOf(stops: TimedRoute, vehicle: number): LegSpan[] {
  const places = stops.flatMap(({ kind }, at) => (kind === 'break' ? [] : at));
  return places.slice(1).map((last, index) => ({ vehicle, first: places[index], last }));
}

function splitLeg<Path>(stops: TimedRoute, { first, last }: LegSpan, path: Path): Stretch<Path>[] {
  const pieces = stops.slice(first + 1, last + 1).map(({ distance }) => distance);
  const whole = pieces.reduce((sum, distance) => sum + distance, 0);
  let driven = 0;
  return pieces.map((distance, index) => {
    const from = driven / (whole || 1);
    driven += distance;
    return { path, from, to: index === pieces.length - 1 ? 1 : driven / (whole || 1) };
  });
}

/** Gives nothing where there are no streets. */
type FindLegs<Path> = (mode: number, legs: LegEnds[]) => Promise<(Path | null)[]> | undefined;

export async function findStretches<Path>(
  vehicles: Vehicle[],
  timed: TimedRoute[],
  find: FindLegs<Path>,
): Promise<Stretches<Path>[]> {
  const stretches = timed.map((stops): Stretches<Path> => stops.map(() => null));
  const allLegs = timed.flatMap(legsOf);
  const modeOf = ({ vehicle }: LegSpan): number => vehicles[vehicle].routerMode ?? vehicles[vehicle].mode;
  for (const mode of new Set(allLegs.map(modeOf))) {
    const legs = allLegs.filter((leg) => modeOf(leg) === mode);
    const ends = legs.map(
      ({ vehicle, first, last }): LegEnds => [timed[vehicle][first].node, timed[vehicle][last].node],
    );
    const paths = (await find(mode, ends)) ?? [];
    legs.forEach((leg, index) => {
      const path = paths[index];
      const pieces = path ? splitLeg(timed[leg.vehicle], leg, path) : [];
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

export function withLines(route: Route, stretches: Stretches<LegLine>): Route {
  const stops = route.stops.map((stop, at): Stop => {
    const [here, next] = [stretches[at], stretches[at + 1]];
    const line = here ? cutLine(here.path.line, here.from, here.to) : null;
    if (stop.kind === 'break') return { ...stop, line, point: line?.at(-1) ?? standingPoint(route.stops, at) };
    return { ...stop, line, arriveSide: here?.path.arriveSide ?? null, departSide: next?.path.departSide ?? null };
  });
  return { ...route, stops };
}
