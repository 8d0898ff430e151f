// Small moves that make two near orders follow each other. Each has three steps: its gain in driving, a quick test of
// windows and loads, and only then the building of its routes, which finds their true cost.
import { dimensions } from '../model/problem';
import { NONE } from '../model/units';
import { appendNode, appendReversed, appendRun, beginRoute, endRoute, without, withReplaced } from '../plan/build';
import { jobAt } from '../plan/job';
import { neighbourCount, neighboursOf } from '../plan/neighbours';
import { admit, replaceRoute, routes, stopOf, vehicleOf } from '../plan/plan';
import { Route } from '../plan/route';
import { overloadPrice } from '../plan/totals';
import { hasPairs, hasWindows, loadsVary, perTypicalLoad } from '../plan/traits';
import { below } from '../random';
import { crossHeads, exchangeTails, installBoth } from './exchange';

const NEIGHBOURS = 8;

/** What a move may add to the cost. */
let allowance: f64 = 0;

function leg(route: Route, gap: i32): f64 {
  const vehicle = route.carrier.vehicle;
  return f64(route.legTimes[gap]) * vehicle.costPerTick + f64(route.legSteps[gap]) * vehicle.costPerStep;
}

/** Of going from the start of one gap through a node to the end of another, in place of those gaps and all between. */
function costThrough(route: Route, firstGap: i32, node: i32, lastGap: i32): f64 {
  const through =
    route.carrier.legCost(route.nodes[firstGap], node) + route.carrier.legCost(node, route.nodes[lastGap + 1]);
  return through - leg(route, firstGap) - (lastGap > firstGap ? leg(route, lastGap) : 0);
}

function inTimeThrough(route: Route, firstGap: i32, node: i32, lastGap: i32): bool {
  if (!hasWindows) return true;
  const matrix = route.carrier.matrix;
  const job = jobAt(node);
  const begin = job.begin(route.depart[firstGap] + matrix.time(route.nodes[firstGap], node));
  return (
    begin <= job.deadline && begin + job.service + matrix.time(node, route.nodes[lastGap + 1]) <= route.latest[lastGap]
  );
}

function joinsInTime(head: Route, gap: i32, tail: Route, tailGap: i32): bool {
  return head.depart[gap] + head.carrier.matrix.time(head.nodes[gap], tail.nodes[tailGap + 1]) <= tail.latest[tailGap];
}

function loadOf(route: Route, first: i32, last: i32, dimension: i32): f64 {
  let sum: f64 = 0;
  for (let stop = first; stop <= last; stop++) sum += jobAt(route.nodes[stop]).delivery[dimension];
  return sum;
}

/** What overloads add to the cost when two routes trade runs of stops. */
function tradeCost(one: Route, first: i32, last: i32, other: Route, otherFirst: i32, otherLast: i32): f64 {
  if (loadsVary) return 0;
  let added = -one.overload - other.overload;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const given = loadOf(one, first, last, dimension) - loadOf(other, otherFirst, otherLast, dimension);
    const excess = max(0, one.load[dimension] - given - one.carrier.vehicle.capacity[dimension]);
    const otherExcess = max(0, other.load[dimension] + given - other.carrier.vehicle.capacity[dimension]);
    added += (excess + otherExcess) * perTypicalLoad[dimension];
  }
  return added === 0 ? 0 : added * overloadPrice;
}

function replaceWith(built: Route): bool {
  if (!admit(endRoute(built))) return false;
  replaceRoute(built);
  return true;
}

function costOfLeaving(route: Route, stop: i32): f64 {
  return route.carrier.legCost(route.nodes[stop - 1], route.nodes[stop + 1]) - leg(route, stop - 1) - leg(route, stop);
}

function relocate(from: Route, stop: i32, to: Route, gap: i32): bool {
  const node = from.nodes[stop];
  const cost = costOfLeaving(from, stop) + costThrough(to, gap, node, gap);
  if (cost >= allowance || !inTimeThrough(to, gap, node, gap)) return false;
  if (cost + tradeCost(from, stop, stop, to, 1, 0) >= allowance) return false;
  return installBoth(without(from, stop, stop), withReplaced(to, gap + 1, gap, node));
}

function relocateWithin(route: Route, stop: i32, gap: i32): bool {
  const node = route.nodes[stop];
  if (gap === stop || gap === stop - 1) return false;
  if (costOfLeaving(route, stop) + costThrough(route, gap, node, gap) >= allowance) return false;
  if (hasWindows && (route.depart[gap] > jobAt(node).deadline + route.service || route.latest[gap] < jobAt(node).open))
    return false;
  const built = beginRoute(route.carrier);
  appendRun(built, route, 1, min(stop - 1, gap));
  if (gap > stop) appendRun(built, route, stop + 1, gap);
  appendNode(built, node);
  if (gap < stop) appendRun(built, route, gap + 1, stop - 1);
  appendRun(built, route, max(stop, gap) + 1, route.count);
  return replaceWith(built);
}

