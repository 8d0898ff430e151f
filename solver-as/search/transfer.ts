// Plans go between the host and the kernel as one list of numbers: for each vehicle in the search's care its index, a
// count and its nodes, and last NONE, a count and the orders left out.

import { Flat, Ints } from '../common/arrays';
import { seeds } from './anneal';
import { bestRoutes, forgetBest, noteIfBest } from './best';
import { inbox } from './model/input';
import { depotCount, placeCount, vehicleCount } from './model/problem';
import { NONE } from './model/units';
import { withRemaining } from './moves/ruin';
import { appendNode, beginRoute, endRoute } from './plan/build';
import { carriers } from './plan/fleet';
import { countIdle, dismissFleet } from './plan/idle';
import { IndexSet } from './plan/index-set';
import { jobAt } from './plan/job';
import { admit, emptyRoute, leftOut, routes, setRoute, totals, vehicleOf } from './plan/plan';
import { Route, returnRoute } from './plan/route';
import { Totals } from './plan/totals';

let crew = changetype<IndexSet>(0);
let inCare = changetype<IndexSet>(0);
let listed = changetype<IndexSet>(0);
let outbox = changetype<Ints>(0);

export function prepareTransfer(): void {
  crew = IndexSet.below(vehicleCount);
  inCare = IndexSet.below(placeCount);
  listed = IndexSet.below(placeCount);
  outbox = Flat.of<i32>(3 * placeCount + 4 * vehicleCount + 4);
}

function claim(route: Route, stop: i32, vehicle: i32): void {
  const job = jobAt(route.nodes[stop]);
  if (!job.isOrder) return;
  vehicleOf[job.place] = vehicle;
  if (job.partner !== NONE) vehicleOf[job.partner] = vehicle;
}

/** Keeps as many of a faulty route's orders as fit, in their order. */
function mend(faulty: Route): Route {
  const vehicle = faulty.carrier.index;
  let mended = emptyRoute(vehicle);
  listed.clear();
  for (let stop = 1; stop <= faulty.count; stop++) {
    const job = jobAt(faulty.nodes[stop]);
    listed.include(job.place);
    // A pair is tried when its second order follows its first.
    if (!job.isOrder || (job.partner !== NONE && !(job.isSecond && listed.has(job.partner)))) continue;
    claim(faulty, stop, vehicle);
    const longer = withRemaining(faulty);
    if (admit(longer)) {
      returnRoute(mended);
      mended = longer;
    } else claim(faulty, stop, NONE);
  }
  return mended;
}

function buildFromInbox(vehicle: i32, first: i32, count: i32): Route {
  const route = beginRoute(carriers[vehicle]);
  for (let index = first; index < first + count; index++) appendNode(route, i32(inbox[index]));
  return endRoute(route);
}

function readRoute(vehicle: i32, first: i32, count: i32): void {
  let route = count > 0 ? buildFromInbox(vehicle, first, count) : emptyRoute(vehicle);
  if (count > 0 && !admit(route)) {
    const faulty = buildFromInbox(vehicle, first, count);
    route = mend(faulty);
    returnRoute(faulty);
  }
  for (let stop = 1; stop <= route.count; stop++) claim(route, stop, vehicle);
  returnRoute(routes[vehicle]);
  setRoute(route);
  crew.add(vehicle);
  totals.countRoute(route, 1);
  countIdle(route.carrier, !route.used);
}

/** From the inbox. The search then works on the listed vehicles and orders alone, and the plan is its best so far. */
export function readPlan(): void {
  memory.fill(changetype<usize>(totals), 0, offsetof<Totals>());
  for (let place = 0; place < placeCount; place++) vehicleOf[place] = NONE;
  dismissFleet();
  crew.clear();
  inCare.clear();
  seeds.clear();
  leftOut.clear();
  for (let at = 0, vehicle = 0; vehicle !== NONE; ) {
    vehicle = i32(inbox[at]);
    const count = i32(inbox[at + 1]);
    at += 2;
    if (vehicle !== NONE) readRoute(vehicle, at, count);
    for (const end = at + count; at < end; at++) {
      const job = jobAt(i32(inbox[at]));
      inCare.include(job.place);
      if (job.partner !== NONE) inCare.include(job.partner);
    }
  }
  for (let place = depotCount; place < placeCount; place++) {
    if (!inCare.has(place)) continue;
    seeds.add(place);
    if (vehicleOf[place] !== NONE) continue;
    totals.countLeftOut(jobAt(place), 1);
    if (!jobAt(place).isSecond) leftOut.add(place);
  }
  forgetBest();
  noteIfBest();
}

/** The best plan or the present one. Returns the address of its length, which the list follows. */
export function writePlan(ofBest: bool): usize {
  let at = 1;
  listed.clear();
  for (let index = 0; index < crew.size; index++) {
    const vehicle = crew.at(index);
    const route: Route | null = ofBest ? bestRoutes[vehicle] : routes[vehicle];
    outbox[at++] = vehicle;
    outbox[at++] = route ? route.count : 0;
    for (let stop = 1; route && stop <= route.count; stop++) {
      outbox[at++] = route.nodes[stop];
      listed.include(jobAt(route.nodes[stop]).place);
    }
  }
  outbox[at++] = NONE;
  const countAt = at++;
  for (let index = 0; index < seeds.size; index++) {
    if (!listed.has(seeds.at(index)) && !jobAt(seeds.at(index)).isSecond) outbox[at++] = seeds.at(index);
  }
  outbox[countAt] = at - countAt - 1;
  outbox[0] = at - 1;
  return outbox.address(0);
}
