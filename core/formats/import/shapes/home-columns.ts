// The columns of a list of vehicles that gives each its own start and end, in place of a depot's name.
import type { Sheet, SpecialTarget, Target } from '../types.ts';
import { partBeside } from './header-parts.ts';

type Home = Partial<Record<SpecialTarget, Target>>;

/** What each is to the depot at the start, and to that at the end. */
export const HOME_TARGETS: [Home, Home] = [
  { startAddress: 'address', startLongitude: 'longitude', startLatitude: 'latitude', startCoordinates: 'coordinates' },
  { endAddress: 'address', endLongitude: 'longitude', endLatitude: 'latitude', endCoordinates: 'coordinates' },
];

const START =
  /\b(?:(?:starting|depart|salida|inicio|inicial|partida|partenza|depot|home|garage|base)\b|start|vertrek|depot)/;
const END = /\b(?:(?:ending|finish|return|arrivee|retour|fin|final|llegada|chegada|arrivo)\b|end(?!ereco)|eind|ziel)/;
const NO_SIDE = /^/;

function claimsOf(headers: readonly string[], side: RegExp, home: Home): [number, Target][] {
  const parts: unknown[] = headers.map((header) => partBeside(header, side)?.part);
  return Object.entries(home).flatMap(([target, part]) =>
    parts.includes(part) ? [[parts.indexOf(part), target]] : [],
  );
}

/** How many headers give the place of a start or an end. */
export function homeHeaderCount(headers: readonly string[]): number {
  const [starts, ends] = [claimsOf(headers, START, HOME_TARGETS[0]), claimsOf(headers, END, HOME_TARGETS[1])];
  return starts.length > 0 && ends.length > 0 ? starts.length + ends.length : 0;
}

export function homeColumns({ headers }: Sheet): Map<number, Target> {
  const starts = claimsOf(headers, START, HOME_TARGETS[0]);
  return new Map([
    ...(starts.length > 0 ? starts : claimsOf(headers, NO_SIDE, HOME_TARGETS[0])),
    ...claimsOf(headers, END, HOME_TARGETS[1]),
  ]);
}
