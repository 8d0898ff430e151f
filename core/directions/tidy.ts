// Joins or rewords neighbouring manoeuvres that are each right, but confusing one after the other.
import type { LegPath } from '../roads/travel.ts';
import { isSameStreet, metresOf } from './junction.ts';
import type { Manoeuvre } from './manoeuvres.ts';

/** Two changes of heading this close are one movement of the wheel. */
const ONE_JUNCTION_METRES = 25;
const PLAIN_TURNS: Partial<Record<Manoeuvre['action'], Manoeuvre['action']>> = { stayLeft: 'left', stayRight: 'right' };

const isGentle = ({ action }: Manoeuvre): boolean => /^(straight|bear|fork)/.test(action);
const isTurn = ({ action }: Manoeuvre): boolean => /^(left|right|sharp|stay)/.test(action);

/** What to say in place of two manoeuvres in a row. `earlier` is the one before them. */
function retell(path: LegPath, earlier: Manoeuvre, first: Manoeuvre, second: Manoeuvre): Manoeuvre[] {
  if (!isTurn(second)) return [first, second];
  const isOneJunction = metresOf(path, first.step, second.step) <= ONE_JUNCTION_METRES;
  if (isGentle(first) && isOneJunction) {
    const staysOn = isSameStreet(earlier.street, second.street);
    return [staysOn ? second : { ...second, action: PLAIN_TURNS[second.action] ?? second.action }];
  }
  if (!(isTurn(first) || isGentle(first)) || !isSameStreet(first.street, second.street)) return [first, second];
  if (first.action === second.action && isOneJunction) return [first];
  // A link borrows the name of the street ahead, which misleads if there is still a turn to make onto that street.
  return [{ ...first, street: path.steps[first.through ?? first.step].tags }, second];
}

export function tidyManoeuvres(path: LegPath, manoeuvres: Manoeuvre[]): Manoeuvre[] {
  const told = manoeuvres.slice(0, 2);
  for (const next of manoeuvres.slice(2)) {
    const [earlier, first] = told.slice(-2);
    told.splice(-1, 1, ...retell(path, earlier, first, next));
  }
  return told;
}
