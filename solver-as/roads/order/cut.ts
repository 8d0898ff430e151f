// Inertial flow (Schild and Sommer 2015): the least cut between the two ends of a cell, seen along a line.
import { Ints } from '../../common/arrays';
import { take } from '../arena';
import { capacity, firstArc, head, reverse, size } from './cell';
import { junctionCount } from './skeleton';

const UNREACHED = -1;

/** After a cut, `UNREACHED` on the far side. */
let level = changetype<Ints>(0);
let sorted = changetype<Ints>(0);
let isSink = changetype<Ints>(0);
let spare = changetype<Ints>(0);
let queue = changetype<Ints>(0);
let nextArc = changetype<Ints>(0);
let trail = changetype<Ints>(0);
let reached = 0;

export function prepareCuts(segments: i32): void {
  level = take<i32>(junctionCount);
  sorted = take<i32>(junctionCount);
  isSink = take<i32>(junctionCount);
  queue = take<i32>(junctionCount);
  nextArc = take<i32>(junctionCount);
  trail = take<i32>(junctionCount);
  spare = take<i32>(2 * segments);
}

/** Quickselect: afterwards no key before `nth` is greater than one from it on. */
function splitAt(keys: Ints, from: i32, nth: i32): void {
  for (let low = from, high = size - 1; low < high; ) {
    const pivot = keys[sorted[nth]];
    let left = low;
    let right = high;
    while (left <= right) {
      while (keys[sorted[left]] < pivot) left++;
      while (keys[sorted[right]] > pivot) right--;
      if (left > right) break;
      const moved = sorted[left];
      sorted[left++] = sorted[right];
      sorted[right--] = moved;
    }
    if (right < nth) low = left;
    if (nth < left) high = right;
  }
}

/** Breadth first from the sources, over arcs with room, stopping at sinks. */
function findLevels(sources: i32): void {
  memory.fill(level.address(0), 0xff, size << 2);
  for (reached = 0; reached < sources; reached++) {
    queue[reached] = sorted[reached];
    level[sorted[reached]] = 0;
  }
  for (let index = 0; index < reached; index++) {
    const junction = queue[index];
    nextArc[junction] = firstArc[junction];
    if (isSink[junction]) continue;
    for (let arc = firstArc[junction], end = firstArc[junction + 1]; arc < end; arc++) {
      if (spare[arc] === 0 || level[head[arc]] !== UNREACHED) continue;
      level[head[arc]] = level[junction] + 1;
      queue[reached++] = head[arc];
    }
  }
}

/** Sends one unit to the sink, by a way found backwards down the levels. */
function augment(sink: i32): bool {
  let depth = 0;
  for (let junction = sink; level[junction] > 0; ) {
    let arc = nextArc[junction];
    const end = firstArc[junction + 1];
    while (arc < end && (level[head[arc]] !== level[junction] - 1 || !spare[reverse[arc]] || isSink[head[arc]])) arc++;
    nextArc[junction] = arc;
    if (arc < end) {
      trail[depth++] = arc;
      junction = head[arc];
    } else if (depth === 0) return false;
    else {
      junction = head[reverse[trail[--depth]]];
      nextArc[junction] = nextArc[junction] + 1;
    }
  }
  for (let step = 0; step < depth; step++) {
    const arc = trail[step];
    spare[arc] = spare[arc] + 1;
    spare[reverse[arc]] = spare[reverse[arc]] - 1;
  }
  return true;
}

function badness(flow: i32, nearSide: i32): f64 {
  return (f64(flow) * f64(flow)) / (f64(nearSide) * f64(size - nearSide));
}

/** Cuts the cell along `keys`. If that is better than `best`, writes each junction's side. Returns the better score. */
export function tryCut(keys: Ints, best: f64, side: Ints): f64 {
  const quarter = max(1, size >> 2);
  for (let junction = 0; junction < size; junction++) sorted[junction] = junction;
  splitAt(keys, 0, quarter);
  splitAt(keys, quarter, size - quarter);
  for (let index = 0; index < size; index++) isSink[sorted[index]] = i32(index >= size - quarter);
  memory.copy(spare.address(0), capacity.address(0), firstArc[size] << 2);
  let flow = 0;
  for (let before = -1; flow > before; ) {
    if (badness(flow, size >> 1) >= best) return best;
    before = flow;
    findLevels(quarter);
    for (let index = quarter; index < reached; index++) {
      if (isSink[queue[index]]) while (augment(queue[index])) flow++;
    }
  }
  if (badness(flow, reached) >= best) return best;
  for (let junction = 0; junction < size; junction++) side[junction] = i32(level[junction] === UNREACHED);
  return badness(flow, reached);
}
