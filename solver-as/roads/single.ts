// One row or column over the whole hierarchy, which is quicker than selecting a part of it for so little.
import { Ints } from '../common/arrays';
import { take } from './arena';
import { Cost, Costs, INFINITE } from './cost';
import { firstLink, higher, labels, nodeCount, rankOf } from './links';
import { relaxLinks } from './weigh';

function descendTo(metric: Costs, list: i32): void {
  let best = labels[list >> 1];
  for (let link = firstLink[list], end = firstLink[list + 1]; link < end; link++) {
    if (Cost.weightAt(labels, higher[link]) + Cost.weightAt(metric, link) > Cost.weight(best)) continue;
    const through = Cost.sum(labels[higher[link]], metric[link], 0);
    if (Cost.beats(through, best)) best = through;
  }
  labels[list >> 1] = best;
}

/** Returns the weights of all targets, then their times, then their distances. `direction` is as for `selectTable`. */
export function singleRow(
  metric: Costs,
  direction: i32,
  seedCount: i32,
  seeds: Costs,
  targets: i32,
  firstTargetSeed: Ints,
  targetSeeds: Costs,
): Ints {
  for (let node = 0; node < nodeCount; node++) labels[node] = Cost.none();
  for (let seed = 0; seed < seedCount; seed++) {
    const node = rankOf[Cost.node(seeds[seed])];
    if (Cost.beats(seeds[seed], labels[node])) labels[node] = seeds[seed];
  }
  for (let node = 0; node < nodeCount; node++) {
    if (Cost.weightAt(labels, node) < INFINITE) relaxLinks(labels, metric, 2 * node + direction);
  }
  for (let node = nodeCount - 1; node >= 0; node--) inline.always(descendTo(metric, 2 * node + 1 - direction));
  const row = take<i32>(3 * targets);
  for (let target = 0; target < targets; target++) {
    let best = Cost.none();
    for (let seed = firstTargetSeed[target]; seed < firstTargetSeed[target + 1]; seed++) {
      const through = Cost.sum(labels[rankOf[Cost.node(targetSeeds[seed])]], targetSeeds[seed], 0);
      if (Cost.beats(through, best)) best = through;
    }
    row[target] = Cost.weight(best);
    row[targets + target] = i32x4.extract_lane(best, 1);
    row[2 * targets + target] = i32x4.extract_lane(best, 2);
  }
  return row;
}
