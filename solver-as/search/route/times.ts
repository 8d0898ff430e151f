// The per-gap summaries of time, where only hard windows count.
import { Job } from '../constants/job';
import { openNode } from '../constants/matrix';
import { NEVER } from '../model/units';
import { Route } from './route';

export function startJob(route: Route): Job {
  return route.carrier.jobAt(route.carrier.vehicle.underway ? openNode() : route.carrier.startNode);
}

/** Renews the departures after `gap`. Past `settled` it ends at the first that is unchanged. Returns the warp met. */
export function pushDepartures(route: Route, gap: i32, settled: i32): f64 {
  const jobs = route.carrier.jobs;
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const depart = route.depart;
  const count = route.count;
  let time = depart[gap];
  let warp: i64 = 0;
  for (let stop = gap + 1; stop <= count; stop++) {
    const job = jobs.at(nodes[stop]);
    const begin = max(time + legTimes[stop - 1], job.open);
    time = min(begin, job.deadline);
    warp += begin - time;
    time += job.service;
    if (stop > settled && depart[stop] === time) break;
    depart[stop] = time;
  }
  return f64(warp);
}

/** The same backwards, for the latest arrivals. */
export function pullArrivals(route: Route, gap: i32, settled: i32): void {
  const jobs = route.carrier.jobs;
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const latest = route.latest;
  let time = latest[gap];
  for (let stop = gap; stop > 0; stop--) {
    const job = jobs.at(nodes[stop]);
    time = max(job.open, min(time - legTimes[stop] - job.service, job.deadline));
    if (stop < settled && latest[stop - 1] === time) return;
    latest[stop - 1] = time;
  }
}

export function warpIn(route: Route, gap: i32): i32 {
  return max(0, route.depart[gap] + route.legTimes[gap] - route.latest[gap]);
}

export function traceWindows(route: Route, mayWarp: bool): bool {
  const vehicle = route.carrier.vehicle;
  const start = startJob(route);
  const end = route.carrier.jobAt(route.carrier.endNode);
  const begin = start.begin(vehicle.earliestStart);
  route.depart[0] = begin > start.deadline ? NEVER : begin + vehicle.startServiceTime;
  route.latest[route.count] = min(end.deadline, min(route.endBy, NEVER - 1) - vehicle.endServiceTime);
  if (route.count === 0) return true;
  route.warp = pushDepartures(route, 0, NEVER) + warpIn(route, route.count);
  if (route.warp > 0 && !mayWarp) return false;
  pullArrivals(route, route.count, 0);
  return true;
}
