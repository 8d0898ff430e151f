import { Flat, Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { IndexSet } from '../index-set';
import { placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { force } from '../moves/move';
import { Rewrite } from '../moves/rewrite';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { appendNode, beginRoute, endRoute } from '../route/build';

/** The chances that a renewal stays, that a pending order is passed over, and that one more renewal is thrown in. */
const KEEP_RENEWAL = 0.5;
const SKIP_ORDER = 0.3;
const ADD_RENEWAL = 0.5;
/** The chance that an order with two headings takes its second. */
const OTHER_HEADING = 0.5;

/**
 * A blind change to one route. On a tiny problem it reaches the plans that no chain of single insertions does, such as
 * two orders that can only be served one after the other.
 */
@unmanaged
export class Shuffle {
  private readonly rewrite: Rewrite;
  private readonly nodes: Ints = Flat.of<i32>(3 * placeCount + 4);
  private count: i32 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly pending: IndexSet,
    private readonly random: Random,
  ) {
    this.rewrite = new Rewrite(plan);
  }

  /** Throws some of the pending orders, and perhaps renewals, into one route at random. They stay in `pending`. */
  throwIntoRoute(): void {
    const roster = this.plan.roster;
    const working = roster.working;
    const drawn = this.random.below(working.size + roster.idleKinds.size);
    if (working.size + roster.idleKinds.size === 0) return;
    const source =
      this.plan.routes[drawn < working.size ? working.at(drawn) : roster.idleCarrier(drawn - working.size).index];
    const carrier = source.carrier;
    this.count = 0;
    for (let stop = 1; stop <= source.count; stop++) {
      if (jobAt(source.nodes[stop]).isOrder || this.random.chance(KEEP_RENEWAL))
        this.nodes[this.count++] = source.nodes[stop];
    }
    for (let index = 0; index < this.pending.size; index++) {
      const job = jobAt(this.pending.at(index));
      if (!carrier.mayServe(job) || this.random.chance(SKIP_ORDER)) continue;
      const at = this.putAt(this.random.below(this.count + 1), this.anyHeading(job.place));
      if (job.partner !== NONE) this.putAt(at + 1 + this.random.below(this.count - at), this.anyHeading(job.partner));
    }
    while (carrier.renewalNodeCount > 0 && this.count < placeCount && this.random.chance(ADD_RENEWAL)) {
      this.putAt(this.random.below(this.count + 1), carrier.renewalNodes[this.random.below(carrier.renewalNodeCount)]);
    }
    const route = beginRoute(source.pool, carrier);
    for (let index = 0; index < this.count; index++) appendNode(route, this.nodes[index]);
    force(this.rewrite.to(endRoute(route)));
  }

  private putAt(index: i32, node: i32): i32 {
    for (let slot = this.count++; slot > index; slot--) this.nodes[slot] = this.nodes[slot - 1];
    this.nodes[index] = node;
    return index;
  }

  private anyHeading(place: i32): i32 {
    const other = jobAt(place).otherHeading;
    return other !== NONE && this.random.chance(OTHER_HEADING) ? other : place;
  }
}
