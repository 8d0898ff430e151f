import { ArchiveRestore, ArrowLeft, Download } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { backUp, restore } from './backups.ts';
import { Comparison } from './Comparison.tsx';
import { DayList } from './DayList.tsx';
import { currentDay } from './open-day.ts';
import type { Summary } from './records.ts';
import { StorageNotice } from './StorageNotice.tsx';
import { listDays, useShelf } from './shelf.ts';

function useDays(): Summary[] | null {
  const [days, setDays] = useState<Summary[] | null>(null);
  useEffect(() => {
    const load = async (): Promise<void> => {
      const { changes } = useShelf.getState();
      const listed = await listDays();
      if (changes === useShelf.getState().changes) setDays(listed);
    };
    void load();
    return useShelf.subscribe(load);
  }, []);
  return days;
}

export function LibraryDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useMessages().library;
  const days = useDays();
  const [compared, setCompared] = useState<StoredDay | null>(null);
  if (compared) {
    const back = (
      <Button icon={ArrowLeft} onPress={() => setCompared(null)}>
        {t.back}
      </Button>
    );
    return (
      <Dialog key="comparison" title={t.comparison} size="large" onClose={onClose} footer={back}>
        <Comparison days={[currentDay(), compared]} />
      </Dialog>
    );
  }
  const footer = (
    <>
      <FileTrigger onSelect={(files) => files?.[0] && void restore(files[0])}>
        <Button icon={ArchiveRestore}>{t.restore}</Button>
      </FileTrigger>
      <Button icon={Download} isDisabled={!days} onPress={backUp}>
        {t.backUp}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} onClose={onClose} footer={footer}>
      <div className="stack">
        {days?.length === 0 && <p className="muted">{t.empty}</p>}
        {days && <DayList days={days} onCompare={setCompared} />}
        <StorageNotice />
      </div>
    </Dialog>
  );
}
