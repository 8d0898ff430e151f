// The files of one command line into one scenario.
import type { Geocoder } from '../../addresses/types.ts';
import type { Bounds } from '../../geo/types.ts';
import { emptyScenario } from '../../scenario/edit.ts';
import { hasErrors, inFile, makeFault } from '../../scenario/faults/index.ts';
import type { Fault } from '../../scenario/types.ts';
import type { ReadResult } from '../service/read.ts';
import { assemble, type ConvertedSheet, convertSheets, type SheetChoice, traceFaults } from './assemble.ts';
import { doubtFaults, type GivenColumn, type SheetReading, sheetReadings, withGivenColumns } from './columns/report.ts';
import { summedUp, withFlagAdvice } from './flag-advice.ts';
import { asReadable, type GivenTable, unknownSheetFaults } from './given-tables.ts';
import { matchColumns } from './match.ts';
import { type Mend, withMends } from './mends.ts';
import { type OpenedFile, openFile } from './open.ts';
import { lookUpRows } from './places/place-rows.ts';
import { isTable } from './roles.ts';
import { type Answers, ImportError, type InputFile, type Sheet } from './types.ts';

export { checkFileSize } from './refusals.ts';
export type { InputFile } from './types.ts';

export interface InputOptions extends Answers {
  mends?: Mend[];
  /** Called only if some row has an address and no point. */
  geocoder?: () => Promise<Pick<Geocoder, 'locate'>>;
  /** Of the map, to notice swapped coordinates. */
  bounds?: Bounds;
  /** Of the text files that are not Unicode, such as windows-1250. */
  encoding?: string;
  /** The user's word on how columns are to be read. */
  columns?: GivenColumn[];
  /** The user's word on which table a file or sheet holds. */
  tables?: GivenTable[];
  /** Told how each column was read, whatever comes of it. */
  onColumns?: (readings: SheetReading[]) => void;
}

async function openAll(files: InputFile[], encoding: string | undefined, faults: Fault[]): Promise<OpenedFile[]> {
  const opened: OpenedFile[] = [];
  for (const file of files) {
    try {
      opened.push(await openFile(file, encoding));
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      for (const fault of error.faults) faults.push(fault);
    }
  }
  return opened;
}

function chooseSheets(given: Sheet[], answers: InputOptions, faults: Fault[]): SheetChoice[] {
  const sheets = given.map((sheet) => withMends(sheet, answers.mends));
  const read = sheets.map((sheet) => asReadable(sheet, answers.tables, answers.columns));
  const readable = read.filter((sheet) => sheet !== undefined);
  for (const { label, role, headers, rows } of sheets.filter((_, at) => !read[at])) {
    const value = (headers.some(Boolean) ? headers : (rows[0]?.cells ?? [])).join(', ');
    const isAside = role === null && readable.length > 0;
    faults.push(
      isAside
        ? makeFault('warning', 'sheet-skipped', {}, { file: label })
        : makeFault('error', 'no-header', {}, { file: label, value }),
    );
  }
  return readable.map((sheet) => ({
    sheet,
    targets: isTable(sheet.role) ? matchColumns(sheet.role, sheet) : [],
    answers,
    mode: 'add',
  }));
}

function openQuestions({ sheet, questions, answers }: ConvertedSheet): Fault[] {
  return questions
    .filter(({ about }) => answers[about] === undefined)
    .map(({ about, example, line, column, values }) => {
      const place = { rowNumber: line, field: column === null ? undefined : sheet.headers[column] };
      return makeFault('error', `ask-${about}`, place, { ...values, value: example, file: sheet.label });
    });
}

/**
 * The first scenario among the files is the start, and the other files add their rows to it. If the result cannot be
 * solved, the faults say why by file and line. The warnings of a sound scenario are left to the solve.
 */
export async function readInputFiles(files: InputFile[], options: InputOptions = {}): Promise<ReadResult> {
  let faults: Fault[] = [];
  const opened = await openAll(files, options.encoding, faults);
  const first = opened.find((file) => file.whole);
  const base = first?.whole?.scenario ?? emptyScenario();
  const sheets = opened.filter((file) => file !== first).map((file) => file.sheets());
  if (!hasErrors(faults)) faults.push(...unknownSheetFaults(sheets.flat(), options.tables));
  const choices = sheets.flatMap((ofFile) => chooseSheets(ofFile, options, faults));
  const converted = convertSheets(base, withGivenColumns(choices, options.columns ?? [], faults), options.bounds);
  options.onColumns?.(sheetReadings(converted));
  faults = faults.concat(first?.whole?.faults ?? [], converted.sheets.flatMap(openQuestions), doubtFaults(converted));
  if (hasErrors(faults)) return { scenario: base, faults: faults.map(withFlagAdvice) };

  const placed = await lookUpRows(converted.sheets, base, options.geocoder);
  faults = faults.concat(placed.faults);
  converted.sheets = placed.sheets;
  const assembled = assemble(base, converted);
  const { traced, others } = traceFaults(assembled, converted.sheets);
  const named = others.map((fault) =>
    first && (fault.rowId || files.length === 1) ? inFile(fault, first.name) : fault,
  );
  const found = [...named, ...summedUp(traced, converted.sheets)];
  const kept = hasErrors(found)
    ? found
    : found.filter(({ code }) => code === 'address-not-found' || code === 'place-doubtful');
  return { scenario: assembled.scenario, faults: faults.concat(assembled.faults, kept).map(withFlagAdvice) };
}
