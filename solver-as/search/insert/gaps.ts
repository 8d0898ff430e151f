import { Pin } from '../model/place';
import { NONE } from '../model/units';
import { Job, jobAt } from '../plan/job';
import { Route } from '../plan/route';
import { hasPins } from '../plan/traits';
import { setGaps } from './scan';

function pinAt(route: Route, stop: i32): Pin {
  return jobAt(route.nodes[stop]).order.pin;
}

function applyPins(route: Route, job: Job): bool {
  const order = job.order;
  const count = route.count;
  let first = 0;
  let last = count;
  if (count > 0) {
    // A vehicle under way may have to renew before its first order.
    const firstOrder = jobAt(route.nodes[1]).isOrder ? 1 : 2;
    const lastOrder = jobAt(route.nodes[count]).isOrder ? count : count - 1;
    if (pinAt(route, firstOrder) === Pin.First) first = firstOrder;
    if (pinAt(route, lastOrder) === Pin.Last) last = lastOrder - 1;
    if (order.pin === Pin.First) last = min(last, firstOrder - 1);
    if (order.pin === Pin.Last) first = max(first, lastOrder);
  }
  if (order.pin === Pin.Sequence && order.pinnedRank !== NONE) {
    for (let stop = 1; stop <= count; stop++) {
      const other = jobAt(route.nodes[stop]).order;
      if (other.pin !== Pin.Sequence || other.pinnedRank === NONE) continue;
      if (other.pinnedRank < order.pinnedRank) first = max(first, stop);
      else if (other.pinnedRank > order.pinnedRank) last = min(last, stop - 1);
    }
  }
  setGaps(first, last);
  return first <= last;
}

/** Sets the gaps to those that anchors and kept sequences leave open to the order. False if there are none. */
export function openGaps(route: Route, job: Job): bool {
  if (hasPins) return applyPins(route, job);
  setGaps(0, route.count);
  return true;
}
