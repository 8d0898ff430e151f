// Excel's .xlsx.
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { checkTableSize, refusal } from './refusals.ts';
import { ImportError, type InputFile, type Sheet } from './types.ts';
import { unzipXml } from './unzip.ts';
import { sheetsOfWorkbook, type WorkbookTab } from './workbook-sheets.ts';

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

async function readTabs(file: InputFile): Promise<WorkbookTab[]> {
  const parts = unzipXml(file);
  if (!parts['xl/workbook.xml'])
    throw refusal(file.name, 'wrong-kind', { kind: parts['content.xml'] ? 'OpenDocument' : 'zip' });
  for (const path of Object.keys(parts).filter((part) => /^xl\/worksheets\/[^/]+$/.test(part))) {
    parts[path] = strToU8(preparedSheet(file.name, strFromU8(parts[path])));
  }
  // Stored, not deflated, so that the reader starts no workers of its own.
  return readXlsxFile(new Blob([zipSync(parts, { level: 0 })]));
}

export async function readWorkbook(file: InputFile, stem: string): Promise<Sheet[]> {
  const tabs = await readTabs(file).catch((error: unknown) => {
    throw error instanceof ImportError ? error : refusal(file.name, 'broken-workbook');
  });
  return sheetsOfWorkbook(file.name, stem, tabs);
}
