import { hasPairs } from '../constants/traits';
import { nodeCount, placeCount } from '../model/problem';
import { createDraft, Draft } from '../schedule/draft';
import { Scheduler } from '../schedule/index';
import { DirectLegs } from './direct-legs';
import { Route } from './route';

/** Hands routes to the scheduler. */
@unmanaged
export class ExactTimer {
  private readonly draft: Draft = createDraft(0, 0);

  constructor(
    private readonly scheduler: Scheduler,
    private readonly directLegs: DirectLegs,
  ) {}

  /** Sets the route's `timedCost` and `totalTime`, unless it breaks a rule or costs `cutoff` or more. */
  time(route: Route, cutoff: f64): bool {
    const outcome = this.scheduler.schedule(route.carrier.vehicle, this.draftOf(route), cutoff);
    if (!outcome) return false;
    route.timedCost = outcome.cost;
    route.totalTime = outcome.totalTime;
    return true;
  }

  /** The same for a summarised route that is not rich. The filters have checked all but its times, and may overload it. */
  timeAlone(route: Route): bool {
    const vehicle = route.carrier.vehicle;
    const outcome = this.scheduler.time(vehicle, this.draftOf(route));
    if (!outcome) return false;
    route.timedCost = vehicle.fixedCost + route.steps * vehicle.costPerStep + outcome.cost;
    route.totalTime = outcome.totalTime;
    return true;
  }

  /** The penalty for excess transit that the route's `timedCost` lacks, where the search overlooks it. */
  overlookedPenalty(route: Route): f64 {
    const outcome = this.scheduler.schedule(route.carrier.scoredVehicle, this.draftOf(route), Infinity);
    return outcome ? outcome.cost - route.timedCost : 0;
  }

  private draftOf(route: Route): Draft {
    if (hasPairs && nodeCount > placeCount) this.directLegs.followHeadings(route);
    const draft = this.draft;
    draft.count = route.count;
    draft.nodes = route.nodes.from(1);
    draft.legTimes = route.legTimes;
    draft.legSteps = route.legSteps;
    draft.directTimes = this.directLegs.timesOf(route.carrier.vehicle);
    draft.directSteps = this.directLegs.stepsOf(route.carrier.vehicle);
    return draft;
  }
}