function swap(one: Route, stop: i32, other: Route, otherStop: i32): bool {
  if (otherStop < 1 || otherStop > other.count) return false;
  const node = one.nodes[stop];
  const otherNode = other.nodes[otherStop];
  if (!jobAt(otherNode).isOrder || jobAt(otherNode).partner !== NONE) return false;
  const cost = costThrough(one, stop - 1, otherNode, stop) + costThrough(other, otherStop - 1, node, otherStop);
  if (cost >= allowance || !inTimeThrough(one, stop - 1, otherNode, stop)) return false;
  if (!inTimeThrough(other, otherStop - 1, node, otherStop)) return false;
  if (cost + tradeCost(one, stop, stop, other, otherStop, otherStop) >= allowance) return false;
  return installBoth(withReplaced(one, stop, stop, otherNode), withReplaced(other, otherStop, otherStop, node));
}

/** Of joining the starts of two gaps, and their ends. */
function costOfCrossing(one: Route, gap: i32, other: Route, otherGap: i32): f64 {
  const starts = one.carrier.legCost(one.nodes[gap], other.nodes[otherGap]);
  const ends = other.carrier.legCost(one.nodes[gap + 1], other.nodes[otherGap + 1]);
  return starts + ends - leg(one, gap) - leg(other, otherGap);
}

function twoOpt(route: Route, gap: i32, laterGap: i32): bool {
  if (laterGap - gap < 2 || costOfCrossing(route, gap, route, laterGap) >= allowance) return false;
  if (hasWindows && jobAt(route.nodes[laterGap]).open > jobAt(route.nodes[gap + 1]).deadline) return false;
  const built = beginRoute(route.carrier);
  appendRun(built, route, 1, gap);
  appendReversed(built, route, gap + 1, laterGap);
  appendRun(built, route, laterGap + 1, route.count);
  return replaceWith(built);
}

function swapTails(one: Route, gap: i32, other: Route, otherGap: i32): bool {
  let cost = one.carrier.legCost(one.nodes[gap], other.nodes[otherGap + 1]) - leg(one, gap);
  cost += other.carrier.legCost(other.nodes[otherGap], one.nodes[gap + 1]) - leg(other, otherGap);
  if (cost >= allowance) return false;
  if (hasWindows && !(joinsInTime(one, gap, other, otherGap) && joinsInTime(other, otherGap, one, gap))) return false;
  if (cost + tradeCost(one, gap + 1, one.count, other, otherGap + 1, other.count) >= allowance) return false;
  return exchangeTails(one, gap, other, otherGap);
}

function joinHeads(one: Route, gap: i32, other: Route, otherGap: i32): bool {
  const cost = costOfCrossing(one, gap, other, otherGap);
  if (cost >= allowance || cost + tradeCost(one, gap + 1, one.count, other, 1, otherGap) >= allowance) return false;
  return crossHeads(one, gap, other, otherGap);
}

/** `side` is 0 to bring the order before the other one, and 1 to bring it after. */
function moveTogether(one: Route, stop: i32, other: Route, otherStop: i32, side: i32): bool {
  const gap = otherStop - 1 + side;
  if (one === other) {
    if (relocateWithin(one, stop, gap)) return true;
    return !hasPairs && twoOpt(one, min(stop, otherStop) - 1 + side, max(stop, otherStop) - 1 + side);
  }
  if (swapTails(one, stop - side, other, gap)) return true;
  if (!hasWindows && !hasPairs && joinHeads(one, stop - 1 + side, other, gap)) return true;
  if (jobAt(one.nodes[stop]).partner !== NONE) return false;
  return swap(one, stop, other, otherStop - 1 + 2 * side) || relocate(one, stop, other, gap);
}

/** Makes the first move around an order that seems to add less than `allowed`. False if there is none. */
export function moveLocally(place: i32, allowed: f64): bool {
  if (vehicleOf[place] === NONE) return false;
  allowance = allowed;
  const route = routes[vehicleOf[place]];
  const stop = stopOf(route, place);
  const neighbours = neighboursOf(place);
  const count = min(neighbourCount, NEIGHBOURS);
  const side = below(2);
  for (let tried = 0, index = below(count); tried < count; tried++, index = index + 1 === count ? 0 : index + 1) {
    const neighbour = neighbours[index];
    if (vehicleOf[neighbour] === NONE) continue;
    const other = routes[vehicleOf[neighbour]];
    if (moveTogether(route, stop, other, stopOf(other, neighbour), side)) return true;
  }
  return false;
}
