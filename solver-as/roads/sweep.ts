// Sixteen rows of a table at once: climb from their origins, then sweep down to every target (RPHAST, Delling et al. 2011).
import { Ints } from '../common/arrays';
import { allocate, take, takeZeroed } from './arena';
import { Cost, Costs } from './cost';
import { DISTANCES, LABEL_BYTES, LANES, Label, TIMES } from './lanes';
import { RankQueue } from './rank-queue';
import { Selection } from './selection';

let selection = changetype<Selection>(0);
let labels: usize = 0;
/** The last sweep whose climb reached each node. */
let climbedIn = changetype<Ints>(0);
let sweepNumber = 0;
let output = changetype<Ints>(0);

/** Returns where each sweep leaves its rows: per origin the weights of all targets, then the times, then the distances. */
export function beginSweeps(table: Selection): Ints {
  selection = table;
  labels = allocate(usize(table.nodes + 1) * LABEL_BYTES);
  climbedIn = takeZeroed<i32>(table.nodes);
  sweepNumber = 0;
  output = take<i32>(3 * LANES * table.targets);
  return output;
}

function reach(node: i32): usize {
  const label = labels + usize(node) * LABEL_BYTES;
  if (climbedIn[node] !== sweepNumber) {
    climbedIn[node] = sweepNumber;
    RankQueue.add(node);
    Label.clear(label);
  }
  return label;
}

function plant(origin: i32, lane: i32): void {
  const starts = selection.starts.from(2 * selection.nodes + selection.targets);
  for (let index = starts[origin]; index < starts[origin + 1]; index++) {
    const seed = selection.arcs[index];
    const cell = reach(Cost.node(seed)) + (lane << 2);
    if (!Cost.beats(seed, i32x4(load<i32>(cell), load<i32>(cell, TIMES), load<i32>(cell, DISTANCES), 0))) continue;
    store<i32>(cell, Cost.weight(seed));
    store<i32>(cell, i32x4.extract_lane(seed, 1), TIMES);
    store<i32>(cell, i32x4.extract_lane(seed, 2), DISTANCES);
  }
}

function climb(starts: Ints, arcs: Costs): void {
  while (!RankQueue.isEmpty()) {
    const node = RankQueue.take();
    const from = labels + usize(node) * LABEL_BYTES;
    for (let arc = arcs.address(starts[node]), end = arcs.address(starts[node + 1]); arc < end; arc += 16) {
      const to = inline.always(reach(load<i32>(arc, 12)));
      if (Label.mayImprove(from, v128.load32_splat(arc), to)) Label.improve(from, arc, to);
    }
  }
}

/** An arc that helps moves towards the front: the next origins are near these, and it will spare them the other arcs. */
function descend(first: usize, end: usize, to: usize): void {
  const base = labels;
  for (let arc = first; arc < end; arc += 16) {
    const from = base + usize(load<i32>(arc, 12)) * LABEL_BYTES;
    if (!Label.mayImprove(from, v128.load32_splat(arc), to)) continue;
    Label.improve(from, arc, to);
    const helpful = v128.load(arc);
    const middle = first + (((arc - first) >> 6) << 4);
    v128.store(arc, v128.load(middle));
    v128.store(middle, helpful);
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
    const label = labels + usize(node) * LABEL_BYTES;
    if (climbedIn[node] !== sweepNumber) Label.clear(label);
    inline.always(descend(arcs.address(starts[node]), arcs.address(starts[node + 1]), label));
  }
  const label = labels + usize(nodes) * LABEL_BYTES;
  for (let target = 0; target < targets; target++) {
    Label.clear(label);
    descend(arcs.address(starts[nodes + target]), arcs.address(starts[nodes + target + 1]), label);
    for (let lane = 0, cell = target; lane < count; lane++, cell += 3 * targets) {
      output[cell] = load<i32>(label + (lane << 2));
      output[cell + targets] = load<i32>(label + (lane << 2), TIMES);
      output[cell + 2 * targets] = load<i32>(label + (lane << 2), DISTANCES);
    }
  }
}
