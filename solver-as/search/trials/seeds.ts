import { jobAt } from '../constants/job';
import { NONE } from '../model/units';
import { Plan } from '../plan/plan';
import { Random } from '../random';

const SPREAD = 64;
/** The chance that a left-out pair is drawn as its second order. */
const SECOND_OF_PAIR = 0.5;

/** Draws the orders on which trials centre. */
@unmanaged
export class Seeds {
  private cursor: i32 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {}

  /** Near orders have near numbers. Seeds drift along them, so a trial finds the legs of the last one in the cache. */
  draw(): i32 {
    const orders = this.plan.orders;
    this.cursor = this.cursor + 1 < orders.size ? this.cursor + 1 : 0;
    return orders.at((this.cursor + this.random.below(SPREAD)) % orders.size);
  }

  drawLeftOut(): i32 {
    const leftOut = this.plan.leftOut;
    const place = leftOut.at(this.random.below(leftOut.size));
    const partner = jobAt(place).partner;
    return partner !== NONE && this.random.chance(SECOND_OF_PAIR) ? partner : place;
  }
}
