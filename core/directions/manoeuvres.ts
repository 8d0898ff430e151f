// Finds the places along a leg at which a driver needs telling.
import type { LegPath } from '../roads/travel.ts';
import {
  bearingOut,
  isFerry,
  isHighway,
  isLink,
  isNamed,
  isRoundabout,
  isSameStreet,
  MINOR_RANK,
  metresOf,
  rankOf,
  type Tags,
  turnAngle,
} from './junction.ts';
import type { Action } from './phrasebook.ts';
import { tidyManoeuvres } from './tidy.ts';
import { junctionAction, rivalAngles, turnAction } from './turns.ts';

export interface Manoeuvre {
  action: Action | 'leaveFerry';
  /** The step at whose start it is made. It lasts until the next manoeuvre. */
  step: number;
  /** The street that it leads onto. */
  street: Tags;
  /** A later step whose junction it also accounts for. */
  through?: number;
  bearing?: number;
  exit?: number;
  changesHighway?: boolean;
}

const REVERSAL_DEGREES = 172;
const U_TURN_DEGREES = 150;
/** The widest central reservation that a U-turn crosses. */
const MEDIAN_METRES = 35;
/** A stop this near a junction is at it, and the heading over so short a step means nothing. */
const STUB_METRES = 2;
/** A slip road this short is part of a turn. */
const SLIP_METRES = 120;
/** A new name that lasts less than this is not worth a line. */
const BRIEF_METRES = 60;

/** The first step after `step` that is not of a kind, or the number of steps. */
function endOfRun({ steps }: LegPath, step: number, isOfKind: (tags: Tags) => boolean): number {
  let end = step + 1;
  while (end < steps.length && isOfKind(steps[end].tags)) end++;
  return end;
}

/** A link with neither name nor signpost is called after the street that it leads to. */
function streetAhead(path: LegPath, step: number): Tags {
  const { tags } = path.steps[step];
  if (!isLink(tags) || isNamed(tags) || tags.destination) return tags;
  return path.steps[endOfRun(path, step, isLink)]?.tags ?? tags;
}

function roundabout(path: LegPath, step: number): Manoeuvre {
  const end = endOfRun(path, step, isRoundabout);
  if (end === path.steps.length) return { action: 'enterRoundabout', step, street: {}, through: end };
  // Drivers do not count driveways, unless they are to take one.
  const countsAll = rankOf(path.steps[end].tags.highway) === MINOR_RANK;
  const passed = path.steps
    .slice(step + 1, end)
    .filter(({ branches }) => branches.some(({ highway }) => countsAll || rankOf(highway) < MINOR_RANK));
  return { action: 'roundabout', step, street: streetAhead(path, end), exit: passed.length + 1, through: end };
}

/** On the spot, or across a central reservation, which lies away from the kerb. */
function uTurn(path: LegPath, step: number, drivesOnLeft: boolean): Manoeuvre | null {
  const { steps } = path;
  const angle = turnAngle(path, step);
  if (Math.abs(angle) >= REVERSAL_DEGREES) return { action: 'uTurn', step, street: steps[step].tags };
  if ((drivesOnLeft ? angle : -angle) < 30) return null;
  for (let last = step; last < steps.length && metresOf(path, step, last) <= MEDIAN_METRES; last++) {
    const street = steps[last].tags;
    if (isSameStreet(steps[step - 1].tags, street) && Math.abs(turnAngle(path, step, last)) >= U_TURN_DEGREES) {
      return { action: 'uTurn', step, street, through: last };
    }
  }
  return null;
}

