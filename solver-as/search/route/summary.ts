// Works out a route's validity, cost and per-gap summaries from its nodes and legs.
import { Flat, Ints } from '../../common/arrays';
import { jobAt } from '../constants/job';
import { hasSequences } from '../constants/relations';
import {
  hasClustering,
  hasOrderPenalties,
  hasPairs,
  hasRichRules,
  hasWindows,
  loadsVary,
  needsDurations,
} from '../constants/traits';
import { placeCount } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { addPenalties, addPlacement, pricePlainly } from './costs';
import { DurationTracer, noteSlack } from './durations';
import { takeIn } from './in-place';
import { overloadOf, sumLoads, traceLoads } from './loads';
import { Relaxation } from './relaxation';
import { Route } from './route';
import { SequenceWalk } from './sequences';
import { RouteTimer } from './timer';
import { traceWindows } from './times';

/** Counts the visits and checks that each may be on this vehicle. */
function takeStock(route: Route): bool {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const count = route.count;
  const jobs = carrier.jobs;
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const legSteps = route.legSteps;
  const placed = hasClustering || hasOrderPenalties;
  let orders = count;
  let rich = carrier.rich;
  let service = i64(vehicle.startServiceTime + vehicle.endServiceTime);
  let driving = i64(legTimes[0]);
  let steps = i64(legSteps[0]);
  route.sumX = route.sumY = route.sumSquares = route.orderPenalty = 0;
  route.inbound = 0;
  route.endBy = vehicle.latestEnd;
  for (let stop = 1; stop <= count; stop++) {
    const job = jobs.at(nodes[stop]);
    service += job.service;
    driving += legTimes[stop];
    steps += legSteps[stop];
    if (hasRichRules) {
      if (!job.isOrder) {
        if (vehicle.renewalCount === 0 || vehicle.renewalTime[job.place] === NONE) return false;
        orders--;
        rich = true;
        continue;
      }
      if (job.rich) {
        rich = true;
        route.inbound = max(route.inbound, job.order.inbound);
        route.endBy = min(route.endBy, job.order.outbound);
      }
    }
    if ((job.restricted || vehicle.hasOrderPenalty) && !carrier.mayServe(job)) return false;
    if (placed) addPlacement(route, job);
  }
  route.orderCount = orders;
  route.rich = rich;
  route.service = i32(service);
  route.driving = i32(driving);
  route.steps = f64(steps);
  if (service + driving >= NEVER || orders > vehicle.maxOrders || route.steps > vehicle.maxSteps) return false;
  // A vehicle does not go out only to renew.
  return orders > 0 || count === 0;
}

function traceLoadsAndTimes(route: Route, durations: DurationTracer, relaxation: Relaxation, sketching: bool): bool {
  route.overload = route.warp = 0;
  if (loadsVary) {
    if (!traceLoads(route)) return false;
  } else {
    sumLoads(route);
    route.overload = overloadOf(route);
  }
  if (needsDurations) return durations.trace(route, sketching, relaxation);
  route.leastDuration = route.driving + route.service;
  return !hasWindows || traceWindows(route, relaxation.mayWarp);
}

@unmanaged
export class Summariser {
  /** Per first order of a pair, the last walk along a route that passed it. */
  private readonly pickedUpIn: Ints = Flat.of<i32>(placeCount);
  private walk: i32 = 0;
  private readonly durations: DurationTracer = new DurationTracer();
  private readonly sequences: SequenceWalk = new SequenceWalk();

  constructor(
    readonly timer: RouteTimer,
    private readonly relaxation: Relaxation,
  ) {}

  /**
   * False, and `broken`, if the route breaks a rule. `replaced` is the vehicle's route in the plan, and `timed` says that
   * the timer has just timed the new one.
   */
  summarise(route: Route, replaced: Route, timed: bool): bool {
    const timer = this.timer;
    route.broken = true;
    if (route.carrier.inTraffic) timer.guessStretch(route, replaced);
    if (!takeStock(route) || (hasPairs && !this.pairsAreWhole(route))) return false;
    if (hasSequences && !this.sequences.isInOrder(route)) return false;
    if (!traceLoadsAndTimes(route, this.durations, this.relaxation, timer.sketching)) return false;
    return this.price(route, replaced, timed);
  }

  /** Where durations count: adds a plain order to a summarised route that is not rich and has the room. */
  insertInPlace(route: Route, node: i32, gap: i32): bool {
    route.broken = true;
    if (route.carrier.inTraffic) this.timer.guessStretch(route, route);
    if (!takeIn(route, node, gap) || route.steps > route.carrier.vehicle.maxSteps) return false;
    if (!this.durations.traceAround(route, gap, this.timer.sketching, this.relaxation)) return false;
    return this.price(route, route, false);
  }

  private price(route: Route, replaced: Route, timed: bool): bool {
    const timer = this.timer;
    const needsScheduler = route.rich || (route.carrier.rough && !timer.sketching);
    if (!needsScheduler || !route.used || route.warp > 0) pricePlainly(route);
    else if (!timed && !timer.timeSummarised(route, replaced)) return false;
    else if (!route.sketched) timer.noteErrors(route);
    if (needsDurations) noteSlack(route);
    addPenalties(route, this.relaxation);
    route.broken = false;
    return true;
  }

  /** Has the scheduler time a route that was only sketched, unless it is the same as `before` the trial. */
  confirm(route: Route, before: Route): bool {
    if (!this.timer.confirm(route, before)) return false;
    if (needsDurations) noteSlack(route);
    addPenalties(route, this.relaxation);
    return true;
  }

  private pairsAreWhole(route: Route): bool {
    let waiting = 0;
    const walk = ++this.walk;
    const pickedUpIn = this.pickedUpIn;
    for (let stop = 1; stop <= route.count; stop++) {
      const job = jobAt(route.nodes[stop]);
      if (job.partner === NONE) continue;
      if (job.isSecond && pickedUpIn[job.partner] !== walk) return false;
      pickedUpIn[job.place] = walk;
      waiting += job.isSecond ? -1 : 1;
    }
    return waiting === 0;
  }
}
