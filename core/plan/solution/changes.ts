// What a solve or an edit changed, for the dispatcher to look over.

import type { RowId } from '../../scenario/types.ts';
import { rowIdOf } from '../../scenario/visit-id.ts';
import type { Route, Solution } from '../model/solution.ts';
import { beginMs } from './stop-times.ts';

/** A smaller shift is not worth a call to the customer. */
const NOTICEABLE_SECONDS = 60;

export interface OrderChange {
  orderId: RowId;
  name: string;
  /** The route that it is on; for a dropped order, the one that it was on. */
  routeId: RowId;
}

export interface Changes {
  moved: (OrderChange & { fromRouteId: RowId; toRouteId: RowId })[];
  added: OrderChange[];
  /** No longer on any route: unassigned, excluded or deleted. */
  dropped: OrderChange[];
  /** The fewest orders whose moves within their routes explain the new sequences. */
  resequenced: OrderChange[];
  /** Service begins this much later (earlier if negative), by a minute or more. The largest shift comes first. */
  shifted: (OrderChange & { seconds: number })[];
  /** The routes whose driver needs a new sheet. */
  routeIds: RowId[];
  /** After less before. */
  totals: Solution['totals'];
}

interface Placement {
  order: OrderChange;
  position: number;
  beginSeconds: number;
}

function placements({ routes }: Solution): Map<RowId, Placement> {
  const found = new Map<RowId, Placement>();
  for (const { routeId, stops } of routes) {
    stops.forEach((stop, position) => {
      const { kind, id, name } = stop;
      if (kind !== 'order') return;
      found.set(id, { order: { orderId: id, name, routeId }, position, beginSeconds: beginMs(stop) / 1000 });
    });
  }
  return found;
}

/** The indices of a longest rising subsequence. */
function longestRise(values: number[]): Set<number> {
  const tails: number[] = [];
  const previous = values.map((value, index) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return tails[low - 1] ?? -1;
  });
  const rise = new Set<number>();
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) rise.add(index);
  return rise;
}

function resequencedOn({ routeId, stops }: Route, before: Map<RowId, Placement>): OrderChange[] {
  const stayed = stops.flatMap(({ kind, id, name }) => {
    const was = kind === 'order' ? before.get(id) : undefined;
    return was?.order.routeId === routeId ? { order: { orderId: id, name, routeId }, position: was.position } : [];
  });
  const inPlace = longestRise(stayed.map(({ position }) => position));
  return stayed.filter((_, index) => !inPlace.has(index)).map(({ order }) => order);
}

function changedRoutes(before: Solution, after: Solution, shifted: OrderChange[]): RowId[] {
  const outline = ({ stops }: Route): string =>
    JSON.stringify(stops.map(({ kind, id, share }) => [kind, id, share?.amount]));
  const outlines = new Map(before.routes.map((route) => [route.routeId, outline(route)]));
  const retimed = new Set(shifted.map(({ routeId }) => routeId));
  return after.routes
    .filter((route) => retimed.has(route.routeId) || outline(route) !== (outlines.get(route.routeId) ?? '[]'))
    .map(({ routeId }) => routeId);
}

export function changesBetween(before: Solution, after: Solution): Changes {
  const [old, present] = [placements(before), placements(after)];
  const moved: Changes['moved'] = [];
  const added: Changes['added'] = [];
  const shifted: Changes['shifted'] = [];
  for (const [id, { order, beginSeconds }] of present) {
    const was = old.get(id);
    if (!was) {
      added.push(order);
      continue;
    }
    const fromRouteId = was.order.routeId;
    if (fromRouteId !== order.routeId) moved.push({ ...order, fromRouteId, toRouteId: order.routeId });
    const seconds = Math.round(beginSeconds - was.beginSeconds);
    if (Math.abs(seconds) >= NOTICEABLE_SECONDS) shifted.push({ ...order, seconds });
  }
  shifted.sort((a, b) => Math.abs(b.seconds) - Math.abs(a.seconds));
  const totals = { ...after.totals };
  for (const key of Object.keys(totals) as (keyof Solution['totals'])[]) totals[key] -= before.totals[key];
  return {
    moved,
    added,
    dropped: [...old].filter(([id]) => !present.has(id) && !present.has(rowIdOf(id))).map(([, { order }]) => order),
    resequenced: after.routes.flatMap((route) => resequencedOn(route, old)),
    shifted,
    routeIds: changedRoutes(before, after, shifted),
    totals,
  };
}
