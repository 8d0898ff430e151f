// What is to be placed, and the vehicles that could never take it.
import type { Order, Problem, Vehicle } from '../../scenario/problem.ts';
import { isConfinement } from '../model/confine.ts';
import { type Instance, Rule } from '../model/types.ts';

/** What is placed as one: an order, or a pair's first and second. */
export type Errand = [order: number] | [first: number, second: number];

export function errandOf({ orders, pairs }: Problem, order: number): Errand {
  const { pair } = orders[order];
  return pair === null ? [order] : [pairs[pair].first, pairs[pair].second];
}

export function countRules(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The rules that keep an errand off a vehicle whatever else it does. */
export function barredFrom({ problem, weights }: Instance, vehicleIndex: number, errand: Errand): number {
  const vehicle = problem.vehicles[vehicleIndex];
  let barred = errand.length > vehicle.maxOrders ? 1 << Rule.orderCount : 0;
  for (const index of errand) {
    const order = problem.orders[index];
    for (const name of order.specialties) {
      if (!vehicle.specialties.includes(name)) barred |= 1 << (isConfinement(name) ? Rule.anchor : Rule.specialty);
    }
    if (weights.vehicles[vehicleIndex].zonePenalty?.[index] === Infinity) barred |= 1 << Rule.hardZone;
    if (overload(vehicle, order) > 0) barred |= 1 << Rule.capacity;
    const isPinned = order.rule === 'route' || order.rule === 'sequence';
    if (isPinned && order.vehicle !== vehicleIndex) barred |= 1 << Rule.anchor;
  }
  return barred;
}

/** By what share of itself the order alone passes the vehicle's capacity, in the worst dimension. */
export function overload({ capacity }: Vehicle, { delivery, pickup }: Order): number {
  let worst = 0;
  for (let dimension = 0; dimension < capacity.length; dimension++) {
    const amount = Math.max(delivery[dimension], pickup[dimension]);
    if (amount > capacity[dimension]) worst = Math.max(worst, 1 - capacity[dimension] / amount);
  }
  return worst;
}
