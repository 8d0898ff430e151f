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
  /** For each tick by which a window, a limit of time or a lunch is missed. Infinity forbids that. */
  warpPenalty: number;
  /** Lateness counts as warp, and not at its own price. */
  warpsLateness: boolean;
  /** A route with fewer orders pays only their share of its fixed cost. */
  fullCostOrders: number;
  /** So much of the way to its orders and back counts as fixed cost in that. */
  rebatedDriving: number;
  /** Optional orders count as earning so many times their revenue. */
  revenueFactor: number;
  /** The places of the left-out orders that no overload or warp may force in. */
  setAside: number[];
}

export const NO_RELAXATION: Relaxation = {
  overloadPenalty: Infinity,
  warpPenalty: Infinity,
  warpsLateness: false,
  fullCostOrders: 0,
  rebatedDriving: 0,
  revenueFactor: 1,
  setAside: [],
};

/** A plan must be read again when one of these changes. */
const PRICES = ['warpsLateness', 'fullCostOrders', 'rebatedDriving', 'revenueFactor'] as const;

export interface SearchKernel {
  calls: Calls;
  /** Per vehicle. Those of one kind can stand in for each other. */
  kinds: number[];
  relaxation(): Relaxation;
  relax(relaxation: Partial<Relaxation>): void;
  /** The search then works on these vehicles and orders alone. What breaks a rule is taken out. */
  read(routing: Routing): void;
  current(): Routing;
  /** The best plan since `read`. `null` while costs are rebated or revenue is raised, or if every plan has been overloaded or warped. */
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

/** Per vehicle its kind, shared by those that differ in nothing but their name. */
function kindsOf({ instance: { problem, weights } }: SearchInput): number[] {
  const withPins = new Set(
    problem.orders.map(({ rule, vehicle }) => (rule === 'route' || rule === 'sequence' ? vehicle : null)),
  );
  const kinds = new Map<string, number>();
  const nameless = (key: string, value: unknown): unknown => (['id', 'row', 'name'].includes(key) ? undefined : value);
  return problem.vehicles.map((vehicle, index) => {
    const signature = withPins.has(index)
      ? String(index)
      : JSON.stringify(vehicle, nameless) + weights.vehicles[index].orderPenalty?.join();
    if (!kinds.has(signature)) kinds.set(signature, kinds.size);
    return kinds.get(signature) ?? 0;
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
  const kinds = kindsOf(input);
  const fleet = kinds.flatMap((kind, vehicle) => [kind, input.instance.weights.vehicles[vehicle].clustering]);
  calls.prepareSearch({ details: post(calls, [...fleet, ...layout]), tiny: input.tiny });

  const write = (ofBest: boolean): Routing => {
    const address = calls.writePlan(ofBest);
    const [length] = new Int32Array(calls.memory.buffer, address, 1);
    return shares.fromKernel(unflatten(new Int32Array(calls.memory.buffer, address + 4, length)), ofBest);
  };
  const read = (routing: Routing): void => calls.readPlan(post(calls, flatten(shares.toKernel(routing))));
  let relaxation = NO_RELAXATION;
  return {
    calls,
    kinds,
    read,
    relaxation: () => relaxation,
    relax(changes) {
      const before = relaxation;
      relaxation = { ...before, ...changes };
      const { setAside } = relaxation;
      calls.setStrainPenalties(relaxation);
      if (setAside !== before.setAside) calls.setAside({ count: setAside.length, places: post(calls, setAside) });
      if (PRICES.every((price) => relaxation[price] === before[price])) return;
      calls.setPrices(relaxation);
      read(write(false));
    },
    current: () => write(false),
    best: () =>
      calls.bestVersion() > 0 && relaxation.fullCostOrders === 0 && relaxation.revenueFactor === 1 ? write(true) : null,
    measureBest: () => calls.measureBest(),
  };
}
