// The mapped houses that a typed number may mean.
import { metresBetween } from '../geo/distance.ts';
import type { Gazetteer, House, Street } from './gazetteer.ts';
import { type HouseNumber, mayBeRange, plainNumber, rangeHolds } from './house-numbers.ts';
import { type Spot, spotAt } from './spots.ts';

const FLAT_COST = 0.1;
const IN_RANGE_COST = 0.3;
const SECOND_NUMBER_COST = 0.5;
const OTHER_SUFFIX_COST = 0.6;
const UNLIKELY_COST = 2;
const FLAT_AS_HOUSE_COST = 2.3;
/** With a neighbour this near, 12b is beside 12. Without one, 12 may be a campus or an estate. */
const NEXT_DOOR_METRES = 100;
const NEXT_DOOR_NUMBERS = 20;
const SMALLEST_FLAT = 100;
/** Russian buildings of one number can stand hundreds of metres apart. */
export const BUILDING = /[кс]\d/;

/** In Queens and Bogotá a dash joins a block and a house, so that "37-70" is no range. */
export function numbersByBlock(gazetteer: Gazetteer, street: Street): boolean {
  const dashed = gazetteer.twoPartHouses(street).filter(({ joint }) => joint === '-');
  const sharesBlock = (house: House): boolean =>
    dashed.some((other) => other.number === house.number && other.second !== house.second);
  if (dashed.length === 0 || dashed.length <= street.houseRows.length / 2) return false;
  const sample = dashed.slice(0, 20);
  return sample.filter((house) => !mayBeRange(house) || sharesBlock(house)).length >= sample.length / 2;
}

function hasNeighbour(gazetteer: Gazetteer, street: Street, house: House): boolean {
  return gazetteer
    .housesNear(street, house.number, NEXT_DOOR_NUMBERS)
    .some((other) => other.number !== house.number && metresBetween(other.point, house.point) <= NEXT_DOOR_METRES);
}

/** A house of the right number, whose letter or second part may be another. */
function namesakeSpot(gazetteer: Gazetteer, street: Street, house: House, wanted: HouseNumber): Spot {
  if (house.second === wanted.second && house.suffix === wanted.suffix) return spotAt(house, 0);
  const isByBlock = (house.second !== null || wanted.second !== null) && numbersByBlock(gazetteer, street);
  const isRange = !isByBlock && [house, wanted].every((each) => each.second === null || mayBeRange(each));
  if (isRange && house.suffix === wanted.suffix) return spotAt(house, IN_RANGE_COST);
  const isOtherSecond = !isRange && wanted.second !== null && house.second !== null && house.second !== wanted.second;
  const isOtherBuilding = BUILDING.test(wanted.suffix) && house.suffix !== wanted.suffix;
  if (isOtherSecond || isOtherBuilding || (isByBlock && house.second !== wanted.second))
    return spotAt(house, UNLIKELY_COST, 'number-missing');
  const isUnmapped = wanted.suffix !== '' || (wanted.second ?? SMALLEST_FLAT) < SMALLEST_FLAT;
  const isSure = !isUnmapped || hasNeighbour(gazetteer, street, house);
  return spotAt(
    house,
    house.suffix === wanted.suffix && house.second === null ? FLAT_COST : OTHER_SUFFIX_COST,
    isSure ? null : 'number-missing',
  );
}

/** Houses whose first number is another: a range that holds the number, or a Czech "1200/12" for 12. */
function holderSpots(gazetteer: Gazetteer, street: Street, wanted: HouseNumber): Spot[] {
  const houses = gazetteer.twoPartHouses(street).filter(({ number }) => number !== wanted.number);
  const holders = houses.filter((house) => mayBeRange(house) && rangeHolds(house, wanted.number));
  const stroked = gazetteer.twoPartHouses(street).filter(({ joint }) => joint === '/');
  const goesBySecond = wanted.second === null && stroked.length > street.houseRows.length / 2;
  const seconds = goesBySecond ? houses.filter(({ second }) => second === wanted.number) : [];
  return [
    ...(holders.length > 0 && numbersByBlock(gazetteer, street) ? [] : holders).map((house) =>
      spotAt(house, IN_RANGE_COST),
    ),
    ...seconds.map((house) => spotAt(house, gazetteer.goesBySecondNumber ? 0 : SECOND_NUMBER_COST)),
  ];
}

function spotsOf(gazetteer: Gazetteer, street: Street, wanted: HouseNumber): Spot[] {
  let namesakes = gazetteer.housesNear(street, wanted.number, 0);
  const whole = wanted.second === null ? [] : namesakes.filter(({ second }) => second === wanted.second);
  // The other houses of a block are only neighbours.
  if (whole.length > 0 || (wanted.second !== null && numbersByBlock(gazetteer, street))) namesakes = whole;
  const spots = namesakes.map((house) => namesakeSpot(gazetteer, street, house, wanted));
  if (street.twoPartRows.length > 0) spots.push(...holderSpots(gazetteer, street, wanted));
  if (spots.length > 0 || !mayBeRange(wanted) || numbersByBlock(gazetteer, street)) return spots;
  return gazetteer
    .housesNear(street, wanted.number, Number(wanted.second) - wanted.number)
    .filter((house) => house.second === null && rangeHolds(wanted, house.number))
    .map((house) => spotAt(house, IN_RANGE_COST));
}

/** Before the street, "2/727" is flat 2 of number 727, and so is Canada's "2-727". */
export function houseAfterFlat(gazetteer: Gazetteer, street: Street, wanted: HouseNumber): HouseNumber | null {
  const { number, second, joint, suffix } = wanted;
  if (second === null || mayBeRange(wanted) || (joint === '-' && second < number)) return null;
  return numbersByBlock(gazetteer, street) ? null : plainNumber(second, suffix);
}

export function mappedSpots(gazetteer: Gazetteer, street: Street, wanted: HouseNumber, isNumberFirst: boolean): Spot[] {
  const spots = spotsOf(gazetteer, street, wanted);
  const house = isNumberFirst && spots.every(({ cost }) => cost > 0) && houseAfterFlat(gazetteer, street, wanted);
  if (!house) return spots;
  // Scotland writes the flat last, so "12/3" may be either.
  const isFlatFirst = house.number > wanted.number;
  const dearer = (spot: Spot, cost: number): Spot => ({ ...spot, cost: spot.cost + cost });
  return [
    ...spotsOf(gazetteer, street, house).map((spot) => dearer(spot, isFlatFirst ? 0 : OTHER_SUFFIX_COST)),
    ...spots.map((spot): Spot => (isFlatFirst ? { ...dearer(spot, FLAT_AS_HOUSE_COST), doubt: 'ambiguous' } : spot)),
  ];
}
