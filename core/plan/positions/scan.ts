// Lists the slots for a job in one route.
import { Rule } from '../model/types.ts';
import type { Job } from './job.ts';
import type { Detour } from './legs.ts';
import type { RouteBounds } from './route-bounds.ts';
import type { Slot } from './slot.ts';
import { orderWaypoint } from './waypoints.ts';

type Take = (slot: Slot) => void;

/** Per position. */
function detoursTo({ instance, legs, waypoints }: RouteBounds, order: number): Detour[] {
  const place = instance.problem.depots.length + order;
  const detours: Detour[] = [];
  for (let at = 1; at < waypoints.length; at++)
    detours.push(legs.detour(waypoints[at - 1].node, place, waypoints[at].node));
  return detours;
}

function scanOrder(route: RouteBounds, job: Job, take: Take): void {
  const everywhere = route.barredEverywhere(job);
  const order = orderWaypoint(route.vehicle, route.instance.problem.orders[job[0]]);
  detoursTo(route, job[0]).forEach(({ node, ticks, steps }, index) => {
    const begin = route.earliestBegin(order, node, index);
    const barred =
      everywhere | route.barredOnward(order, node, begin, index) | route.barredAdding(ticks, steps, order.service);
    const leastCost = route.leastCostAdding(ticks, steps, order.service);
    take({ index, node, secondIndex: index, secondNode: node, barred, leastCost });
  });
}

/** For each position of the first order, moves the second on until a window or the transit time is sure to be missed. */
function scanPair(route: RouteBounds, job: [number, number], take: Take): void {
  const { instance, legs, waypoints } = route;
  const { depots, orders, pairs } = instance.problem;
  const { maxTransit } = pairs[orders[job[0]].pair as number];
  const { perExcessTick } = instance.weights.vehicles[route.vehicleIndex];
  const everywhere = route.barredEverywhere(job);
  const [first, second] = job.map((order) => orderWaypoint(route.vehicle, orders[order]));
  const [toFirst, toSecond] = job.map((order) => detoursTo(route, order));
  const service = first.service + second.service;
  toFirst.forEach((pickup, index) => {
    const { node } = pickup;
    const begin = route.earliestBegin(first, node, index);
    const barredAtFirst = everywhere | (begin > first.deadline ? 1 << Rule.hardWindow : 0);
    let [here, leaving, transit] = [node, begin + first.service, 0];
    for (let at = index; at < toSecond.length; at++) {
      const next = waypoints[at + 1];
      const delivery = at > index ? toSecond[at] : legs.detour(node, depots.length + job[1], next.node);
      const [ticks, steps] = [pickup.ticks + delivery.ticks, pickup.steps + delivery.steps];
      const leg = legs.ticks(here, delivery.node);
      let barred = barredAtFirst | route.barredAdding(ticks, steps, service);
      barred |= route.barredOnward(second, delivery.node, Math.max(second.open, leaving + leg), at);
      if (transit + leg > maxTransit) barred |= 1 << Rule.transitTime;
      const excess = Math.max(0, transit + leg - legs.directTicks(node, delivery.node)) * perExcessTick;
      const leastCost = route.leastCostAdding(ticks, steps, service) + excess;
      take({ index, node, secondIndex: at, secondNode: delivery.node, barred, leastCost });

      const onward = legs.ticks(here, next.node);
      if (leaving + onward > next.deadline || transit + onward > maxTransit) return;
      leaving = Math.max(next.open, leaving + onward) + next.service;
      transit += onward + next.service;
      here = next.node;
    }
  });
}

/** Hands the job's slots to `take`: at least one for each position of each of its orders. */
export function scanSlots(route: RouteBounds, job: Job, take: Take): void {
  if (job.length === 2) scanPair(route, job, take);
  else scanOrder(route, job, take);
}
