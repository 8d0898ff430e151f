// A file of any kind into sheets. Its content decides how it is read; its name only hints at the table.
import { hasErrors, inFile, makeFault } from '../../scenario/faults/index.ts';
import { parseLenientJson } from '../../scenario/values/lenient-json.ts';
import type { ReadResult } from '../service/read.ts';
import { readRequest } from '../service/request.ts';
import { decodeText } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { isFeatureList, readFeatures, sheetsOfScenario } from './features.ts';
import { checkFileSize, containerOf, refusal } from './refusals.ts';
import { ImportError, type InputFile, type Sheet } from './types.ts';

export interface OpenedFile {
  name: string;
  sheets(): Sheet[];
  /** Where the file is a scenario or a request to the service. Its faults are only warnings. */
  whole: ReadResult | null;
}

function ofSheets(name: string, sheets: Sheet[]): OpenedFile {
  if (sheets.length === 0) throw refusal(name, 'file-empty');
  return { name, sheets: () => sheets, whole: null };
}

/** The name without its folders and extension. */
function stemOf(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.[a-z]+$/i, '');
}

async function openJson(name: string, text: string): Promise<OpenedFile> {
  const parsed = parseLenientJson(text);
  if (!('value' in parsed)) throw new ImportError([makeFault('error', 'not-json', {}, { ...parsed, file: name })]);
  if (isFeatureList(parsed.value)) return ofSheets(name, await readFeatures(name, stemOf(name), parsed.value));
  const read = await readRequest(parsed.value);
  const faults = read.faults.map((fault) => inFile(fault, name));
  if (hasErrors(faults)) throw new ImportError(faults);
  return { name, sheets: () => sheetsOfScenario(name, read.scenario), whole: { scenario: read.scenario, faults } };
}

const JSON_START = /^\s*(\{|\[\s*[[{\]]|\/[/*])/;
const MARKUP_START = /^\s*<(\?xml|!doctype|html|osm|kml|gpx|table)/i;

/** Throws `ImportError`. */
export async function openText(name: string, text: string): Promise<OpenedFile> {
  if (text.trim() === '') throw refusal(name, 'file-empty');
  if (JSON_START.test(text) || /\.(geo)?json$/i.test(name)) return openJson(name, text);
  if (MARKUP_START.test(text)) throw refusal(name, 'wrong-kind', { kind: 'XML, HTML' });
  checkFileSize(name, text.length);
  const sheet = readDelimited(name, stemOf(name), text);
  return ofSheets(name, sheet ? [sheet] : []);
}

/** Throws `ImportError`. */
export async function openFile(file: InputFile): Promise<OpenedFile> {
  const { name, bytes } = file;
  checkFileSize(name, bytes.length);
  if (containerOf(name, bytes) === 'text') return openText(name, decodeText(name, bytes));
  const { readWorkbook } = await import('./workbook.ts');
  return ofSheets(name, await readWorkbook(file, stemOf(name)));
}
