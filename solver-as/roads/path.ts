// One best path: a climb from each end, then the shortcuts unpacked into turns.
import { Cost, Costs, INFINITE, NO_NODE } from './cost';
import { backLabels, DOWN, firstLink, higher, labels, nodeAt, nodeCount, nodeScratch, rankOf, UP } from './links';
import { RankQueue } from './rank-queue';
import { relaxLinks } from './weigh';

let metric = changetype<Costs>(0);
let length = 0;

function meet(node: i32): void {
  if (!RankQueue.add(node)) return;
  labels[node] = Cost.none();
  backLabels[node] = Cost.none();
}

function plant(best: Costs, seeds: Costs, count: i32): void {
  for (let index = 0; index < count; index++) {
    const node = rankOf[Cost.node(seeds[index])];
    meet(node);
    if (Cost.beats(seeds[index], best[node])) best[node] = Cost.withNode(seeds[index], NO_NODE);
  }
}

function climb(best: Costs, list: i32, bound: i32): void {
  if (Cost.weightAt(best, list >> 1) >= min(bound + 1, INFINITE)) return;
  for (let link = firstLink[list]; link < firstLink[list + 1]; link++) meet(higher[link]);
  relaxLinks(best, metric, list);
}

function linkBetween(from: i32, to: i32): i32 {
  const list = from < to ? 2 * from + UP : 2 * to + DOWN;
  let low = firstLink[list];
  for (let high = firstLink[list + 1] - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (higher[middle] < max(from, to)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Writes the nodes after `from`. A long street nests its shortcuts as deep as it has segments, so the
 * nodes still to reach wait in a stack that grows down from the far end of the path's own array.
 */
function unpack(from: i32, stackStart: i32): void {
  for (let at = from, top = stackStart; top < nodeCount; ) {
    const via = Cost.node(metric[linkBetween(at, nodeScratch[top])]);
    if (via === NO_NODE) {
      at = nodeScratch[top++];
      nodeScratch[length++] = nodeAt[at];
    } else nodeScratch[--top] = via;
  }
}

function writePath(summit: i32): void {
  let top = nodeCount;
  for (let node = summit; node !== NO_NODE; node = Cost.node(backLabels[node])) top--;
  for (let node = summit, index = top; node !== NO_NODE; node = Cost.node(backLabels[node]))
    nodeScratch[index++] = node;
  for (let node = Cost.node(labels[summit]); node !== NO_NODE; node = Cost.node(labels[node]))
    nodeScratch[--top] = node;
  const first = nodeScratch[top];
  nodeScratch[length++] = nodeAt[first];
  unpack(first, top + 1);
}

/** `seeds` holds the departures and then the arrivals. Returns the number of nodes at `pathNodes()`: 0 for no way. */
export function findPath(costs: Costs, seeds: Costs, departures: i32, arrivals: i32): i32 {
  metric = costs;
  plant(labels, seeds, departures);
  plant(backLabels, seeds.from(departures), arrivals);
  let best = Cost.none();
  while (!RankQueue.isEmpty()) {
    const node = RankQueue.take();
    const through = Cost.sum(labels[node], backLabels[node], node);
    if (Cost.beats(through, best)) best = through;
    climb(labels, 2 * node + UP, Cost.weight(best));
    climb(backLabels, 2 * node + DOWN, Cost.weight(best));
  }
  length = 0;
  if (Cost.weight(best) < INFINITE) writePath(Cost.node(best));
  return length;
}

export function pathNodes(): usize {
  return nodeScratch.address(0);
}
