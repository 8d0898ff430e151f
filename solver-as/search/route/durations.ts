// The per-gap summaries of time, where durations count too: duration segments (Vidal et al. 2013) before and after each
// gap. `depart` and `latest` are never stricter than the truth. The sums are exact for a plain route, and near for others.
import { hasSoftWindows, jobAt } from '../constants/job';
import { hasPairs } from '../constants/traits';
import { NEVER, Ticks } from '../model/units';
import { sumBefore } from './lanes';
import { traceLunch } from './lunch';
import { QuickPace } from './quick-pace';
import { Relaxation } from './relaxation';
import { Route } from './route';
import { startJob } from './times';

/** A latest arrival past this stems from no deadline, so the hour does not matter to it. */
const UNBOUNDED = NEVER - (NEVER >> 3);

/** The latest departure into a gap that reaches its end by `arrive`. */
function leaveBy(route: Route, gap: i32, arrive: Ticks, pace: QuickPace, inTraffic: bool): Ticks {
  if (!inTraffic || arrive > UNBOUNDED) return arrive - route.drives[gap];
  const leg = route.legTimes[gap];
  return pace.latestToLeave(arrive, leg) - route.carrier.delayOn(leg, route.legSteps[gap]);
}

function traceRides(route: Route): bool {
  let fits = true;
  for (let gap = 0; gap <= route.count; gap += 4) v128.store(route.rideSlack.address(gap), i32x4.splat(NEVER));
  for (let second = 2; second <= route.count; second++) {
    const job = jobAt(route.nodes[second]);
    if (!job.isSecond || job.order.maxTransit >= NEVER) continue;
    let first = second - 1;
    while (jobAt(route.nodes[first]).place !== job.partner) first--;
    const transit = route.busyBefore[second] - route.carrier.serviceAt(job) - route.busyBefore[first];
    const slack = job.order.maxTransit - transit;
    fits = fits && slack >= 0;
    for (let gap = first; gap < second; gap++) route.rideSlack[gap] = min(route.rideSlack[gap], slack);
  }
  return fits;
}

/** By how much the day is too long. */
export function overrunOf(route: Route): Ticks {
  return max(0, route.leastDuration + route.surplus - route.carrier.vehicle.maxTotalTime);
}

/** For the sieve. After the timer, which may change the route's `surplus`. */
export function noteSlack(route: Route): void {
  route.waiting = route.leastDuration - (route.driving + route.service + route.absorbed + route.lengthened);
  route.timeToSpare = max(0, route.carrier.vehicle.maxTotalTime - route.surplus - route.leastDuration);
}

@unmanaged
export class DurationTracer {
  private readonly pace: QuickPace = new QuickPace();
  /** From the last forward pass: the latest start, and the time from then to the earliest end. */
  private startBy: Ticks = 0;
  private span: Ticks = 0;
  /** The forward passes begin at the first of these gaps, and the backward ones at the last. What lies outside still holds. */
  private first: i32 = 0;
  private last: i32 = 0;

  /**
   * False if the route cannot be driven. Where the sums are rough, a limit that seems to be passed is left to the
   * scheduler, unless the route is being sketched.
   */
  trace(route: Route, sketching: bool, relaxation: Relaxation): bool {
    this.first = 0;
    this.last = route.count;
    return this.traceChanges(route, sketching, relaxation);
  }

  /** The same where an order has come into a gap, and the summaries have moved up to make room for it. */
  traceAround(route: Route, gap: i32, sketching: bool, relaxation: Relaxation): bool {
    // The summaries do not say how much of a route's warp and lateness lies before a gap.
    if (route.warp + route.late > 0) return this.trace(route, sketching, relaxation);
    this.first = gap;
    this.last = gap + 1;
    return this.traceChanges(route, sketching, relaxation);
  }

  private traceChanges(route: Route, sketching: bool, relaxation: Relaxation): bool {
    const carrier = route.carrier;
    const mayWarp = relaxation.mayWarp && !route.rich;
    const inTraffic = carrier.inTraffic;
    const judgesLimits = sketching || !carrier.rough;
    // Each pass is compiled twice, so that a route without traffic pays nothing for it.
    const driven = inTraffic ? inline.always(this.forward(route, true)) : inline.always(this.forward(route, false));
    if (!route.used) route.warp = route.driving = route.leastDuration = 0;
    else if (!driven || (route.warp > 0 && !mayWarp) || (judgesLimits && route.driving > carrier.maxDriving))
      return false;
    if (inTraffic) inline.always(this.backward(route, true));
    else inline.always(this.backward(route, false));
    if (hasSoftWindows) this.traceLateness(route);
    if (relaxation.warpsLateness) {
      route.warp += route.late;
      route.late = 0;
    }
    if (carrier.hasLunch && !route.rich) {
      const isStrict = relaxation.warpsLateness || (carrier.lunchIsStrict && (judgesLimits || mayWarp));
      if (!this.takesLunch(route, isStrict, mayWarp)) return false;
    }
    if (mayWarp) route.warp += f64(overrunOf(route));
    else if (judgesLimits && overrunOf(route) > 0) return false;
    return !hasPairs || traceRides(route) || !judgesLimits;
  }

