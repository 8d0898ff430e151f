import { GripVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RowId } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { openDialog } from '../store/index.ts';
import { moveHandle } from '../timeline/move/index.ts';

/** Drag it to move an order, or press it for a list of places with their costs. */
export function Grip({ orderId, name }: { orderId: RowId; name: string }): ReactNode {
  const t = useMessages().panels;
  return (
    <button
      type="button"
      className="grip"
      aria-label={t.move({ name })}
      title={t.gripHelp}
      {...moveHandle(orderId)}
      onClick={() => openDialog('move', { orderIds: [orderId] })}
    >
      <GripVertical aria-hidden />
    </button>
  );
}
