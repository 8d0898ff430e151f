// Quick looks at what a move would do to driving, windows and loads, before any route is built.
import { jobAt } from '../constants/job';
import { hasWindows, loadsVary, perTypicalLoad } from '../constants/traits';
import { dimensions } from '../model/problem';
import { Relaxation } from '../route/relaxation';
import { Route } from '../route/route';

export function gapCost(route: Route, gap: i32): f64 {
  const vehicle = route.carrier.vehicle;
  return f64(route.legTimes[gap]) * vehicle.costPerTick + f64(route.legSteps[gap]) * vehicle.costPerStep;
}

/** What it adds to put a node into one gap, or in place of the stop between two gaps. */
export function costThrough(route: Route, firstGap: i32, node: i32, lastGap: i32): f64 {
  const through =
    route.carrier.legCost(route.nodes[firstGap], node) + route.carrier.legCost(node, route.nodes[lastGap + 1]);
  return through - gapCost(route, firstGap) - (lastGap > firstGap ? gapCost(route, lastGap) : 0);
}

export function inTimeThrough(route: Route, firstGap: i32, node: i32, lastGap: i32): bool {
  if (!hasWindows) return true;
  const matrix = route.carrier.matrix;
  const job = route.carrier.jobAt(node);
  const begin = job.begin(route.depart[firstGap] + route.paced(firstGap, matrix.time(route.nodes[firstGap], node)));
  return (
    begin <= job.deadline &&
    begin + job.service + route.paced(lastGap, matrix.time(node, route.nodes[lastGap + 1])) <= route.latest[lastGap]
  );
}

export function joinsInTime(head: Route, gap: i32, tail: Route, tailGap: i32): bool {
  return (
    head.depart[gap] + head.paced(gap, head.carrier.matrix.time(head.nodes[gap], tail.nodes[tailGap + 1])) <=
    tail.latest[tailGap]
  );
}

function loadOf(route: Route, first: i32, last: i32, dimension: i32): f64 {
  let sum: f64 = 0;
  for (let stop = first; stop <= last; stop++) sum += jobAt(route.nodes[stop]).delivery[dimension];
  return sum;
}

/** What overloads add to the cost when two routes trade runs of stops. */
export function tradeCost(
  one: Route,
  first: i32,
  last: i32,
  other: Route,
  otherFirst: i32,
  otherLast: i32,
  relaxation: Relaxation,
): f64 {
  if (loadsVary) return 0;
  let added = -one.overload - other.overload;
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const given = loadOf(one, first, last, dimension) - loadOf(other, otherFirst, otherLast, dimension);
    const excess = max(0, one.load[dimension] - given - one.carrier.vehicle.capacity[dimension]);
    const otherExcess = max(0, other.load[dimension] + given - other.carrier.vehicle.capacity[dimension]);
    added += (excess + otherExcess) * perTypicalLoad[dimension];
  }
  return added === 0 ? 0 : added * relaxation.overloadPenalty;
}

export function costOfLeaving(route: Route, stop: i32): f64 {
  return (
    route.carrier.legCost(route.nodes[stop - 1], route.nodes[stop + 1]) -
    gapCost(route, stop - 1) -
    gapCost(route, stop)
  );
}

/** What it adds to join the starts of two gaps to each other, and likewise their ends. */
export function costOfCrossing(one: Route, gap: i32, other: Route, otherGap: i32): f64 {
  const starts = one.carrier.legCost(one.nodes[gap], other.nodes[otherGap]);
  const ends = other.carrier.legCost(one.nodes[gap + 1], other.nodes[otherGap + 1]);
  return starts + ends - gapCost(one, gap) - gapCost(other, otherGap);
}
