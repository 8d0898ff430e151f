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

type MatrixPiece = Piece & { congestibleSeconds: number };

function piecesWithin({ path, from, to }: Stretch, drivesOnLeft: boolean): MatrixPiece[] {
  const manoeuvres = findManoeuvres(path, drivesOnLeft);
  const whole = metresOf(path, 0, path.steps.length);
  const pieces: MatrixPiece[] = [];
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
      congestibleSeconds: steps.reduce((sum, step) => sum + step.congestibleSeconds, 0) * (last - first),
      metres: metres * (last - first),
      line: cutLine(path.line.slice(steps[0].firstPoint, lastPointOf(path, end - 1) + 1), first, last),
    });
  });
  return pieces;
}

/** What the hour adds or saves falls where the queues are: a motorway is not driven twice as fast at night. */
function atTheHour(pieces: MatrixPiece[], travelSeconds: number): Piece[] {
  const congestible = pieces.reduce((sum, piece) => sum + piece.congestibleSeconds, 0);
  const added = pieces.reduce((left, piece) => left - piece.seconds, travelSeconds);
  const change = congestible > 0 ? Math.max(-1, Math.min(1, added / congestible)) : 0;
  return pieces.map(({ congestibleSeconds, ...piece }) => ({
    ...piece,
    seconds: piece.seconds + change * congestibleSeconds,
  }));
}

/** The pieces add up to the stop's own figures, which include traffic and delays. */
export function splitDrive(stretch: Stretch, stop: Stop, drivesOnLeft: boolean): Piece[] {
  const pieces = atTheHour(piecesWithin(stretch, drivesOnLeft), stop.travelSeconds);
  const seconds = pieces.reduce((sum, piece) => sum + piece.seconds, 0);
  const metres = pieces.reduce((sum, piece) => sum + piece.metres, 0);
  return pieces.map((piece) => ({
    ...piece,
    seconds: stop.travelSeconds * (seconds > 0 ? piece.seconds / seconds : piece.metres / metres),
    metres: stop.metres * (piece.metres / metres),
  }));
}
