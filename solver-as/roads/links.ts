// The arcs of the hierarchy: the turns, and every shortcut that some weighting could need. Nodes go by their rank.
// Finding them is the symbolic half of a sparse LU factorisation, row by row, so a shortcut exists only in the
// directions in which it can be driven.
import { Ints } from '../common/arrays';
import { allocate, mark, release, take } from './arena';
import { Costs } from './cost';
import { openQueue, RankQueue } from './rank-queue';

export const UP = 0;
export const DOWN = 1;

export let nodeCount = 0;
/** From the turn graph's numbering to ranks and back. */
export let rankOf = changetype<Ints>(0);
export let nodeAt = changetype<Ints>(0);
export let firstTurn = changetype<Ints>(0);
export let turnHead = changetype<Ints>(0);

/** List `2v + UP` holds the links from `v` to higher nodes, `2v + DOWN` those from higher nodes to `v`; both sorted. */
export let firstLink = changetype<Ints>(0);
export let higher = changetype<Ints>(0);
export let linkCount = 0;
/** Every head of each node's links, sorted: the lower ones, then the higher. */
export let firstInRow = changetype<Ints>(0);
export let row = changetype<Ints>(0);
/** Scratch, a cost per node each. */
export let labels = changetype<Costs>(0);
export let backLabels = changetype<Costs>(0);
/** Scratch: the node that each label came by. */
export let parents = changetype<Ints>(0);
export let backParents = changetype<Ints>(0);
/** Scratch, a number per node. */
export let nodeScratch = changetype<Ints>(0);

let firstHigher = changetype<Ints>(0);
/** Past a neighbour that is linked both ways, the rest of a row is found through it (Eisenstat and Liu 1992). */
let usefulEnd = changetype<Ints>(0);
let rowsDone = 0;

export function beginLinks(
  nodes: i32,
  rankOfNode: Ints,
  nodeOfRank: Ints,
  firstTurnOfNode: Ints,
  headOfTurn: Ints,
): void {
  nodeCount = nodes;
  rankOf = rankOfNode;
  nodeAt = nodeOfRank;
  firstTurn = firstTurnOfNode;
  turnHead = headOfTurn;
  openQueue(nodes);
  labels = take<v128>(nodes);
  backLabels = take<v128>(nodes);
  parents = take<i32>(nodes);
  backParents = take<i32>(nodes);
  nodeScratch = take<i32>(nodes);
  firstLink = take<i32>(2 * nodes + 2);
  firstInRow = take<i32>(nodes + 1);
  firstHigher = changetype<Ints>(labels);
  usefulEnd = nodeScratch;
  row = changetype<Ints>(mark());
  firstInRow[0] = rowsDone = 0;
}

function findRow(node: i32): void {
  let length = firstInRow[node];
  // The rows grow at the top of the arena, and none is longer than there are nodes.
  release(row.address(0));
  allocate(usize(length + nodeCount) << 2);
  for (let turn = firstTurn[nodeAt[node]]; turn < firstTurn[nodeAt[node] + 1]; turn++) {
    RankQueue.add(rankOf[turnHead[turn]]);
  }
  firstHigher[node] = length;
  while (!RankQueue.isEmpty()) {
    const other = RankQueue.take();
    if (other !== node) row[length++] = other;
    if (other >= node) continue;
    firstHigher[node] = length;
    for (let index = firstHigher[other], end = usefulEnd[other]; index < end; index++) {
      if (row[index] === node) usefulEnd[other] = index + 1;
      else RankQueue.add(row[index]);
    }
  }
  usefulEnd[node] = firstInRow[node + 1] = length;
}

function sortIntoLists(): void {
  linkCount = firstInRow[nodeCount];
  release(row.address(0));
  allocate(usize(linkCount) << 2);
  higher = take<i32>(linkCount);
  // Counted one list further on, so that filling the lists leaves each start in its place.
  memory.fill(firstLink.address(0), 0, usize(2 * nodeCount + 2) << 2);
  for (let pass = 0; pass < 2; pass++) {
    for (let node = 0; node < nodeCount; node++) {
      for (let index = firstInRow[node]; index < firstInRow[node + 1]; index++) {
        const other = row[index];
        const counter = (other > node ? 2 * node + UP : 2 * other + DOWN) + 2 - pass;
        if (pass === 1) higher[firstLink[counter]] = max(node, other);
        firstLink[counter] = firstLink[counter] + 1;
      }
    }
    if (pass === 1) return;
    for (let list = 1; list < 2 * nodeCount + 2; list++) firstLink[list] = firstLink[list] + firstLink[list - 1];
  }
}

/** Finds about `budget` links. True when all are found. */
export function continueLinks(budget: i32): bool {
  const limit = firstInRow[rowsDone] + budget;
  while (rowsDone < nodeCount) {
    if (firstInRow[rowsDone] > limit) return false;
    findRow(rowsDone++);
  }
  sortIntoLists();
  return true;
}

export function countLinks(): i32 {
  return linkCount;
}
