// The rules that a sequence of visits keeps or breaks whatever its timing. Written apart from the kernel and the audit.
import type { Instance, Visit } from '../../core/plan/model/types.ts';
import type { Order, Problem, Relation, Vehicle } from '../../core/scenario/problem.ts';

function mayServe({ problem, weights }: Instance, vehicle: number, index: number): boolean {
  const order = problem.orders[index];
  const pinned = order.rule === 'route' || order.rule === 'sequence';
  return (
    (!pinned || order.vehicle === vehicle) &&
    weights.vehicles[vehicle].orderPenalty?.[index] !== Infinity &&
    order.specialties.every((name) => problem.vehicles[vehicle].specialties.includes(name))
  );
}

function suitsRelation({ rule, orders, fixed }: Relation, vehicle: number, taken: number[]): boolean {
  const count = orders.filter((order) => taken.includes(order)).length;
  if (count === 0 || rule === 'OneOf') return true;
  if (rule === 'SeparateRoutes') return count === 1 && fixed.every((other) => other.vehicle !== vehicle);
  return fixed.length > 0 ? fixed.every((other) => other.vehicle === vehicle) : count === orders.length;
}

export function servesAtMostOneOfEach({ relations }: Problem, served: number[]): boolean {
  return relations.every(
    ({ rule, orders, fixed }) =>
      rule !== 'OneOf' || orders.filter((order) => served.includes(order)).length <= (fixed.length > 0 ? 0 : 1),
  );
}

/** Whether the vehicle may take exactly these orders, in some sequence. */
export function mayTake(instance: Instance, vehicle: number, orders: number[]): boolean {
  const { pairs, vehicles } = instance.problem;
  return (
    orders.length <= vehicles[vehicle].maxOrders &&
    orders.every((order) => mayServe(instance, vehicle, order)) &&
    pairs.every(({ first, second }) => orders.includes(first) === orders.includes(second)) &&
    instance.problem.relations.every((relation) => suitsRelation(relation, vehicle, orders))
  );
}

export function isInOrder(problem: Problem, indices: number[]): boolean {
  const orders = indices.map((index) => problem.orders[index]);
  const sequences = orders.flatMap(({ rule, sequence }) => (rule === 'sequence' && sequence !== null ? sequence : []));
  return (
    orders.every(({ rule }, at) => (rule !== 'first' || at === 0) && (rule !== 'last' || at === orders.length - 1)) &&
    sequences.every((sequence, at) => at === 0 || sequences[at - 1] <= sequence) &&
    problem.relations.every(
      ({ rule, orders: listed }) =>
        rule !== 'InSequence' ||
        String(listed.filter((order) => indices.includes(order))) ===
          String(indices.filter((order) => listed.includes(order))),
    ) &&
    problem.pairs.every(({ first, second }) => indices.indexOf(first) <= indices.indexOf(second))
  );
}

/** Goods ride on the legs from `from` up to but not including `to`; leg `i` leads to visit `i`. */
interface Ride {
  amounts: number[];
  from: number;
  to: number;
}

function ridesOf(problem: Problem, order: Order, at: number, visits: Visit[]): Ride[] {
  if (order.pair !== null) {
    const drop = visits.findIndex(
      ({ kind, index }) => kind === 'order' && index === problem.pairs[order.pair ?? 0].second,
    );
    return [{ amounts: order.pickup, from: at + 1, to: drop + 1 }];
  }
  const loadedAt = order.aboard ? -1 : visits.findLastIndex(({ kind }, other) => kind === 'renewal' && other < at);
  const unloadedAt = visits.findIndex(({ kind }, other) => kind === 'renewal' && other > at);
  return [
    { amounts: order.delivery, from: loadedAt + 1, to: at + 1 },
    { amounts: order.pickup, from: at + 1, to: unloadedAt < 0 ? Infinity : unloadedAt + 1 },
  ];
}

function loadFits(problem: Problem, vehicle: Vehicle, visits: Visit[]): boolean {
  const rides = visits.flatMap(({ kind, index }, at) =>
    kind === 'order' ? ridesOf(problem, problem.orders[index], at, visits) : [],
  );
  if (vehicle.underway) {
    const renewal = visits.findIndex(({ kind }) => kind === 'renewal');
    const firstTrip = visits.slice(0, renewal < 0 ? undefined : renewal).map(({ index }) => problem.orders[index]);
    if (firstTrip.some((order) => !order.aboard && order.pair === null && order.delivery.some(Boolean))) return false;
    rides.push({ amounts: vehicle.underway.pickedUp, from: 0, to: firstTrip.length + 1 });
  }
  for (let leg = 0; leg <= visits.length; leg++) {
    const aboard = rides.filter(({ from, to }) => from <= leg && leg < to);
    const over = (capacity: number, dimension: number): boolean =>
      aboard.reduce((sum, { amounts }) => sum + amounts[dimension], 0) > capacity;
    if (vehicle.capacity.some(over)) return false;
  }
  return true;
}

export function isAllowedSequence(instance: Instance, vehicle: number, visits: Visit[]): boolean {
  const { problem } = instance;
  const orders = visits.filter(({ kind }) => kind === 'order').map(({ index }) => index);
  return (
    mayTake(instance, vehicle, orders) &&
    isInOrder(problem, orders) &&
    loadFits(problem, problem.vehicles[vehicle], visits)
  );
}
