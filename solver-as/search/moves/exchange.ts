// Builds the routes of the moves that work on two routes at once.
import { appendReversed, appendRun, beginRoute, endRoute } from '../plan/build';
import { admit, installRoute } from '../plan/plan';
import { Route, returnRoute } from '../plan/route';

/** Both or neither. */
export function admitBoth(one: Route, other: Route): bool {
  if (!admit(one)) {
    returnRoute(other);
    return false;
  }
  if (admit(other)) return true;
  returnRoute(one);
  return false;
}

export function installBoth(one: Route, other: Route): bool {
  if (!admitBoth(one, other)) return false;
  installRoute(one);
  installRoute(other);
  return true;
}

function headAndTail(head: Route, headGap: i32, tail: Route, tailGap: i32): Route {
  const route = beginRoute(head.carrier);
  appendRun(route, head, 1, headGap);
  appendRun(route, tail, tailGap + 1, tail.count);
  return endRoute(route);
}

/** Each route goes on from its gap as the other did. */
export function exchangeTails(one: Route, gap: i32, other: Route, otherGap: i32): bool {
  return installBoth(headAndTail(one, gap, other, otherGap), headAndTail(other, otherGap, one, gap));
}

/** One route joins the two heads and the other the two tails, which drives one of each backwards. */
export function crossHeads(one: Route, gap: i32, other: Route, otherGap: i32): bool {
  const heads = beginRoute(one.carrier);
  appendRun(heads, one, 1, gap);
  appendReversed(heads, other, 1, otherGap);
  const tails = beginRoute(other.carrier);
  appendReversed(tails, one, gap + 1, one.count);
  appendRun(tails, other, otherGap + 1, other.count);
  return installBoth(endRoute(heads), endRoute(tails));
}
