// The three ways to get a map.
import { Download, FolderOpen, Map as MapIcon } from 'lucide-react';
import type { FormEvent, ReactNode } from 'react';
import { DropZone, FileTrigger, isFileDropItem } from 'react-aria-components';
import type { Bounds } from '../../core/geo/types.ts';
import { MAX_PACKED_EXTRACT_MB } from '../../core/roads/region/limits.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { TextField } from '../ui/TextField.tsx';
import { AreaField } from './AreaField.tsx';
import type { MapSource } from './add-region.ts';
import { kilometresAcross, readArea } from './area.ts';
import { isWebAddress } from './download.ts';
import { DEFAULT_OVERPASS_URL, MAX_OVERPASS_SQUARE_KM } from './overpass.ts';
import type { Draft } from './use-draft.ts';

const EXTRACT_SITES = [
  ['Geofabrik', 'https://download.geofabrik.de/'],
  ['BBBike', 'https://extract.bbbike.org/'],
];

export interface SourceProps {
  draft: Draft;
  change(changes: Partial<Draft>): void;
  start(source: MapSource): void;
}

/** Goes on with the part to keep, unless that has been typed wrongly. */
function withPart({ draft, change }: SourceProps, goOn: (box: Bounds | null) => void): void {
  const box = readArea(draft.part);
  if (box || draft.part.trim() === '') goOn(box);
  else change({ isChecked: true });
}

function PartField({ draft, change }: SourceProps): ReactNode {
  const t = useMessages().regions;
  const isGiven = draft.part.trim() !== '';
  return (
    <Disclosure title={t.onlyPart} defaultOpen={isGiven}>
      <AreaField value={draft.part} onChange={(part) => change({ part })} isChecked={draft.isChecked && isGiven} />
    </Disclosure>
  );
}

export function FileSource(props: SourceProps): ReactNode {
  const t = useMessages().regions;
  const take = (file: File | undefined): void =>
    file && withPart(props, (box) => props.start({ kind: 'file', file, box }));
  return (
    <div className="stack">
      <DropZone
        className="regions-drop"
        aria-label={t.dropHere}
        onDrop={async ({ items }) => take(await items.find(isFileDropItem)?.getFile())}
      >
        <MapIcon aria-hidden />
        <strong>{t.dropHere}</strong>
        <span className="muted small">{t.fileKinds({ megabytes: MAX_PACKED_EXTRACT_MB })}</span>
        <FileTrigger onSelect={(files) => take(files?.[0])}>
          <Button variant="primary" icon={FolderOpen}>
            {t.chooseFile}
          </Button>
        </FileTrigger>
      </DropZone>
      <p className="cluster muted small">
        {t.whereFrom}
        {EXTRACT_SITES.map(([name, url]) => (
          <a key={name} href={url} target="_blank" rel="noreferrer">
            {name}
          </a>
        ))}
      </p>
      <PartField {...props} />
    </div>
  );
}

function DownloadForm({ onSubmit, children }: { onSubmit(): void; children: ReactNode }): ReactNode {
  const t = useMessages().regions;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onSubmit();
  };
  return (
    <form className="stack" noValidate onSubmit={submit}>
      {children}
      <div className="cluster">
        <Button type="submit" variant="primary" icon={Download}>
          {t.download}
        </Button>
      </div>
    </form>
  );
}

export function UrlSource(props: SourceProps): ReactNode {
  const { draft, change, start } = props;
  const t = useMessages().regions;
  const url = draft.url.trim();
  const submit = (): void =>
    isWebAddress(url) ? withPart(props, (box) => start({ kind: 'url', url, box })) : change({ isChecked: true });
  return (
    <DownloadForm onSubmit={submit}>
      <TextField
        type="url"
        label={t.link}
        value={draft.url}
        onChange={(text) => change({ url: text })}
        placeholder="https://"
        description={t.linkHelp}
        error={draft.isChecked && !isWebAddress(url) ? t.notLink : undefined}
      />
      <PartField {...props} />
    </DownloadForm>
  );
}

export function OverpassSource({ draft, change, start }: SourceProps): ReactNode {
  const t = useMessages().regions;
  const url = draft.server.trim() || DEFAULT_OVERPASS_URL;
  const submit = (): void => {
    const box = readArea(draft.area);
    const isSmall = box && kilometresAcross(box).reduce((width, height) => width * height) <= MAX_OVERPASS_SQUARE_KM;
    if (isSmall && isWebAddress(url)) start({ kind: 'overpass', url, box, name: draft.name });
    else change({ isChecked: true });
  };
  return (
    <DownloadForm onSubmit={submit}>
      <p className="muted small">{t.overpassIntro({ squareKm: MAX_OVERPASS_SQUARE_KM })}</p>
      <AreaField
        value={draft.area}
        onChange={(area) => change({ area })}
        maxSquareKm={MAX_OVERPASS_SQUARE_KM}
        isChecked={draft.isChecked}
      />
      <div className="regions-pair">
        <TextField label={t.name} value={draft.name} onChange={(name) => change({ name })} placeholder={t.myCity} />
        <TextField
          type="url"
          label={t.server}
          value={draft.server}
          onChange={(server) => change({ server })}
          placeholder={DEFAULT_OVERPASS_URL}
          error={draft.isChecked && !isWebAddress(url) ? t.notLink : undefined}
        />
      </div>
    </DownloadForm>
  );
}
