import { boundsContain } from '../geo/bounds.ts';
import type { RegionInfo } from '../roads/region/types.ts';
import type { Travel } from '../roads/travel.ts';
import { makeFault } from '../scenario/faults/index.ts';
import type { Place, Problem } from '../scenario/problem.ts';
import type { Fault, TableName } from '../scenario/types.ts';

const NEAR_METRES = 3000;

/** Where most of a table lies off the map, it is the map that is wrong, and no single row. */
export function offMapFaults(
  { depots, orders }: Problem,
  { locations }: Travel,
  { name, bounds }: RegionInfo,
): Fault[] {
  const faultsOf = (table: TableName, places: Place[], first: number): Fault[] => {
    const isOff = ({ point }: Place, index: number): boolean => {
      if (!point || boundsContain(bounds, point)) return false;
      // A farm may lie some way past the last street.
      return locations.every((ofMode) => (ofMode[first + index].metresToStreet ?? Infinity) > NEAR_METRES);
    };
    const count = places.filter(isOff).length;
    const values = { count, total: places.length, region: name };
    return count > places.length / 2 ? [makeFault('warning', 'points-off-map', { table }, values)] : [];
  };
  const ofOrders = faultsOf('orders', orders, depots.length);
  return ofOrders.length > 0 ? ofOrders : faultsOf('depots', depots, 0);
}
