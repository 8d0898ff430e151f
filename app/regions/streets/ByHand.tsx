// The way that needs no service: the user downloads a file and drops it in.
import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone, FileTrigger, isFileDropItem } from 'react-aria-components';
import type { Survey } from '../../../core/areas/survey.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { Button } from '../../ui/Button.tsx';

const GEOFABRIK = 'https://download.geofabrik.de/';
const BBBIKE = 'https://extract.bbbike.org/';
const MOST_NAMED = 4;

interface ByHandProps {
  survey: Survey | null;
  /** An extract that has been cut for the area, and that the page could not read. */
  readyFile: string | undefined;
  onLeave(): void;
  onFile(file: File): void;
}

export function ByHand({ survey, readyFile, onLeave, onFile }: ByHandProps): ReactNode {
  const [t, formats] = [useMessages().regions, useFormats()];
  const link = (url: string, text = url.replace(/^https:\/\/|\/$|\.html$/g, '')): ReactNode => (
    <a href={url} target="_blank" rel="noreferrer" onClick={onLeave}>
      {text}
    </a>
  );
  const take = (file: File | undefined): void => file && onFile(file);
  const leftOut = survey?.leftOut.slice(0, MOST_NAMED).map(({ name }) => name) ?? [];
  return (
    <ol className="regions-steps">
      <li>
        {readyFile && <p>{link(readyFile, t.hand.readyFile)}</p>}
        <p>
          {t.hand.download({ isSecond: Boolean(readyFile) })} {link(survey?.extractPage ?? GEOFABRIK)}
        </p>
        {leftOut.length > 0 && (
          <p className="muted small">
            {t.hand.leftOut({ towns: formats.list(leftOut) })} {link(BBBIKE)}
          </p>
        )}
      </li>
      <li>
        <DropZone
          className="regions-drop"
          aria-label={t.dropHere}
          onDrop={async ({ items }) => take(await items.find(isFileDropItem)?.getFile())}
        >
          <strong>{t.dropHere}</strong>
          <span className="muted small">{survey ? t.hand.isCut : t.hand.kinds}</span>
          <FileTrigger onSelect={(files) => take(files?.[0])}>
            <Button icon={FolderOpen}>{t.chooseFile}</Button>
          </FileTrigger>
        </DropZone>
      </li>
    </ol>
  );
}
