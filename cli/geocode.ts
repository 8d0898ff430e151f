import { basename } from 'node:path';
import Papa from 'papaparse';
import { createGeocoder } from '../core/addresses/geocoder.ts';
import { withGivenColumns } from '../core/formats/import/columns/report.ts';
import type { SheetChoice } from '../core/formats/import/converted.ts';
import type { InputOptions } from '../core/formats/import/index.ts';
import { matchColumns } from '../core/formats/import/match.ts';
import { withMends } from '../core/formats/import/mends.ts';
import { openFile } from '../core/formats/import/open.ts';
import { type GeocodedTable, geocodedTable } from '../core/formats/import/places/geocoded-table.ts';
import { ADDRESS_PARTS } from '../core/formats/import/places/query.ts';
import { readerNotes } from '../core/formats/import/reader-notes.ts';
import { ImportError, type Sheet } from '../core/formats/import/types.ts';
import { shown } from '../core/scenario/faults/wording.ts';
import type { Fault } from '../core/scenario/types.ts';
import { DEMO_REGION } from '../workers/node/installation.ts';
import { loadRegion } from '../workers/node/roads.ts';
import { checkEnding, checkRoads, checkWritable, readInput, showBuildProgress, writeOutput } from './files.ts';
import { onlyOperand, readFlags } from './flags.ts';
import { printMapAdvice } from './map-advice.ts';
import { PLACE_FLAGS, placeOptions } from './reading.ts';
import { counted, printLine } from './terminal.ts';

const MOST_FAULTS_TOLD = 50;
/** Without it Excel reads the file in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** Text that a spreadsheet would run gets a leading apostrophe, which the import takes off again. */
const FORMULA = /^(?!-?[\d.,]+$)[=+\-@\t\r]/;

function chooseSheet(name: string, sheets: Sheet[], reading: InputOptions): SheetChoice {
  const matched = sheets.map((given): SheetChoice => {
    const role = given.role === 'depots' ? given.role : 'orders';
    const sheet: Sheet = { ...withMends(given, reading.mends), role };
    return { sheet, targets: matchColumns(role, sheet), answers: reading, mode: 'add' };
  });
  const faults: Fault[] = [];
  const choices = withGivenColumns(matched, reading.columns ?? [], faults);
  if (faults.length > 0) throw new ImportError(faults);
  const addressed = choices.filter(({ targets }) => targets.includes('address'));
  const chosen = addressed.find(({ sheet }) => sheet.role === 'orders') ?? addressed[0];
  if (!chosen) {
    const found = shown(sheets[0]?.headers.join(', ') ?? '');
    throw new Error(`${name} has no column of addresses among "${found}"; name it with --column "Header=address".`);
  }
  for (const { sheet } of choices) if (sheet !== chosen.sheet) printLine(`Warning: ${shown(sheet.label)} is left out.`);
  for (const { message } of readerNotes([chosen])) printLine(`Warning: ${message}`);
  if (chosen.sheet.totalLine) printLine(`Warning: the totals in row ${chosen.sheet.totalLine} are left out.`);
  const used = ADDRESS_PARTS.flatMap((part) => chosen.sheet.headers[chosen.targets.indexOf(part)] || []);
  if (used.length > 0) printLine(`The address is read from ${used.map((header) => `"${shown(header)}"`).join(', ')}.`);
  return chosen;
}

function printReport({ statuses, faults }: GeocodedTable): void {
  for (const { message } of faults.slice(0, MOST_FAULTS_TOLD)) printLine(`Warning: ${message}`);
  if (faults.length > MOST_FAULTS_TOLD) printLine(`And ${faults.length - MOST_FAULTS_TOLD} more.`);
  printMapAdvice(faults);
  const [sure, doubtful, none] = ['sure', 'doubtful', 'none'].map(
    (status) => statuses.filter((each) => each === status).length,
  );
  printLine(`Of ${counted(statuses.length, 'row')}: ${sure} sure, ${doubtful} doubtful, ${none} not found.`);
}

export async function geocodeCommand(words: string[]): Promise<boolean> {
  const flags = readFlags(words, ['roads', 'out', ...PLACE_FLAGS]);
  const [path, out, roads] = [
    onlyOperand(flags, 'file of addresses'),
    flags.required('out'),
    flags.text('roads') ?? DEMO_REGION,
  ];
  checkEnding(out, ['csv']);
  await checkWritable(out, [path, roads]);
  if (roads !== DEMO_REGION) await checkRoads(roads);

  const reading = placeOptions(flags);
  const file = await openFile({ name: basename(path), bytes: await readInput(path) }, reading.encoding);
  const choice = chooseSheet(file.name, file.sheets(), reading);
  const table = await geocodedTable(choice, await createGeocoder(await loadRegion(roads, showBuildProgress)));
  await writeOutput(
    out,
    `${BYTE_ORDER_MARK}${Papa.unparse([table.header, ...table.rows], { escapeFormulae: FORMULA })}\r\n`,
  );
  printReport(table);
  printLine(`Wrote ${out}.`);
  return true;
}
