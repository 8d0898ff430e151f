import { useCallback, useEffect, useRef, useState } from 'react';
import { EncodingQuestion, type Reading } from '../../core/formats/import/encoding/question.ts';
import { type OpenedFile, openFile, openText } from '../../core/formats/import/open.ts';
import { checkFileSize } from '../../core/formats/import/refusals.ts';
import { ImportError } from '../../core/formats/import/types.ts';
import { includesProofs } from '../../core/formats/proofs/recognise.ts';
import { faultText } from '../../core/scenario/fault-text.ts';
import { language } from '../i18n/language.ts';
import { appMessages } from '../i18n/messages.ts';
import { openDialog } from '../store/index.ts';

export interface Source {
  files?: File[];
  text?: string;
  /** The user's answers, for the files whose encoding was not clear. */
  encodings?: ReadonlyMap<File, string>;
}

interface SourceState {
  opened: OpenedFile[];
  failures: string[];
  isReading: boolean;
  /** About the first file whose encoding is not clear. Nothing goes on until it is answered. */
  question?: { file: File; readings: Reading[] };
}

const NOTHING: SourceState = { opened: [], failures: [], isReading: false };

function failureTexts(error: unknown): string[] {
  if (error instanceof ImportError) return error.faults.map((fault) => faultText(fault, language.get()));
  return [appMessages().import.unexpected({ reason: error instanceof Error ? error.message : String(error) })];
}

async function openPicked(file: File, encoding: string | undefined): Promise<OpenedFile> {
  checkFileSize(file.name, file.size);
  return openFile({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }, encoding);
}

/** A file that cannot be read does not hold up the others. */
async function openSource({ files = [], text, encodings }: Source): Promise<SourceState> {
  const t = appMessages().import;
  const results = await Promise.allSettled(
    text === undefined ? files.map((file) => openPicked(file, encodings?.get(file))) : [openText(t.pasted, text)],
  );
  const state: SourceState = { opened: [], failures: [], isReading: false };
  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected' && result.reason instanceof EncodingQuestion)
      return { ...NOTHING, question: { file: files[index], readings: result.reason.readings } };
    if (result.status === 'rejected') state.failures = state.failures.concat(failureTexts(result.reason));
    else if (result.value.whole || result.value.sheets().some((sheet) => sheet.rows.length > 0))
      state.opened.push(result.value);
    else state.failures.push(t.noRows({ name: result.value.name }));
  }
  return state;
}

export interface SourceControl extends SourceState {
  open(source: Source): void;
  answer(file: File, encoding: string): void;
  fail(error: unknown): void;
  clear(): void;
}

export function useSource({ files, text }: Source): SourceControl {
  const [state, setState] = useState(NOTHING);
  const latest = useRef<Source | null>(null);
  const open = useCallback((source: Source): void => {
    latest.current = source;
    setState({ ...NOTHING, isReading: true });
    void includesProofs(source.files ?? []).then(async (areProofs) => {
      if (areProofs) return openDialog('share', { files: source.files });
      const next = await openSource(source);
      if (latest.current === source) setState(next);
    });
  }, []);
  useEffect(() => {
    if (files || text !== undefined) open({ files, text });
  }, [files, text, open]);
  return {
    ...state,
    open,
    answer: (file, encoding) =>
      open({ ...latest.current, encodings: new Map(latest.current?.encodings).set(file, encoding) }),
    fail: (error) => setState({ ...NOTHING, failures: failureTexts(error) }),
    clear: () => setState(NOTHING),
  };
}
