import { isTiny } from '../constants/goals';
import { hasRichRules, hasRoughRoutes } from '../constants/traits';
import { attempt } from '../moves/move';
import { Incumbent } from '../plan/incumbent';
import { Plan } from '../plan/plan';
import { verifyTrial } from '../plan/verify';
import { Random } from '../random';
import { RouteTimer } from '../route/timer';

/** The share of trials that sketch rich routes. The rest find what a sketch would wrongly refuse. */
const SKETCH = 0.98;
const SKETCH_WHEN_TINY = 0.2;

/**
 * Any number of changes to the plan, which are then kept or undone together. It is judged by the three steps of a move,
 * taken after the changes: that is how ruin and recreate and SWAP* have theirs.
 */
@unmanaged
export class Trial {
  private allowed: f64 = 0;

  constructor(
    private readonly plan: Plan,
    private readonly incumbent: Incumbent,
    private readonly timer: RouteTimer,
    private readonly random: Random,
  ) {}

  /** How much worse a plan this trial may bring. */
  get allowance(): f64 {
    return this.allowed;
  }

  /** The objective that it must stay under. */
  get limit(): f64 {
    return this.plan.before.objective + this.allowed;
  }

  /** Without sketches, and with no allowance. */
  beginExactly(): void {
    this.plan.beginTrial();
    this.allowed = 0;
  }

  /** Draws the allowance, as simulated annealing does. */
  begin(temperature: f64): void {
    this.plan.beginTrial();
    const mayRefuseWrongly = hasRichRules || (hasRoughRoutes && isTiny);
    this.timer.sketching = mayRefuseWrongly ? this.random.chance(isTiny ? SKETCH_WHEN_TINY : SKETCH) : hasRoughRoutes;
    this.allowed = -temperature * Math.log(this.random.fraction());
  }

  /** What the objective has fallen by. Serving better or worse outweighs any cost. */
  gain(): f64 {
    const plan = this.plan;
    const service = plan.totals.compareService(plan.before);
    if (service !== 0) return service < 0 ? Infinity : -Infinity;
    return plan.before.objective - plan.totals.objective;
  }

  /** Whether the relations hold and the scheduler accepts the sketched routes, at a cost that is still within the limit. */
  isValid(_surplus: f64): bool {
    if (!this.plan.trialKeepsRelations()) return false;
    return !this.timer.sketching || (this.plan.confirmTrial() && this.gain() > this.leastGain);
  }

  apply(): void {
    this.keep();
    this.incumbent.update();
  }

  /** Applies the changes if they are finished and pass the three steps, and otherwise undoes them. */
  judge(finished: bool): void {
    if (!finished || !attempt(this, this.leastGain)) this.undo();
  }

  /** Leaves the incumbent as it is. */
  keep(): void {
    this.timer.sketching = false;
    if (!ASC_NO_ASSERT) verifyTrial(this.plan, this.timer.exact);
    this.plan.keepTrial();
  }

  undo(): void {
    this.timer.sketching = false;
    this.plan.undoTrial();
  }

  private get leastGain(): f64 {
    return this.plan.before.objective - this.limit;
  }
}
