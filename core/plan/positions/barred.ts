// The rules that bar a job from a vehicle, as one bit per rule code.
import type { Order, Vehicle } from '../../scenario/problem.ts';
import { ROUTE_LIMITS, type RouteLimit } from '../../scenario/route-limits.ts';
import { isShutTo } from '../../scenario/windows.ts';
import { isConfinement } from '../model/confine.ts';
import { type Instance, Rule } from '../model/types.ts';
import type { Job } from './job.ts';

/** A vehicle's route limit on one total, in the vehicle's units. */
export class Ceiling {
  private readonly allowed: number;
  private readonly bit: number;

  constructor(vehicle: Vehicle, total: RouteLimit['total']) {
    const { key, code } = ROUTE_LIMITS.find((limit) => limit.total === total) as RouteLimit;
    this.allowed = vehicle[key];
    this.bit = 1 << code;
  }

  barredAt(used: number): number {
    return used > this.allowed ? this.bit : 0;
  }
}

/** The rules that keep a job off a vehicle whatever else is on its route, the route limits aside. */
export function barredByOrders({ problem, weights }: Instance, vehicleIndex: number, job: Job): number {
  const vehicle = problem.vehicles[vehicleIndex];
  let barred = 0;
  for (const index of job) {
    const order = problem.orders[index];
    for (const name of order.specialties) {
      if (!vehicle.specialties.includes(name)) barred |= 1 << (isConfinement(name) ? Rule.anchor : Rule.specialty);
    }
    if (weights.vehicles[vehicleIndex].orderPenalty?.[index] === Infinity) barred |= 1 << Rule.hardZone;
    if (isShutTo(order, vehicle)) barred |= 1 << Rule.hardWindow;
    if (overload(vehicle, order) > 0) barred |= 1 << Rule.capacity;
    const isPinned = order.rule === 'route' || order.rule === 'sequence';
    if (isPinned && order.vehicle !== vehicleIndex) barred |= 1 << Rule.anchor;
  }
  return barred;
}

/** The share of the order that does not fit in the empty vehicle, in the worst dimension. */
export function overload({ capacity }: Vehicle, { delivery, pickup }: Order): number {
  let worst = 0;
  for (let dimension = 0; dimension < capacity.length; dimension++) {
    const amount = Math.max(delivery[dimension], pickup[dimension]);
    if (amount > capacity[dimension]) worst = Math.max(worst, 1 - capacity[dimension] / amount);
  }
  return worst;
}
