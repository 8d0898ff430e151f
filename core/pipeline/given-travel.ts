// Travel from a scenario's own matrix, with the orders marked that it leaves no way to.
import { travelFromMatrix } from '../roads/given.ts';
import { NO_WAY, type Travel } from '../roads/travel.ts';
import type { PlaceIndex, Problem } from '../scenario/problem.ts';

const NOT_REACHED = 5;

/** The places that no chain of legs joins to one of the bases. An open start or end joins them all. */
function cutOffFrom(
  bases: (PlaceIndex | null)[],
  size: number,
  isLeg: (joined: PlaceIndex, other: PlaceIndex) => boolean,
): PlaceIndex[] {
  if (bases.includes(null)) return [];
  const joined = new Set(bases as PlaceIndex[]);
  const left = new Set(Array(size).keys());
  for (const place of joined) {
    left.delete(place);
    for (const other of left) {
      if (!isLeg(place, other)) continue;
      left.delete(other);
      joined.add(other);
    }
  }
  return [...left];
}

export function givenTravel(problem: Problem): Travel {
  const travel = travelFromMatrix(problem);
  const { size, matrices } = travel;
  const isLeg = (from: PlaceIndex, to: PlaceIndex): boolean => matrices[0].times[from * size + to] < NO_WAY;
  const [starts, ends] = (['start', 'end'] as const).map((side) => problem.vehicles.map((vehicle) => vehicle[side]));
  const cutOff = new Set([
    ...cutOffFrom(starts, size, isLeg),
    ...cutOffFrom(ends, size, (to, from) => isLeg(from, to)),
  ]);
  const locations = travel.locations[0].map((location, place) =>
    place >= problem.depots.length && cutOff.has(place) ? ({ ...location, status: NOT_REACHED } as const) : location,
  );
  return { ...travel, locations: matrices.map(() => locations) };
}
