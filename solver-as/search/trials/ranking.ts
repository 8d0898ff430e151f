// The orders in which a trial may place what is pending.
import { Flat } from '../../common/arrays';
import { carriers } from '../constants/fleet';
import { Job, jobAt } from '../constants/job';
import { openNode } from '../constants/matrix';
import { hasWindows, perTypicalLoad } from '../constants/traits';
import { depotCount, dimensions, isPinned, placeCount, vehicleCount } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { Random } from '../random';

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

/** Each stands here as often as it is to be drawn. Those after the first `DRAWS_WITHOUT_WINDOWS` need windows. */
const DRAWS: StaticArray<Ranking> = [
  Ranking.Random,
  Ranking.Random,
  Ranking.Random,
  Ranking.Random,
  Ranking.Largest,
  Ranking.Largest,
  Ranking.Largest,
  Ranking.Largest,
  Ranking.Farthest,
  Ranking.Farthest,
  Ranking.Nearest,
  Ranking.Tightest,
  Ranking.Tightest,
  Ranking.Earliest,
  Ranking.Latest,
];
const DRAWS_WITHOUT_WINDOWS = 11;

export function drawRanking(random: Random): Ranking {
  return DRAWS[random.below(hasWindows ? DRAWS.length : DRAWS_WITHOUT_WINDOWS)];
}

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

export function revenueOf(place: i32): f64 {
  const job = jobAt(place);
  return job.order.revenue + (job.partner === NONE ? 0 : jobAt(job.partner).order.revenue);
}

export function holdsPin(place: i32): bool {
  const job = jobAt(place);
  return isPinned(job.order) || (job.partner !== NONE && isPinned(jobAt(job.partner).order));
}

/** A key per ranking and then place. The least goes first. */
export function rankOrders(): Flat<f32> {
  const keys = Flat.of<f32>(Ranking.Random * placeCount);
  for (let place = depotCount; place < placeCount; place++) {
    const job = jobAt(place);
    const far = timeFromDepot(place);
    const revenue = revenueOf(place);
    setKey(keys, Ranking.Largest, place, -sizeOf(job));
    setKey(keys, Ranking.MostAbsent, place, -1);
    setKey(keys, Ranking.Farthest, place, -far);
    setKey(keys, Ranking.Nearest, place, far);
    setKey(keys, Ranking.Tightest, place, f64(job.deadline) - f64(job.open));
    setKey(keys, Ranking.Earliest, place, job.open);
    setKey(keys, Ranking.Latest, place, -job.deadline);
    setKey(
      keys,
      Ranking.Weightiest,
      place,
      holdsPin(place) ? -Infinity : revenue > 0 ? -revenue / (1 + sizeOf(job)) : 1 / (1 + far),
    );
  }
  return keys;
}

function setKey(keys: Flat<f32>, ranking: Ranking, place: i32, key: f64): void {
  keys[ranking * placeCount + place] = f32(key);
}
