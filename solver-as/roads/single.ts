// One row or column over the whole hierarchy, which is quicker than selecting a part of it for so little.
import { Ints } from '../common/arrays';
import { take } from './arena';
import { Arcs, Cost, Costs, FIGURES, INFINITE } from './cost';
import { firstLink, higher, labels, nodeCount, parents, rankOf } from './links';
import { relaxLinks } from './weigh';

function descendTo(metric: Costs, list: i32): void {
  let best = labels[list >> 1];
  for (let link = firstLink[list], end = firstLink[list + 1]; link < end; link++) {
    if (Cost.weightAt(labels, higher[link]) + Cost.weightAt(metric, link) > Cost.weight(best)) continue;
    const through = Cost.sum(labels[higher[link]], metric[link]);
    if (Cost.beats(through, best)) best = through;
  }
  labels[list >> 1] = best;
}

/** Returns the weights of all targets, and so on for each figure of a cost. `direction` is as for `selectTable`. */
export function singleRow(
  metric: Costs,
  direction: i32,
  seedCount: i32,
  seeds: Arcs,
  targets: i32,
  firstTargetSeed: Ints,
  targetSeeds: Arcs,
): Ints {
  for (let node = 0; node < nodeCount; node++) labels[node] = Cost.none();
  for (let seed = 0; seed < seedCount; seed++) {
    const node = rankOf[seeds.node(seed)];
    if (Cost.beats(seeds.cost(seed), labels[node])) labels[node] = seeds.cost(seed);
  }
  for (let node = 0; node < nodeCount; node++) {
    if (Cost.weightAt(labels, node) < INFINITE) relaxLinks(labels, parents, metric, 2 * node + direction);
  }
  for (let node = nodeCount - 1; node >= 0; node--) inline.always(descendTo(metric, 2 * node + 1 - direction));
  const row = take<i32>(FIGURES * targets);
  for (let target = 0; target < targets; target++) {
    let best = Cost.none();
    for (let seed = firstTargetSeed[target]; seed < firstTargetSeed[target + 1]; seed++) {
      const through = Cost.sum(labels[rankOf[targetSeeds.node(seed)]], targetSeeds.cost(seed));
      if (Cost.beats(through, best)) best = through;
    }
    row[target] = Cost.weight(best);
    row[targets + target] = i32x4.extract_lane(best, 1);
    row[2 * targets + target] = i32x4.extract_lane(best, 2);
    row[3 * targets + target] = i32x4.extract_lane(best, 3);
  }
  return row;
}
