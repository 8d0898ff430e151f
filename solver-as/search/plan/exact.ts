// Hands a route to the scheduler.
import { Flat, Ints } from '../../common/arrays';
import { depotCount, nodeCount, placeCount, vehicleCount } from '../model/problem';
import { NONE } from '../model/units';
import { createDraft, Draft } from '../schedule/draft';
import { Scheduler } from '../schedule/index';
import { carriers } from './fleet';
import { jobAt } from './job';
import { Matrix, matrices, modeCount } from './matrix';
import { Route } from './route';
import { hasPairs } from './traits';

let scheduler = changetype<Scheduler>(0);
let draft = changetype<Draft>(0);
let nodeOfPlace = changetype<Ints>(0);

function setDirectLeg(matrix: Matrix, first: i32, second: i32): void {
  const place = jobAt(second).place;
  matrix.directTimes[place] = matrix.time(first, second);
  matrix.directSteps[place] = matrix.distance(first, second);
}

export function prepareExactTiming(): void {
  scheduler = new Scheduler();
  draft = createDraft(0, 0);
  nodeOfPlace = Flat.of<i32>(placeCount);
  for (let place = depotCount; place < placeCount; place++) {
    if (!jobAt(place).isSecond) continue;
    for (let mode = 0; mode < modeCount; mode++) setDirectLeg(matrices[mode], jobAt(place).partner, place);
  }
}

/** The direct leg of a pair depends on the headings that the route uses. */
function followHeadings(route: Route): void {
  for (let stop = 1; stop <= route.count; stop++) {
    const node = route.nodes[stop];
    const job = jobAt(node);
    if (job.partner === NONE) continue;
    nodeOfPlace[job.place] = node;
    if (job.isSecond) setDirectLeg(route.carrier.matrix, nodeOfPlace[job.partner], node);
  }
}

/** Sets the route's `timedCost` and `totalTime`, unless it breaks a rule or costs `cutoff` or more. */
export function timeExactly(route: Route, cutoff: f64): bool {
  if (hasPairs && nodeCount > placeCount) followHeadings(route);
  draft.count = route.count;
  draft.nodes = route.nodes.from(1);
  draft.legTimes = route.legTimes;
  draft.legSteps = route.legSteps;
  draft.directTimes = route.carrier.matrix.directTimes;
  draft.directSteps = route.carrier.matrix.directSteps;
  const outcome = scheduler.schedule(route.carrier.vehicle, draft, cutoff);
  if (!outcome) return false;
  route.timedCost = outcome.cost;
  route.totalTime = outcome.totalTime;
  return true;
}

export function countExcessTransit(counts: bool): void {
  for (let index = 0; index < vehicleCount; index++) {
    carriers[index].vehicle.perExcessTick = counts ? carriers[index].perExcessTick : 0;
  }
}
