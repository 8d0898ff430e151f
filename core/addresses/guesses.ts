// Where to put a number that a street lacks: between two houses, beside one, or just somewhere along it.
import { metresBetween } from '../geo/distance.ts';
import { estimates, MAX_NUMBERS_BESIDE } from './estimates.ts';
import type { Gazetteer, Street } from './gazetteer.ts';
import type { HouseNumber } from './house-numbers.ts';
import { BUILDING, houseAfterFlat, numbersByBlock } from './houses.ts';
import type { Spot } from './spots.ts';
import { stretchesOf } from './stretches.ts';

const NO_HOUSE_COST = 2.6;
const SAME_STRETCH_METRES = 600;

function estimatedSpots(gazetteer: Gazetteer, street: Street, wanted: HouseNumber, isNumberFirst: boolean): Spot[] {
  const afterFlat = isNumberFirst ? houseAfterFlat(gazetteer, street, wanted) : null;
  const { number, second } = afterFlat && afterFlat.number > wanted.number ? afterFlat : wanted;
  const near = gazetteer.housesNear(street, number, MAX_NUMBERS_BESIDE);
  const unsure = (spot: Spot): Spot => ({ ...spot, doubt: 'number-missing' });
  if (!numbersByBlock(gazetteer, street)) {
    const spots = estimates(near, number, String(number));
    return BUILDING.test(wanted.suffix) ? spots.map(unsure) : spots;
  }
  // Within a block the second numbers run as plain ones do.
  const block = near.flatMap((house) =>
    house.number === number && house.second !== null ? { ...house, number: house.second } : [],
  );
  if (second !== null && block.length > 0)
    return estimates(block, second, `${number}-${String(second).padStart(2, '0')}`);
  return estimates(near, number, '').map(unsure);
}

export function guessedSpots(
  gazetteer: Gazetteer,
  street: Street,
  wanted: HouseNumber,
  isNumberFirst: boolean,
): Spot[] {
  const estimated = estimatedSpots(gazetteer, street, wanted, isNumberFirst);
  // Mapped neighbours that pin a house down know better than a range, which spreads its numbers evenly.
  const ranged = gazetteer.ranges
    .spotsOf(street.rangeRows, wanted.number)
    .filter((spot) =>
      estimated.every(({ doubt, point }) => doubt || metresBetween(point, spot.point) > SAME_STRETCH_METRES),
    );
  return [...ranged, ...estimated, ...stretchesOf(gazetteer, street, NO_HOUSE_COST)];
}
