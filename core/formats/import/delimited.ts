// CSV with any usual separator, and text pasted from a spreadsheet.
import Papa from 'papaparse';
import { headerLikeness, ROWS_BEFORE_HEADER, sheetOfGrid } from './grid.ts';
import { checkFileSize, checkTableSize, refusal } from './refusals.ts';
import type { InputText, Sheet } from './types.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 64_000;
/** Splits nothing: each line is one cell. */
const NO_SEPARATOR = '\x1f';

function sampleRows(text: string, delimiter: string): string[][] {
  const options = { delimiter, newline: '\n', skipEmptyLines: 'greedy', preview: ROWS_BEFORE_HEADER * 3 } as const;
  return Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), options).data;
}

/** The one that brings out a header. Counting marks would be misled by titles and by decimal commas. */
function guessSeparator(text: string): string {
  const samples = SEPARATORS.map((separator) => sampleRows(text, separator));
  const splitRows = samples.map((rows) => rows.filter((cells) => cells.length > 1));
  const likeness = splitRows.map((rows) =>
    rows.slice(0, ROWS_BEFORE_HEADER).reduce((most, cells) => Math.max(most, headerLikeness(cells, most)), 0),
  );
  const best = Math.max(...likeness);
  const firstLine = sampleRows(text, NO_SEPARATOR)[0] ?? [];
  if (best < 2 && headerLikeness(firstLine) > 0 && samples.every(([cells]) => cells.length === 1)) return NO_SEPARATOR;
  if (best > 0) return SEPARATORS[likeness.indexOf(best)];
  const usual = SEPARATORS.find((_, index) => splitRows[index].length * 2 > samples[index].length);
  // Commas under no header, and with no coordinates, are those of addresses, one a line.
  const isAddressList =
    usual === ',' && /\d/.test(firstLine[0]) && !/\d\.\d{3}/.test(firstLine[0]) && !/,\S/.test(firstLine[0]);
  return usual === undefined || isAddressList ? NO_SEPARATOR : usual;
}

/** A spreadsheet may save all of its million rows, most of them empty. More lines than that are no table of ours. */
const MOST_LINES = 1_100_000;

function hasTooManyLines(text: string): boolean {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0 && lines <= MOST_LINES; at = text.indexOf('\n', at + 1)) lines++;
  return lines > MOST_LINES;
}

export function readDelimited({ name: label, text: given }: InputText, stem: string): Sheet[] {
  checkFileSize(label, given.length);
  let text = given.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '').replaceAll('\0', '');
  if (hasTooManyLines(text)) checkTableSize(label, Infinity, 0);
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length - 1);
  const delimiter = declared?.[1] ?? guessSeparator(text);
  // A space between a separator and a quoted value would make the quotation marks part of the value.
  if (delimiter === ',' || delimiter === ';')
    text = text.replace(/"[^"]*"|([,;]) +(?=")/g, (found, mark) => mark ?? found);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const unclosed = errors.find((error) => error.type === 'Quotes');
  if (unclosed) throw refusal(label, 'open-quote', {}, (unclosed.row ?? 0) + 1);
  const sheet = sheetOfGrid(label, stem, data, delimiter);
  return sheet ? [sheet] : [];
}
