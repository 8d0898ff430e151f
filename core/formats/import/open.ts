// A file of any kind into sheets. Its content decides how it is read; its name only hints at the table.
import type { Fault } from '../../scenario/types.ts';
import type { ReadResult } from '../service/read.ts';
import { unicodeText } from './decode.ts';
import { IMPORTS } from './formats.ts';
import { checkFileSize, checkSignature, refusal } from './refusals.ts';
import type { FileContents, InputFile, Sheet } from './types.ts';

/** Enough for a signature, and for the media type that opens an OpenDocument file. */
const HEAD_BYTES = 128;

export interface OpenedFile {
  name: string;
  sheets(): Sheet[];
  /** Where the file is a scenario or a request to the service. Its faults are only warnings. */
  whole: ReadResult | null;
}

function opened(name: string, contents: FileContents): OpenedFile {
  if (!Array.isArray(contents)) return { name, ...contents };
  if (contents.length === 0) throw refusal(name, 'file-empty');
  return { name, sheets: () => contents, whole: null };
}

function withNotes({ name, sheets, whole }: OpenedFile, notes: Fault[]): OpenedFile {
  return {
    name,
    sheets: () => sheets().map((sheet) => ({ ...sheet, notes: [...notes, ...(sheet.notes ?? [])] })),
    whole: whole && { ...whole, faults: [...notes, ...whole.faults] },
  };
}

/** The name without its folders and extension. */
function stemOf(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.[a-z]+$/i, '');
}

/** Throws `ImportError`. */
export async function openText(name: string, text: string): Promise<OpenedFile> {
  if (text.trim() === '') throw refusal(name, 'file-empty');
  for (const format of Object.values(IMPORTS)) {
    if (format.takes === 'text' && format.recognises(text, name))
      return opened(name, await format.read({ name, text }, stemOf(name)));
  }
  // Any text but markup passes for CSV.
  throw refusal(name, 'wrong-kind', { kind: 'XML, HTML' });
}

/** Throws `ImportError`. `encoding` is for text that is not Unicode, which shows itself. */
export async function openFile(file: InputFile, encoding?: string): Promise<OpenedFile> {
  const { name, bytes } = file;
  checkFileSize(name, bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  for (const format of Object.values(IMPORTS)) {
    if (format.takes === 'bytes' && format.recognises(head)) return opened(name, await format.read(file, stemOf(name)));
  }
  checkSignature(name, head);
  const unicode = unicodeText(name, bytes);
  if (unicode !== null) return openText(name, unicode);
  const { text, notes } = await (await import('./encoding/index.ts')).readCodePage(file, encoding);
  return withNotes(await openText(name, text), notes);
}
