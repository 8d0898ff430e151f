// One search kernel with one part of a problem in it.
import base64 from '#kernels/search';
import { instantiateKernel } from '../kernel.ts';
import { type Matrix, NO_WAY } from '../roads/travel.ts';
import type { Vehicle } from '../scenario/problem.ts';
import { encodeProblem, type ModelKernel, post } from './encode.ts';

import { copyLegs, type Part } from './part.ts';
import { flatten, type Routing, unflatten } from './routing.ts';

interface SearchExports extends ModelKernel {
  beginMatrices(modes: number): void;
  addMatrix(mode: number, stepsPerTick: number): void;
  timesAddress(mode: number): number;
  stepsAddress(mode: number): number;
  finishMatrix(mode: number, missingLegs: boolean): void;
  setGoals(balancing: number, byTime: boolean, allRoutes: boolean, unprofitable: boolean, overlook: boolean): void;
  seedRandom(seed: number): void;
  prepareSearch(): void;
  readPlan(): void;
  writePlan(ofBest: boolean): number;
  measureBest(): number;
  bestVersion(): number;
  leftOutCount(): number;
  routesUsed(): number;
  isRich(): number;
  beginFill(): void;
  fill(orders: number, lastLook: boolean): number;
  anneal(trials: number, temperature: number): void;
  dropRoute(): void;
  squeeze(trials: number, mostRoutes: number, temperature: number): number;
  mayOverload(): number;
  overloadedShare(): number;
  setOverloadPrice(price: number): void;
  setFullFareOrders(orders: number): void;
  currentOverloadPrice(): number;
}

export interface Measures {
  pinnedOut: number;
  revenueOut: number;
  ordersOut: number;
  routesUsed: number;
  objective: number;
  fixedCosts: number;
  /** The mean cost of a leg between two orders. */
  legCost: number;
  drivingCostPerOrder: number;
}

/** How far the search may stray from the true problem. */
export interface Terms {
  /** Per typical order's worth. Infinity forbids overloads. */
  overloadPrice: number;
  /** A route with fewer orders pays only their share of its fixed cost. */
  fullFareOrders: number;
}

export const TRUE_TERMS: Terms = { overloadPrice: Infinity, fullFareOrders: 0 };

export interface SearchKernel {
  calls: SearchExports;
  terms(): Terms;
  setTerms(terms: Partial<Terms>): void;
  /** The search then works on these vehicles and orders alone. What breaks a rule is taken out. */
  read(routing: Routing): void;
  present(): Routing;
  /** Since `read`; `null` while fixed costs are rebated, or every plan has been overloaded. */
  best(): Routing | null;
  measureBest(): Measures;
}

export interface KernelOptions {
  seed: number;
  /** Excess transit then counts only in `measureBest`. */
  overlookExcess: boolean;
  /** Another build of the kernel, such as the one with assertions. */
  base64?: string;
}

const NOT_IN_PROPORTION = -1;

/** Where every vehicle goes at one speed, the kernel needs no distances. */
function stepsPerTick({ times, distances }: Matrix): number {
  const sample = times.findIndex((time) => time > 0);
  if (sample < 0) return NOT_IN_PROPORTION;
  const [time, distance] = [times[sample], distances[sample]];
  for (let leg = 0; leg < times.length; leg++) {
    if (times[leg] * distance !== distances[leg] * time || times[leg] >= NO_WAY) return NOT_IN_PROPORTION;
  }
  return distance / time;
}

/** ArriveDepartDelay falls on a leg that has a distance but takes no time. */
function mindsDistance({ costPerMetre, maxMetres, arriveDepartDelay }: Vehicle): boolean {
  return costPerMetre > 0 || maxMetres < Infinity || arriveDepartDelay > 0;
}

function loadMatrices(calls: SearchExports, { legs, instance }: Part): void {
  const width = legs.nodes.length + 1;
  const at = (address: number): Int32Array => new Int32Array(calls.memory.buffer, address >>> 0, width * width);
  calls.beginMatrices(legs.matrices.length);
  legs.matrices.forEach((matrix, mode) => {
    const needed = instance.problem.vehicles.some((vehicle) => vehicle.mode === mode && mindsDistance(vehicle));
    const proportion = needed ? stepsPerTick(matrix) : 0;
    calls.addMatrix(mode, proportion);
    const longest = copyLegs(legs, matrix.times, at(calls.timesAddress(mode)), width);
    if (proportion === NOT_IN_PROPORTION) copyLegs(legs, matrix.distances, at(calls.stepsAddress(mode)), width);
    calls.finishMatrix(mode, longest >= NO_WAY);
  });
}

/** Per vehicle its kind, shared by those that differ in nothing but their name, and its clustering weight. */
function describeFleet({ instance: { problem, weights } }: Part): number[] {
  const withPins = new Set(
    problem.orders.map(({ rule, vehicle }) => (rule === 'route' || rule === 'sequence' ? vehicle : null)),
  );
  const kinds = new Map<string, number>();
  const nameless = (key: string, value: unknown): unknown => (['id', 'row', 'name'].includes(key) ? undefined : value);
  return problem.vehicles.flatMap((vehicle, index) => {
    const signature = withPins.has(index) ? String(index) : JSON.stringify(vehicle, nameless);
    const kind = kinds.get(signature) ?? kinds.size;
    kinds.set(signature, kind);
    return [kind, weights.vehicles[index].clustering];
  });
}

export async function startKernel(part: Part, options: KernelOptions): Promise<SearchKernel> {
  const calls = await instantiateKernel<SearchExports>(options.base64 ?? base64);
  const { goals } = part.instance.problem;
  const { balancing, layout } = part.instance.weights;

  calls.seedRandom(options.seed);
  encodeProblem(calls, part.instance);
  loadMatrices(calls, part);
  calls.setGoals(
    balancing,
    goals.balance === 'time',
    goals.useAllRoutes,
    goals.skipUnprofitable,
    options.overlookExcess,
  );
  post(calls, [...describeFleet(part), ...layout]);
  calls.prepareSearch();

  const write = (ofBest: boolean): Routing => {
    const address = calls.writePlan(ofBest) >>> 0;
    const [length] = new Int32Array(calls.memory.buffer, address, 1);
    return unflatten(new Int32Array(calls.memory.buffer, address + 4, length));
  };
  const read = (routing: Routing): void => {
    post(calls, flatten(routing));
    calls.readPlan();
  };
  let { fullFareOrders } = TRUE_TERMS;
  return {
    calls,
    read,
    terms: () => ({ overloadPrice: calls.currentOverloadPrice(), fullFareOrders }),
    setTerms(terms) {
      if (terms.overloadPrice !== undefined) calls.setOverloadPrice(terms.overloadPrice);
      if (terms.fullFareOrders === undefined || terms.fullFareOrders === fullFareOrders) return;
      fullFareOrders = terms.fullFareOrders;
      calls.setFullFareOrders(fullFareOrders);
      read(write(false));
    },
    present: () => write(false),
    best: () => (calls.bestVersion() > 0 && fullFareOrders === 0 ? write(true) : null),
    measureBest() {
      const address = calls.measureBest() >>> 0;
      const figures = new Float64Array(calls.memory.buffer, address, 8);
      const [pinnedOut, revenueOut, ordersOut, routesUsed, objective, fixedCosts, legCost, drivingCostPerOrder] =
        figures;
      return { pinnedOut, revenueOut, ordersOut, routesUsed, objective, fixedCosts, legCost, drivingCostPerOrder };
    },
  };
}
