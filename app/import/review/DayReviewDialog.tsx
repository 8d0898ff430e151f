import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { AddressReview } from './AddressReview.tsx';
import { useDayRows } from './day-rows.ts';
import '../import.css';

export function DayReviewDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages();
  const footer = (
    <Button variant="primary" onPress={onClose}>
      {t.numbers.done}
    </Button>
  );
  return (
    <Dialog title={t.import.addresses} size="large" onClose={onClose} footer={footer}>
      <AddressReview note={t.review.dayNote} {...useDayRows()} />
    </Dialog>
  );
}
