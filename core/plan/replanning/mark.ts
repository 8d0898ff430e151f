// What a driver says of a stop. Marks of the first version have only an order and a state.
import type { RowId } from '../../scenario/types.ts';

export const FAILURE_REASONS = ['absent', 'closed', 'refused', 'address', 'access', 'goods', 'time', 'other'] as const;
export type FailureReason = (typeof FAILURE_REASONS)[number];

/** `open` is a mark that was taken back. It is kept, so that an older report cannot bring the mark back. */
export const MARK_STATES = ['done', 'failed', 'open'] as const;

export interface DriverMark {
  /** The `id` of the stop. */
  orderId: RowId;
  state: (typeof MARK_STATES)[number];
  /** The name of the route whose driver made it. */
  route?: string;
  /** When the driver gave it this state, by the phone's clock. */
  atMs?: number;
  /** When anything in it last changed. It only grows: of two marks of a stop from one phone, the later one holds. */
  changedMs?: number;
  reason?: FailureReason;
  note?: string;
  /** Who took the goods. */
  receiver?: string;
  hasSignature?: true;
  hasPhoto?: true;
  /** The dispatcher made it, as when a driver phones in. */
  byHand?: true;
}

export type StandingMark = DriverMark & { state: 'done' | 'failed' };

export function isStanding(mark: DriverMark): mark is StandingMark {
  return mark.state !== 'open';
}
