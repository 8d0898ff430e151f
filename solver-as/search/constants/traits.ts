// What the problem holds and lacks, so that the search pays only for the rules that are there.
import { Doubles, Flat } from '../../common/arrays';
import { Pin } from '../model/place';
import { dayCount, depotCount, dimensions, placeCount, vehicleCount } from '../model/problem';
import { NEVER, NONE } from '../model/units';
import { Carrier } from './fleet';
import { balancesTime, balancing, isTiny } from './goals';
import { hasSoftWindows, JobTable, jobsOn } from './job';
import { hasMissingLegs } from './matrix';
import { hasServiceFactors } from './service';

export let hasWindows = false;
/** A route's cost or validity depends on more than its legs and hard windows. */
export let needsDurations = false;
/** Some route may need the scheduler. */
export let hasRichRules = false;
export let hasTraffic = false;
export let hasLunches = false;
/** Some route is timed by the scheduler only when a trial is judged. */
export let hasRoughRoutes = false;
/** The load may rise along a route. Otherwise only its sum counts. */
export let loadsVary = false;
export let hasPairs = false;
export let hasRenewals = false;
export let hasOrderPenalties = false;
export let hasClustering = false;
export let hasPins = false;
export let hasRevenue = false;
/** Per dimension, one over the mean amount of an order; 0 where no order has any. */
export let perTypicalLoad = changetype<Doubles>(0);

function surveyJobs(jobs: JobTable): void {
  perTypicalLoad = Flat.of<f64>(dimensions);
  hasWindows = hasMissingLegs;
  for (let place = 0; place < placeCount; place++) {
    const job = jobs.at(place);
    for (let day = 0; day < dayCount; day++) {
      const daily = jobsOn(day).at(place);
      hasWindows = hasWindows || daily.open > 0 || daily.deadline < NEVER - 1;
    }
    hasRichRules = hasRichRules || job.rich;
    if (!job.isOrder) continue;
    hasPairs = hasPairs || job.partner !== NONE;
    hasRevenue = hasRevenue || job.order.revenue > 0;
    hasPins = hasPins || job.order.pin !== Pin.Free;
    for (let dimension = 0; dimension < dimensions; dimension++) {
      loadsVary = loadsVary || job.pickup[dimension] > 0;
      perTypicalLoad[dimension] += max(job.delivery[dimension], job.pickup[dimension]);
    }
  }
  for (let dimension = 0; dimension < dimensions; dimension++) {
    const total = perTypicalLoad[dimension];
    perTypicalLoad[dimension] = total > 0 ? f64(placeCount - depotCount) / total : 0;
  }
}

function dependsOnDuration(carrier: Carrier): bool {
  const vehicle = carrier.vehicle;
  if (min(vehicle.maxTotalTime, min(vehicle.maxTravelTime, vehicle.overtimeStart)) < NEVER) return true;
  return vehicle.maxSteps < Infinity || vehicle.arriveDepartDelay > 0 || (hasWindows && vehicle.costPerTick > 0);
}

export function surveyProblem(jobs: JobTable, fleet: Flat<Carrier>): void {
  surveyJobs(jobs);
  let hasLatestEnds = false;
  for (let index = 0; index < vehicleCount; index++) {
    const carrier = fleet[index];
    hasLatestEnds = hasLatestEnds || carrier.vehicle.latestEnd < NEVER;
    hasRenewals = hasRenewals || carrier.renewalNodeCount > 0;
    hasRichRules = hasRichRules || carrier.rich || hasRenewals;
    hasLunches = hasLunches || carrier.hasLunch;
    hasTraffic = hasTraffic || carrier.inTraffic;
    hasOrderPenalties = hasOrderPenalties || carrier.vehicle.hasOrderPenalty;
    hasClustering = hasClustering || carrier.clustering > 0;
    loadsVary = loadsVary || hasRenewals || carrier.vehicle.underway;
    needsDurations = needsDurations || dependsOnDuration(carrier);
  }
  needsDurations =
    needsDurations ||
    hasRichRules ||
    hasLunches ||
    hasSoftWindows ||
    hasServiceFactors ||
    (balancing > 0 && balancesTime);
  hasRoughRoutes = hasTraffic || hasLunches || hasSoftWindows;
  // Where no time is bounded, traffic only changes what a route costs, and the matrix alone can steer.
  needsDurations = needsDurations || (hasTraffic && (hasWindows || hasLatestEnds || isTiny));
  hasWindows = hasWindows || needsDurations || hasLatestEnds;
}
