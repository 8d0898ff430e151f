import { Doubles, Flat, reserve } from '../../common/arrays';
import { Pin, Place } from '../model/place';
import { dayCount, depotCount, nodeCount, placeOfNode, places, specialtyWords } from '../model/problem';
import { NEVER, NONE, Ticks } from '../model/units';
import { scaledService } from '../model/vehicle';
import { Windows } from '../model/windows';
import { overlooksExcess } from './goals';
import { openNode } from './matrix';
import { isRelated } from './relations';
import { greatestServiceFactor, leastServiceFactor, sharesDoor } from './service';

/** What the filters know of a node. Its windows are hard and as wide as the rules could ever allow. */
@unmanaged
export class Job {
  open: Ticks;
  deadline: Ticks;
  /** Service cannot begin after `shuts` and before `reopens`. Of several such gaps it is the widest, and without one both are NEVER. */
  shuts: Ticks;
  reopens: Ticks;
  /** Any later and it is late, whichever window it takes. */
  punctualUntil: Ticks;
  /** The least that any vehicle spends there. */
  service: Ticks;
  place: i32;
  /** The place of the other half of its pair, or NONE. */
  partner: i32;
  /** The order's node for the other heading, or NONE. */
  otherHeading: i32;
  isOrder: bool;
  isSecond: bool;
  /** Its goods are loaded at the depot visit before it, unlike those of a pair or those already aboard. */
  loadsAtDepot: bool;
  /** The filters overlook rules of a route that holds it. */
  rich: bool;
  /** Not every vehicle may serve it. */
  restricted: bool;
  /** The stop before may spare it its setup, which the filters therefore leave out. */
  maySkipSetup: bool;
  /** It is in a relation, or its partner is. */
  related: bool;
  delivery: Doubles;
  pickup: Doubles;
  order: Place;
  x: f32;
  y: f32;

  /** When service begins at the earliest. */
  @inline
  begin(arrival: Ticks): Ticks {
    const time = max(arrival, this.open);
    return select(max(time, this.reopens), time, time > this.shuts);
  }

  /** The latest arrival from which service can begin by `limit`. */
  @inline
  arriveBy(limit: Ticks): Ticks {
    const time = min(limit, this.deadline);
    return select(min(time, this.shuts), time, time < this.reopens);
  }
}

const JOB_BYTES: usize = 64;

/** The jobs by node, one to a cache line. A value of this type is the address of the first. */
@unmanaged
export class JobTable {
  @inline
  at(node: i32): Job {
    return changetype<Job>(changetype<usize>(this) + usize(node) * JOB_BYTES);
  }
}

let jobs = changetype<JobTable>(0);
let jobsByDay = changetype<Flat<JobTable>>(0);
export let hasSoftWindows = false;

/** An order's own place is also its first node. Its windows span all working days: `Carrier.jobAt` has one day's. */
export function jobAt(node: i32): Job {
  return jobs.at(node);
}

export function jobsOn(day: i32): JobTable {
  return jobsByDay[day];
}

function takeWindows(job: Job, windows: Windows): void {
  job.open = max(windows.at(0).open, job.order.inbound);
  job.deadline = min(NEVER - 1, windows.lastDeadline(0, windows.count - 1));
  job.punctualUntil = windows.last.close;
  job.shuts = job.reopens = NEVER;
  for (let next = 1, shuts = -NEVER; next < windows.count; next++) {
    shuts = max(shuts, windows.at(next - 1).deadline);
    if (windows.at(next).open - shuts <= job.reopens - job.shuts) continue;
    job.shuts = shuts;
    job.reopens = windows.at(next).open;
  }
  job.rich = windows.count > 1;
  hasSoftWindows = hasSoftWindows || windows.isSoft;
}

