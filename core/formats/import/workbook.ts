import { strFromU8, strToU8, Unzip, UnzipInflate, type Unzipped, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Cell } from '../../scenario/types.ts';
import { MS_PER_DAY } from '../../scenario/units.ts';
import { formatTime, timeFromEpoch } from '../../scenario/values/times.ts';
import { sheetOfGrid } from './grid.ts';
import { checkTableSize, IMPORT_LIMITS, MEGABYTE, refusal } from './refusals.ts';
import { roleNamed } from './roles.ts';
import { ImportError, type InputFile, type Sheet } from './types.ts';

/** Deflate swells at most a thousandfold, so the limit is overshot by no more than 16 MB. */
const CHUNK_BYTES = 16_384;

const isXml = (path: string): boolean => /\.(xml|rels)$/.test(path);

/** The sizes that a zip states may be false, so the real ones are counted first, and nothing is kept. */
function unpack({ name, bytes }: InputFile): Unzipped {
  const tally = (): ((size: number) => void) => {
    let total = 0;
    return (size) => {
      total += size;
      if (total > IMPORT_LIMITS.unpackedMegabytes * MEGABYTE)
        throw refusal(name, 'zip-swells', { limit: IMPORT_LIMITS.unpackedMegabytes });
    };
  };
  const [countReal, countStated] = [tally(), tally()];
  const stream = new Unzip((entry) => {
    if (!isXml(entry.name)) return;
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      countReal(chunk.length);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    stream.push(bytes.subarray(start, start + CHUNK_BYTES));
  return unzipSync(bytes, {
    filter: (entry) => {
      if (isXml(entry.name)) countStated(entry.originalSize);
      return isXml(entry.name);
    },
  });
}

const FILLED_CELL = /<(?:\w+:)?c [^<>]*?r="([A-Z]{1,3})(\d+)"[^<>/]*>(?!<\/)/g;
const ROW_NUMBER = /<(?:\w+:)?row [^<>]*?r="(\d{8,})"/;

/** The reader lays out every cell up to the last filled one, and would take #N/A for an empty cell. */
function preparedSheet(name: string, xml: string): string {
  let [rows, columns] = [Number(ROW_NUMBER.exec(xml)?.[1] ?? 0), 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkTableSize(name, rows, columns);
  return xml.replace(/(<(?:\w+:)?c [^<>]*?)t="e"/g, '$1t="str"');
}

/** Day 0 in workbooks from old Macs. */
const MAC_ZERO_MS = Date.UTC(1904, 0, 1);

function toCell(value: unknown): Cell {
  if (!(value instanceof Date)) return value as Cell;
  // A serial date is a binary fraction, a hair off the second.
  const ms = Math.round(value.getTime() / 1000) * 1000;
  const time =
    ms >= MAC_ZERO_MS && ms <= MAC_ZERO_MS + MS_PER_DAY ? { day: null, ms: ms - MAC_ZERO_MS } : timeFromEpoch(ms);
  return time
    ? formatTime(time)
        .replace(/T00:00$/, '')
        .replace('T', ' ')
    : '#VALUE!';
}

async function readGrids(file: InputFile): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = unpack(file);
  if (!parts['xl/workbook.xml'])
    throw refusal(file.name, 'wrong-kind', { kind: parts['content.xml'] ? 'OpenDocument' : 'zip' });
  for (const path of Object.keys(parts).filter((part) => /^xl\/worksheets\/[^/]+$/.test(part))) {
    parts[path] = strToU8(preparedSheet(file.name, strFromU8(parts[path])));
  }
  // Stored, not deflated, so that the reader starts no workers of its own.
  return readXlsxFile(new Blob([zipSync(parts, { level: 0 })]));
}

const HELP_SHEET = /^(help|aide|ayuda|hilfe|read ?me|instructions)$/i;

export async function readWorkbook(file: InputFile, stem: string): Promise<Sheet[]> {
  const grids = await readGrids(file).catch((error: unknown) => {
    throw error instanceof ImportError ? error : refusal(file.name, 'broken-workbook');
  });
  const filled = grids.filter(({ sheet, data }) => data.length > 0 && !HELP_SHEET.test(sheet));
  return filled.flatMap(({ sheet, data }) => {
    const isAlone = filled.length === 1;
    const name = isAlone && !roleNamed(sheet) ? (roleNamed(stem) ? stem : `${stem} ${sheet}`) : sheet;
    return (
      sheetOfGrid(
        isAlone ? file.name : `${file.name} [${sheet}]`,
        name,
        data.map((cells) => cells.map(toCell)),
      ) ?? []
    );
  });
}
