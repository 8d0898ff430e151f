import { Inserter } from '../insert/insert';
import { Incumbent } from '../plan/incumbent';
import { Plan } from '../plan/plan';
import { Random } from '../random';
import { RouteTimer } from '../route/timer';
import { LocalSearch } from './local';
import { Pending } from './pending';
import { Prune } from './prune';
import { Ruin } from './ruin';
import { RuinAndRecreate } from './ruin-and-recreate';
import { Seeds } from './seeds';
import { SwapStar } from './swap-star';
import { Trial } from './trial';

/** The plan and all that works on it. A search method takes one, and needs nothing else. */
@unmanaged
export class Toolkit {
  readonly trial: Trial;
  readonly seeds: Seeds;
  readonly pending: Pending;
  readonly ruin: Ruin;
  readonly inserter: Inserter;
  readonly ruinAndRecreate: RuinAndRecreate;
  readonly swapStar: SwapStar;
  readonly prune: Prune;
  private readonly localSearch: LocalSearch;

  constructor(
    readonly plan: Plan,
    readonly incumbent: Incumbent,
    timer: RouteTimer,
    readonly random: Random,
  ) {
    const pending = new Pending(random);
    const ruin = new Ruin(plan, pending.orders, random);
    const inserter = new Inserter(plan, timer, random);
    this.pending = pending;
    this.ruin = ruin;
    this.inserter = inserter;
    this.trial = new Trial(plan, incumbent, timer, random);
    this.seeds = new Seeds(plan, random);
    this.ruinAndRecreate = new RuinAndRecreate(plan, pending, ruin, inserter, random);
    this.swapStar = new SwapStar(plan, pending.orders, ruin, inserter, random);
    this.prune = new Prune(plan, pending.orders, ruin, random);
    this.localSearch = new LocalSearch(plan, random);
  }

  /** A whole trial of one local move. */
  tryLocalMove(temperature: f64): void {
    const trial = this.trial;
    trial.begin(temperature);
    trial.judge(this.localSearch.moveAround(this.seeds.draw(), -trial.allowance));
  }
}
