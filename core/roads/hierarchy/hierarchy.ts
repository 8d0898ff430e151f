// A customizable contraction hierarchy over one turn graph, in a kernel of its own.

import { copyIn, type RoadsKernel, startRoadsKernel, withScratch, wordsAt } from '../../kernel/roads.ts';
import { WORDS_PER_COST } from '../graph/cost.ts';
import type { TurnGraph } from '../graph/turn-graph.ts';
import type { Pacer } from '../pacer.ts';
import type { Seed } from '../stops/sites.ts';
import { orderNodes } from './order.ts';

const LINKS_PER_STEP = 100_000;
const TRIANGLES_PER_STEP = 1_000_000;
/** A cost and a node: a seed, or a link of a metric. */
const WORDS_PER_ARC = WORDS_PER_COST + 1;

/** The address of one set of costs for the hierarchy's links. */
export type Metric = number;

function packSeeds(lists: Seed[][]): Int32Array {
  const words = new Int32Array(WORDS_PER_ARC * lists.reduce((count, seeds) => count + seeds.length, 0));
  let word = 0;
  for (const seeds of lists) {
    for (const { weight, ticks, centimetres, congestible, node } of seeds) {
      words[word++] = weight;
      words[word++] = ticks;
      words[word++] = centimetres;
      words[word++] = congestible;
      words[word++] = node;
    }
  }
  return words;
}

export class Hierarchy {
  private readonly metrics: Metric[] = [];

  private constructor(readonly kernel: RoadsKernel) {}

  static async build(graph: TurnGraph, pacer: Pacer): Promise<Hierarchy> {
    const kernel = await startRoadsKernel();
    const nodeAt = await orderNodes(kernel, graph, pacer);
    const rankOf = new Int32Array(graph.nodeCount);
    for (let rank = 0; rank < nodeAt.length; rank++) rankOf[nodeAt[rank]] = rank;
    kernel.beginLinks({
      nodes: nodeAt.length,
      rankOfNode: copyIn(kernel, rankOf),
      nodeOfRank: copyIn(kernel, nodeAt),
      firstTurnOfNode: copyIn(kernel, graph.firstTurn),
      headOfTurn: copyIn(kernel, graph.turnHead),
    });
    await pacer.repeat(() => kernel.continueLinks(LINKS_PER_STEP));
    return new Hierarchy(kernel);
  }

  /** Takes the memory of an earlier metric that is not `inUse`, if there is one. */
  async weigh(turnCosts: Int32Array, inUse: Metric[], pacer: Pacer): Promise<Metric> {
    const { kernel } = this;
    const metric =
      this.metrics.find((other) => !inUse.includes(other)) ??
      kernel.allocate(4 * WORDS_PER_ARC * (kernel.countLinks() + 1));
    if (!this.metrics.includes(metric)) this.metrics.push(metric);
    await withScratch(kernel, () => {
      kernel.beginWeighing({ costsOfLinks: metric, costsOfTurns: copyIn(kernel, turnCosts) });
      return pacer.repeat(() => kernel.continueWeighing(TRIANGLES_PER_STEP));
    });
    return metric;
  }

  /** The nodes of the best path from a departure to an arrival; none if there is no way. */
  path(metric: Metric, departures: Seed[], arrivals: Seed[]): Int32Array {
    const { kernel } = this;
    const seeds = copyIn(kernel, packSeeds([departures, arrivals]));
    const length = kernel.findPath({ costs: metric, seeds, departures: departures.length, arrivals: arrivals.length });
    kernel.release(seeds);
    return wordsAt(kernel, { address: kernel.pathNodes(), length }).slice();
  }

  /** Copies lists of seeds into the kernel, and returns the addresses of where each begins and of the seeds. */
  private copyLists(seeds: Seed[][]): [firstSeed: number, seeds: number] {
    const first = new Int32Array(seeds.length + 1);
    for (let index = 0; index < seeds.length; index++) first[index + 1] = first[index] + seeds[index].length;
    return [copyIn(this.kernel, first), copyIn(this.kernel, packSeeds(seeds))];
  }

  /** The weights from one origin to all targets, and so on for each figure of a cost. `backwards` gives a column. */
  row(metric: Metric, origin: Seed[], targets: Seed[][], backwards: boolean): Int32Array {
    const { kernel } = this;
    const seeds = copyIn(kernel, packSeeds([origin]));
    const [firstTargetSeed, targetSeeds] = this.copyLists(targets);
    const address = kernel.singleRow({
      metric,
      direction: Number(backwards),
      seedCount: origin.length,
      seeds,
      targets: targets.length,
      firstTargetSeed,
      targetSeeds,
    });
    kernel.release(seeds);
    return wordsAt(kernel, { address, length: WORDS_PER_COST * targets.length }).slice();
  }

  /** Allocates the part of the hierarchy that many such rows need, for `sweepsOf`. */
  select(metric: Metric, origins: Seed[][], targets: Seed[][], backwards: boolean): number {
    const [firstOriginSeed, originSeeds] = this.copyLists(origins);
    const [firstTargetSeed, targetSeeds] = this.copyLists(targets);
    return this.kernel.selectTable({
      costs: metric,
      direction: Number(backwards),
      origins: origins.length,
      firstOriginSeed,
      originSeeds,
      targets: targets.length,
      firstTargetSeed,
      targetSeeds,
    });
  }
}
