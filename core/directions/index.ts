// Turn-by-turn directions for audited routes.
import type { DrivenRoute } from '../plan/solution/lines.ts';
import type { Stop } from '../scenario/plan.ts';
import type { Units } from '../scenario/units.ts';
import { CODES, manoeuvreCode } from './codes.ts';
import { type Piece, splitDrive } from './drive.ts';
import { resolveLanguage } from './languages.ts';
import { loadPhrasebook } from './load.ts';
import type { Direction } from './types.ts';
import { createWording, type Style, type Wording } from './wording.ts';

export interface DirectionsOptions {
  /** As the user gave it. */
  language: string;
  style: Style;
  units: Units;
  drivesOnLeft: boolean;
}

type Entry = Pick<Direction, 'subItemType' | 'type' | 'text'> & Partial<Pick<Direction, 'seconds' | 'metres' | 'line'>>;

const isDriven = ({ travelSeconds, metres }: Stop): boolean => travelSeconds > 0 || metres > 0;

function driveEntries(pieces: Piece[], stop: Stop, goal: Stop, wording: Wording): Entry[] {
  if (pieces.length === 0 && isDriven(stop)) {
    const text = wording.place('proceed', goal.name);
    return [{ ...CODES.proceed, text, seconds: stop.travelSeconds, metres: stop.metres }];
  }
  return pieces.map(({ manoeuvre, ...measures }, at) => ({
    ...manoeuvreCode(manoeuvre),
    text: wording.manoeuvre(manoeuvre, pieces[at - 1]?.metres ?? 0),
    ...measures,
  }));
}

function stopEntries(stop: Stop, metresBefore: number, wording: Wording): Entry[] {
  const { kind, arriveSide, waitSeconds, lateSeconds } = stop;
  const entries: Entry[] = [];
  if (kind !== 'start' && kind !== 'break') {
    const phrase = arriveSide ? (arriveSide === 1 ? 'arriveRight' : 'arriveLeft') : 'arrive';
    entries.push({ ...CODES.arrive, text: wording.place(phrase, stop.name, metresBefore) });
  }
  if (lateSeconds > 0) entries.push({ ...CODES.late, text: wording.duration('late', lateSeconds) });
  if (waitSeconds > 0)
    entries.push({ ...CODES.wait, text: wording.duration('wait', waitSeconds), seconds: waitSeconds });
  const seconds = Math.round(stop.departMs - stop.arriveMs - waitSeconds * 1000) / 1000;
  const work = kind === 'break' || kind === 'renewal' ? kind : 'service';
  if (seconds > 0) entries.push({ ...CODES[work], text: wording.duration(work, seconds), seconds });
  return entries;
}

function describeRoute({ route, stretches }: DrivenRoute, wording: Wording, drivesOnLeft: boolean): Direction[] {
  const { stops, routeId, name: routeName } = route;
  const directions: Direction[] = [];
  const add = (entries: Entry[], stopIndex: number, startMs: number, { timeZone, location, point }: Stop): void => {
    const spot = location?.snapped ?? point;
    let clockMs = startMs;
    for (const { seconds = 0, metres = 0, line = spot ? [spot, spot] : [], ...words } of entries) {
      directions.push({
        routeId,
        routeName,
        stopIndex,
        ...words,
        arriveMs: Math.round(clockMs),
        timeZone,
        seconds,
        metres,
        line,
      });
      clockMs += seconds * 1000;
    }
  };
  // The stop that the vehicle has yet to leave: a break may come first, and the next order may be at the same door.
  let standing: number | null = null;
  stops.forEach((stop, at) => {
    const stretch = stretches[at];
    const pieces = stretch && isDriven(stop) ? splitDrive(stretch, stop, drivesOnLeft) : [];
    const leaveMs = stop.arriveMs - stop.travelSeconds * 1000;
    if (standing !== null && (isDriven(stop) || (stops[standing].kind === 'start' && stop.kind !== 'break'))) {
      add(
        [{ ...CODES.depart, text: wording.place('depart', stops[standing].name) }],
        standing,
        leaveMs,
        stops[standing],
      );
      standing = null;
    }
    const goal = stops.find(({ kind }, index) => index >= at && kind !== 'break') ?? stop;
    add(driveEntries(pieces, stop, goal, wording), at, leaveMs, stops[at - 1] ?? stop);
    add(stopEntries(stop, pieces.at(-1)?.metres ?? 0, wording), at, stop.arriveMs, stop);
    if (stop.kind !== 'break') standing = at;
  });
  return directions;
}

export async function describeRoutes(routes: DrivenRoute[], options: DirectionsOptions): Promise<Direction[]> {
  const language = resolveLanguage(options.language);
  const wording = createWording(await loadPhrasebook(language), language, options.style, options.units);
  return routes.flatMap((route) => describeRoute(route, wording, options.drivesOnLeft));
}
