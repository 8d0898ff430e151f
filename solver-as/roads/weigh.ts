// Customisation: gives each link the cost of the best way between its ends through lower nodes.
// A metric is a cost per link, and then per link the highest node on that way, or NO_NODE for a plain turn.
import { Ints } from '../common/arrays';
import { take } from './arena';
import { Cost, Costs, INFINITE, NO_NODE } from './cost';
import {
  DOWN,
  firstInRow,
  firstLink,
  firstTurn,
  higher,
  labels,
  linkCount,
  nodeAt,
  nodeCount,
  parents,
  rankOf,
  row,
  turnHead,
  UP,
} from './links';

let metric = changetype<Costs>(0);
let turnCosts = changetype<Costs>(0);
/** Rows come in rising order, so each fills the next link of a lower node's DOWN list. */
let nextDown = changetype<Ints>(0);
let rowsDone = 0;

export function viasOf(costs: Costs): Ints {
  return changetype<Ints>(costs.from(linkCount));
}

export function beginWeighing(costsOfLinks: Costs, costsOfTurns: Costs): void {
  metric = costsOfLinks;
  turnCosts = costsOfTurns;
  nextDown = take<i32>(nodeCount);
  for (let node = 0; node < nodeCount; node++) nextDown[node] = firstLink[2 * node + DOWN];
  rowsDone = 0;
}

/** Offers `best` every way that goes on from a list's node by one of its links. Returns their number. */
export function relaxLinks(best: Costs, cameBy: Ints, costs: Costs, list: i32): i32 {
  const cost = best[list >> 1];
  const weight = Cost.weight(cost);
  const heads = higher;
  const end = firstLink[list + 1];
  for (let link = firstLink[list]; link < end; link++) {
    const head = heads[link];
    if (weight + Cost.weightAt(costs, link) > Cost.weightAt(best, head)) continue;
    const through = Cost.sum(cost, costs[link]);
    if (!Cost.beats(through, best[head])) continue;
    best[head] = through;
    cameBy[head] = list >> 1;
  }
  return end - firstLink[list];
}

function weighRow(node: i32): i32 {
  const end = firstInRow[node + 1];
  for (let index = firstInRow[node]; index < end; index++) labels[row[index]] = Cost.none();
  labels[node] = i32x4.splat(0);
  for (let turn = firstTurn[nodeAt[node]]; turn < firstTurn[nodeAt[node] + 1]; turn++) {
    const head = rankOf[turnHead[turn]];
    if (!Cost.beats(turnCosts[turn], labels[head])) continue;
    labels[head] = turnCosts[turn];
    parents[head] = NO_NODE;
  }
  const vias = viasOf(metric);
  let work = 1;
  let nextUp = firstLink[2 * node + UP];
  for (let index = firstInRow[node]; index < end; index++) {
    const other = row[index];
    const cost = labels[other];
    const link = other > node ? nextUp++ : nextDown[other];
    metric[link] = cost;
    vias[link] = parents[other];
    if (other > node) continue;
    nextDown[other] = link + 1;
    if (Cost.weight(cost) < INFINITE) work += relaxLinks(labels, parents, metric, 2 * other + UP);
  }
  return work;
}

/** Tries about `budget` triangles. True when the metric is complete. */
export function continueWeighing(budget: i32): bool {
  for (let work = 0; work < budget && rowsDone < nodeCount; ) work += weighRow(rowsDone++);
  return rowsDone === nodeCount;
}
