// The per-gap summaries of time. They are exact for a plain route, and never stricter than the truth for a rich one.
import { Job, jobAt } from '../constants/job';
import { openNode } from '../constants/matrix';
import { hasPairs } from '../constants/traits';
import { NEVER } from '../model/units';
import { Route } from './route';

function startJob(route: Route): Job {
  return jobAt(route.carrier.vehicle.underway ? openNode() : route.carrier.startNode);
}

/** For hard windows alone. Renews the departures after `gap`. Past `settled` it ends at the first that is unchanged. */
export function pushDepartures(route: Route, gap: i32, settled: i32): bool {
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const depart = route.depart;
  const count = route.count;
  let time = depart[gap];
  for (let stop = gap + 1; stop <= count; stop++) {
    const job = jobAt(nodes[stop]);
    time = max(time + legTimes[stop - 1], job.open);
    if (time > job.deadline) return false;
    time += job.service;
    if (stop > settled && depart[stop] === time) return true;
    depart[stop] = time;
  }
  return count === 0 || time + legTimes[count] <= route.latest[count];
}

/** The same backwards, for the latest arrivals. */
export function pullArrivals(route: Route, gap: i32, settled: i32): void {
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const latest = route.latest;
  let time = latest[gap];
  for (let stop = gap; stop > 0; stop--) {
    const job = jobAt(nodes[stop]);
    time = min(time - legTimes[stop] - job.service, job.deadline);
    if (stop < settled && latest[stop - 1] === time) return;
    latest[stop - 1] = time;
  }
}

export function traceWindows(route: Route): bool {
  const vehicle = route.carrier.vehicle;
  const start = startJob(route);
  const end = jobAt(route.carrier.endNode);
  const begin = start.begin(vehicle.earliestStart);
  route.depart[0] = begin > start.deadline ? NEVER : begin + vehicle.startServiceTime;
  route.latest[route.count] = min(end.deadline, min(route.endBy, NEVER - 1) - vehicle.endServiceTime);
  if (!pushDepartures(route, 0, NEVER)) return false;
  pullArrivals(route, route.count, 0);
  return true;
}

function traceForward(route: Route): bool {
  const endBy = route.endBy;
  const carrier = route.carrier;
  const vehicle = carrier.vehicle;
  const count = route.count;
  const start = startJob(route);
  const earliestStart = max(vehicle.earliestStart, route.inbound);
  let startBy = min(vehicle.latestStart, start.deadline);
  let busy = vehicle.startServiceTime;
  let time = earliestStart > startBy ? NEVER : min(NEVER, start.begin(earliestStart) + busy);
  let driving = 0;
  for (let gap = 0; gap <= count; gap++) {
    route.depart[gap] = time;
    route.busyBefore[gap] = busy;
    route.startBy[gap] = startBy;
    const job = jobAt(route.nodes[gap + 1]);
    const drive = carrier.drive(route.legTimes[gap], route.legSteps[gap]);
    time = job.begin(time + drive);
    if (time > job.deadline || route.legTimes[gap] >= NEVER) return false;
    const service = gap < count ? carrier.serviceAt(job) : vehicle.endServiceTime;
    startBy = min(startBy, job.deadline - busy - drive);
    driving += drive;
    busy += drive + service;
    time += service;
    if (time >= NEVER) return false;
  }
  route.driving = driving;
  route.service = busy - driving;
  route.leastDuration = max(busy + carrier.breakTime, time - min(startBy, endBy - busy));
  return time <= endBy && driving <= carrier.maxDriving && route.leastDuration <= vehicle.maxTotalTime;
}

function traceBackward(route: Route): void {
  const carrier = route.carrier;
  const end = jobAt(carrier.endNode);
  let busy = carrier.vehicle.endServiceTime;
  let latest = end.arriveBy(min(route.endBy, NEVER - 1) - busy);
  let endFrom = end.open + busy;
  let punctual = NEVER;
  for (let gap = route.count; ; gap--) {
    route.latest[gap] = latest;
    route.busyAfter[gap] = busy;
    route.endFrom[gap] = endFrom;
    route.punctual[gap] = punctual;
    route.rideSlack[gap] = NEVER;
    if (gap === 0) return;
    const job = jobAt(route.nodes[gap]);
    const service = carrier.serviceAt(job);
    const spent = service + carrier.drive(route.legTimes[gap], route.legSteps[gap]);
    busy += spent;
    latest = job.arriveBy(latest - spent);
    endFrom = max(endFrom, job.open + busy);
    punctual = min(punctual - spent, max(job.punctualUntil, route.depart[gap] - service));
  }
}

function traceRides(route: Route): bool {
  for (let second = 2; second <= route.count; second++) {
    const job = jobAt(route.nodes[second]);
    if (!job.isSecond || job.order.maxTransit >= NEVER) continue;
    let first = second - 1;
    while (jobAt(route.nodes[first]).place !== job.partner) first--;
    const slack = job.order.maxTransit - (route.busyBefore[second] - job.service - route.busyBefore[first]);
    if (slack < 0) return false;
    for (let gap = first; gap < second; gap++) route.rideSlack[gap] = min(route.rideSlack[gap], slack);
  }
  return true;
}

/** Duration segments (Vidal et al. 2013) before and after each gap. False if the route cannot be driven. */
export function traceDurations(route: Route): bool {
  const possible = traceForward(route);
  if (route.used && !possible) return false;
  if (!route.used) route.driving = route.leastDuration = 0;
  traceBackward(route);
  return !hasPairs || traceRides(route);
}
