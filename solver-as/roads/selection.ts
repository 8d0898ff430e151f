// The part of a weighted hierarchy that one table needs, as a block of memory that can be copied to another thread.
import { Flat, Ints } from '../common/arrays';
import { allocate, mark, take, takeZeroed } from './arena';
import { ARC_BYTES, Arcs, Cost, Costs, INFINITE } from './cost';
import { firstLink, higher, nodeCount, rankOf } from './links';

const CLIMBED: u8 = 1;
const DESCENDED: u8 = 2;

/**
 * Followed by the starts of its lists and by their arcs, each a cost with a node. The lists are, in order: per node
 * the arcs that climb from it, per node and then per target the arcs that descend to it, and per origin its seeds.
 */
@unmanaged
export class Selection {
  byteLength: i32;
  nodes: i32;
  origins: i32;
  targets: i32;
  startsOffset: i32;
  arcsOffset: i32;

  get starts(): Ints {
    return changetype<Ints>(changetype<usize>(this) + this.startsOffset);
  }

  get arcs(): Arcs {
    return changetype<Arcs>(changetype<usize>(this) + this.arcsOffset);
  }
}

let metric = changetype<Costs>(0);
let roles = changetype<Flat<u8>>(0);
let indexOf = changetype<Ints>(0);
let starts = changetype<Ints>(0);
let arcs = changetype<Arcs>(0);
let listCount = 0;
let arcCount = 0;

/** Gives the role to the seeds and all that they reach upwards. Returns the number of arcs on the way. */
function spread(role: u8, direction: i32, seeds: Arcs, seedCount: i32): i32 {
  for (let seed = 0; seed < seedCount; seed++) {
    const node = rankOf[seeds.node(seed)];
    roles[node] = roles[node] | role;
  }
  let count = seedCount;
  for (let node = 0; node < nodeCount; node++) {
    if (!(roles[node] & role)) continue;
    for (let link = firstLink[2 * node + direction], end = firstLink[2 * node + direction + 1]; link < end; link++) {
      if (Cost.weightAt(metric, link) >= INFINITE) continue;
      roles[higher[link]] = roles[higher[link]] | role;
      count++;
    }
  }
  return count;
}

function copyLinks(role: u8, direction: i32): void {
  for (let node = 0; node < nodeCount; node++) {
    if (!roles[node]) continue;
    starts[listCount++] = arcCount;
    if (!(roles[node] & role)) continue;
    for (let link = firstLink[2 * node + direction], end = firstLink[2 * node + direction + 1]; link < end; link++) {
      if (Cost.weightAt(metric, link) < INFINITE) arcs.put(arcCount++, metric[link], indexOf[higher[link]]);
    }
  }
}

function copySeeds(count: i32, first: Ints, seeds: Arcs): void {
  for (let stop = 0; stop < count; stop++) {
    starts[listCount++] = arcCount;
    for (let seed = first[stop]; seed < first[stop + 1]; seed++) {
      arcs.put(arcCount++, seeds.cost(seed), indexOf[rankOf[seeds.node(seed)]]);
    }
  }
}

/** `direction` is that in which the origins climb: UP for rows of the matrix, DOWN for columns. */
export function selectTable(
  costs: Costs,
  direction: i32,
  origins: i32,
  firstOriginSeed: Ints,
  originSeeds: Arcs,
  targets: i32,
  firstTargetSeed: Ints,
  targetSeeds: Arcs,
): usize {
  metric = costs;
  roles = takeZeroed<u8>(nodeCount);
  indexOf = take<i32>(nodeCount);
  const climbing = spread(CLIMBED, direction, originSeeds, firstOriginSeed[origins]);
  const descending = spread(DESCENDED, 1 - direction, targetSeeds, firstTargetSeed[targets]);
  let nodes = 0;
  for (let node = 0; node < nodeCount; node++) if (roles[node]) indexOf[node] = nodes++;

  const address = allocate(offsetof<Selection>());
  starts = take<i32>(2 * nodes + targets + origins + 1);
  arcs = changetype<Arcs>(allocate(usize(climbing + descending) * ARC_BYTES));
  listCount = arcCount = 0;
  copyLinks(CLIMBED, direction);
  copyLinks(DESCENDED, 1 - direction);
  copySeeds(targets, firstTargetSeed, targetSeeds);
  copySeeds(origins, firstOriginSeed, originSeeds);
  starts[listCount] = arcCount;

  const selection = changetype<Selection>(address);
  selection.byteLength = i32(mark() - address);
  selection.nodes = nodes;
  selection.origins = origins;
  selection.targets = targets;
  selection.startsOffset = i32(starts.address(0) - address);
  selection.arcsOffset = i32(arcs.address(0) - address);
  return address;
}
