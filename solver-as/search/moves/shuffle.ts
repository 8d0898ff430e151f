// A blind change to one route. On a small problem it reaches the plans that no chain of single insertions does, such as
// two orders that can only be served one after the other.

import { Flat, Ints } from '../../common/arrays';
import { placeCount } from '../model/problem';
import { NONE } from '../model/units';
import { appendNode, beginRoute, endRoute } from '../plan/build';
import { idleCarrier, idleKinds, working } from '../plan/idle';
import { jobAt } from '../plan/job';
import { admit, installRoute, routes } from '../plan/plan';
import { below, chance } from '../random';
import { pending } from './pending';

let nodes = changetype<Ints>(0);
let count = 0;

export function prepareShuffle(): void {
  nodes = Flat.of<i32>(3 * placeCount + 4);
}

function putAt(index: i32, node: i32): i32 {
  for (let slot = count++; slot > index; slot--) nodes[slot] = nodes[slot - 1];
  nodes[index] = node;
  return index;
}

function anyHeading(place: i32): i32 {
  const other = jobAt(place).otherHeading;
  return other !== NONE && chance(0.5) ? other : place;
}

/** Throws some of the pending orders, and perhaps renewals, into one route at random. They stay in `pending`. */
export function throwIntoRoute(): void {
  const drawn = below(working.size + idleKinds.size);
  if (working.size + idleKinds.size === 0) return;
  const source = routes[drawn < working.size ? working.at(drawn) : idleCarrier(drawn - working.size).index];
  const carrier = source.carrier;
  count = 0;
  for (let stop = 1; stop <= source.count; stop++) {
    if (jobAt(source.nodes[stop]).isOrder || chance(0.5)) nodes[count++] = source.nodes[stop];
  }
  for (let index = 0; index < pending.size; index++) {
    const job = jobAt(pending.at(index));
    if (!carrier.mayServe(job) || chance(0.3)) continue;
    const at = putAt(below(count + 1), anyHeading(job.place));
    if (job.partner !== NONE) putAt(at + 1 + below(count - at), anyHeading(job.partner));
  }
  while (carrier.renewalNodeCount > 0 && count < placeCount && chance(0.5)) {
    putAt(below(count + 1), carrier.renewalNodes[below(carrier.renewalNodeCount)]);
  }
  const route = beginRoute(carrier);
  for (let index = 0; index < count; index++) appendNode(route, nodes[index]);
  if (admit(endRoute(route))) installRoute(route);
}