/** Where a link leaves a street that is not one. */
function ontoLink(path: LegPath, step: number, drivesOnLeft: boolean): Manoeuvre | null {
  const end = endOfRun(path, step, isLink);
  const [before, link, beyond] = [path.steps[step - 1].tags, path.steps[step].tags, path.steps[end]?.tags];
  const street = streetAhead(path, step);
  const angle = turnAngle(path, step);
  const [straightest] = rivalAngles(path, step).sort((one, other) => Math.abs(one) - Math.abs(other));
  const offset = Math.abs(angle) < 50 && Math.abs(straightest) < 50 ? angle - straightest : angle;
  const side = (Math.abs(offset) < 3 ? drivesOnLeft : offset < 0) ? 'Left' : 'Right';
  const isSlip = beyond && link.highway !== 'motorway_link' && metresOf(path, step, end) <= SLIP_METRES;
  if (isSlip) {
    const action = turnAction(turnAngle(path, step, end));
    const hasChoice = path.steps.slice(step + 1, end).some(({ branches }) => branches.length > 0);
    if (action !== 'straight') return { action, step, street: beyond, through: end };
    if (!hasChoice && straightest !== undefined) return { action: `fork${side}`, step, street: beyond, through: end };
  }
  const joinsHighway = beyond !== undefined && isHighway(beyond);
  if (isHighway(before)) return { action: `exit${side}`, step, street, changesHighway: joinsHighway };
  return joinsHighway || link.highway === 'motorway_link' ? { action: `ramp${side}`, step, street } : null;
}

function manoeuvreAt(path: LegPath, step: number, told: Tags, drivesOnLeft: boolean): Manoeuvre | null {
  const [before, street] = [path.steps[step - 1].tags, path.steps[step].tags];
  if (isFerry(street)) return isFerry(before) ? null : { action: 'ferry', step, street };
  if (isFerry(before)) return { action: 'leaveFerry', step, street };
  if (isRoundabout(street)) return isRoundabout(before) ? null : roundabout(path, step);
  if (isRoundabout(before)) return { action: 'leaveRoundabout', step, street };
  const special =
    uTurn(path, step, drivesOnLeft) ?? (isLink(street) && !isLink(before) ? ontoLink(path, step, drivesOnLeft) : null);
  if (special) return special;
  const leavesLink = isLink(before) && !isLink(street);
  if (leavesLink && isHighway(street) && Math.abs(turnAngle(path, step)) < 50) return { action: 'merge', step, street };
  // The street at the end of a link may have been announced already, but a turn onto it is still a new turn.
  const isTurnOffLink = leavesLink && Math.abs(turnAngle(path, step)) >= 50;
  const action = junctionAction(path, step, isTurnOffLink ? before : told);
  return action && { action, step, street: streetAhead(path, step) };
}

/** A bridge, a square or a numbered highway changes its name without asking anything of the driver. */
function isIdleRenaming(path: LegPath, { action, step, street }: Manoeuvre, told: Tags): boolean {
  if (action !== 'straight') return false;
  if (isHighway(street) && street.ref && street.ref === told.ref) return true;
  const end = endOfRun(path, step, (tags) => isSameStreet(tags, street));
  return end < path.steps.length && metresOf(path, step, end) < BRIEF_METRES;
}

export function findManoeuvres(path: LegPath, drivesOnLeft: boolean): Manoeuvre[] {
  const { steps } = path;
  if (steps.length === 0) return [];
  const first = Math.max(
    0,
    steps.findIndex(({ metres }) => metres >= STUB_METRES),
  );
  const last = steps.findLastIndex(({ metres }) => metres >= STUB_METRES);
  let told = steps[first].tags;
  const found: Manoeuvre[] = [
    { action: isFerry(told) ? 'ferry' : 'head', step: 0, street: told, bearing: bearingOut(path, first) },
  ];
  for (let step = first + 1; step <= last; step++) {
    const manoeuvre = manoeuvreAt(path, step, told, drivesOnLeft);
    if (!manoeuvre || isIdleRenaming(path, manoeuvre, told)) {
      if (isSameStreet(told, steps[step].tags)) told = steps[step].tags;
      continue;
    }
    found.push(manoeuvre);
    told = manoeuvre.street;
    step = manoeuvre.through ?? step;
  }
  return tidyManoeuvres(path, found);
}
