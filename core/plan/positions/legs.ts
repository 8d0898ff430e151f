// One vehicle's legs, at their quickest. A leg with no way counts as nothing, as it does for the scheduler.

import { type Matrix, NO_WAY, type NodeIndex, type Travel } from '../../roads/travel.ts';
import { CONGESTION_CLASSES, speedIn } from '../../scenario/leg-class.ts';
import type { Ticks, TrafficStep, Vehicle } from '../../scenario/problem.ts';
import type { Instance, Visit } from '../model/types.ts';

/** For an open start or end. */
export const NOWHERE = -1;

/** What a visit to `node` adds to a leg. */
export interface Detour {
  node: NodeIndex;
  ticks: Ticks;
  steps: number;
}

const FLAT: TrafficStep[] = [];
const knownTopSpeeds = new WeakMap<TrafficStep[], number[]>();

/** Per class of leg, at any hour. */
function topSpeedsIn(traffic: TrafficStep[]): number[] {
  const speeds =
    knownTopSpeeds.get(traffic) ??
    Array.from({ length: CONGESTION_CLASSES }, (_, legClass) =>
      traffic.reduce((top, step) => Math.max(top, speedIn(step, legClass)), 1),
    );
  knownTopSpeeds.set(traffic, speeds);
  return speeds;
}

export class Legs {
  private readonly travel: Travel;
  private readonly matrix: Matrix;
  private readonly topSpeeds: number[];

  constructor(
    { problem, travel }: Instance,
    private readonly vehicle: Vehicle,
  ) {
    this.travel = travel;
    this.matrix = travel.matrices[vehicle.mode];
    this.topSpeeds = topSpeedsIn(problem.roads.modes[vehicle.mode].followsTraffic ? problem.traffic : FLAT);
  }

  /** Transit between two nodes is excess beyond this. */
  directTicks(from: NodeIndex, to: NodeIndex): Ticks {
    return this.matrix.times[from * this.travel.size + to] + this.vehicle.arriveDepartDelay;
  }

  /** The time of a leg at the top speed of traffic. */
  ticks(from: NodeIndex, to: NodeIndex): Ticks {
    if (from === NOWHERE || to === NOWHERE) return 0;
    const leg = from * this.travel.size + to;
    const time = this.matrix.times[leg];
    if (time >= NO_WAY || (time === 0 && this.matrix.distances[leg] === 0)) return 0;
    return Math.floor(time / this.topSpeeds[time % CONGESTION_CLASSES]) + this.vehicle.arriveDepartDelay;
  }

  /** The quicker heading for a visit to a place between two nodes. A heading with no way comes last. */
  detour(from: NodeIndex, place: number, to: NodeIndex): Detour {
    let best: Detour | null = null;
    let bestIsOpen = false;
    for (const node of this.travel.nodesOfPlace[place]) {
      const isOpen = this.hasWay(from, node) && this.hasWay(node, to);
      const ticks = this.ticks(from, node) + this.ticks(node, to) - this.ticks(from, to);
      if (best && (isOpen === bestIsOpen ? ticks >= best.ticks : bestIsOpen)) continue;
      best = { node, ticks, steps: this.distance(from, node) + this.distance(node, to) - this.distance(from, to) };
      bestIsOpen = isOpen;
    }
    return best ?? { node: place, ticks: 0, steps: 0 };
  }

  /** The node before position `index` of `visits`: the vehicle's start for 0, and its end past the last position. */
  nodeBefore(visits: Visit[], index: number): NodeIndex {
    if (index === 0) return this.vehicle.start ?? NOWHERE;
    return index > visits.length ? (this.vehicle.end ?? NOWHERE) : visits[index - 1].node;
  }

  hasWay(from: NodeIndex, to: NodeIndex): boolean {
    return from === NOWHERE || to === NOWHERE || this.matrix.times[from * this.travel.size + to] < NO_WAY;
  }

  distance(from: NodeIndex, to: NodeIndex): number {
    if (from === NOWHERE || to === NOWHERE || !this.hasWay(from, to)) return 0;
    return this.matrix.distances[from * this.travel.size + to];
  }
}
