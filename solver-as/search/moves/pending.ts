// The orders that a trial has to place, and the order in which it does so. A pair stands as its first order.

import { Flat } from '../../common/arrays';
import { depotCount, dimensions, isPinned, placeCount, vehicleCount } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { carriers } from '../plan/fleet';
import { IndexSet } from '../plan/index-set';
import { Job, jobAt } from '../plan/job';
import { openNode } from '../plan/matrix';
import { hasWindows, perTypicalLoad } from '../plan/traits';
import { below } from '../random';

export const enum Ranking {
  Largest,
  Farthest,
  Nearest,
  Tightest,
  Earliest,
  Latest,
  /** Pinned orders, then those that earn most for their size, then the farthest. */
  Weightiest,
  /** Those that a squeeze has most often left out. */
  MostAbsent,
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

export function absencesOf(place: i32): f64 {
  return -keys[Ranking.MostAbsent * placeCount + place];
}

export function noteAbsence(place: i32): void {
  keys[Ranking.MostAbsent * placeCount + place] -= 1;
}

export function revenueOf(place: i32): f64 {
  const job = jobAt(place);
  return job.order.revenue + (job.partner === NONE ? 0 : jobAt(job.partner).order.revenue);
}

export function holdsPin(place: i32): bool {
  const job = jobAt(place);
  return isPinned(job.order) || (job.partner !== NONE && isPinned(jobAt(job.partner).order));
}

export function preparePending(): void {
  pending = IndexSet.below(placeCount);
  keys = Flat.of<f32>(Ranking.Random * placeCount);
  for (let place = depotCount; place < placeCount; place++) {
    const job = jobAt(place);
    const far = timeFromDepot(place);
    const revenue = revenueOf(place);
    setKey(Ranking.Largest, place, -sizeOf(job));
    setKey(Ranking.MostAbsent, place, -1);
    setKey(Ranking.Farthest, place, -far);
    setKey(Ranking.Nearest, place, far);
    setKey(Ranking.Tightest, place, f64(job.deadline) - f64(job.open));
    setKey(Ranking.Earliest, place, job.open);
    setKey(Ranking.Latest, place, -job.deadline);
    setKey(
      Ranking.Weightiest,
      place,
      holdsPin(place) ? -Infinity : revenue > 0 ? -revenue / (1 + sizeOf(job)) : 1 / (1 + far),
    );
  }
}

/** Out of 11, or with windows 15: four times at random, four the largest first, and the rest once or twice. */
export function drawRanking(): Ranking {
  const draw = below(hasWindows ? 15 : 11);
  if (draw < 8) return draw < 4 ? Ranking.Random : Ranking.Largest;
  if (draw < 11) return draw < 10 ? Ranking.Farthest : Ranking.Nearest;
  return draw < 13 ? Ranking.Tightest : draw < 14 ? Ranking.Earliest : Ranking.Latest;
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
