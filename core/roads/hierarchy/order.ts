import { RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import { copyIn, type RoadsKernel, withScratch, wordsAt } from '../../kernel/roads.ts';
import type { TurnGraph } from '../graph/turn-graph.ts';
import type { Pacer } from '../pacer.ts';
import { DEGREES_PER_UNIT } from '../region/types.ts';

const JUNCTIONS_PER_STEP = 20_000;

/** The nodes that can be driven, from the least important to the most. It depends on no weight. */
export function orderNodes(kernel: RoadsKernel, graph: TurnGraph, pacer: Pacer): Promise<Int32Array> {
  const { isUsable, copiesOf } = graph;
  const { segmentCount, junctionCount, junctionOf, firstPoint, lon, lat } = graph.streets;
  const narrowing = Math.cos((lat[0] ?? 0) * DEGREES_PER_UNIT * RADIANS_PER_DEGREE);
  const [x, y] = [new Int32Array(junctionCount), new Int32Array(junctionCount)];
  const widths = new Int32Array(segmentCount);
  let halfCount = 0;
  for (let half = 0; half < junctionOf.length; half++) {
    const point = half & 1 ? firstPoint[(half >> 1) + 1] - 1 : firstPoint[half >> 1];
    // Quartered, so that the kernel can add the two.
    x[junctionOf[half]] = (lon[point] * narrowing) / 4;
    y[junctionOf[half]] = lat[point] / 4;
    widths[half >> 1] += isUsable[half];
    halfCount += isUsable[half] | isUsable[half ^ 1];
  }
  return withScratch(kernel, async () => {
    const halvesAt = kernel.allocate(4 * halfCount);
    kernel.beginOrder({
      junctions: junctionCount,
      segments: segmentCount,
      ends: copyIn(kernel, junctionOf),
      widths: copyIn(kernel, widths),
      x: copyIn(kernel, x),
      y: copyIn(kernel, y),
      halves: halvesAt,
    });
    await pacer.repeat(() => kernel.continueOrder(JUNCTIONS_PER_STEP));
    const halves = wordsAt(kernel, { address: halvesAt, length: halfCount });
    const nodes = new Int32Array(graph.nodeCount);
    let count = 0;
    for (let index = 0; index < halfCount; index++) {
      const half = halves[index];
      if (isUsable[half]) nodes[count++] = half;
      if (copiesOf.has(half)) for (const copy of copiesOf.get(half) ?? []) nodes[count++] = copy;
    }
    return nodes.subarray(0, count);
  });
}
