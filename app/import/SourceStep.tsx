import { Download, FileSpreadsheet, FolderOpen } from 'lucide-react';
import { type ClipboardEvent, type DragEvent, type ReactNode, useId, useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { IMPORT_LIMITS } from '../../core/formats/import/refusals.ts';
import { unitsOf } from '../../core/scenario/settings.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { getScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { saveFile } from '../ui/save-file.ts';
import type { Source } from './use-source.ts';

interface SourceStepProps {
  isReading: boolean;
  failures: string[];
  /** The template is that of a day. */
  hasTemplate?: boolean;
  onSource(source: Source): void;
  onFailure(error: unknown): void;
}

const MOST_FAILURES_SHOWN = 5;

export function SourceStep({
  isReading,
  failures,
  hasTemplate = true,
  onSource,
  onFailure,
}: SourceStepProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const pasteId = useId();
  const [isOver, setIsOver] = useState(false);
  const [text, setText] = useState('');

  const onDrop = (event: DragEvent): void => {
    setIsOver(false);
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    onSource({ files: [...event.dataTransfer.files] });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (text !== '' || !/[\t\n]/.test(pasted.trim())) return;
    event.preventDefault();
    onSource({ text: pasted });
  };
  const saveTemplate = async (): Promise<void> => {
    const { templateWorkbook } = await import('../../core/formats/import/template.ts');
    saveFile(t.templateFile, await templateWorkbook(language, unitsOf(getScenario())));
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a drop does what the button inside does
    <div
      className="import-stack"
      onDragOver={() => setIsOver(true)}
      onDragLeave={() => setIsOver(false)}
      onDrop={onDrop}
    >
      {failures.length > 0 && (
        <Notice tone="danger" title={t.notRead}>
          {[...new Set(failures)].slice(0, MOST_FAILURES_SHOWN).map((failure) => (
            <p key={failure}>{failure}</p>
          ))}
        </Notice>
      )}
      <div className="ui-drop import-drop" data-over={isOver || undefined}>
        <FileSpreadsheet aria-hidden />
        <strong>{t.dropHere}</strong>
        <p className="muted">{t.kinds({ megabytes: IMPORT_LIMITS.tableMegabytes })}</p>
        {isReading ? (
          <Progress label={t.reading} />
        ) : (
          <FileTrigger allowsMultiple onSelect={(files) => files?.length && onSource({ files: [...files] })}>
            <Button variant="primary" icon={FolderOpen}>
              {t.chooseFiles}
            </Button>
          </FileTrigger>
        )}
      </div>
      <div className="ui-field">
        <label className="ui-label" htmlFor={pasteId}>
          {t.paste}
        </label>
        <textarea
          id={pasteId}
          className="import-paste"
          rows={3}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onPaste={onPaste}
        />
      </div>
      <div className="import-spread">
        {text.trim() === '' ? (
          <p className="muted small">{t.staysHere}</p>
        ) : (
          <Button onPress={() => onSource({ text })}>{t.readPasted}</Button>
        )}
        {hasTemplate && (
          <Button variant="quiet" icon={Download} onPress={() => void saveTemplate().catch(onFailure)}>
            {t.template}
          </Button>
        )}
      </div>
    </div>
  );
}
