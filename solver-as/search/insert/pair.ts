// The places in one route for both halves of a pair.
import { Flat } from '../../common/arrays';
import { NEVER, Ticks } from '../model/units';
import { Carrier } from '../plan/fleet';
import { jobAt } from '../plan/job';
import { pairFitsOn } from '../plan/loads';
import { Route } from '../plan/route';
import { hasWindows, loadsVary, needsDurations } from '../plan/traits';

import { openGaps } from './gaps';
import { firstGap, lastGap, narrowToWindow, Prices, scanDetours } from './scan';
import { ceiling, offerEstimate, offerExact, thorough } from './shortlist';

let firstPrices = changetype<Prices>(0);
let secondPrices = changetype<Prices>(0);
/** The least of `secondPrices` from each gap on. */
let secondFloors = changetype<Prices>(0);

// The pair and the route in hand.
let route = changetype<Route>(0);
let firstNode = 0;
let secondNode = 0;
let penalty: f64 = 0;
let base: f64 = 0;
let firstSecondGap = 0;
let lastSecondGap = 0;

export function preparePairs(longestRoute: i32): void {
  firstPrices = Flat.of<f32>(longestRoute + 8);
  secondPrices = Flat.of<f32>(longestRoute + 8);
  secondFloors = Flat.of<f32>(longestRoute + 8);
}

function driveBetween(carrier: Carrier, from: i32, to: i32): Ticks {
  const time = carrier.matrix.time(from, to);
  return needsDurations && time < NEVER ? carrier.drive(time, 0) : time;
}

function legDrive(gap: i32): Ticks {
  return route.used ? route.carrier.drive(route.legTimes[gap], route.legSteps[gap]) : 0;
}

/** Whether the route and the pairs aboard can spare this much more time in a gap, and `elsewhere` more in another. */
function canSpare(gap: i32, added: Ticks, elsewhere: Ticks): bool {
  const busy = route.driving + route.service + route.carrier.breakTime;
  return added <= route.rideSlack[gap] && added + elsewhere <= route.carrier.vehicle.maxTotalTime - busy;
}

function offer(price: f64, gap: i32, secondGap: i32): void {
  if (needsDurations) offerEstimate(price, penalty, route, firstNode, gap, secondNode, secondGap);
  else offerExact(price, route, firstNode, gap, secondNode, secondGap);
}

/** The time that the second order adds, leaving `from` at `leave` with the pair aboard for `ride`; NEVER if barred. */
function timeForSecond(from: i32, gap: i32, leave: Ticks, ride: Ticks): Ticks {
  const second = jobAt(secondNode);
  const driveIn = driveBetween(route.carrier, from, secondNode);
  const begin = second.begin(leave + driveIn);
  if (begin > second.deadline || ride + driveIn > second.order.maxTransit) return NEVER;
  const onward = second.service + driveBetween(route.carrier, secondNode, route.nodes[gap + 1]);
  return begin + onward > route.latest[gap] ? NEVER : driveIn + onward;
}

function offerTogether(gap: i32, leave: Ticks, spent: Ticks): void {
  const carrier = route.carrier;
  const from = route.nodes[gap];
  const to = route.nodes[gap + 1];
  let price = base + carrier.legCost(from, firstNode) + carrier.legCost(firstNode, secondNode);
  price += carrier.legCost(secondNode, to) - (route.used ? carrier.legCost(from, to) : 0);
  if (price >= ceiling) return;
  if (hasWindows) {
    const rest = timeForSecond(firstNode, gap, leave, 0);
    if (rest === NEVER || (needsDurations && !canSpare(gap, spent + rest - legDrive(gap), 0))) return;
  }
  offer(price, gap, gap);
}

/** Follows the route on from the first order, for as long as the second could still come. */
function offerApart(gap: i32, leave: Ticks, spent: Ticks): void {
  const carrier = route.carrier;
  const first = jobAt(firstNode);
  const second = jobAt(secondNode);
  const firstPrice = base + firstPrices[gap];
  let ride = driveBetween(carrier, firstNode, route.nodes[gap + 1]);
  let time = leave + ride;
  const firstAdds = spent + ride - legDrive(gap);
  if (needsDurations && !canSpare(gap, firstAdds, 0)) return;
  for (let secondGap = gap + 1; secondGap <= lastSecondGap; secondGap++) {
    if (firstPrice + secondFloors[max(secondGap, firstSecondGap)] >= ceiling) return;
    if (loadsVary && !pairFitsOn(route, first, secondGap)) return;
    const passed = jobAt(route.nodes[secondGap]);
    const service = carrier.serviceAt(passed);
    time = passed.begin(time) + service;
    ride += service;
    if (time > second.deadline || ride > second.order.maxTransit) return;
    const leg = legDrive(secondGap);
    if (secondGap >= firstSecondGap && firstPrice + secondPrices[secondGap] < ceiling) {
      const rest = hasWindows ? timeForSecond(route.nodes[secondGap], secondGap, time, ride) : 0;
      const fits = rest < NEVER && (!needsDurations || canSpare(secondGap, rest - leg, firstAdds));
      if (fits) offer(firstPrice + secondPrices[secondGap], gap, secondGap);
    }
    time += leg;
    ride += leg;
  }
}

/** Prices one half by itself. False if no gap is open to it, or that half alone costs too much. */
function scanHalf(node: i32, prices: Prices): bool {
  const job = jobAt(node);
  if (!openGaps(route, job) || (hasWindows && !narrowToWindow(route, job))) return false;
  // In fast traffic the matrix times would refuse too much.
  const least = scanDetours(route, node, job, hasWindows && route.carrier.quickest === 1, prices.from(firstGap));
  return thorough || base + least < ceiling;
}

export function offerPair(into: Route, node: i32, partnerNode: i32, addedPenalty: f64): void {
  route = into;
  firstNode = node;
  secondNode = partnerNode;
  penalty = addedPenalty;
  const vehicle = route.carrier.vehicle;
  const first = jobAt(firstNode);
  base = penalty + f64(first.service + jobAt(secondNode).service) * vehicle.costPerTick;
  if (!route.used) base += vehicle.fixedCost + f64(route.service) * vehicle.costPerTick;
  if (!scanHalf(secondNode, secondPrices)) return;
  firstSecondGap = firstGap;
  lastSecondGap = lastGap;
  if (!scanHalf(firstNode, firstPrices)) return;
  let floor: f32 = Infinity;
  for (let gap = lastSecondGap; gap >= firstSecondGap; gap--) {
    floor = secondPrices[gap] < floor ? secondPrices[gap] : floor;
    secondFloors[gap] = floor;
  }
  for (let gap = firstGap, last = min(lastGap, lastSecondGap); gap <= last; gap++) {
    // Both halves together cost no less than either alone, unless a detour can be a short cut.
    if (!thorough && base + firstPrices[gap] >= ceiling) continue;
    const together = gap >= firstSecondGap && (thorough || base + secondPrices[gap] < ceiling);
    const apart = gap < lastSecondGap && base + firstPrices[gap] + secondFloors[max(gap + 1, firstSecondGap)] < ceiling;
    if (!apart && !together) continue;
    if (loadsVary && !pairFitsOn(route, first, gap)) continue;
    const driveIn = driveBetween(route.carrier, route.nodes[gap], firstNode);
    const begin = first.begin((hasWindows ? route.depart[gap] : 0) + driveIn);
    if (begin > first.deadline) continue;
    if (together) offerTogether(gap, begin + first.service, driveIn + first.service);
    if (apart) offerApart(gap, begin + first.service, driveIn + first.service);
  }
}
