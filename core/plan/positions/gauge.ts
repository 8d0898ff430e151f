// Tells in constant time, and without the scheduler, what a place in a route is sure to break and at least to cost.
import type { NodeIndex } from '../../roads/travel.ts';
import type { Ticks, TimeWindow, Vehicle } from '../../scenario/problem.ts';
import { type Instance, Rule, type Visit } from '../model/types.ts';
import { barredFrom, type Errand } from './errand.ts';
import { type Detour, Legs, NOWHERE } from './legs.ts';

/** A way to put an errand into a route. With one order, the second index and node repeat the first. */
export interface Slot {
  index: number;
  node: NodeIndex;
  secondIndex: number;
  secondNode: NodeIndex;
  /** One bit per rule that is sure to be broken, whatever the timing and with any reload. */
  barred: number;
  /** The route will cost at least this, penalties included. */
  floor: number;
}

interface Call {
  node: NodeIndex;
  service: Ticks;
  open: Ticks;
  deadline: Ticks;
}

function callAt(node: NodeIndex, service: Ticks, windows: TimeWindow[]): Call {
  let deadline = windows.length > 0 ? -Infinity : Infinity;
  for (const { end, maxLate } of windows) deadline = Math.max(deadline, end + maxLate);
  return { node, service, open: windows[0]?.start ?? -Infinity, deadline };
}

