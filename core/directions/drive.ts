// Shares the time, distance and line of the drive to a stop among its manoeuvres.

import { cutLine } from '../geo/cut-line.ts';
import type { LonLat } from '../geo/types.ts';
import type { Stretch } from '../plan/solution/lines.ts';
import type { Stop } from '../scenario/plan.ts';
import { lastPointOf, metresOf } from './junction.ts';
import { findManoeuvres, type Manoeuvre } from './manoeuvres.ts';

export interface Piece {
  manoeuvre: Manoeuvre;
  seconds: number;
  metres: number;
  line: LonLat[];
}

function piecesWithin({ path, from, to }: Stretch, drivesOnLeft: boolean): Piece[] {
  const manoeuvres = findManoeuvres(path, drivesOnLeft);
  const whole = metresOf(path, 0, path.steps.length);
  const pieces: Piece[] = [];
  let reached = 0;
  manoeuvres.forEach((manoeuvre, at) => {
    const end = manoeuvres[at + 1]?.step ?? path.steps.length;
    const steps = path.steps.slice(manoeuvre.step, end);
    const metres = metresOf(path, manoeuvre.step, end);
    const start = reached;
    reached += metres;
    const first = Math.max(0, (from * whole - start) / metres);
    const last = Math.min(1, (to * whole - start) / metres);
    if (!(last > first)) return;
    // After a break the vehicle is already past this manoeuvre, perhaps on a street of another name.
    const resumed = (): Manoeuvre => {
      const here = steps.find(
        (_, index) => metresOf(path, manoeuvre.step, manoeuvre.step + index + 1) > first * metres,
      );
      return { action: 'straight', step: manoeuvre.step, street: here?.tags ?? manoeuvre.street };
    };
    pieces.push({
      manoeuvre: first > 0 ? resumed() : manoeuvre,
      seconds: steps.reduce((sum, { seconds }) => sum + seconds, 0) * (last - first),
      metres: metres * (last - first),
      line: cutLine(path.line.slice(steps[0].firstPoint, lastPointOf(path, end - 1) + 1), first, last),
    });
  });
  return pieces;
}

/** The pieces add up to the stop's own figures, which include traffic and delays. */
export function splitDrive(stretch: Stretch, stop: Stop, drivesOnLeft: boolean): Piece[] {
  const pieces = piecesWithin(stretch, drivesOnLeft);
  const seconds = pieces.reduce((sum, piece) => sum + piece.seconds, 0);
  const metres = pieces.reduce((sum, piece) => sum + piece.metres, 0);
  return pieces.map((piece) => ({
    ...piece,
    seconds: stop.travelSeconds * (seconds > 0 ? piece.seconds / seconds : piece.metres / metres),
    metres: stop.metres * (piece.metres / metres),
  }));
}
