// Workbooks of any format into sheets. Each parser loads when it is first used.
import { strFromU8 } from 'fflate';
import { refusal } from '../refusals.ts';
import { ImportError, type InputFile, type InputText, type Sheet } from '../types.ts';
import { sheetsOfWorkbook } from './sheets.ts';
import type { Tab } from './tab.ts';
import { unzipXml } from './unzip.ts';

/** Around the parsing alone: a parser that fails to load is no fault of the file. */
function parsing<Result>(file: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw refusal(file, /password|encrypt/i.test(String(error)) ? 'locked-workbook' : 'broken-workbook');
  }
}

function sheetsOf(file: string, stem: string, readTabs: () => Tab[]): Sheet[] {
  return sheetsOfWorkbook(file, stem, parsing(file, readTabs));
}

/** An .xlsx or an .ods. */
export async function readZippedWorkbook(file: InputFile, stem: string): Promise<Sheet[]> {
  const { name } = file;
  const parts = parsing(name, () => unzipXml(file));
  if (parts['xl/workbook.xml']) {
    const { xlsxTabs } = await import('./xlsx.ts');
    return sheetsOf(name, stem, () => xlsxTabs(name, parts));
  }
  const manifest = parts['META-INF/manifest.xml'];
  if (manifest && strFromU8(manifest).includes('encryption-data')) throw refusal(name, 'locked-workbook');
  if (!parts['content.xml'])
    throw refusal(name, 'wrong-kind', { kind: parts['xl/_rels/workbook.bin.rels'] ? 'xlsb' : 'zip' });
  const { odsTabs } = await import('./ods.ts');
  return sheetsOf(name, stem, () => odsTabs(name, strFromU8(parts['content.xml'])));
}

export async function readXls(file: InputFile, stem: string): Promise<Sheet[]> {
  const { xlsTabs } = await import('./xls.ts');
  return sheetsOf(file.name, stem, () => xlsTabs(file));
}

/** What many business systems save under the name .xls: Excel 2003's XML, or a table in HTML. */
export async function readMarkupWorkbook({ name, text }: InputText, stem: string): Promise<Sheet[]> {
  if (!/<\/(\w+:)?(workbook|table)\s*>/i.test(text)) throw refusal(name, 'broken-workbook');
  const { excelTabs } = await import('./excel.ts');
  return sheetsOf(name, stem, () => excelTabs(name, text.trimStart()));
}
