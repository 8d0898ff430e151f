// Where a number is on a street: at a mapped house, between two, beside one, or just somewhere along it.
import { boundsOf, centreOf } from '../geo/bounds.ts';
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Gazetteer, House, Street } from './gazetteer.ts';
import type { HouseNumber } from './readings.ts';
import type { Located } from './towns.ts';
import type { Candidate, Doubt } from './types.ts';

const OTHER_SUFFIX_COST = 0.6;
const BETWEEN_COST = 1.6;
const BESIDE_COST = 2.2;
const NO_HOUSE_COST = 2.6;
const NO_NUMBER_COST = 0.2;
/** Between neighbours this close, a house cannot be far from where it is put. */
const SURE_GAP_METRES = 80;
const MAX_GAP_METRES = 600;
const MAX_NUMBERS_BESIDE = 100;
const NEIGHBOURS_TRIED = 12;
/** Points of one name that are farther apart than this are separate streets. */
const STREET_BREAK_METRES = 1500;
const MAX_STREET_POINTS = 400;

export interface Spot extends Located {
  kind: Candidate['kind'];
  /** As it is shown. */
  houseNumber: string;
  cost: number;
  doubt: Doubt | null;
}

function written({ number, suffix }: HouseNumber): string {
  return suffix.length > 1 ? `${number} ${suffix}` : `${number}${suffix.toUpperCase()}`;
}

function spotAt(house: House, cost: number, doubt: Doubt | null): Spot {
  const { point, city, postcode } = house;
  return {
    point,
    city,
    postcode,
    kind: house.isInterpolated ? 'interpolated' : 'house',
    houseNumber: written(house),
    cost,
    doubt,
  };
}

/** Without `mayGuess`, a number that is not mapped gives nothing. */
export function spotsOn(gazetteer: Gazetteer, street: Street, wanted: HouseNumber | null, mayGuess: boolean): Spot[] {
  if (!wanted) return stretchesOf(gazetteer, street, NO_NUMBER_COST);
  const houses = street.houseRows
    .filter((row) => gazetteer.numberAt(row) === wanted.number)
    .map((row) => gazetteer.houseAt(row));
  if (houses.length > 0 || !mayGuess)
    return houses.map((house) => spotAt(house, house.suffix === wanted.suffix ? 0 : OTHER_SUFFIX_COST, null));
  return [...estimates(gazetteer, street, wanted), ...stretchesOf(gazetteer, street, NO_HOUSE_COST)];
}

function estimates(gazetteer: Gazetteer, street: Street, wanted: HouseNumber): Spot[] {
  const gapTo = (row: number): number => Math.abs(gazetteer.numberAt(row) - wanted.number);
  const near = street.houseRows
    .filter((row) => gapTo(row) <= MAX_NUMBERS_BESIDE)
    .sort((first, second) => gapTo(first) - gapTo(second));
  const sameSide = near.filter((row) => gapTo(row) % 2 === 0);
  const nearest = (sign: number): House[] =>
    sameSide
      .filter((row) => Math.sign(gazetteer.numberAt(row) - wanted.number) === sign)
      .slice(0, NEIGHBOURS_TRIED)
      .map((row) => gazetteer.houseAt(row));
  const above = nearest(1);
  const spots: Spot[] = [];
  for (const low of nearest(-1)) {
    const isClose = (other: Located): boolean => metresBetween(low.point, other.point) <= MAX_GAP_METRES;
    const high = above.find(isClose);
    if (high && !spots.some(isClose)) spots.push(between(low, high, wanted));
  }
  if (spots.length > 0 || near.length === 0) return spots;
  return [spotAt(gazetteer.houseAt(near[0]), BESIDE_COST, 'number-missing')];
}

function between(low: House, high: House, wanted: HouseNumber): Spot {
  const share = (wanted.number - low.number) / (high.number - low.number);
  const point = low.point.map((degrees, axis) => degrees + share * (high.point[axis] - degrees)) as LonLat;
  const doubt = metresBetween(low.point, high.point) <= SURE_GAP_METRES ? null : 'number-missing';
  return spotAt({ ...low, ...wanted, point, isInterpolated: true }, BETWEEN_COST, doubt);
}

const middles = new WeakMap<Street, LonLat[]>();

/** The middle of each separate street of this name. */
function stretchesOf(gazetteer: Gazetteer, street: Street, cost: number): Spot[] {
  if (!middles.has(street)) {
    const sample = street.houseRows.filter((_, index) => index % 20 === 0);
    const points = street.points.length > 0 ? street.points : sample.map((row) => gazetteer.houseAt(row).point);
    middles.set(street, groupsOf(points.slice(0, MAX_STREET_POINTS)).map(middleOf));
  }
  const points = middles.get(street) as LonLat[];
  return points.map((point) => ({
    point,
    city: '',
    postcode: '',
    kind: 'street',
    houseNumber: '',
    cost,
    doubt: 'street-only',
  }));
}

function groupsOf(points: LonLat[]): LonLat[][] {
  let groups: LonLat[][] = [];
  for (const point of points) {
    const touched = groups.filter((group) => group.some((other) => metresBetween(other, point) < STREET_BREAK_METRES));
    groups = [...groups.filter((group) => !touched.includes(group)), [point, ...touched.flat()]];
  }
  return groups;
}

function middleOf(points: LonLat[]): LonLat {
  const centre = centreOf(boundsOf(points));
  return points.reduce((best, point) => (metresBetween(point, centre) < metresBetween(best, centre) ? point : best));
}
