// A street with no house to go by.
import { boundsOf, centreOf } from '../geo/bounds.ts';
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { Gazetteer, Street } from './gazetteer.ts';
import type { Spot } from './spots.ts';

/** Points of one name that are farther apart than this are separate streets. */
const STREET_BREAK_METRES = 1500;
const MAX_STREET_POINTS = 400;

const middles = new WeakMap<Street, LonLat[]>();

/** The middle of each separate street of this name. */
export function stretchesOf(gazetteer: Gazetteer, street: Street, cost: number): Spot[] {
  if (!middles.has(street)) {
    const sample = street.houseRows.filter((_, index) => index % 20 === 0);
    const points =
      street.points.length > 0
        ? street.points
        : [
            ...sample.map((row) => gazetteer.houseAt(row).point),
            ...street.rangeRows.map((row) => gazetteer.ranges.pointAt(row)),
          ];
    middles.set(street, groupsOf(points.slice(0, MAX_STREET_POINTS), STREET_BREAK_METRES).map(middleOf));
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

/** Points that are linked by steps shorter than `metres`. */
export function groupsOf(points: LonLat[], metres: number): LonLat[][] {
  let groups: LonLat[][] = [];
  for (const point of points) {
    const touched = groups.filter((group) => group.some((other) => metresBetween(other, point) < metres));
    groups = [...groups.filter((group) => !touched.includes(group)), [point, ...touched.flat()]];
  }
  return groups;
}

export function middleOf(points: LonLat[]): LonLat {
  const centre = centreOf(boundsOf(points));
  return points.reduce((best, point) => (metresBetween(point, centre) < metresBetween(best, centre) ? point : best));
}
