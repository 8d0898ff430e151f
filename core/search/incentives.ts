// A route pays only once it is full, so annealing alone seldom opens or closes one. While it is hot, prices lend a hand.
import type { Relaxation } from '../kernel/search.ts';
import type { Search } from './search.ts';
import { isSmall } from './sizes.ts';

export type Incentives = Pick<Relaxation, 'fullCostOrders' | 'rebatedDriving' | 'revenueFactor'>;

export const NO_INCENTIVES: Incentives = { fullCostOrders: 0, rebatedDriving: 0, revenueFactor: 1 };

/** They end at this point of the cooling. Those that start at `most` have faded by then. */
const UNTIL = 0.6;
/** Routes under `share` of the mean size pay only part of their fixed cost, unless that outweighs all else. */
const FIXED_COSTS = { share: 0.6, mostAgainstDriving: 3 };
/** Likewise of the way out and back, for optional orders with windows. Where all must be served, it opens too many routes. */
const DRIVING = { share: 0.8, most: 0.6 };
const MOST_ADDED_REVENUE = 0.9;

/** Per point of a cooling. From a given plan, which has its routes, only fixed costs are rebated. */
export function incentivesOf(search: Search, warm: boolean): (progress: number) => Incentives {
  const { kernel, incumbent, orderCount, scope } = search;
  const { fixedCosts, drivingCostPerOrder, ordersOut, routesUsed } = incumbent.measures;
  const served = orderCount - ordersOut;
  const raisesRevenue = !warm && !isSmall(orderCount) && scope.part.instance.problem.goals.skipUnprofitable;
  const mayRebate = fixedCosts < FIXED_COSTS.mostAgainstDriving * drivingCostPerOrder * served;
  const rebatesDriving = mayRebate && raisesRevenue && kernel.calls.mayRebateDriving();
  const share = rebatesDriving ? DRIVING.share : mayRebate && fixedCosts > 0 ? FIXED_COSTS.share : 0;
  return (progress) => {
    const left = 1 - progress / UNTIL;
    if (left <= 0) return NO_INCENTIVES;
    return {
      fullCostOrders: (share * served) / Math.max(1, rebatesDriving ? routesUsed : kernel.calls.routesUsed()),
      rebatedDriving: rebatesDriving ? DRIVING.most * left : 0,
      revenueFactor: raisesRevenue ? 1 + MOST_ADDED_REVENUE * left : 1,
    };
  };
}
