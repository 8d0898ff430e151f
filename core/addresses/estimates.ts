// Where a number that nobody has mapped must be, from the numbers around it.
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { House } from './gazetteer.ts';
import { type Spot, spotAt } from './spots.ts';

const BETWEEN_COST = 1.6;
const BESIDE_COST = 2.2;
export const MAX_NUMBERS_BESIDE = 100;
/** An estimate is sure if the house cannot be farther from it than this. */
const SURE_METRES = 120;
/** Or if the street's pace, in metres a number, puts it this near to a mapped house. */
const SURE_STEP_METRES = 50;
/** Fewer houses say too little of a street's pace. */
const FEWEST_FOR_PACE = 5;
const ACROSS_STREET_METRES = 70;
const MAX_GAP_METRES = 600;
/** Houses farther apart are on separate streets of one name. */
const SAME_STREET_METRES = 1500;
/** On each side. */
const NEIGHBOURS_WEIGHED = 8;
const MAX_STREETS = 6;

const apart = (first: House, second: House): number => metresBetween(first.point, second.point);
const isSameSide = (first: number, second: number): boolean => (first - second) % 2 === 0;
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Infinity;

/** Metres for each number, from every two houses of one side. */
function paceOf(houses: House[]): number {
  if (houses.length < FEWEST_FOR_PACE) return Infinity;
  const paces = houses.flatMap((house) =>
    houses
      .filter((other) => other.number > house.number && isSameSide(other.number, house.number))
      .map((other) => apart(house, other) / (other.number - house.number)),
  );
  return median(paces);
}

/** On some streets 41 faces 42, and on others the two sides have drifted far apart. */
function runInStep(houses: House[], pace: number): boolean {
  const drifts = houses.flatMap((odd) =>
    houses
      .filter((even) => odd.number % 2 === 1 && even.number % 2 === 0)
      .map((even) => ({ numbers: Math.abs(odd.number - even.number), metres: apart(odd, even) })),
  );
  const closest = drifts.sort((first, second) => first.numbers - second.numbers).slice(0, 3);
  const faces = ({ numbers, metres }: (typeof drifts)[number]): boolean =>
    numbers * pace <= SURE_METRES && metres <= ACROSS_STREET_METRES + numbers * pace;
  return pace < Infinity && closest.length > 0 && closest.every(faces);
}

/** The spot between the nearest lower and higher house, and the farthest that the true one can be from it. */
function between(houses: House[], wanted: number): { house: House; error: number } | null {
  const low = houses.find(({ number }) => number < wanted);
  const high = low && houses.find((other) => other.number > wanted && apart(low, other) <= MAX_GAP_METRES);
  if (!low || !high) return null;
  const share = (wanted - low.number) / (high.number - low.number);
  const point = low.point.map((degrees, axis) => degrees + share * (high.point[axis] - degrees)) as LonLat;
  return { house: { ...low, point }, error: Math.max(share, 1 - share) * apart(low, high) };
}

/** `houses` are of one street, the nearest in number first. */
function estimate(houses: House[], wanted: number, written: string): Spot {
  const at = (house: House, isSure: boolean): Spot =>
    spotAt({ ...house, written, isInterpolated: true }, BETWEEN_COST, isSure ? null : 'number-missing');
  const sameSide = houses.filter(({ number }) => isSameSide(number, wanted));
  const onSide = between(sameSide, wanted);
  if (onSide && onSide.error <= SURE_METRES) return at(onSide.house, true);
  const otherSide = houses.filter(({ number }) => !isSameSide(number, wanted));
  const weighed = [sameSide, otherSide].flatMap((side) => side.slice(0, NEIGHBOURS_WEIGHED));
  const pace = paceOf(weighed);
  const guides = runInStep(weighed, pace) ? houses : sameSide;
  const bracket = between(guides, wanted);
  const isNextDoor = guides.length > 0 && Math.abs(guides[0].number - wanted) * pace <= SURE_STEP_METRES;
  if (bracket) return at(bracket.house, bracket.error <= SURE_METRES || isNextDoor);
  if (isNextDoor) return at(guides[0], true);
  const across = pace === Infinity ? between(houses, wanted) : null;
  return across ? at(across.house, false) : spotAt(houses[0], BESIDE_COST, 'number-missing');
}

/** One spot for each separate street that `houses` stand on. */
export function estimates(houses: House[], wanted: number, written: string): Spot[] {
  const gapTo = ({ number }: House): number => Math.abs(number - wanted);
  let left = houses.toSorted((first, second) => gapTo(first) - gapTo(second));
  const spots: Spot[] = [];
  while (left.length > 0 && spots.length < MAX_STREETS) {
    const [nearest] = left;
    const isAlong = (other: House): boolean =>
      (!other.city || !nearest.city || other.city === nearest.city || apart(nearest, other) <= SURE_METRES) &&
      apart(nearest, other) <= SAME_STREET_METRES;
    const [along, others]: House[][] = [[], []];
    for (const house of left) (isAlong(house) ? along : others).push(house);
    // A street that has the number needs no estimate.
    if (gapTo(nearest) > 0) spots.push(estimate(along, wanted, written));
    left = others;
  }
  return spots;
}
