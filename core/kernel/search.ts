// One search kernel with one problem, or part of one, in it.

import release, { type Calls, type Measures } from '#kernels/search';
import type { SearchInput } from './input.ts';
import { instantiate, type KernelBuild } from './instantiate.ts';
import { post } from './lists.ts';
import { encodeMatrices } from './matrices.ts';
import { encodeProblem } from './problem.ts';
import { encodeRelations } from './relations.ts';
import { flatten, type Routing, unflatten } from './routing.ts';
import { encodeSplits } from './splits.ts';

export type { Measures };

/** The rules that the search relaxes for a while. */
export interface Relaxation {
  /** For each typical order's load over capacity. Infinity forbids overloads. */
  overloadPenalty: number;
  /** A route with fewer orders pays only their share of its fixed cost. */
  fullCostOrders: number;
}

export const NO_RELAXATION: Relaxation = { overloadPenalty: Infinity, fullCostOrders: 0 };

export interface SearchKernel {
  calls: Calls;
  relaxation(): Relaxation;
  relax(relaxation: Partial<Relaxation>): void;
  /** The search then works on these vehicles and orders alone. What breaks a rule is taken out. */
  read(routing: Routing): void;
  current(): Routing;
  /** The best plan since `read`. `null` while fixed costs are rebated, or if every plan has been overloaded. */
  best(): Routing | null;
  measureBest(): Measures;
}

export interface KernelOptions {
  seed: number;
  /** Excess transit then counts only in `measureBest`. */
  overlookExcess: boolean;
  /** Another build of the kernel, such as the one with assertions. */
  build?: KernelBuild<Calls>;
}

/** Per vehicle its kind, shared by those that differ in nothing but their name, and its clustering weight. */
function describeFleet({ instance: { problem, weights } }: SearchInput): number[] {
  const withPins = new Set(
    problem.orders.map(({ rule, vehicle }) => (rule === 'route' || rule === 'sequence' ? vehicle : null)),
  );
  const kinds = new Map<string, number>();
  const nameless = (key: string, value: unknown): unknown => (['id', 'row', 'name'].includes(key) ? undefined : value);
  return problem.vehicles.flatMap((vehicle, index) => {
    const { clustering, orderPenalty } = weights.vehicles[index];
    const signature = withPins.has(index) ? String(index) : JSON.stringify(vehicle, nameless) + orderPenalty?.join();
    const kind = kinds.get(signature) ?? kinds.size;
    kinds.set(signature, kind);
    return [kind, clustering];
  });
}

export async function startSearchKernel(input: SearchInput, options: KernelOptions): Promise<SearchKernel> {
  const calls = await instantiate(options.build ?? release);
  const { goals } = input.instance.problem;
  const { balancing, layout } = input.instance.weights;

  calls.seedRandom(options.seed);
  encodeProblem(calls, input.instance);
  encodeRelations(calls, input.instance.problem);
  const shares = encodeSplits(calls, input.instance);
  encodeMatrices(calls, input);
  calls.setGoals({
    balance: balancing,
    byTime: goals.balance === 'time',
    allRoutes: goals.useAllRoutes,
    unprofitable: goals.skipUnprofitable,
    overlook: options.overlookExcess,
  });
  calls.prepareSearch({ details: post(calls, [...describeFleet(input), ...layout]), tiny: input.tiny });

  const write = (ofBest: boolean): Routing => {
    const address = calls.writePlan(ofBest);
    const [length] = new Int32Array(calls.memory.buffer, address, 1);
    return shares.fromKernel(unflatten(new Int32Array(calls.memory.buffer, address + 4, length)), ofBest);
  };
  const read = (routing: Routing): void => calls.readPlan(post(calls, flatten(shares.toKernel(routing))));
  let { fullCostOrders } = NO_RELAXATION;
  return {
    calls,
    read,
    relaxation: () => ({ overloadPenalty: calls.currentOverloadPenalty(), fullCostOrders }),
    relax(relaxation) {
      if (relaxation.overloadPenalty !== undefined) calls.setOverloadPenalty(relaxation.overloadPenalty);
      if (relaxation.fullCostOrders === undefined || relaxation.fullCostOrders === fullCostOrders) return;
      fullCostOrders = relaxation.fullCostOrders;
      calls.setFullCostOrders(fullCostOrders);
      read(write(false));
    },
    current: () => write(false),
    best: () => (calls.bestVersion() > 0 && fullCostOrders === 0 ? write(true) : null),
    measureBest: () => calls.measureBest(),
  };
}
