import { Doubles } from '../common/arrays';
import { Fill } from './methods/fill';
import { repairRelations } from './methods/repair';
import { Incumbent } from './plan/incumbent';
import { Measures } from './plan/measure';
import { Plan } from './plan/plan';
import { PlanReader, PlanWriter } from './plan/transfer';
import { Random } from './random';
import { DirectLegs } from './route/direct-legs';
import { ExactTimer } from './route/exact';
import { Relaxation } from './route/relaxation';
import { Sketcher } from './route/sketch';
import { Summariser } from './route/summary';
import { RouteTimer } from './route/timer';
import { Scheduler } from './schedule/index';
import { Toolkit } from './trials/toolkit';

/** Owns all that changes during a search. Each part takes what it needs as arguments, which fixes the start-up order. */
@unmanaged
export class Search {
  readonly plan: Plan;
  readonly incumbent: Incumbent;
  readonly kit: Toolkit;
  readonly fill: Fill;
  readonly writer: PlanWriter;
  private readonly reader: PlanReader;
  private readonly exactTimer: ExactTimer;
  private readonly measures: Measures = new Measures();

  /** After the constants are set up. */
  constructor(random: Random) {
    const relaxation = new Relaxation();
    const directLegs = new DirectLegs();
    const timer = new RouteTimer(new ExactTimer(new Scheduler(), directLegs), new Sketcher(directLegs));
    const plan = new Plan(new Summariser(timer, relaxation), relaxation);
    const incumbent = new Incumbent(plan);
    const kit = new Toolkit(plan, incumbent, timer, random);
    this.plan = plan;
    this.incumbent = incumbent;
    this.kit = kit;
    this.fill = new Fill(kit);
    this.writer = new PlanWriter(plan, incumbent);
    this.reader = new PlanReader(plan, random);
    this.exactTimer = timer.exact;
  }

  /** The plan also becomes the incumbent, if it is valid. */
  startFrom(list: Doubles): void {
    this.reader.read(list);
    repairRelations(this.kit);
    this.incumbent.forget();
    this.incumbent.update();
  }

  measureIncumbent(): Measures {
    return this.measures.take(this.incumbent, this.exactTimer);
  }
}
