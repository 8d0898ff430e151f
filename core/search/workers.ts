// The other threads of a search.

import { type Routing, renumber } from '../kernel/routing.ts';
import type { KernelOptions } from '../kernel/search.ts';
import { NONE } from '../kernel/units.ts';
import { openSplits } from '../scenario/shares.ts';
import type { SearchHelper, Task, TaskResult } from './helper.ts';
import { detach, invert, type Part, takePart } from './part.ts';

/** Past so many nodes a helper gets only the legs of its share, afresh for each task. */
const MOST_NODES_TO_COPY = 4000;

export class Workers {
  readonly holdsWholeProblem: boolean;
  ready = false;
  private loaded: Promise<void> | null = null;
  private failure: unknown = null;
  private loads = 0;

  constructor(
    private readonly helpers: SearchHelper[],
    private readonly part: Part,
    private readonly options: KernelOptions,
    mostNodesToCopy = MOST_NODES_TO_COPY,
  ) {
    this.holdsWholeProblem = part.legs.nodes.length <= mostNodesToCopy;
  }

  get size(): number {
    if (this.failure) throw this.failure;
    return this.ready ? this.helpers.length : 0;
  }

  /** Never rejects: a helper's failure is thrown when `size` is next read. */
  start(): Promise<void> {
    const whole = this.holdsWholeProblem && this.helpers.length > 0 ? detach(this.part) : null;
    this.loaded ??= Promise.all(this.helpers.map((helper) => whole && this.load(helper, whole))).then(
      () => {
        this.ready = true;
      },
      (failure: unknown) => {
        this.failure = failure;
      },
    );
    return this.loaded;
  }

  stop(): void {
    // A helper that has died has nothing to free.
    if (this.loaded) for (const helper of this.helpers) helper.unload().catch(() => {});
  }

  async work(worker: number, task: Task): Promise<TaskResult> {
    const helper = this.helpers[worker];
    if (this.holdsWholeProblem || !task.routing) return helper.work(task);
    const share = this.partFor(task.routing);
    const { travel, problem } = this.part.instance;
    const vehicles = invert(share.sourceVehicles, problem.vehicles.length);
    const nodes = invert(share.sourceNodes, travel.size);
    const routing = renumber(task.routing, vehicles, nodes);
    const setAside = task.relaxation.setAside.map((place) => nodes[place]).filter((place) => place !== NONE);
    const relaxation = { ...task.relaxation, setAside };
    // Both are sent at once, for this thread is about to be busy with its own share.
    const [, result] = await Promise.all([
      this.load(helper, detach(share)),
      helper.work({ ...task, routing, relaxation }),
    ]);
    const back = (own: Routing): Routing => renumber(own, share.sourceVehicles, share.sourceNodes);
    return { ...result, current: back(result.current), best: result.best && back(result.best) };
  }

  private load(helper: SearchHelper, part: Part): Promise<void> {
    return helper.load(part, { ...this.options, seed: this.options.seed + 7919 * ++this.loads });
  }

  private partFor({ routes, leftOut }: Routing): Part {
    const { problem, travel } = this.part.instance;
    const nodes = new Set([...routes.flatMap((route) => route.nodes), ...leftOut]);
    const isListed = (order: number): boolean =>
      travel.nodesOfPlace[problem.depots.length + order].some((node) => nodes.has(node));
    const leads = new Map(openSplits(problem).flatMap((visits) => visits.map((visit) => [visit, visits[0]])));
    const orders = [...problem.orders.keys()].filter((order) => {
      const { pair } = problem.orders[order];
      return isListed(pair === null ? (leads.get(order) ?? order) : problem.pairs[pair].first);
    });
    return takePart(
      this.part,
      orders,
      routes.map(({ vehicle }) => vehicle),
    );
  }
}
