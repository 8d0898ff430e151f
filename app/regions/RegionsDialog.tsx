import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useMapStore } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import type { Step } from './add-region.ts';
import { RegionList } from './RegionList.tsx';
import { FileSource, OverpassSource, UrlSource } from './Sources.tsx';
import { useAdding } from './use-adding.ts';
import { useDraft } from './use-draft.ts';
import './regions.css';

const SOURCES = { file: FileSource, url: UrlSource, overpass: OverpassSource };

function StepProgress({ step }: { step: Step }): ReactNode {
  const t = useMessages().regions;
  const formats = useFormats();
  if (step.stage === 'waiting') return <Progress label={t.waiting({ seconds: step.seconds })} />;
  if (step.stage !== 'downloading')
    return <Progress label={t.steps[step.stage]} value={'done' in step ? step.done : undefined} />;
  const { received, total } = step;
  return (
    <Progress
      label={received > 0 ? t.downloading({ size: formats.bytes(received) }) : t.asking}
      value={total ? received / total : undefined}
    />
  );
}

/** `file` is one that was dropped on the page, and is started on at once. */
export function RegionsDialog({ onClose, file }: { onClose(): void; file?: File }): ReactNode {
  const t = useMessages().regions;
  const kit = useMessages().ui;
  const [draft, change] = useDraft();
  const { step, error, start, cancel } = useAdding(onClose);
  const isDrawing = useMapStore((state) => state.request !== null);
  const startOn = useEffectEvent((dropped: File) => void start({ kind: 'file', file: dropped, box: null }));
  useEffect(() => file && startOn(file), [file]);
  if (isDrawing) return null;

  const Source = SOURCES[draft.tab];
  const tabs = [
    { id: 'file', label: t.fromFile },
    { id: 'url', label: t.fromUrl },
    { id: 'overpass', label: t.fromOverpass },
  ] as const;
  return (
    <Dialog title={t.title} onClose={onClose} isDismissable={step === null}>
      {step ? (
        <div className="regions-working">
          <StepProgress step={step} />
          <Button autoFocus onPress={cancel}>
            {kit.cancel}
          </Button>
        </div>
      ) : (
        <div className="regions stack">
          <p className="muted">{t.intro}</p>
          {error && <Notice tone="danger">{error}</Notice>}
          <Tabs label={t.sources} tabs={tabs} selected={draft.tab} onChange={(tab) => change({ tab })}>
            <Source draft={draft} change={change} start={start} />
          </Tabs>
          <RegionList onUsed={onClose} />
        </div>
      )}
    </Dialog>
  );
}
