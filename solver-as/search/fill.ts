// Greedy insertion of all that is left out: the first plan, and the last look for an order that would still fit.
import { noteIfBest } from './best';
import { setBlinking } from './insert/blinks';
import { insertOrder, limitRoutes, spoiled } from './insert/insert';
import { setThorough } from './insert/shortlist';
import { pending, Ranking, sortPending } from './moves/pending';
import { before, beginTrial, keepTrial, leftOut, totals, undoTrial } from './plan/plan';

let next = 0;

export function beginFill(): void {
  pending.clear();
  for (let index = 0; index < leftOut.size; index++) pending.add(leftOut.at(index));
  sortPending(Ranking.Weightiest);
  next = 0;
}

/**
 * Tries so many more orders, and returns how many are still to try. The last look times every place that passes the
 * filters, and keeps only what makes the plan better; the first plan takes unprofitable orders too.
 */
export function fill(orders: i32, lastLook: bool): i32 {
  setBlinking(false);
  setThorough(lastLook);
  limitRoutes(i32.MAX_VALUE);
  for (const last = min(pending.size, next + orders); next < last; next++) {
    beginTrial();
    insertOrder(pending.at(next), Infinity);
    const worthIt = !lastLook || totals.compareService(before) < 0 || totals.objective < before.objective;
    if (spoiled || !worthIt) undoTrial();
    else keepTrial();
  }
  noteIfBest();
  return pending.size - next;
}
