import { FolderOpen } from 'lucide-react';
import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import type { Source } from '../../core/learning/types.ts';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { useMessages } from '../i18n/react.ts';
import { useLearnedSpeeds } from '../store/speeds.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { adoptSpeeds } from './actions.ts';
import { KeptSpeeds } from './KeptSpeeds.tsx';
import { Report } from './Report.tsx';
import { SpeedsMap } from './SpeedsMap.tsx';
import { loadSpeeds } from './shelf.ts';
import { useLearning } from './use-learning.ts';
import './speeds.css';

function DropZone({ isAdding, onFiles }: { isAdding: boolean; onFiles(files: File[]): void }): ReactNode {
  const t = useMessages().speeds;
  const [isOver, setOver] = useState(false);
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    setOver(false);
    if (event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a drop does what the button inside does
    <div
      className="ui-drop"
      data-over={isOver || undefined}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <strong>{isAdding ? t.dropMore : t.drop}</strong>
      <p className="muted">{t.kinds}</p>
      <FileTrigger allowsMultiple onSelect={(files) => files?.length && onFiles([...files])}>
        <Button variant={isAdding ? 'secondary' : 'primary'} icon={FolderOpen}>
          {t.choose}
        </Button>
      </FileTrigger>
    </div>
  );
}

/** Whether the new speeds lack some of what the kept ones were learned from. */
const isReplacing = (fresh: LearnedSpeeds, kept?: LearnedSpeeds): boolean =>
  kept?.sources.some((source) => !fresh.sources.includes(source)) ?? false;

/** `files` were dropped on the page, and `sources` come from drivers' marks. Either is started on at once. */
export function SpeedsDialog({
  onClose,
  files,
  sources,
}: {
  onClose(): void;
  files?: File[];
  sources?: Source[];
}): ReactNode {
  const { speeds: t, ui } = useMessages();
  const kept = useLearnedSpeeds();
  const { state, start, reset } = useLearning();
  const begin = useEffectEvent(
    (dropped?: File[]) => void (dropped || sources ? start(dropped ?? [], { sources }) : loadSpeeds()),
  );
  useEffect(() => begin(files), [files]);

  const fresh = state.step === 'done' ? state.learning.speeds : null;
  const footer = fresh && (
    <>
      <Button onPress={reset}>{t.discard}</Button>
      <Button variant="primary" onPress={() => void adoptSpeeds(fresh).then(onClose)}>
        {t.use}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} onClose={onClose} isDismissable={state.step === 'idle'} footer={footer}>
      {state.step === 'working' ? (
        <div className="speeds-working">
          <Progress label={t.stages[state.progress.stage]} value={state.progress.done} />
          <Button autoFocus onPress={reset}>
            {ui.cancel}
          </Button>
        </div>
      ) : (
        <div className="speeds stack">
          {state.step === 'idle' && state.failure && <Notice tone="danger">{state.failure}</Notice>}
          {state.step === 'idle' && !kept && <p className="muted">{t.intro}</p>}
          {fresh && <strong role="status">{t.summary({ legs: fresh.legs, region: fresh.region.name })}</strong>}
          {fresh && isReplacing(fresh, kept) && <Notice tone="warning">{t.replaces}</Notice>}
          {state.step === 'done' && <Report {...state} onAnswer={(answers) => void start(state.files, answers)} />}
          {fresh ? <SpeedsMap speeds={fresh} /> : <DropZone isAdding={Boolean(kept)} onFiles={start} />}
          {!fresh && kept && <KeptSpeeds speeds={kept} />}
        </div>
      )}
    </Dialog>
  );
}
