import { Flat, Ints, reserve } from '../../common/arrays';
import { quickestShareOf } from '../model/pace';
import {
  breakKind,
  depotCount,
  hasSpecialties,
  isPinned,
  LEG_CLASSES,
  nodeCount,
  placeCount,
  placeOfNode,
  trafficSteps,
  vehicleCount,
  vehicles,
} from '../model/problem';
import { NEVER, NONE, Steps, Ticks } from '../model/units';
import { BreakKind, Vehicle } from '../model/vehicle';
import { overlooksExcess } from './goals';
import { hasSoftWindows, Job, JobTable, jobsOn } from './job';
import { Matrix, matrices, openNode } from './matrix';
import { hasServiceFactors } from './service';

/** What the filters know of a vehicle. */
@unmanaged
export class Carrier {
  vehicle: Vehicle;
  index: i32;
  /** Vehicles of one kind differ in nothing but their name. */
  kind: i32;
  matrix: Matrix;
  /** With the windows of its working day. */
  jobs: JobTable;
  startNode: i32;
  endNode: i32;
  /** The filters overlook rules of its routes. */
  rich: bool;
  /** In traffic, with soft windows or with a lunch: the filters come near enough to steer a trial, but the scheduler has the last word. */
  rough: bool;
  inTraffic: bool;
  /** There are soft windows, and it would sooner wait than be late. */
  shunsLateness: bool;
  /** Its one break has a window, and the filters place it. */
  hasLunch: bool;
  /** No lateness can make room for that lunch. */
  lunchIsStrict: bool;
  /** The breaks that it takes however short its day. */
  breakTime: Ticks;
  unpaidBreakTime: Ticks;
  /** The most that it can drive, between breaks and in all. */
  maxDriving: Ticks;
  /** The least share of the matrix time that a leg can take in traffic. */
  quickest: f32;
  /** The cost of a tick in the matrix, with its distance where that is in proportion. */
  perMatrixTick: f32;
  /** The cost of a step, or where the matrix holds none, of the distance that goes with a tick. */
  perMatrixStep: f32;
  /** The cost of a tick of its day, regular or overtime, whichever is less. */
  leastPerTick: f32;
  clustering: f64;
  /** As the host gave it. `vehicle` differs only where the search overlooks excess transit. */
  scoredVehicle: Vehicle;
  quickestRenewal: Ticks;
  renewalNodeCount: i32;
  renewalNodes: Ints;

  @inline
  jobAt(node: i32): Job {
    return this.jobs.at(node);
  }

  @inline
  delayOn(time: Ticks, steps: Steps): Ticks {
    return select(this.vehicle.arriveDepartDelay, 0, time | steps);
  }

  @inline
  serviceAt(job: Job): Ticks {
    if (!job.isOrder) return this.vehicle.renewalTime[job.place];
    return hasServiceFactors ? this.vehicle.serviceFor(job.order, !job.maySkipSetup) : job.service;
  }

  /** The cost of so much paid time. */
  @inline
  timeCost(paid: Ticks): f64 {
    const vehicle = this.vehicle;
    const overtime = max(0, paid - vehicle.overtimeStart);
    return f64(paid - overtime) * vehicle.costPerTick + f64(overtime) * vehicle.overtimeCostPerTick;
  }

  /** What driving a leg costs, waits and overtime aside. */
  @inline
  legCost(from: i32, to: i32): f64 {
    const matrix = this.matrix;
    const vehicle = this.vehicle;
    const leg = from * matrix.width + to;
    const time = f64(matrix.times[leg]);
    const steps = matrix.hasSteps ? f64(matrix.steps[leg]) : time * matrix.stepsPerTick;
    return time * vehicle.costPerTick + steps * vehicle.costPerStep;
  }

  /** Pins, specialties, hard zones and days. */
  mayServe(job: Job): bool {
    const vehicle = this.vehicle;
    if (vehicle.hasOrderPenalty && vehicle.orderPenalty[job.place] === Infinity) return false;
    if (!job.restricted) return true;
    if (this.jobAt(job.place).deadline < 0) return false;
    if (isPinned(job.order) && job.order.pinnedVehicle !== this.index) return false;
    return hasSpecialties(vehicle, job.order);
  }
}

export let carriers = changetype<Flat<Carrier>>(0);
export let kindCount = 0;

/** A depot with nodes for its two headings is renewed at by those alone. */
function listRenewalNodes(carrier: Carrier): void {
  const vehicle = carrier.vehicle;
  carrier.renewalNodes = Flat.of<i32>(vehicle.renewalCount * 2);
  carrier.quickestRenewal = NEVER;
  if (vehicle.renewalCount === 0) return;
  for (let depot = 0; depot < depotCount; depot++) {
    if (vehicle.renewalTime[depot] === NONE) continue;
    carrier.quickestRenewal = min(carrier.quickestRenewal, vehicle.renewalTime[depot]);
    const before = carrier.renewalNodeCount;
    for (let node = placeCount; node < nodeCount; node++) {
      if (placeOfNode[node] === depot) carrier.renewalNodes[carrier.renewalNodeCount++] = node;
    }
    if (carrier.renewalNodeCount === before) carrier.renewalNodes[carrier.renewalNodeCount++] = depot;
  }
}

