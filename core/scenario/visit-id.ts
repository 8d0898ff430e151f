// Each visit of a split order has an id of its own, so that marks, moves and re-plans tell the visits apart.
import { routeRowId } from './route-ids.ts';
import type { RowId } from './types.ts';

const FURTHER_VISIT = /~(\d+)$/;

/** The first visit has the order's own id. `rank` counts from 1, and says nothing of which visit comes first. */
export function visitId(orderId: RowId, rank: number): RowId {
  return rank === 1 ? orderId : `${orderId}~${rank}`;
}

export function visitRank(id: RowId): number {
  return Number(FURTHER_VISIT.exec(id)?.[1] ?? 1);
}

/** The row that a stop, a mark, a planned visit or one day's route belongs to. Any other id comes back as it is. */
export function rowIdOf(id: RowId): RowId {
  return id.includes('~') ? id.replace(FURTHER_VISIT, '') : routeRowId(id);
}

/** Rows, or anything kept per row, by id. The id of a visit finds its order's entry. */
export class ByRowId<Value> extends Map<RowId, Value> {
  // As in a Map, asking for an id that is not there, such as that of the stop before the first, finds nothing.
  override get(id: RowId = ''): Value | undefined {
    return super.get(id) ?? super.get(rowIdOf(id));
  }

  override has(id: RowId = ''): boolean {
    return super.has(id) || super.has(rowIdOf(id));
  }
}
