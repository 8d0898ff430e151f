// Loads meet by name. Amounts without a name meet the only load that they can be, and otherwise the user is asked.
import { positionOf, UNNAMED } from '../../../scenario/loads/dimensions.ts';
import { KNOWN_LOADS, knownLoad, loadKey } from '../../../scenario/loads/names.ts';
import { ask, isHeld, type Meeting } from './meeting.ts';
import type { Use } from './uses.ts';

const isSame = (a: Use, b: Use): boolean => loadKey(a.name) === loadKey(b.name);
const isGeneric = ({ name, position }: Use): boolean => name === '' && position === undefined;

function usualPlace({ name }: Use): number {
  const known = knownLoad(name);
  return known ? KNOWN_LOADS.indexOf(known) : KNOWN_LOADS.length;
}

/** Such as the first three, where a sheet has only "Load 4". */
function isVacant(meeting: Meeting, position: number): boolean {
  const isUsed = isHeld(meeting, position) || meeting.uses.some((use) => use.position === position);
  return meeting.dimensions[position].name === '' && !isUsed;
}

/** A column that was given a place names it, unless its name says that it belongs elsewhere. */
function placeNumbered({ uses, dimensions }: Meeting): void {
  for (const use of uses) {
    if (use.position === undefined) continue;
    while (dimensions.length <= use.position) dimensions.push(UNNAMED);
    if (use.name === '') continue;
    if (dimensions[use.position].name !== '' || positionOf(dimensions, use.name) >= 0) use.position = undefined;
    else dimensions[use.position] = { name: use.name };
  }
}

/** New names for the numbers of lists that have none: those of an older scenario, or of the service's columns. */
function nameOpenPlaces(meeting: Meeting, fresh: Use[]): void {
  const { uses, dimensions, choices, guessed } = meeting;
  const listing = uses.filter(({ position }) => position !== undefined && dimensions[position].name === '');
  const namesOthers = (use: Use): boolean =>
    !uses.some((other) => isSame(other, use) && listing.some(({ side }) => side === other.side));
  const candidates = fresh.filter(
    (use) => namesOthers(use) && !uses.some((other) => other.sheet === use.sheet && isGeneric(other)),
  );
  const open = dimensions.flatMap(({ name }, position) =>
    name === '' && !isVacant(meeting, position) ? position : [],
  );
  if (open.length === 0 || candidates.length === 0) return;
  if (open.length === candidates.length) {
    for (const [at, position] of open.entries()) {
      dimensions[position] = { name: candidates[at].name };
      if (isHeld(meeting, position)) guessed.add(position);
      for (const use of listing) if (use.position === position) guessed.add(use);
    }
    return;
  }
  const asked = candidates.find(({ sheet, column }) => !choices[sheet].confirmed?.includes(column));
  if (!asked) return;
  const options = [...open.map((position) => `${asked.field}.${position + 1}`), `${asked.field}:${asked.name}`];
  ask(meeting, asked, { kind: 'slot', other: candidates.map(({ name }) => name).join(', '), options });
}

function placeNamed(meeting: Meeting): void {
  const { uses, dimensions } = meeting;
  const named = uses.filter(({ name, position }) => name !== '' && position === undefined);
  const fresh = named
    .filter((use, at) => positionOf(dimensions, use.name) < 0 && named.findIndex((other) => isSame(other, use)) === at)
    .toSorted((a, b) => usualPlace(a) - usualPlace(b));
  nameOpenPlaces(meeting, fresh);
  for (const { name } of fresh.filter((use) => positionOf(dimensions, use.name) < 0)) {
    const vacant = dimensions.findIndex((_, position) => isVacant(meeting, position));
    dimensions[vacant < 0 ? dimensions.length : vacant] = { name };
  }
  for (const use of named) use.position = positionOf(dimensions, use.name);
}

/** "Capacity" and "Quantity" say nothing of what they count. */
function placeGeneric(meeting: Meeting, use: Use, generics: Use[]): void {
  const { uses, dimensions, held } = meeting;
  const rival = generics.find(({ side }) => side !== use.side);
  const isTaken = (position: number): boolean =>
    uses.some((other) => other.sheet === use.sheet && other.position === position && other.name !== '');
  const isUsed = (position: number): boolean =>
    isHeld(meeting, position) || uses.some((other) => other.position === position && other.side !== use.side);
  const named = dimensions.flatMap(({ name }, position) =>
    name && !isTaken(position) && isUsed(position) ? position : [],
  );
  const unnamed = dimensions.findIndex(({ name }) => name === '');
  const isAsBefore = held[use.side][unnamed] !== undefined || (use.isService && rival?.isService);
  if (named.length === 0 || isAsBefore) {
    use.position = unnamed >= 0 ? unnamed : dimensions.push(UNNAMED) - 1;
    return;
  }
  use.position = named[0];
  const nameless =
    unnamed >= 0 && isHeld(meeting, unnamed) ? `.${unnamed + 1}` : rival && `:${rival.header.toLowerCase()}`;
  const options = [...named.map((position) => `:${dimensions[position].name}`), ...(nameless ? [nameless] : [])];
  const other = options.map((option) => option.slice(1)).join(', ');
  if (options.length === 1) meeting.guessed.add(use);
  else ask(meeting, use, { kind: 'load', other, options: [...options.map((option) => use.field + option), 'own'] });
}

/** Gives every use its position. */
export function placeLoads(meeting: Meeting): void {
  placeNumbered(meeting);
  placeNamed(meeting);
  const generics = meeting.uses.filter(isGeneric);
  for (const use of generics) placeGeneric(meeting, use, generics);
}
