// Stops that a driver has served although the plan has since given them to another route, or to none.
import type { Stop } from '../../scenario/plan.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Solution, Unassigned } from '../model/solution.ts';
import type { Marks } from './standing.ts';

export interface Stray {
  stop: Stop;
  /** The route that the plan has it on. */
  fromId: RowId | null;
  /** The route that served it; `null` if that is not in the plan. */
  toId: RowId | null;
}

function stopFor({ orderId, name, location }: Unassigned, like: Stop | undefined, atMs: number): Stop {
  const nothing = like?.loadAfter.map(() => 0) ?? [];
  return {
    ...{ kind: 'order', id: orderId, name, point: location.snapped, location, timeZone: like?.timeZone ?? 'UTC' },
    ...{ travelSeconds: 0, metres: 0, arriveMs: atMs, waitSeconds: 0, lateSeconds: 0, departMs: atMs, windows: [] },
    ...{ loaded: nothing, unloaded: nothing, loadAfter: nothing },
    ...{ line: null, arriveSide: null, departSide: null, finished: false },
  };
}

export function straysOf({ routes, unassigned }: Solution, marks: Marks, nowMs: number): Stray[] {
  const used = routes.filter(({ stops }) => stops.length > 0);
  const byName = new Map(used.map(({ name, routeId }) => [name, routeId]));
  const servedBy = (id: RowId): RowId | null => byName.get(marks.get(id)?.route ?? '') ?? null;
  const moved = used.flatMap(({ routeId: fromId, stops }) =>
    stops.flatMap((stop) => {
      const toId = stop.kind === 'order' ? servedBy(stop.id) : null;
      return toId === null || toId === fromId ? [] : { stop: { ...stop, finished: false }, fromId, toId };
    }),
  );
  const dropped = unassigned
    .filter(({ orderId }) => marks.has(orderId))
    .map((order) => {
      const stop = stopFor(order, used[0]?.stops[0], Math.min(nowMs, marks.get(order.orderId)?.atMs ?? nowMs));
      return { stop, fromId: null, toId: servedBy(order.orderId) };
    });
  return [...moved, ...dropped];
}
