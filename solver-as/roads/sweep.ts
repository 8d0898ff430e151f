// Sixteen rows of a table at once: climb from their origins, then sweep down to every target (RPHAST, Delling et al. 2011).
import { Ints } from '../common/arrays';
import { allocate, takeZeroed } from './arena';
import { ARC_BYTES, ARC_NODE, Arcs, Cost, FIGURES } from './cost';
import { CONGESTIBLE, DISTANCES, LANES, Label, TIMES } from './lanes';
import { RankQueue } from './rank-queue';
import { Selection } from './selection';

let selection = changetype<Selection>(0);
let labels: usize = 0;
/** Without traffic no time is congestible, and the sweeps save themselves that figure. */
let inTraffic = false;
/** The last sweep whose climb reached each node. */
let climbedIn = changetype<Ints>(0);
let sweepNumber = 0;
let output = changetype<Ints>(0);

/** Returns where each sweep leaves its rows: per origin the weights of all targets, and so on for each figure. */
export function beginSweeps(table: Selection, hasTraffic: bool): Ints {
  selection = table;
  inTraffic = hasTraffic;
  labels = allocate(usize(table.nodes + 1) * Label.bytes(inTraffic));
  climbedIn = takeZeroed<i32>(table.nodes);
  sweepNumber = 0;
  output = takeZeroed<i32>(FIGURES * LANES * table.targets);
  return output;
}

function reach(node: i32): usize {
  const label = labels + usize(node) * Label.bytes(inTraffic);
  if (climbedIn[node] !== sweepNumber) {
    climbedIn[node] = sweepNumber;
    RankQueue.add(node);
    Label.clear(label, inTraffic);
  }
  return label;
}

function plant(origin: i32, lane: i32): void {
  const starts = selection.starts.from(2 * selection.nodes + selection.targets);
  for (let index = starts[origin]; index < starts[origin + 1]; index++) {
    const seed = selection.arcs.cost(index);
    const cell = reach(selection.arcs.node(index)) + (lane << 2);
    const congestible = inTraffic ? load<i32>(cell, CONGESTIBLE) : 0;
    const best = i32x4(load<i32>(cell), load<i32>(cell, TIMES), load<i32>(cell, DISTANCES), congestible);
    if (!Cost.beats(seed, best)) continue;
    store<i32>(cell, Cost.weight(seed));
    store<i32>(cell, i32x4.extract_lane(seed, 1), TIMES);
    store<i32>(cell, i32x4.extract_lane(seed, 2), DISTANCES);
    if (inTraffic) store<i32>(cell, i32x4.extract_lane(seed, 3), CONGESTIBLE);
  }
}

function climb(starts: Ints, arcs: Arcs): void {
  while (!RankQueue.isEmpty()) {
    const node = RankQueue.take();
    const from = labels + usize(node) * Label.bytes(inTraffic);
    for (let arc = arcs.address(starts[node]), end = arcs.address(starts[node + 1]); arc < end; arc += ARC_BYTES) {
      const to = inline.always(reach(load<i32>(arc, ARC_NODE)));
      if (Label.mayImprove(from, v128.load32_splat(arc), to)) Label.improve(from, arc, to, inTraffic);
    }
  }
}

/** An arc that helps moves towards the front: the next origins are near these, and it will spare them the other arcs. */
function descend(first: usize, end: usize, to: usize): void {
  const base = labels;
  const stride = Label.bytes(inTraffic);
  for (let arc = first; arc < end; arc += ARC_BYTES) {
    const from = base + usize(load<i32>(arc, ARC_NODE)) * stride;
    if (!Label.mayImprove(from, v128.load32_splat(arc), to)) continue;
    Label.improve(from, arc, to, inTraffic);
    const helpful = v128.load(arc);
    const node = load<i32>(arc, ARC_NODE);
    const middle = first + ((arc - first) / (4 * ARC_BYTES)) * ARC_BYTES;
    v128.store(arc, v128.load(middle));
    store<i32>(arc, load<i32>(middle, ARC_NODE), ARC_NODE);
    v128.store(middle, helpful);
    store<i32>(middle, node, ARC_NODE);
  }
}

/** Computes the rows of up to sixteen origins. A weight of INFINITE is no way. */
export function sweep(firstOrigin: i32, count: i32): void {
  const nodes = selection.nodes;
  const targets = selection.targets;
  const arcs = selection.arcs;
  sweepNumber++;
  for (let lane = 0; lane < count; lane++) plant(firstOrigin + lane, lane);
  climb(selection.starts, arcs);
  const starts = selection.starts.from(nodes);
  for (let node = nodes - 1; node >= 0; node--) {
    const label = labels + usize(node) * Label.bytes(inTraffic);
    if (climbedIn[node] !== sweepNumber) Label.clear(label, inTraffic);
    inline.always(descend(arcs.address(starts[node]), arcs.address(starts[node + 1]), label));
  }
  const label = labels + usize(nodes) * Label.bytes(inTraffic);
  for (let target = 0; target < targets; target++) {
    Label.clear(label, inTraffic);
    descend(arcs.address(starts[nodes + target]), arcs.address(starts[nodes + target + 1]), label);
    for (let lane = 0, cell = target; lane < count; lane++, cell += FIGURES * targets) {
      output[cell] = load<i32>(label + (lane << 2));
      output[cell + targets] = load<i32>(label + (lane << 2), TIMES);
      output[cell + 2 * targets] = load<i32>(label + (lane << 2), DISTANCES);
      if (inTraffic) output[cell + 3 * targets] = load<i32>(label + (lane << 2), CONGESTIBLE);
    }
  }
}
