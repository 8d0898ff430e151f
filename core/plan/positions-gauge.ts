// Tells in constant time, and without the scheduler, what a place in a route is sure to break and at least to cost.
import { type Matrix, NO_WAY, type NodeIndex } from '../roads/travel.ts';
import type { Order, Problem, Ticks, TimeWindow, Vehicle } from '../scenario/problem.ts';
import { placeOf } from './assignment.ts';
import { isConfinement } from './confine.ts';
import { type Instance, Rule, type Visit } from './types.ts';

/** What is placed as one: an order, or a pair's first and second. */
export type Errand = [order: number] | [first: number, second: number];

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

/** For an open start or end. */
const NOWHERE = -1;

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

/** What an errand's stops add to a route. */
interface Detour {
  node: NodeIndex;
  ticks: Ticks;
  steps: number;
}

export class RouteGauge {
  readonly vehicle: Vehicle;
  private readonly matrix: Matrix;
  private readonly topSpeed: number;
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
    const { problem, travel } = instance;
    const vehicle = problem.vehicles[vehicleIndex];
    this.vehicle = vehicle;
    this.matrix = travel.matrices[vehicle.mode];
    const traffic = problem.roads.modes[vehicle.mode].followsTraffic ? problem.traffic : [];
    this.topSpeed = traffic.reduce((top, { speedFactor }) => Math.max(top, speedFactor), 1);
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

  /** Hands every slot of the errand to `take`. */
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
      const begin = Math.max(first.open, this.earliestLeaving[index] + this.ticks(this.calls[index].node, node));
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

  /** The time of a leg at the top speed of traffic. */
  ticks(from: NodeIndex, to: NodeIndex): Ticks {
    if (from === NOWHERE || to === NOWHERE) return 0;
    const leg = from * this.instance.travel.size + to;
    const time = this.matrix.times[leg];
    if (time >= NO_WAY || (time === 0 && this.matrix.distances[leg] === 0)) return 0;
    return Math.floor(time / this.topSpeed) + this.vehicle.arriveDepartDelay;
  }

  /** The quicker heading for a call at a place between two nodes. A heading with no way comes last. */
  detour(from: NodeIndex, place: number, to: NodeIndex): Detour {
    let best: Detour | null = null;
    let bestIsOpen = false;
    for (const node of this.instance.travel.nodesOfPlace[place]) {
      const isOpen = this.hasWay(from, node) && this.hasWay(node, to);
      const ticks = this.ticks(from, node) + this.ticks(node, to) - this.ticks(from, to);
      if (best && (isOpen === bestIsOpen ? ticks >= best.ticks : bestIsOpen)) continue;
      best = { node, ticks, steps: this.distance(from, node) + this.distance(node, to) - this.distance(from, to) };
      bestIsOpen = isOpen;
    }
    return best ?? { node: place, ticks: 0, steps: 0 };
  }

  /** The node before position `index` of `visits`, which the start and end of this vehicle enclose. */
  nodeBefore(visits: Visit[], index: number): NodeIndex {
    if (index === 0) return this.vehicle.start ?? NOWHERE;
    return index > visits.length ? (this.vehicle.end ?? NOWHERE) : visits[index - 1].node;
  }

  hasWay(from: NodeIndex, to: NodeIndex): boolean {
    return from === NOWHERE || to === NOWHERE || this.matrix.times[from * this.instance.travel.size + to] < NO_WAY;
  }

  private distance(from: NodeIndex, to: NodeIndex): number {
    if (from === NOWHERE || to === NOWHERE || !this.hasWay(from, to)) return 0;
    return this.matrix.distances[from * this.instance.travel.size + to];
  }

  private callFor(order: number): Call {
    const { serviceTime, windows } = this.instance.problem.orders[order];
    return callAt(NOWHERE, serviceTime, windows);
  }

  private listCalls(): Call[] {
    const { problem } = this.instance;
    const { vehicle } = this;
    const atDepot = (place: number | null, service: Ticks, hasWindows: boolean): Call =>
      place === null ? callAt(NOWHERE, 0, []) : callAt(place, service, hasWindows ? problem.depots[place].windows : []);
    const visited = this.visits.map((visit) => {
      if (visit.kind === 'order') return { ...this.callFor(visit.index), node: visit.node };
      const depot = placeOf(problem, vehicle, visit);
      return { ...atDepot(depot, vehicle.renewals[visit.index].serviceTime, true), node: visit.node };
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
      legTicks.push(this.ticks(node, calls[at + 1].node));
      this.legSteps.push(this.distance(node, calls[at + 1].node));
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
    return this.legTicks.map((_, index) => this.detour(this.calls[index].node, place, this.calls[index + 1].node));
  }

  /** For the last of an errand's calls, which begins at `begin` in position `index`. */
  private missedWindows(call: Call, node: NodeIndex, begin: Ticks, index: number): number {
    const next = this.calls[index + 1].node;
    const isLate =
      begin > call.deadline || begin + call.service + this.ticks(node, next) > this.latestService[index + 1];
    return (isLate ? 1 << Rule.hardWindow : 0) | (this.hasWay(node, next) ? 0 : 1 << Rule.unreachable);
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

  /** Carries the pair's first order from position `index` past one call after another. */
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
    const begin = Math.max(first.open, this.earliestLeaving[index] + this.ticks(this.calls[index].node, node));
    let carried = everywhere | (begin > first.deadline ? 1 << Rule.hardWindow : 0);
    let [here, leaving, transit] = [node, begin + first.service, 0];
    for (let at = index; at <= this.visits.length; at++) {
      const next = this.calls[at + 1];
      const last =
        at > index ? toSecond[at] : this.detour(node, problem.depots.length + (errand[1] as number), next.node);
      const [ticks, steps] = [toFirst[index].ticks + last.ticks, toFirst[index].steps + last.steps];
      const leg = this.ticks(here, last.node);
      let barred = carried | this.missedWindows(second, last.node, Math.max(second.open, leaving + leg), at);
      if (transit + leg > maxTransit) barred |= 1 << Rule.transitTime;
      const direct = this.matrix.times[node * this.instance.travel.size + last.node] + this.vehicle.arriveDepartDelay;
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

      const onward = this.ticks(here, next.node);
      if (leaving + onward > next.deadline) carried |= 1 << Rule.hardWindow;
      leaving = Math.max(next.open, leaving + onward) + next.service;
      transit += onward + next.service;
      here = next.node;
    }
  }
}
