// The weights of the penalties. They are input to the kernel and to the audit alike; each applies them by itself.
import { Outline } from '../../geo/outline.ts';
import { NO_WAY, type Travel } from '../../roads/travel.ts';
import { type Problem, TICKS_PER_SECOND, type Vehicle } from '../../scenario/problem.ts';
import { layOutOrders } from './layout.ts';
import type { Score, VehicleWeights, Weights } from './types.ts';

/** A metre between an order and its route's centre, in metres of driving. */
const CLUSTERING = 0.1;
/** A metre outside a soft zone, in metres of driving: more than the way there and back. */
const SOFT_ZONE = 4;
/** With this, a route 5% above the mean hands work over even if that work then costs 50% more. */
const BALANCING = 5;
const FALLBACK_METRES_PER_TICK = 10 / TICKS_PER_SECOND;
const SPEED_SAMPLES = 50;

function typicalLeg(travel: Travel, mode: number): { ticks: number; metresPerTick: number } {
  const { times, distances } = travel.matrices[mode];
  const stride = Math.ceil(travel.size / SPEED_SAMPLES);
  let [ticks, steps, count] = [0, 0, 0];
  for (let from = 0; from < travel.size; from += stride) {
    for (let to = 0; to < travel.size; to += stride) {
      const leg = from * travel.size + to;
      if (from === to || times[leg] >= NO_WAY) continue;
      ticks += times[leg];
      steps += distances[leg];
      count++;
    }
  }
  const metresPerTick = ticks > 0 && steps > 0 ? (steps * travel.metresPerStep) / ticks : FALLBACK_METRES_PER_TICK;
  return { ticks: ticks / Math.max(1, count), metresPerTick };
}

function zonePenalties(problem: Problem, vehicle: Vehicle, perMetre: number): Float64Array | null {
  const { zone } = vehicle;
  if (!zone) return null;
  const outline = new Outline(zone.rings);
  return Float64Array.from(problem.orders, ({ point }) => {
    if (!point) return 0;
    if (zone.hard) return outline.covers(point) ? 0 : Infinity;
    return outline.metresOutside(point) * perMetre;
  });
}

/** The same on every vehicle but the usual one, so that it favours none of the others. */
function withUsualRoutes(
  ofZone: Float64Array | null,
  { orders, vehicles }: Problem,
  vehicle: number,
  perTick: number,
): Float64Array | null {
  const isOther = (usual: number): boolean => vehicles[usual].row !== vehicles[vehicle].row;
  if (!orders.some(({ usual }) => usual && isOther(usual.vehicle))) return ofZone;
  return Float64Array.from(
    orders,
    ({ usual }, at) => (ofZone?.[at] ?? 0) + (usual && isOther(usual.vehicle) ? usual.worth * perTick : 0),
  );
}

/** Prices every penalty in driving: the vehicle's time cost, plus its distance cost at the mode's mean speed. */
export function weigh(problem: Problem, travel: Travel): Weights {
  const { goals, orders } = problem;
  const legs = travel.matrices.map((_, mode) => typicalLeg(travel, mode));
  // Where driving is free, punctuality should still count.
  const drivingTick = problem.vehicles.map(
    (vehicle) =>
      vehicle.costPerTick + vehicle.costPerMetre * legs[vehicle.mode].metresPerTick || 1 / problem.units.ticksPerUnit,
  );
  const meanDrivingTick = drivingTick.reduce((sum, cost) => sum + cost, 0) / Math.max(1, drivingTick.length);
  const hasUsualRoutes = orders.some(({ usual }) => usual);
  const vehicles = problem.vehicles.map((vehicle, index): VehicleWeights => {
    const drivingMetre = drivingTick[index] / legs[vehicle.mode].metresPerTick;
    const ofZone = zonePenalties(problem, vehicle, SOFT_ZONE * drivingMetre);
    return {
      perLateTick: goals.latenessFactor * drivingTick[index],
      perExcessTick: goals.excessTransitFactor * drivingTick[index],
      clustering: goals.cluster && !vehicle.zone ? CLUSTERING * drivingMetre : 0,
      orderPenalty: hasUsualRoutes ? withUsualRoutes(ofZone, problem, index, meanDrivingTick) : ofZone,
    };
  });
  const meanService =
    orders.reduce((sum, order) => sum + order.serviceTime + order.setupTime, 0) / Math.max(1, orders.length);
  const ticksPerMeasure = { none: 0, time: 1, orders: meanService + legs[0].ticks }[goals.balance];
  return { vehicles, layout: layOutOrders(problem, travel), balancing: BALANCING * meanDrivingTick * ticksPerMeasure };
}

const REVENUE_TOLERANCE = 1e-6;

/** Negative when `a` is the better plan. */
export function compareScores(a: Score, b: Score): number {
  const revenue = b.revenueServed - a.revenueServed;
  return (
    b.pinnedServed - a.pinnedServed ||
    (Math.abs(revenue) > REVENUE_TOLERANCE ? revenue : 0) ||
    b.ordersServed - a.ordersServed ||
    b.routesUsed - a.routesUsed ||
    a.objective - b.objective
  );
}
