import type { LonLat } from '../geo/types.ts';
import type { Travel } from '../roads/travel.ts';
import { makeFault } from '../scenario/faults/index.ts';
import type { FaultValues } from '../scenario/faults/wording.ts';
import type { Location } from '../scenario/plan.ts';
import type { Place, Problem } from '../scenario/problem.ts';
import type { StopApproach } from '../scenario/road-settings.ts';
import type { Sign } from '../scenario/sign.ts';
import { signValues } from '../scenario/sign-wording.ts';
import type { Fault } from '../scenario/types.ts';

/** Farther than a long drive or a large yard, so probably a slip in the coordinates. */
const FAR_METRES = 250;

interface Finding {
  table: 'orders' | 'depots';
  place: Place;
  mode: number;
  location: Location;
  /** Whether a bad location fails the solve. */
  isNeeded: boolean;
}

function searchValues(region: string, point: LonLat | null, { bearing }: StopApproach): FaultValues {
  return {
    region,
    point: point?.map((degrees) => Number(degrees.toFixed(6))).join(', ') ?? '',
    bearing: bearing ?? '',
  };
}

function keptOffBy({ sign }: Location): Sign | undefined {
  return sign?.kind === 'hours' ? undefined : sign;
}

function faultOf({ roads }: Problem, region: string, { table, place, mode, location, isNeeded }: Finding): Fault[] {
  const where = { table, rowId: place.id, rowNumber: place.row + 1, rowName: place.name, field: 'geometry' };
  const modeName = roads.modes.some(({ name }) => name !== roads.modes[0].name) ? roads.modes[mode].name : '';
  const sign = keptOffBy(location);
  if (location.status === 0) {
    const metres = Math.round(location.metresToStreet ?? 0);
    if (sign) return [makeFault('warning', 'kept-away', where, { ...signValues(sign), metres, mode: modeName })];
    return metres > FAR_METRES ? [makeFault('warning', 'far-from-street', where, { metres })] : [];
  }
  // That it has no point at all has been said.
  if (location.status === 1 && !place.point) return [];
  const severity = isNeeded ? 'error' : 'warning';
  if (sign)
    return [makeFault(severity, 'kept-out', where, { ...signValues(sign), status: location.status, mode: modeName })];
  const code = location.status === 1 ? 'not-located' : location.status === 3 ? 'not-traversable' : 'not-reached';
  const values = {
    ...searchValues(region, place.point, place.approach),
    metres: roads.toleranceMetres[table],
    mode: modeName,
  };
  const field = place.point ? where.field : 'travel_matrix';
  return [makeFault(severity, code, { ...where, field }, values)];
}

/** Such a barrier does nothing, and a vehicle would be sent down the street that it was meant to close. */
function barrierFaults({ roads }: Problem, strays: number[], region: string): Fault[] {
  return strays
    .toSorted((a, b) => a - b)
    .map((row) => {
      const { id, name, point, approach } = roads.pointBarriers[row];
      const where = {
        table: 'point_barriers',
        rowId: id,
        rowNumber: row + 1,
        rowName: name,
        field: 'geometry',
      } as const;
      const values = {
        ...searchValues(region, point, approach),
        metres: roads.toleranceMetres.pointBarriers,
        mode: '',
      };
      return makeFault('warning', 'not-located', where, values);
    });
}

/** A depot must be on the streets of every mode that uses it, and an order on those of any one. */
export function locationFaults(problem: Problem, { locations, strayBarriers = [] }: Travel, region: string): Fault[] {
  const { depots, orders, vehicles } = problem;
  const modesOfDepot = depots.map(() => new Set<number>());
  for (const { start, end, renewals, mode } of vehicles) {
    for (const depot of [start, end, ...renewals.map((renewal) => renewal.depot)]) {
      if (depot !== null) modesOfDepot[depot].add(mode);
    }
  }
  const depotFindings = depots.flatMap((place, index): Finding[] => {
    const modes = [...modesOfDepot[index]];
    if (modes.length === 0) return [];
    const mode =
      modes.find((candidate) => locations[candidate][index].status !== 0) ??
      modes.find((candidate) => keptOffBy(locations[candidate][index])) ??
      modes[0];
    const location = locations[mode][index];
    // A depot that is cut off only idles its own routes, and the orders say so if no other route can serve them.
    return [{ table: 'depots', place, mode, location, isNeeded: location.status !== 5 }];
  });
  const modes = [...new Set(vehicles.map(({ mode }) => mode))];
  const orderFindings = orders.map((place, index): Finding => {
    const at = depots.length + index;
    const located = modes.filter((candidate) => locations[candidate][at].status === 0);
    // The order may go to a truck that stops far off, though a van gets to the door.
    const mode = located.find((candidate) => keptOffBy(locations[candidate][at])) ?? located[0] ?? modes[0] ?? 0;
    return { table: 'orders', place, mode, location: locations[mode][at], isNeeded: !problem.ignoreInvalidLocations };
  });
  // Without its depot every order is out of reach, and saying so would bury the cause.
  const lacksDepot = depotFindings.some(({ location, isNeeded }) => isNeeded && location.status !== 0);
  const telling = orderFindings.filter(({ location }) => !lacksDepot || location.status !== 5);
  const stopFaults = [...depotFindings, ...telling].flatMap((finding) => faultOf(problem, region, finding));
  return [...stopFaults, ...barrierFaults(problem, strayBarriers, region)];
}