/** Where being late for it is cheaper than waiting, its place is a trade that only the scheduler makes. */
function isLunch(vehicle: Vehicle): bool {
  if (vehicle.breakCount !== 1 || breakKind !== BreakKind.Window) return false;
  return vehicle.breaks[0].close >= vehicle.breaks[0].deadline || vehicle.perLateTick >= vehicle.costPerTick;
}

function takeBreaks(carrier: Carrier): void {
  const vehicle = carrier.vehicle;
  let driving = i64(vehicle.maxTravelAfterLastBreak);
  for (let index = 0; index < vehicle.breakCount; index++) {
    const pause = vehicle.breaks[index];
    driving += pause.limit;
    if (pause.skipIfFinished || carrier.breakTime > vehicle.maxTotalTime - pause.serviceTime) continue;
    carrier.breakTime += pause.serviceTime;
    if (!pause.paid) carrier.unpaidBreakTime += pause.serviceTime;
  }
  carrier.maxDriving = i32(min(driving, i64(vehicle.maxTravelTime)));
}

function withFreeExcess(vehicle: Vehicle): Vehicle {
  const copy = changetype<Vehicle>(reserve(offsetof<Vehicle>()));
  memory.copy(changetype<usize>(copy), changetype<usize>(vehicle), offsetof<Vehicle>());
  copy.perExcessTick = 0;
  return copy;
}

/** `details` holds a kind and a clustering weight for each vehicle. */
export function describeFleet(details: Flat<f64>): Flat<Carrier> {
  let quickest: f64 = 1;
  for (let legClass = 0; legClass < LEG_CLASSES; legClass++) quickest = min(quickest, quickestShareOf(legClass));
  carriers = Flat.of<Carrier>(vehicleCount);
  for (let index = 0; index < vehicleCount; index++) {
    const vehicle = vehicles[index];
    const carrier = changetype<Carrier>(reserve(offsetof<Carrier>()));
    const jobs = jobsOn(vehicle.day);
    const inTraffic = vehicle.followsTraffic && trafficSteps > 0;
    carrier.vehicle = overlooksExcess ? withFreeExcess(vehicle) : vehicle;
    carrier.scoredVehicle = vehicle;
    carrier.index = index;
    carrier.jobs = jobs;
    carrier.kind = i32(details[index * 2]);
    carrier.clustering = details[index * 2 + 1];
    carrier.matrix = matrices[vehicle.mode];
    carrier.perMatrixTick = f32(vehicle.costPerTick + vehicle.costPerStep * carrier.matrix.stepsPerTick);
    carrier.perMatrixStep = f32(vehicle.costPerStep * (carrier.matrix.hasSteps ? 1 : carrier.matrix.stepsPerTick));
    carrier.leastPerTick = f32(
      vehicle.overtimeStart < NEVER ? min(vehicle.costPerTick, vehicle.overtimeCostPerTick) : vehicle.costPerTick,
    );
    carrier.startNode = vehicle.start === NONE ? openNode() : vehicle.start;
    carrier.endNode = vehicle.end === NONE ? openNode() : vehicle.end;
    // A little less, so that rounding never makes a filter refuse what fits.
    carrier.quickest = inTraffic && quickest < 1 ? f32(0.9999 * quickest) : 1;
    carrier.inTraffic = inTraffic;
    carrier.shunsLateness = hasSoftWindows && vehicle.perLateTick >= vehicle.costPerTick;
    carrier.rich =
      vehicle.underway || (vehicle.breakCount > 0 && !isLunch(vehicle)) || vehicle.maxTravelAfterLastBreak < NEVER;
    carrier.rich = carrier.rich || jobs.at(carrier.startNode).rich || jobs.at(carrier.endNode).rich;
    if (hasSoftWindows && !carrier.shunsLateness) carrier.rich = true;
    // The filters bound the arrival at the end depot, and overlook a wait for it to open.
    if (jobs.at(carrier.endNode).open + vehicle.endServiceTime > vehicle.latestEnd) carrier.rich = true;
    carrier.hasLunch = vehicle.breakCount > 0 && !carrier.rich;
    carrier.lunchIsStrict =
      carrier.hasLunch && !hasSoftWindows && vehicle.breaks[0].close >= vehicle.breaks[0].deadline;
    carrier.rough = inTraffic || hasSoftWindows || carrier.hasLunch;
    takeBreaks(carrier);
    listRenewalNodes(carrier);
    carriers[index] = carrier;
    kindCount = max(kindCount, carrier.kind + 1);
  }
  return carriers;
}