  /** A lunch that may fit at the price of lateness makes the route rich. */
  private takesLunch(route: Route, isStrict: bool, mayWarp: bool): bool {
    const miss = traceLunch(route, this.span, this.startBy, this.first, this.last);
    if (miss === 0) return true;
    if (isStrict) {
      route.warp += f64(miss);
      return mayWarp;
    }
    route.rich = true;
    this.assumeBreaksFit(route);
    return route.warp === 0;
  }

  private assumeBreaksFit(route: Route): void {
    route.absorbed = route.carrier.breakTime;
    route.lengthened = 0;
    route.unpaid = route.carrier.unpaidBreakTime;
    route.leastDuration = max(route.driving + route.service + route.absorbed, this.span);
  }

  private forward(route: Route, inTraffic: bool): bool {
    const pace = this.pace;
    const carrier = route.carrier;
    const vehicle = carrier.vehicle;
    const jobs = carrier.jobs;
    const count = route.count;
    const start = startJob(route);
    const earliestStart = max(vehicle.earliestStart, route.inbound);
    const shunsLateness = carrier.shunsLateness;
    let startBy = min(vehicle.latestStart, start.deadline);
    let busy = vehicle.startServiceTime;
    let time = earliestStart > startBy ? NEVER : min(NEVER, start.begin(earliestStart) + busy);
    let driving = 0;
    let warp: i64 = 0;
    let last = this.last;
    const first = this.first;
    if (first > 0) {
      time = route.depart[first];
      busy = route.busyBefore[first];
      startBy = route.startBy[first];
      driving = sumBefore(route.drives, first);
    }
    route.late = 0;
    for (let gap = first; gap <= count; gap++) {
      route.depart[gap] = time;
      route.busyBefore[gap] = busy;
      route.startBy[gap] = startBy;
      const job = jobs.at(route.nodes[gap + 1]);
      const leg = route.legTimes[gap];
      let drive = carrier.delayOn(leg, route.legSteps[gap]);
      drive += inTraffic ? pace.timeOfLeg(time + drive, leg) : leg;
      if (inTraffic) {
        route.shares[gap] = pace.step.share;
        route.sharesPerClass[gap] = pace.step.sharePerClass;
      }
      if (inTraffic) last = select(max(last, gap), last, drive !== route.drives[gap]);
      route.drives[gap] = drive;
      time = job.begin(time + drive);
      let due = shunsLateness ? min(job.punctualUntil, job.deadline) : job.deadline;
      if (time > due) {
        warp += max(0, time - job.deadline);
        time = min(time, job.deadline);
        route.late += f64(time - due);
        due = time;
      }
      const service = gap < count ? carrier.serviceAt(job) : vehicle.endServiceTime;
      startBy = min(startBy, due + i32(warp) - busy - drive);
      driving += drive;
      busy += drive + service;
      time += service;
      if (max(time, leg) >= NEVER || warp >= NEVER) return false;
    }
    route.driving = driving;
    route.service = busy - driving;
    route.warp = f64(warp + max(0, time - route.endBy));
    this.last = route.late > 0 || warp > 0 ? count : last;
    this.startBy = startBy;
    this.span = time + i32(warp) - startBy;
    this.assumeBreaksFit(route);
    return true;
  }

  private backward(route: Route, inTraffic: bool): void {
    const pace = this.pace;
    const carrier = route.carrier;
    const jobs = carrier.jobs;
    const end = jobs.at(carrier.endNode);
    let busy = carrier.vehicle.endServiceTime;
    let latest = end.arriveBy(min(route.endBy, NEVER - 1) - busy);
    let endFrom = end.open + busy;
    const last = this.last;
    if (last < route.count) {
      latest = route.latest[last];
      busy = route.busyAfter[last];
      endFrom = route.endFrom[last];
    }
    for (let gap = last; ; gap--) {
      route.latest[gap] = latest;
      route.busyAfter[gap] = busy;
      route.endFrom[gap] = endFrom;
      if (gap === 0) return;
      const job = jobs.at(route.nodes[gap]);
      const service = carrier.serviceAt(job);
      busy += service + route.drives[gap];
      latest = max(job.open, job.arriveBy(inline.always(leaveBy(route, gap, latest, pace, inTraffic)) - service));
      endFrom = max(endFrom, job.open + busy);
    }
  }

  private traceLateness(route: Route): void {
    const pace = this.pace;
    const carrier = route.carrier;
    const inTraffic = carrier.inTraffic;
    let punctual = this.last < route.count ? route.punctual[this.last] : NEVER;
    let lateStops = 0;
    for (let gap = this.last; ; gap--) {
      route.punctual[gap] = punctual;
      route.lateStops[gap] = max(1, lateStops);
      if (gap === 0) return;
      const job = carrier.jobAt(route.nodes[gap]);
      const service = carrier.serviceAt(job);
      const begin = route.depart[gap] - service;
      punctual = min(
        inline.always(leaveBy(route, gap, punctual, pace, inTraffic)) - service,
        max(job.punctualUntil, begin),
      );
      lateStops = begin > job.open ? lateStops + i32(begin > job.punctualUntil) : 0;
    }
  }
}
