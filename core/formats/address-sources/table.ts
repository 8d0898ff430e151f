// A table of addresses with points, in any of the layouts, or OpenAddresses' lines of GeoJSON.
import Papa from 'papaparse';
import { SourceError } from '../../addresses/source-error.ts';
import type { Described, Gatherer } from './gatherer.ts';
import { isFeatureLines, type Layout, layoutOf } from './layouts.ts';
import { rowReader } from './rows.ts';
import { type OnProgress, textOf } from './text.ts';

const HEAD_LENGTH = 16_000;
/** No row is this long unless a quotation mark is left open. */
const LONGEST_ROW = 100_000;

const CREDITS: Record<Layout['name'], string> = {
  openaddresses: 'OpenAddresses and its sources',
  ban: 'Base Adresse Nationale, Licence Ouverte',
  'code-point':
    'Contains OS data © Crown copyright and database right, and Royal Mail data © Royal Mail copyright and database right',
  other: '',
};

/** Reads the whole rows of a text, and gives back the rest. */
type Take = (text: string) => string;

function featureTaker(gatherer: Gatherer): Take {
  let row = 0;
  const take = (line: string): void => {
    const { properties, geometry } = JSON.parse(line);
    const [street, number, postcode, city] = ['street', 'number', 'postcode', 'city'].map((key) =>
      String(properties[key] ?? '').trim(),
    );
    const [lon, lat] = geometry.coordinates;
    if (street && number && Number.isFinite(lon + lat))
      gatherer.add('house', [lon, lat], street, number, postcode, city);
    else gatherer.skip(row);
  };
  return (text) => {
    const lines = text.split('\n');
    const rest = lines.pop() ?? '';
    for (const line of lines) {
      row++;
      try {
        if (line.trim()) take(line);
      } catch (error) {
        if (error instanceof SourceError) throw error;
        gatherer.skip(row);
      }
    }
    return rest;
  };
}

async function rowTaker(layout: Layout, gatherer: Gatherer): Promise<{ take: Take; nextRow(): number }> {
  const read = await rowReader(layout, gatherer);
  let row = 0;
  const take: Take = (text) => {
    const parser = new Papa.Parser({ delimiter: layout.delimiter, newline: '\n' });
    const { data, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    for (const cells of data) {
      // A stray quotation mark has swallowed the rows that follow it.
      if (cells.some((cell) => cell.length > 200 && cell.split('\n').length > 5))
        throw new SourceError('open-quote', { source: gatherer.source, row: row + 1 });
      if (++row > layout.rowsBefore) read(cells, row);
    }
    return text.slice(meta.cursor);
  };
  return { take, nextRow: () => row + 1 };
}

export async function readTable(file: Blob, gatherer: Gatherer, onProgress: OnProgress): Promise<Described> {
  const { source } = gatherer;
  const pieces = textOf(file, source, onProgress);
  let rest = '';
  while (rest.length < HEAD_LENGTH) {
    const { done, value } = await pieces.next();
    if (done) break;
    rest += value;
  }
  const head = rest.slice(0, HEAD_LENGTH);
  const layout = layoutOf(head);
  if (!layout && !isFeatureLines(head)) {
    const found = head.trim().split('\n', 1)[0].replace(/\p{C}/gu, ' ').slice(0, 80);
    throw new SourceError('no-columns', { source, found });
  }
  const { take, nextRow } = layout
    ? await rowTaker(layout, gatherer)
    : { take: featureTaker(gatherer), nextRow: () => 1 };
  rest = take(rest);
  for await (const piece of pieces) {
    rest = take(rest + piece);
    if (rest.length > LONGEST_ROW) break;
  }
  if (rest.trim()) throw new SourceError('open-quote', { source, row: nextRow() });
  return {
    credit: CREDITS[layout?.name ?? 'openaddresses'],
    holds: layout && layout.columns.street < 0 ? 'postcodes' : 'houses',
  };
}
