import { CloudDownload, FolderOpen } from 'lucide-react';
import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { DEMO_REGION_ID } from '../../../core/demo/files.ts';
import type { AddedSet, AddressSource } from '../../../core/formats/address-sources/add.ts';
import { OVERTURE, OVERTURE_CATALOGUE } from '../../../core/formats/address-sources/overture/name.ts';
import { useMessages } from '../../i18n/react.ts';
import { useRegion } from '../../regions/store.ts';
import { openDialog } from '../../store/dialog.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { AddedNotice, AddedSets } from './AddedSets.tsx';
import { addToRegion, removeFromRegion } from './change-region.ts';
import { useJob } from './use-job.ts';
import './numbers.css';

/** `files` were dropped on the page, and are started on at once. */
export function NumbersDialog({ files, onClose }: { files?: File[]; onClose(): void }): ReactNode {
  const { numbers: t, ui, import: importing } = useMessages();
  const info = useRegion((state) => state.current?.region.info);
  const job = useJob();
  const [done, setDone] = useState(0);
  const [added, setAdded] = useState<AddedSet[]>([]);
  const [credit, setCredit] = useState('');
  const [catalogue, setCatalogue] = useState(OVERTURE_CATALOGUE);
  const isOwn = info !== undefined && info.id !== DEMO_REGION_ID;

  const add = (sources: AddressSource[]): void => {
    if (!isOwn || job.isRunning || sources.length === 0) return;
    setDone(0);
    setAdded([]);
    void job.run(async (signal) => setAdded(await addToRegion(sources, setDone, signal)));
  };
  const addFiles = (chosen: Iterable<File>): void =>
    add([...chosen].map((file) => ({ name: file.name, file, credit })));
  const startOn = useEffectEvent(addFiles);
  useEffect(() => files && startOn(files), [files]);
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    addFiles(event.dataTransfer.files);
  };
  const remove = (name: string): void => {
    setAdded([]);
    void job.run(() => removeFromRegion(name));
  };

  if (!isOwn)
    return (
      <Dialog title={t.title} onClose={onClose}>
        <Notice actions={<Button onPress={() => openDialog('regions')}>{importing.loadOtherMap}</Button>}>
          {t.needsMap}
        </Notice>
      </Dialog>
    );
  const footer = job.isRunning ? (
    <Button autoFocus onPress={job.cancel}>
      {ui.cancel}
    </Button>
  ) : (
    <Button onPress={onClose}>{t.done}</Button>
  );
  return (
    <Dialog title={`${t.title} · ${info.name}`} onClose={onClose} isDismissable={!job.isRunning} footer={footer}>
      {job.isRunning ? (
        <Progress label={t.adding} value={done || undefined} />
      ) : (
        // biome-ignore lint/a11y/noStaticElementInteractions: a drop does what the button inside does
        <div className="numbers" onDrop={onDrop}>
          <p className="muted">{t.intro}</p>
          {job.error && <Notice tone="danger">{job.error}</Notice>}
          {added.map((set) => (
            <AddedNotice key={set.name} set={set} />
          ))}
          <section className="numbers-way">
            <h3>{OVERTURE}</h3>
            <p className="muted small">
              {t.overture({ host: URL.canParse(catalogue) ? new URL(catalogue).host : catalogue })}{' '}
              {info.country === 'GB' && t.notBritain}
            </p>
            <Button variant="primary" icon={CloudDownload} onPress={() => add([{ catalogue }])}>
              {t.getOverture}
            </Button>
          </section>
          <section className="numbers-way">
            <h3>{t.file}</h3>
            <p className="muted small">{t.fileKinds}</p>
            <FileTrigger allowsMultiple onSelect={(chosen) => addFiles(chosen ?? [])}>
              <Button icon={FolderOpen}>{importing.chooseFiles}</Button>
            </FileTrigger>
          </section>
          <Disclosure title={t.more}>
            <div className="numbers">
              <TextField label={t.credit} description={t.creditHelp} value={credit} onChange={setCredit} />
              <TextField
                label={t.catalogue}
                type="url"
                value={catalogue}
                onChange={(text) => setCatalogue(text.trim())}
              />
            </div>
          </Disclosure>
          <AddedSets sets={info.addressSets} onRemove={remove} />
        </div>
      )}
    </Dialog>
  );
}
