// Lower bounds on a route's times, loads and cost. They tell in constant time, and without the scheduler, which rules an
// insertion is sure to break and the least that it can cost.
import type { NodeIndex } from '../../roads/travel.ts';
import type { Order, Ticks, Vehicle } from '../../scenario/problem.ts';
import { type Instance, Rule, type Visit } from '../model/types.ts';
import { barredByOrders, Ceiling } from './barred.ts';
import type { Job } from './job.ts';
import { Legs, NOWHERE } from './legs.ts';
import { type Waypoint, waypointsOf } from './waypoints.ts';

/** Per dimension, without pairs. */
function totalOf({ capacity }: Vehicle, orders: Order[], goods: 'delivery' | 'pickup'): number[] {
  return capacity.map((_, at) => orders.reduce((sum, order) => sum + (order.pair === null ? order[goods][at] : 0), 0));
}

export class RouteBounds {
  readonly vehicle: Vehicle;
  readonly legs: Legs;
  /** Position `i` lies between waypoints `i` and `i + 1`. */
  readonly waypoints: Waypoint[];
  /** Per waypoint, without breaks and at the top speed of traffic. */
  private readonly earliestLeaving: Ticks[] = [];
  private readonly latestService: Ticks[] = [];
  /** Per waypoint, the latest arrival from which the route can be over by its latest end. */
  private readonly latestForEnd: Ticks[] = [];
  /** A limit that has none here is left to the scheduler, which only takes longer. */
  private readonly ceilings: Record<'orders' | 'time' | 'driving' | 'metres', Ceiling>;
  private readonly driving: Ticks = 0;
  private readonly steps: number = 0;
  private readonly service: Ticks = 0;
  private readonly compulsoryBreaks: Ticks;
  private readonly orderCount: number;
  /** Per dimension, what the vehicle takes from its depot and brings back; `null` if it may reload. */
  private readonly loads: { out: number[]; back: number[] } | null;

  constructor(
    readonly instance: Instance,
    readonly vehicleIndex: number,
    readonly visits: Visit[],
  ) {
    const { problem } = instance;
    const vehicle = problem.vehicles[vehicleIndex];
    this.vehicle = vehicle;
    this.legs = new Legs(instance, vehicle);
    this.waypoints = waypointsOf(problem, vehicle, visits);
    this.ceilings = {
      orders: new Ceiling(vehicle, 'orderCount'),
      time: new Ceiling(vehicle, 'totalSeconds'),
      driving: new Ceiling(vehicle, 'travelSeconds'),
      metres: new Ceiling(vehicle, 'metres'),
    };
    const legTicks: Ticks[] = [];
    let from = NOWHERE;
    for (const { node, service } of this.waypoints) {
      const ticks = this.legs.ticks(from, node);
      legTicks.push(ticks);
      this.driving += ticks;
      this.steps += this.legs.distance(from, node);
      this.service += service;
      from = node;
    }
    this.boundTimes(legTicks);
    this.compulsoryBreaks = vehicle.breaks.reduce((sum, rest) => sum + (rest.skipIfFinished ? 0 : rest.serviceTime), 0);
    const orders = visits.filter(({ kind }) => kind === 'order').map(({ index }) => problem.orders[index]);
    this.orderCount = orders.length;
    this.loads =
      vehicle.renewals.length > 0
        ? null
        : { out: totalOf(vehicle, orders, 'delivery'), back: totalOf(vehicle, orders, 'pickup') };
  }

  /** Of the route as it stands. */
  get leastCost(): number {
    return this.orderCount > 0 ? this.leastCostAdding(0, 0, 0) : 0;
  }

  /** With this much more driving, distance and service. */
  leastCostAdding(ticks: Ticks, steps: number, service: Ticks): number {
    const { fixedCost, costPerMetre, costPerTick, overtimeStart, overtimeCostPerTick } = this.vehicle;
    const paid = this.driving + ticks + this.service + service;
    const regular = Math.min(paid, overtimeStart);
    const metres = (this.steps + steps) * this.instance.travel.metresPerStep;
    return fixedCost + metres * costPerMetre + regular * costPerTick + (paid - regular) * overtimeCostPerTick;
  }

  /** The route limits that are exceeded with this much more driving, distance and service. */
  barredAdding(ticks: Ticks, steps: number, service: Ticks): number {
    const { time, driving, metres } = this.ceilings;
    return (
      driving.barredAt(this.driving + ticks) |
      time.barredAt(this.driving + ticks + this.service + service + this.compulsoryBreaks) |
      // One step less, so that rounding never bars a route that is exactly at its limit.
      metres.barredAt((this.steps + steps - 1) * this.instance.travel.metresPerStep)
    );
  }

  /** The rules that bar the job from this vehicle even with nothing else on its route. */
  barredAlone(job: Job): number {
    return barredByOrders(this.instance, this.vehicleIndex, job) | this.ceilings.orders.barredAt(job.length);
  }

  /** The rules that bar the job from every position of this route. */
  barredEverywhere(job: Job): number {
    const { instance, vehicle, loads } = this;
    const barred =
      barredByOrders(instance, this.vehicleIndex, job) | this.ceilings.orders.barredAt(this.orderCount + job.length);
    if (!loads || job.length > 1) return barred;
    const { delivery, pickup } = instance.problem.orders[job[0]];
    const isFull = (limit: number, at: number): boolean =>
      loads.out[at] + delivery[at] > limit || loads.back[at] + pickup[at] > limit;
    return vehicle.capacity.some(isFull) ? barred | (1 << Rule.capacity) : barred;
  }

  /** The earliest that service can begin at an order, put in at position `index` and visited at `node`. */
  earliestBegin(order: Waypoint, node: NodeIndex, index: number): Ticks {
    return Math.max(order.open, this.earliestLeaving[index] + this.legs.ticks(this.waypoints[index].node, node));
  }

  /** Whether a window or the latest end is missed, or the next stop has no way, if such an order begins at `begin`. */
  barredOnward(order: Waypoint, node: NodeIndex, begin: Ticks, index: number): number {
    const next = this.waypoints[index + 1].node;
    const arrive = begin + order.service + this.legs.ticks(node, next);
    const isLate = begin > order.deadline || arrive > this.latestService[index + 1];
    return (
      (isLate ? 1 << Rule.hardWindow : 0) |
      (arrive > this.latestForEnd[index + 1] ? 1 << Rule.totalTime : 0) |
      (this.legs.hasWay(node, next) ? 0 : 1 << Rule.unreachable)
    );
  }

  /** `legTicks` holds the leg that leads to each waypoint. */
  private boundTimes(legTicks: Ticks[]): void {
    const { waypoints, earliestLeaving, latestService, latestForEnd } = this;
    waypoints.forEach(({ open, service, deadline }, at) => {
      const arrive = at === 0 ? this.vehicle.earliestStart : earliestLeaving[at - 1] + legTicks[at];
      earliestLeaving.push(Math.max(arrive, open) + service);
      latestService.push(deadline);
      latestForEnd.push(this.vehicle.latestEnd - service);
    });
    for (let at = waypoints.length - 2; at >= 0; at--) {
      const onward = waypoints[at].service + legTicks[at + 1];
      latestService[at] = Math.min(latestService[at], latestService[at + 1] - onward);
      latestForEnd[at] = latestForEnd[at + 1] - onward;
    }
  }
}
