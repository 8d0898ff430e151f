// The orders that a trial has to place, and the order in which it does so. A pair stands as its first order.
import { K } from '../knobs';
import { Flat } from '../model/arrays';
import { depotCount, dimensions, isPinned, placeCount, vehicleCount } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { carriers } from '../plan/fleet';
import { IndexSet } from '../plan/index-set';
import { Job, jobAt } from '../plan/job';
import { openNode } from '../plan/matrix';
import { hasWindows, perTypicalLoad } from '../plan/traits';
import { below, fraction } from '../random';

export const enum Ranking {
  Largest,
  Farthest,
  Nearest,
  Tightest,
  Earliest,
  Latest,
  /** Pinned orders, then those that earn most for their size, then the farthest. */
  Weightiest,
  Random,
}

export let pending = changetype<IndexSet>(0);
/** Per ranking and then place; the least goes first. */
let keys = changetype<Flat<f32>>(0);

function sizeOf(job: Job): f64 {
  let size: f64 = 0;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    size += max(job.delivery[dimension], job.pickup[dimension]) * perTypicalLoad[dimension];
  }
  return size;
}

function timeFromDepot(place: i32): f64 {
  let nearest = NEVER;
  for (let vehicle = 0, last = NONE; vehicle < vehicleCount; vehicle++) {
    const carrier = carriers[vehicle];
    const depot = carrier.startNode === openNode() ? carrier.endNode : carrier.startNode;
    if (depot !== last) nearest = min(nearest, carrier.matrix.time(depot, place));
    last = depot;
  }
  return f64(nearest);
}

function setKey(ranking: Ranking, place: i32, key: f64): void {
  keys[ranking * placeCount + place] = f32(key);
}

export function preparePending(): void {
  pending = IndexSet.below(placeCount);
  keys = Flat.of<f32>(Ranking.Random * placeCount);
  for (let place = depotCount; place < placeCount; place++) {
    const job = jobAt(place);
    const far = timeFromDepot(place);
    const revenue = job.order.revenue + (job.partner === NONE ? 0 : jobAt(job.partner).order.revenue);
    const pinned = isPinned(job.order) || (job.partner !== NONE && isPinned(jobAt(job.partner).order));
    setKey(Ranking.Largest, place, -sizeOf(job));
    setKey(Ranking.Farthest, place, -far);
    setKey(Ranking.Nearest, place, far);
    setKey(Ranking.Tightest, place, f64(job.deadline) - f64(job.open));
    setKey(Ranking.Earliest, place, job.open);
    setKey(Ranking.Latest, place, -job.deadline);
    setKey(Ranking.Weightiest, place, pinned ? -Infinity : revenue > 0 ? -revenue / (1 + sizeOf(job)) : 1 / (1 + far));
  }
}

export function drawRanking(): Ranking {
  let draw = fraction() * (K[3] + K[4] + K[5] + K[6] + (hasWindows ? K[7] + 2 * K[8] : 0));
  if ((draw -= K[3]) < 0) return Ranking.Random;
  if ((draw -= K[4]) < 0) return Ranking.Largest;
  if ((draw -= K[5]) < 0) return Ranking.Farthest;
  if ((draw -= K[6]) < 0) return Ranking.Nearest;
  if ((draw -= K[7]) < 0) return Ranking.Tightest;
  return draw < K[8] ? Ranking.Earliest : Ranking.Latest;
}

/** Equals fall in random order. `pending.has` is of no use afterwards. */
export function sortPending(ranking: Ranking): void {
  const list = pending.members;
  const size = pending.size;
  for (let index = size - 1; index > 0; index--) {
    const other = below(index + 1);
    const place = list[index];
    list[index] = list[other];
    list[other] = place;
  }
  if (ranking === Ranking.Random) return;
  const key = keys.from(ranking * placeCount);
  // Shell sort, which for the usual dozen is an insertion sort.
  for (let step = size > 40 ? size / 3 : 1; step > 0; step = step === 1 ? 0 : max(1, (step * 5) / 11)) {
    for (let index = step; index < size; index++) {
      const place = list[index];
      let slot = index;
      for (; slot >= step && key[list[slot - step]] > key[place]; slot -= step) list[slot] = list[slot - step];
      list[slot] = place;
    }
  }
}
