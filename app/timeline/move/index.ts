// One way to move an order by hand, for the timeline, the lists and the map.
import type { CSSProperties, KeyboardEvent, PointerEvent } from 'react';
import type { RowId } from '../../../core/scenario/types.ts';
import { pickUpOrder } from './keyboard.ts';
import { pressOrder } from './pointer.ts';

export { dropOnOrder, dropOnRoute, dropOnUnassigned, useDropMark } from './drop-zones.ts';

export interface MoveHandle {
  onPointerDown(event: PointerEvent): void;
  onKeyDown(event: KeyboardEvent): void;
  style: CSSProperties;
}

const HANDLE_STYLE: CSSProperties = { touchAction: 'none', cursor: 'grab', userSelect: 'none' };

/** The props of a focusable grip. Space picks the order up; a plain click or Enter is left to the element. */
export function moveHandle(orderId: RowId): MoveHandle {
  return {
    onPointerDown: (event) => pressOrder(orderId, event.nativeEvent),
    onKeyDown(event: KeyboardEvent): void {
      if (event.key !== ' ') return;
      event.preventDefault();
      event.stopPropagation();
      pickUpOrder(orderId, 'vertical', event.currentTarget);
    },
    style: HANDLE_STYLE,
  };
}
