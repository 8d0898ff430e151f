// The per-gap summaries of time, where only hard windows count.
import { Job } from '../constants/job';
import { openNode } from '../constants/matrix';
import { NEVER } from '../model/units';
import { Route } from './route';

export function startJob(route: Route): Job {
  return route.carrier.jobAt(route.carrier.vehicle.underway ? openNode() : route.carrier.startNode);
}

/** For hard windows alone. Renews the departures after `gap`. Past `settled` it ends at the first that is unchanged. */
export function pushDepartures(route: Route, gap: i32, settled: i32): bool {
  const jobs = route.carrier.jobs;
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const depart = route.depart;
  const count = route.count;
  let time = depart[gap];
  for (let stop = gap + 1; stop <= count; stop++) {
    const job = jobs.at(nodes[stop]);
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
  const jobs = route.carrier.jobs;
  const nodes = route.nodes;
  const legTimes = route.legTimes;
  const latest = route.latest;
  let time = latest[gap];
  for (let stop = gap; stop > 0; stop--) {
    const job = jobs.at(nodes[stop]);
    time = min(time - legTimes[stop] - job.service, job.deadline);
    if (stop < settled && latest[stop - 1] === time) return;
    latest[stop - 1] = time;
  }
}

export function traceWindows(route: Route): bool {
  const vehicle = route.carrier.vehicle;
  const start = startJob(route);
  const end = route.carrier.jobAt(route.carrier.endNode);
  const begin = start.begin(vehicle.earliestStart);
  route.depart[0] = begin > start.deadline ? NEVER : begin + vehicle.startServiceTime;
  route.latest[route.count] = min(end.deadline, min(route.endBy, NEVER - 1) - vehicle.endServiceTime);
  if (!pushDepartures(route, 0, NEVER)) return false;
  pullArrivals(route, route.count, 0);
  return true;
}