function takeOrder(job: Job, order: Place, node: i32): void {
  job.isOrder = true;
  job.maySkipSetup = order.setupTime > 0 && sharesDoor(node);
  job.service = scaledService(order, !job.maySkipSetup, leastServiceFactor);
  job.related = isRelated(job.place);
  job.partner = order.partner;
  job.isSecond = order.isSecond;
  job.loadsAtDepot = order.partner === NONE && !order.aboard;
  job.delivery = order.delivery;
  job.pickup = order.pickup;
  job.restricted = order.pin === Pin.Sequence || order.pin === Pin.Route;
  for (let word = 0; word < specialtyWords; word++) if (order.specialties[word] !== 0) job.restricted = true;
  if (order.outbound < NEVER) job.deadline = min(job.deadline, order.outbound - job.service);
  const placed = order.pin !== Pin.Free && order.pin !== Pin.Route;
  const transit = order.partner !== NONE && (order.maxTransit < NEVER || !overlooksExcess);
  job.rich = job.rich || placed || transit || order.aboard || order.inbound > 0 || order.outbound < NEVER;
  job.rich = job.rich || job.maySkipSetup;
}

/** A limit on transit ties the two windows of a pair together. */
function narrowByTransit(job: Job, table: JobTable): void {
  const maxTransit = job.order.maxTransit;
  if (job.partner === NONE || maxTransit >= NEVER) return;
  const other = table.at(job.partner);
  const loading = scaledService(job.isSecond ? other.order : job.order, true, greatestServiceFactor);
  if (job.isSecond) job.deadline = min(job.deadline, other.deadline + loading + maxTransit);
  else job.open = max(job.open, other.open - maxTransit - loading);
}

function describeDay(day: i32, layout: Flat<f64>): JobTable {
  const table = changetype<JobTable>((reserve(usize(nodeCount + 2) * JOB_BYTES) + JOB_BYTES - 1) & ~(JOB_BYTES - 1));
  for (let node = 0; node <= nodeCount; node++) {
    const job = table.at(node);
    job.partner = NONE;
    job.otherHeading = NONE;
    if (node === openNode() || placeOfNode[node] === NONE) {
      job.place = NONE;
      job.deadline = NEVER - 1;
      job.shuts = job.reopens = job.punctualUntil = NEVER;
      continue;
    }
    const place = placeOfNode[node];
    job.place = place;
    job.order = places[place];
    takeWindows(job, job.order.windowsOn(day));
    if (place < depotCount) continue;
    takeOrder(job, job.order, node);
    job.x = f32(layout[(place - depotCount) * 2]);
    job.y = f32(layout[(place - depotCount) * 2 + 1]);
    if (node !== place) {
      job.otherHeading = place;
      table.at(place).otherHeading = node;
    }
  }
  for (let node = 0; node < nodeCount; node++) narrowByTransit(table.at(node), table);
  return table;
}

/** Makes `job` as lenient as the node is on any day, and has every day's job know if some day is shut. */
function spanDays(job: Job, node: i32): void {
  job.open = job.shuts = job.reopens = NEVER;
  for (let day = 0; day < dayCount; day++) {
    const daily = jobsOn(day).at(node);
    if (daily.deadline < 0) job.restricted = job.isOrder;
    else job.open = min(job.open, daily.open);
    job.deadline = max(job.deadline, daily.deadline);
    job.punctualUntil = max(job.punctualUntil, daily.punctualUntil);
    job.rich = job.rich || daily.rich;
  }
  for (let day = 0; day < dayCount; day++) jobsOn(day).at(node).restricted = job.restricted;
}

/** `layout` holds x and y for each order. */
export function describeJobs(layout: Flat<f64>): JobTable {
  assert(offsetof<Job>() <= JOB_BYTES);
  jobsByDay = Flat.of<JobTable>(dayCount);
  for (let day = 0; day < dayCount; day++) jobsByDay[day] = describeDay(day, layout);
  jobs = dayCount > 1 ? describeDay(0, layout) : jobsOn(0);
  for (let node = 0; node < nodeCount && dayCount > 1; node++) spanDays(jobAt(node), node);
  return jobs;
}
