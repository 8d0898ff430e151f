import { Insertion } from '../insert/placement';
import { Ranking } from '../trials/ranking';
import { Toolkit } from '../trials/toolkit';

/** Greedy insertion of all that is left out: the first plan, and the last look for an order that would still fit. */
@unmanaged
export class Fill {
  private next: i32 = 0;

  constructor(private readonly kit: Toolkit) {}

  begin(): void {
    const leftOut = this.kit.plan.leftOut;
    const pending = this.kit.pending;
    pending.orders.clear();
    for (let index = 0; index < leftOut.size; index++) {
      if (!this.kit.plan.isSetAside(leftOut.at(index))) pending.orders.add(leftOut.at(index));
    }
    pending.sort(Ranking.Weightiest);
    this.next = 0;
  }

  /**
   * Tries so many more orders, and returns how many are still to try. The last look times every place that passes the
   * filters, and keeps only what makes the plan better; the first plan takes unprofitable orders too.
   */
  advance(orders: i32, lastLook: bool): i32 {
    const kit = this.kit;
    const plan = kit.plan;
    const pending = kit.pending.orders;
    kit.inserter.configure(false, i32.MAX_VALUE);
    kit.inserter.setThorough(lastLook);
    for (const last = min(pending.size, this.next + orders); this.next < last; this.next++) {
      kit.trial.beginExactly();
      const insertion = kit.inserter.insert(pending.at(this.next), Infinity);
      const worthIt =
        !lastLook || plan.totals.compareService(plan.before) < 0 || plan.totals.objective < plan.before.objective;
      if (insertion !== Insertion.Broken && worthIt) kit.trial.keep();
      else kit.trial.undo();
    }
    kit.incumbent.update();
    return pending.size - this.next;
  }
}
