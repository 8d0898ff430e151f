// What to say, if anything, at a junction of ordinary streets.
import type { LegPath } from '../roads/travel.ts';
import {
  angleBetween,
  bearingIn,
  isLink,
  isNamed,
  isSameStreet,
  MINOR_RANK,
  rankOf,
  type Tags,
  turnAngle,
} from './junction.ts';
import type { Action } from './phrasebook.ts';

// Degrees of turn.
const STRAIGHT = 25;
const BEAR = 50;
const SHARP = 135;
const FORK_SPREAD = 40;
/** A street that is straighter than its rival by this much is plainly the way on. */
const PLAINLY = 12;

export function turnAction(angle: number): Action {
  const size = Math.abs(angle);
  if (size < STRAIGHT) return 'straight';
  if (size < BEAR) return angle < 0 ? 'bearLeft' : 'bearRight';
  if (size < SHARP) return angle < 0 ? 'left' : 'right';
  return angle < 0 ? 'sharpLeft' : 'sharpRight';
}

/** The angles of the other streets that a driver might take for the way on. */
export function rivalAngles(path: LegPath, step: number): number[] {
  const { tags, branches } = path.steps[step];
  const heading = bearingIn(path, step);
  const rank = rankOf(tags.highway);
  return branches
    .filter(({ highway }) => rankOf(highway) <= (rank < MINOR_RANK ? Math.min(rank + 2, MINOR_RANK - 1) : MINOR_RANK))
    .filter(({ highway }) => isLink(tags) || !isLink({ highway }))
    .map(({ bearing }) => angleBetween(heading, bearing));
}

function forkAction(angle: number, prongs: number[]): Action {
  if (prongs.every((prong) => prong > angle)) return 'forkLeft';
  return prongs.every((prong) => prong <= angle) ? 'forkRight' : 'forkCentre';
}

/** `null` where the street only goes on. `street` is the last that the driver was told of. */
export function junctionAction(path: LegPath, step: number, street: Tags): Action | null {
  const { tags } = path.steps[step];
  const angle = turnAngle(path, step);
  const size = Math.abs(angle);
  const rivals = rivalAngles(path, step);
  const goesOn = isSameStreet(street, tags);
  const isNew = isNamed(tags) && !goesOn;
  if (size >= BEAR) {
    if (isNew) return turnAction(angle);
    if (!goesOn) return rivals.length > 0 || isNamed(path.steps[step - 1].tags) ? turnAction(angle) : null;
    if (rivals.every((rival) => Math.abs(rival) > size + FORK_SPREAD)) return null;
    return angle < 0 ? 'stayLeft' : 'stayRight';
  }
  const prongs = rivals.filter((rival) => Math.abs(rival - angle) < FORK_SPREAD);
  const isPlain = !isLink(tags) && prongs.every((prong) => Math.abs(prong) > size + PLAINLY);
  if (prongs.length > 0 && !isPlain) return forkAction(angle, prongs);
  const leavesStraighter = size >= STRAIGHT && rivals.some((rival) => Math.abs(rival) < size);
  if (leavesStraighter) return turnAction(angle);
  if (!isNew) return null;
  return rivals.length > 0 ? turnAction(angle) : 'straight';
}
