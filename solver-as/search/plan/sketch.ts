// A rough timing of a rich route in one pass, many times quicker than the scheduler. It steers a trial, and the
// scheduler times the routes of those trials that look worth keeping.
import { Flat, Ints } from '../../common/arrays';
import { breakKind, placeCount, trafficFrom, trafficSpeed, trafficSteps } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { Break, BreakKind, Vehicle } from '../model/vehicle';
import { Job, jobAt } from './job';
import { openNode } from './matrix';
import { Route } from './route';

/** The day so far, from the earliest start. */
@unmanaged
class Day {
  /** NEVER once it has missed a deadline. */
  time: Ticks;
  late: Ticks;
  waited: Ticks;
  /** How much later it could have started with no stop the later for it. */
  slack: Ticks;

  @inline
  copy(other: Day): void {
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other)));
  }

  @inline
  attend(begin: Ticks, close: Ticks, deadline: Ticks, service: Ticks): void {
    this.waited += begin - this.time;
    this.late += max(0, begin - close);
    this.slack = min(this.slack, this.waited + max(0, min(close, deadline) - begin));
    this.time = begin > deadline ? NEVER : min(NEVER, begin + service);
  }
}

/** Two days are followed: one that still owes the next break, and one that has had it. */
const owing = changetype<Day>(memory.data(offsetof<Day>()));
const rested = changetype<Day>(memory.data(offsetof<Day>()));
const resting = changetype<Day>(memory.data(offsetof<Day>()));
/** Per first order of a pair, the work done when it was left. */
let boardedAt = changetype<Ints>(0);
let trafficStep = 0;
export let sketchedTime: Ticks = 0;

export function prepareSketches(): void {
  boardedAt = Flat.of<i32>(placeCount);
}

function inTraffic(leave: Ticks, freeFlow: Ticks): Ticks {
  let step = trafficStep;
  while (step > 0 && trafficFrom[step] > leave) step--;
  while (step + 1 < trafficSteps && trafficFrom[step + 1] <= leave) step++;
  trafficStep = step;
  let time = f64(leave);
  let left = f64(freeFlow);
  for (; step + 1 < trafficSteps; step++) {
    const covered = (f64(trafficFrom[step + 1]) - time) * trafficSpeed[step];
    if (covered >= left) break;
    left -= covered;
    time = f64(trafficFrom[step + 1]);
  }
  return i32(min(f64(NEVER), time + left / trafficSpeed[step] - f64(leave)));
}

function serve(day: Day, job: Job, service: Ticks): void {
  if (day.time >= NEVER) return;
  const begin = job.begin(day.time);
  const inFirstOfTwo = job.rich && job.order.windowCount === 2 && begin < job.order.open2;
  day.attend(begin, inFirstOfTwo ? job.order.close1 : job.punctualUntil, job.deadline, service);
}

/** Along the leg that the owing day has just driven, or at its end. */
function restOnLeg(pause: Break, drive: Ticks): void {
  resting.copy(owing);
  const left = max(0, min(drive, resting.time - pause.open));
  resting.time -= left;
  resting.attend(max(resting.time, pause.open), pause.close, pause.deadline, pause.serviceTime + left);
  // A break that is taken early can as well be taken on an earlier stretch.
  resting.slack = owing.slack;
  if (resting.time <= rested.time) rested.copy(resting);
}

function isOverdue(pause: Break, time: Ticks, work: Ticks, driven: Ticks): bool {
  if (breakKind === BreakKind.Window) return time > pause.close;
  return (breakKind === BreakKind.Work ? work : driven) > pause.limit;
}

function excessOf(route: Route, job: Job, work: Ticks): Ticks {
  const transit = work - boardedAt[job.partner];
  if (transit > job.order.maxTransit) return NEVER;
  return max(0, transit - route.carrier.matrix.directTimes[job.place] - route.carrier.vehicle.arriveDepartDelay);
}

function earliestStart(route: Route): Ticks {
  let start = route.carrier.vehicle.earliestStart;
  for (let stop = 1; stop <= route.count; stop++) {
    const job = jobAt(route.nodes[stop]);
    if (job.rich) start = max(start, job.order.inbound);
  }
  return start;
}

function priceOfDay(vehicle: Vehicle, day: Day, start: Ticks, unpaid: Ticks): f64 {
  sketchedTime = day.time - start - min(day.waited, day.slack);
  if (day.time >= NEVER || sketchedTime > vehicle.maxTotalTime) return Infinity;
  const overtime = max(0, sketchedTime - unpaid - vehicle.overtimeStart);
  const regular = sketchedTime - unpaid - overtime;
  return (
    f64(regular) * vehicle.costPerTick +
    f64(overtime) * vehicle.overtimeCostPerTick +
    f64(day.late) * vehicle.perLateTick
  );
}

/** About what the scheduler would say that a used route costs; Infinity if it seems not to fit. Loads are not checked. */
export function sketch(route: Route): f64 {
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const traffic = vehicle.followsTraffic && trafficSteps > 0;
  const start = earliestStart(route);
  let outbound = NEVER;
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
  serve(owing, jobAt(vehicle.underway ? openNode() : carrier.startNode), work);
  for (let gap = 0; gap <= route.count; gap++) {
    const job = jobAt(route.nodes[gap + 1]);
    const service = gap < route.count ? carrier.serviceAt(job) : vehicle.endServiceTime;
    const leg = route.legTimes[gap];
    const delay = leg | route.legSteps[gap] ? vehicle.arriveDepartDelay : 0;
    const drive = delay + (traffic ? inTraffic(owing.time + delay, leg) : leg);
    steps += route.legSteps[gap];
    driven += drive;
    work += drive;
    if (job.isSecond) excess += excessOf(route, job, work);
    work += service;
    if (job.partner !== NONE) boardedAt[job.place] = work;
    if (job.rich && job.isOrder) outbound = min(outbound, job.order.outbound);
    owing.time += drive;
    if (rested.time < NEVER) rested.time += drive;
    for (; taken < vehicle.breakCount; taken++) {
      const pause = vehicle.breaks[taken];
      const overdue = isOverdue(pause, job.begin(owing.time) + service, work, driven - drivenBeforeBreak);
      const forced = overdue || (gap === route.count && !pause.skipIfFinished);
      if (forced || job.begin(owing.time) >= pause.open) restOnLeg(pause, drive);
      if (!forced) break;
      owing.copy(rested);
      rested.time = NEVER;
      work += pause.serviceTime;
      if (breakKind === BreakKind.Travel) drivenBeforeBreak = min(driven, drivenBeforeBreak + pause.limit);
      if (!pause.paid) unpaid += pause.serviceTime;
      if (owing.time >= NEVER) return Infinity;
    }
    serve(owing, job, service);
    serve(rested, job, service);
    if (owing.time >= NEVER || leg >= NEVER) return Infinity;
  }
  if (owing.time > outbound || driven > carrier.maxDriving || steps > vehicle.maxSteps || excess >= NEVER)
    return Infinity;
  owing.slack = min(owing.slack, owing.waited + outbound - owing.time);
  const rest = vehicle.fixedCost + steps * vehicle.costPerStep + excess * vehicle.perExcessTick;
  return priceOfDay(vehicle, owing, start, unpaid) + rest;
}
