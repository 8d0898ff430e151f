// A rough timing of a rich route in one pass, many times quicker than the scheduler. It steers a trial, and the
// scheduler times the routes of those trials that look worth keeping.
import { Flat, Ints } from '../../common/arrays';
import { Job, jobAt } from '../constants/job';
import { breakKind, depotCount, placeCount, trafficSteps } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { Break, BreakKind, Vehicle } from '../model/vehicle';
import { DirectLegs } from './direct-legs';
import { QuickPace } from './quick-pace';
import { Route } from './route';
import { SketchClock } from './sketch-clock';
import { startJob } from './times';

function isOverdue(pause: Break, time: Ticks, work: Ticks, driven: Ticks): bool {
  if (breakKind === BreakKind.Window) return time > pause.close;
  return (breakKind === BreakKind.Work ? work : driven) > pause.limit;
}

function earliestStart(route: Route): Ticks {
  let start = route.carrier.vehicle.earliestStart;
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (job.rich) start = max(start, job.order.inbound);
  }
  return start;
}

/** At the visit that ends a gap, with its setup unless the stop before spares it that. */
function serviceAfter(route: Route, gap: i32, job: Job): Ticks {
  const carrier = route.carrier;
  if (!job.maySkipSetup) return carrier.serviceAt(job);
  const followsOrder = gap > 0 ? jobAt(route.nodes[gap]).isOrder : carrier.vehicle.start >= depotCount;
  return carrier.vehicle.serviceFor(job.order, !followsOrder || (route.legTimes[gap] | route.legSteps[gap]) !== 0);
}

function timeCost(vehicle: Vehicle, totalTime: Ticks, unpaid: Ticks, late: Ticks): f64 {
  const overtime = max(0, totalTime - unpaid - vehicle.overtimeStart);
  const regular = totalTime - unpaid - overtime;
  return (
    f64(regular) * vehicle.costPerTick + f64(overtime) * vehicle.overtimeCostPerTick + f64(late) * vehicle.perLateTick
  );
}

@unmanaged
export class Sketch {
  /** About what the scheduler would say; Infinity if the route seems not to fit. */
  cost: f64 = 0;
  totalTime: Ticks = 0;
}

@unmanaged
export class Sketcher {
  /** Two clocks run side by side: one that still owes the next break, and one that has had it. */
  private readonly owing: SketchClock = new SketchClock();
  private readonly rested: SketchClock = new SketchClock();
  /** For trying the break on the present leg. */
  private readonly resting: SketchClock = new SketchClock();
  /** Per first order of a pair, the work done when it was left. */
  private readonly boardedAt: Ints = Flat.of<i32>(placeCount);
  private readonly pace: QuickPace = new QuickPace();
  private readonly result: Sketch = new Sketch();

  constructor(private readonly directLegs: DirectLegs) {}

  /** For a used route. Loads are not checked. The result holds until the next call. */
  sketch(route: Route): Sketch {
    this.result.cost = this.price(route);
    return this.result;
  }

  private price(route: Route): f64 {
    const owing = this.owing;
    const rested = this.rested;
    const carrier = route.carrier;
    const vehicle = carrier.vehicle;
    const traffic = vehicle.followsTraffic && trafficSteps > 0;
    const jobs = carrier.jobs;
    const day = vehicle.day;
    const start = earliestStart(route);
    let endBy = vehicle.latestEnd;
    let work = vehicle.startServiceTime;
    let driven = 0;
    let drivenBeforeBreak = 0;
    let steps: f64 = 0;
    let excess: f64 = 0;
    let taken = 0;
    let unpaid = 0;
    owing.time = start;
    owing.late = owing.waited = 0;
    owing.slack = vehicle.latestStart - start;
    rested.time = NEVER;
    owing.serve(startJob(route), work, day);
    for (let gap = 0; gap <= route.count; gap++) {
      const job = jobs.at(route.nodes[gap + 1]);
      const service = gap < route.count ? serviceAfter(route, gap, job) : vehicle.endServiceTime;
      const leg = route.legTimes[gap];
      const delay = leg | route.legSteps[gap] ? vehicle.arriveDepartDelay : 0;
      const drive = delay + (traffic ? this.pace.timeOfLeg(owing.time + delay, leg) : leg);
      steps += route.legSteps[gap];
      driven += drive;
      work += drive;
      if (job.isSecond) excess += this.excessOf(route, job, work);
      work += service;
      if (job.partner !== NONE) this.boardedAt[job.place] = work;
      if (job.rich && job.isOrder) endBy = min(endBy, job.order.outbound);
      owing.time += drive;
      if (rested.time < NEVER) rested.time += drive;
      for (; taken < vehicle.breakCount; taken++) {
        const pause = vehicle.breaks[taken];
        const overdue = isOverdue(pause, job.begin(owing.time) + service, work, driven - drivenBeforeBreak);
        const forced = overdue || (gap === route.count && !pause.skipIfFinished);
        if (forced || job.begin(owing.time) >= pause.open) this.restOnLeg(pause, drive);
        if (!forced) break;
        owing.copy(rested);
        rested.time = NEVER;
        work += pause.serviceTime;
        if (breakKind === BreakKind.Travel) drivenBeforeBreak = min(driven, drivenBeforeBreak + pause.limit);
        if (!pause.paid) unpaid += pause.serviceTime;
        if (owing.time >= NEVER) return Infinity;
      }
      owing.serve(job, service, day);
      rested.serve(job, service, day);
      if (owing.time >= NEVER || leg >= NEVER) return Infinity;
    }
    if (owing.time > endBy || driven > carrier.maxDriving || steps > vehicle.maxSteps || excess >= NEVER)
      return Infinity;
    owing.slack = min(owing.slack, owing.waited + endBy - owing.time);
    const totalTime = owing.time - start - min(owing.waited, owing.slack);
    if (totalTime > vehicle.maxTotalTime) return Infinity;
    this.result.totalTime = totalTime;
    const rest = vehicle.fixedCost + steps * vehicle.costPerStep + excess * vehicle.perExcessTick;
    return timeCost(vehicle, totalTime, unpaid, owing.late) + rest;
  }

  /** Tries the break on the leg that the owing clock has just driven, and keeps it if that is no later than before. */
  private restOnLeg(pause: Break, drive: Ticks): void {
    const resting = this.resting;
    resting.copy(this.owing);
    const left = max(0, min(drive, resting.time - pause.open));
    resting.time -= left;
    resting.attend(max(resting.time, pause.open), pause.close, pause.deadline, pause.serviceTime + left);
    // A break that is taken early can as well be taken on an earlier stretch.
    resting.slack = this.owing.slack;
    if (resting.time <= this.rested.time) this.rested.copy(resting);
  }

  private excessOf(route: Route, job: Job, work: Ticks): Ticks {
    const transit = work - this.boardedAt[job.partner];
    if (transit > job.order.maxTransit) return NEVER;
    const vehicle = route.carrier.vehicle;
    return max(0, transit - this.directLegs.timesOf(vehicle)[job.place] - vehicle.arriveDepartDelay);
  }
}