export class RouteGauge {
  readonly vehicle: Vehicle;
  readonly legs: Legs;
  /** The start, the visits and the end: position `i` lies between calls `i` and `i + 1`. */
  private readonly calls: Call[];
  /** Per position, the leg that it splits. */
  private readonly legTicks: Ticks[] = [];
  private readonly legSteps: number[] = [];
  /** Per call, without breaks and at the top speed of traffic. */
  private readonly earliestLeaving: Ticks[] = [];
  private readonly latestService: Ticks[] = [];
  private readonly driving: Ticks;
  private readonly steps: number;
  private readonly service: Ticks;
  private readonly compulsoryRest: Ticks;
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
    this.calls = this.listCalls();
    this.measureCalls();
    this.driving = this.legTicks.reduce((sum, ticks) => sum + ticks, 0);
    this.steps = this.legSteps.reduce((sum, steps) => sum + steps, 0);
    this.service = this.calls.reduce((sum, { service }) => sum + service, 0);
    this.compulsoryRest = vehicle.breaks.reduce((sum, rest) => sum + (rest.skipIfFinished ? 0 : rest.serviceTime), 0);
    const orders = visits.flatMap(({ kind, index }) => (kind === 'order' ? problem.orders[index] : []));
    this.orderCount = orders.length;
    const total = (goods: 'delivery' | 'pickup'): number[] =>
      vehicle.capacity.map((_, at) =>
        orders.reduce((sum, order) => sum + (order.pair === null ? order[goods][at] : 0), 0),
      );
    this.loads = vehicle.renewals.length > 0 ? null : { out: total('delivery'), back: total('pickup') };
  }

  /** The floor of the route as it stands. */
  get leastCost(): number {
    return this.orderCount > 0 ? this.floor(0, 0, 0) : 0;
  }

  /** The rules that bar the errand from every position. */
  barredEverywhere(errand: Errand): number {
    const { vehicle, loads } = this;
    let barred = barredFrom(this.instance, this.vehicleIndex, errand);
    if (this.orderCount + errand.length > vehicle.maxOrders) barred |= 1 << Rule.orderCount;
    if (!loads || errand.length > 1) return barred;
    const { delivery, pickup } = this.instance.problem.orders[errand[0]];
    const isFull = (limit: number, at: number): boolean =>
      loads.out[at] + delivery[at] > limit || loads.back[at] + pickup[at] > limit;
    return vehicle.capacity.some(isFull) ? barred | (1 << Rule.capacity) : barred;
  }

  /** Hands the errand's slots to `take`: at least one for each position of each of its orders. */
  scan(errand: Errand, take: (slot: Slot) => void): void {
    const everywhere = this.barredEverywhere(errand);
    const [first, second] = errand.map((order) => this.callFor(order));
    const detours = errand.map((order) => this.detoursTo(this.instance.problem.depots.length + order));
    if (second) {
      for (let index = 0; index <= this.visits.length; index++)
        this.scanPair(errand, [first, second], detours, index, everywhere, take);
      return;
    }
    detours[0].forEach(({ node, ticks, steps }, index) => {
      const begin = Math.max(first.open, this.earliestLeaving[index] + this.legs.ticks(this.calls[index].node, node));
      const barred =
        everywhere | this.missedWindows(first, node, begin, index) | this.passedLimits(ticks, steps, first.service);
      take({
        index,
        node,
        secondIndex: index,
        secondNode: node,
        barred,
        floor: this.floor(ticks, steps, first.service),
      });
    });
  }

  private callFor(order: number, node = NOWHERE): Call {
    const { serviceTime, windows } = this.instance.problem.orders[order];
    return callAt(node, serviceTime, windows);
  }

  private listCalls(): Call[] {
    const { problem } = this.instance;
    const { vehicle } = this;
    const atDepot = (place: number | null, service: Ticks, hasWindows: boolean): Call =>
      place === null ? callAt(NOWHERE, 0, []) : callAt(place, service, hasWindows ? problem.depots[place].windows : []);
    const visited = this.visits.map(({ kind, index, node }) => {
      if (kind === 'order') return this.callFor(index, node);
      const { depot, serviceTime } = vehicle.renewals[index];
      return callAt(node, serviceTime, problem.depots[depot].windows);
    });
    const start = atDepot(vehicle.start, vehicle.startServiceTime, !vehicle.underway);
    return [start, ...visited, atDepot(vehicle.end, vehicle.endServiceTime, true)];
  }

  private measureCalls(): void {
    const { calls, legTicks } = this;
    let arrive = this.vehicle.earliestStart;
    calls.forEach(({ node, open, service }, at) => {
      this.earliestLeaving.push(Math.max(arrive, open) + service);
      this.latestService.push(calls[at].deadline);
      if (at + 1 === calls.length) return;
      legTicks.push(this.legs.ticks(node, calls[at + 1].node));
      this.legSteps.push(this.legs.distance(node, calls[at + 1].node));
      arrive = this.earliestLeaving[at] + legTicks[at];
    });
    for (let at = calls.length - 2; at >= 0; at--) {
      this.latestService[at] = Math.min(
        calls[at].deadline,
        this.latestService[at + 1] - legTicks[at] - calls[at].service,
      );
    }
  }

  private detoursTo(place: number): Detour[] {
    return this.legTicks.map((_, index) => this.legs.detour(this.calls[index].node, place, this.calls[index + 1].node));
  }

  /** For the last of an errand's calls, which begins at `begin` in position `index`. */
  private missedWindows(call: Call, node: NodeIndex, begin: Ticks, index: number): number {
    const next = this.calls[index + 1].node;
    const isLate =
      begin > call.deadline || begin + call.service + this.legs.ticks(node, next) > this.latestService[index + 1];
    return (isLate ? 1 << Rule.hardWindow : 0) | (this.legs.hasWay(node, next) ? 0 : 1 << Rule.unreachable);
  }

  private passedLimits(ticks: Ticks, steps: number, service: Ticks): number {
    const { maxTotalTime, maxTravelTime, maxMetres } = this.vehicle;
    let barred = this.driving + ticks > maxTravelTime ? 1 << Rule.travelTime : 0;
    if (this.driving + ticks + this.service + service + this.compulsoryRest > maxTotalTime)
      barred |= 1 << Rule.totalTime;
    return (this.steps + steps - 1) * this.instance.travel.metresPerStep > maxMetres
      ? barred | (1 << Rule.distance)
      : barred;
  }

  private floor(ticks: Ticks, steps: number, service: Ticks): number {
    const { fixedCost, costPerMetre, costPerTick, overtimeStart, overtimeCostPerTick } = this.vehicle;
    const paid = this.driving + ticks + this.service + service;
    const regular = Math.min(paid, overtimeStart);
    const metres = (this.steps + steps) * this.instance.travel.metresPerStep;
    return fixedCost + metres * costPerMetre + regular * costPerTick + (paid - regular) * overtimeCostPerTick;
  }

  /** Carries the pair's first order from position `index` past one call after another, for as long as it can stay aboard. */
  private scanPair(
    errand: Errand,
    [first, second]: Call[],
    [toFirst, toSecond]: Detour[][],
    index: number,
    everywhere: number,
    take: (slot: Slot) => void,
  ): void {
    const { problem, weights } = this.instance;
    const { maxTransit } = problem.pairs[problem.orders[errand[0]].pair as number];
    const { node } = toFirst[index];
    const service = first.service + second.service;
    const begin = Math.max(first.open, this.earliestLeaving[index] + this.legs.ticks(this.calls[index].node, node));
    const carried = everywhere | (begin > first.deadline ? 1 << Rule.hardWindow : 0);
    let [here, leaving, transit] = [node, begin + first.service, 0];
    for (let at = index; at <= this.visits.length; at++) {
      const next = this.calls[at + 1];
      const last =
        at > index ? toSecond[at] : this.legs.detour(node, problem.depots.length + (errand[1] as number), next.node);
      const [ticks, steps] = [toFirst[index].ticks + last.ticks, toFirst[index].steps + last.steps];
      const leg = this.legs.ticks(here, last.node);
      let barred = carried | this.missedWindows(second, last.node, Math.max(second.open, leaving + leg), at);
      if (transit + leg > maxTransit) barred |= 1 << Rule.transitTime;
      const direct = this.legs.directTicks(node, last.node);
      const excess = Math.max(0, transit + leg - direct) * weights.vehicles[this.vehicleIndex].perExcessTick;
      const floor = this.floor(ticks, steps, service) + excess;
      take({
        index,
        node,
        secondIndex: at,
        secondNode: last.node,
        barred: barred | this.passedLimits(ticks, steps, service),
        floor,
      });

      const onward = this.legs.ticks(here, next.node);
      if (leaving + onward > next.deadline || transit + onward > maxTransit) return;
      leaving = Math.max(next.open, leaving + onward) + next.service;
      transit += onward + next.service;
      here = next.node;
    }
  }
}
