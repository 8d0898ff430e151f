import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';

/** Escape stays, so that no number of them loses a review. */
export function LeaveDialog({ onStay, onLeave }: { onStay(): void; onLeave(): void }): ReactNode {
  const t = useMessages().review;
  const footer = (
    <>
      <Button variant="danger" onPress={onLeave}>
        {t.discard}
      </Button>
      <Button variant="primary" autoFocus onPress={onStay}>
        {t.stay}
      </Button>
    </>
  );
  return (
    <Dialog title={t.leaveTitle} size="small" onClose={onStay} footer={footer}>
      <p>{t.leaveText}</p>
    </Dialog>
  );
}
