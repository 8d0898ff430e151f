// A small route may be let off part of what it costs to go out at all, so that routes can open and close an order at a time.
import { Carrier } from '../constants/fleet';
import { Job, jobAt } from '../constants/job';
import { NONE } from '../model/units';
import { Relaxation } from './relaxation';
import { Route } from './route';

function roundTrip(carrier: Carrier, node: i32): f64 {
  return carrier.legCost(carrier.startNode, node) + carrier.legCost(node, carrier.endNode);
}

function rebate(carrier: Carrier, orders: i32, roundTrips: f64, relaxation: Relaxation): f64 {
  if (orders === 0 || f64(orders) >= relaxation.fullCostOrders) return 0;
  const goingOut = carrier.vehicle.fixedCost + (relaxation.rebatedDriving * roundTrips) / f64(orders);
  return goingOut * (1 - f64(orders) / relaxation.fullCostOrders);
}

/** Sets the route's `roundTrips` on the way. */
export function rebateOf(route: Route, relaxation: Relaxation): f64 {
  route.roundTrips = 0;
  if (f64(route.orderCount) >= relaxation.fullCostOrders) return 0;
  for (let stop = 1; relaxation.rebatedDriving > 0 && stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (job.isOrder) route.roundTrips += roundTrip(route.carrier, job.place);
  }
  return rebate(route.carrier, route.orderCount, route.roundTrips, relaxation);
}

/** What the rebate falls by if the route takes the order and its partner. */
export function lostRebate(route: Route, job: Job, relaxation: Relaxation): f64 {
  const carrier = route.carrier;
  const orders = route.orderCount;
  if (f64(orders) >= relaxation.fullCostOrders) return 0;
  const paired = job.partner !== NONE;
  let roundTrips = route.roundTrips;
  if (relaxation.rebatedDriving > 0)
    roundTrips += roundTrip(carrier, job.place) + (paired ? roundTrip(carrier, job.partner) : 0);
  const after = rebate(carrier, orders + 1 + i32(paired), roundTrips, relaxation);
  return rebate(carrier, orders, route.roundTrips, relaxation) - after;
}
