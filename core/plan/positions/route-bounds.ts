// Lower bounds on a route's times, loads and cost. They tell in constant time, and without the scheduler, which rules an
// insertion is sure to break and the least that it can cost.
import type { NodeIndex } from '../../roads/travel.ts';
import type { Ticks, Vehicle } from '../../scenario/problem.ts';
import { type Instance, Rule, type Visit } from '../model/types.ts';
import { barredByOrders, Ceiling } from './barred.ts';
import type { Job } from './job.ts';
import { Legs } from './legs.ts';
import { type Waypoint, waypointsOf } from './waypoints.ts';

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
  private readonly driving: Ticks;
  private readonly steps: number;
  private readonly service: Ticks;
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
    const nodes = this.waypoints.map(({ node }) => node);
    const legTicks = nodes.slice(1).map((to, at) => this.legs.ticks(nodes[at], to));
    this.boundTimes(legTicks);
    this.driving = legTicks.reduce((sum, ticks) => sum + ticks, 0);
    this.steps = nodes.slice(1).reduce((sum, to, at) => sum + this.legs.distance(nodes[at], to), 0);
    this.service = this.waypoints.reduce((sum, { service }) => sum + service, 0);
    this.compulsoryBreaks = vehicle.breaks.reduce((sum, rest) => sum + (rest.skipIfFinished ? 0 : rest.serviceTime), 0);
    const orders = visits.flatMap(({ kind, index }) => (kind === 'order' ? problem.orders[index] : []));
    this.orderCount = orders.length;
    const total = (goods: 'delivery' | 'pickup'): number[] =>
      vehicle.capacity.map((_, at) =>
        orders.reduce((sum, order) => sum + (order.pair === null ? order[goods][at] : 0), 0),
      );
    this.loads = vehicle.renewals.length > 0 ? null : { out: total('delivery'), back: total('pickup') };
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

  private boundTimes(legTicks: Ticks[]): void {
    const { waypoints, earliestLeaving, latestService, latestForEnd } = this;
    waypoints.forEach(({ open, service, deadline }, at) => {
      const arrive = at === 0 ? this.vehicle.earliestStart : earliestLeaving[at - 1] + legTicks[at - 1];
      earliestLeaving.push(Math.max(arrive, open) + service);
      latestService.push(deadline);
      latestForEnd.push(this.vehicle.latestEnd - service);
    });
    for (let at = waypoints.length - 2; at >= 0; at--) {
      latestService[at] = Math.min(latestService[at], latestService[at + 1] - legTicks[at] - waypoints[at].service);
      latestForEnd[at] = latestForEnd[at + 1] - legTicks[at] - waypoints[at].service;
    }
  }
}
