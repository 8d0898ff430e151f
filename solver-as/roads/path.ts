// One best path: a climb from each end, then the shortcuts unpacked into turns.
import { Ints } from '../common/arrays';
import { Arcs, Cost, Costs, INFINITE, NO_NODE } from './cost';
import {
  backLabels,
  backParents,
  DOWN,
  firstLink,
  higher,
  labels,
  nodeAt,
  nodeCount,
  nodeScratch,
  parents,
  rankOf,
  UP,
} from './links';
import { RankQueue } from './rank-queue';
import { relaxLinks, viasOf } from './weigh';

let metric = changetype<Costs>(0);
let length = 0;

function meet(node: i32): void {
  if (!RankQueue.add(node)) return;
  labels[node] = Cost.none();
  backLabels[node] = Cost.none();
}

function plant(best: Costs, cameBy: Ints, seeds: Arcs, first: i32, end: i32): void {
  for (let index = first; index < end; index++) {
    const node = rankOf[seeds.node(index)];
    meet(node);
    if (!Cost.beats(seeds.cost(index), best[node])) continue;
    best[node] = seeds.cost(index);
    cameBy[node] = NO_NODE;
  }
}

function climb(best: Costs, cameBy: Ints, list: i32, bound: i32): void {
  if (Cost.weightAt(best, list >> 1) >= min(bound + 1, INFINITE)) return;
  for (let link = firstLink[list]; link < firstLink[list + 1]; link++) meet(higher[link]);
  relaxLinks(best, cameBy, metric, list);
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
    const via = viasOf(metric)[linkBetween(at, nodeScratch[top])];
    if (via === NO_NODE) {
      at = nodeScratch[top++];
      nodeScratch[length++] = nodeAt[at];
    } else nodeScratch[--top] = via;
  }
}

function writePath(summit: i32): void {
  let top = nodeCount;
  for (let node = summit; node !== NO_NODE; node = backParents[node]) top--;
  for (let node = summit, index = top; node !== NO_NODE; node = backParents[node]) nodeScratch[index++] = node;
  for (let node = parents[summit]; node !== NO_NODE; node = parents[node]) nodeScratch[--top] = node;
  const first = nodeScratch[top];
  nodeScratch[length++] = nodeAt[first];
  unpack(first, top + 1);
}

/** `seeds` holds the departures and then the arrivals. Returns the number of nodes at `pathNodes()`: 0 for no way. */
export function findPath(costs: Costs, seeds: Arcs, departures: i32, arrivals: i32): i32 {
  metric = costs;
  plant(labels, parents, seeds, 0, departures);
  plant(backLabels, backParents, seeds, departures, departures + arrivals);
  let best = Cost.none();
  let summit = NO_NODE;
  while (!RankQueue.isEmpty()) {
    const node = RankQueue.take();
    const through = Cost.sum(labels[node], backLabels[node]);
    if (Cost.beats(through, best)) {
      best = through;
      summit = node;
    }
    climb(labels, parents, 2 * node + UP, Cost.weight(best));
    climb(backLabels, backParents, 2 * node + DOWN, Cost.weight(best));
  }
  length = 0;
  if (summit !== NO_NODE) writePath(summit);
  return length;
}

export function pathNodes(): usize {
  return nodeScratch.address(0);
}
