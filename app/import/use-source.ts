import { useCallback, useEffect, useRef, useState } from 'react';
import { type OpenedFile, openFile, openText } from '../../core/formats/import/open.ts';
import { checkFileSize } from '../../core/formats/import/refusals.ts';
import { ImportError } from '../../core/formats/import/types.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { language } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';

export interface Source {
  files?: File[];
  text?: string;
}

interface SourceState {
  opened: OpenedFile[];
  failures: string[];
  isReading: boolean;
}

const NOTHING: SourceState = { opened: [], failures: [], isReading: false };

function failureTexts(error: unknown): string[] {
  if (error instanceof ImportError) return error.faults.map((fault) => faultText(fault, language.get()));
  return [appMessages().import.unexpected({ reason: error instanceof Error ? error.message : String(error) })];
}

async function openPicked(file: File): Promise<OpenedFile> {
  checkFileSize(file.name, file.size);
  return openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

/** A file that cannot be read does not hold up the others. */
async function openSource({ files = [], text }: Source): Promise<SourceState> {
  const t = appMessages().import;
  const results = await Promise.allSettled(text === undefined ? files.map(openPicked) : [openText(t.pasted, text)]);
  const state: SourceState = { opened: [], failures: [], isReading: false };
  for (const result of results) {
    if (result.status === 'rejected') state.failures = state.failures.concat(failureTexts(result.reason));
    else if (result.value.whole || result.value.sheets().some((sheet) => sheet.rows.length > 0))
      state.opened.push(result.value);
    else state.failures.push(t.noRows({ name: result.value.name }));
  }
  return state;
}

export interface SourceControl extends SourceState {
  open(source: Source): void;
  fail(error: unknown): void;
  clear(): void;
}

export function useSource({ files, text }: Source): SourceControl {
  const [state, setState] = useState(NOTHING);
  const latest = useRef<Source | null>(null);
  const open = useCallback((source: Source): void => {
    latest.current = source;
    setState({ ...NOTHING, isReading: true });
    void openSource(source).then((next) => latest.current === source && setState(next));
  }, []);
  useEffect(() => {
    if (files || text !== undefined) open({ files, text });
  }, [files, text, open]);
  return {
    ...state,
    open,
    fail: (error) => setState({ ...NOTHING, failures: failureTexts(error) }),
    clear: () => setState(NOTHING),
  };
}
