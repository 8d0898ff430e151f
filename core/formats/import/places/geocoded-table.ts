// A sheet as it came, with each row's point and how sure that is.
import { judgeTogether } from '../../../addresses/off-map.ts';
import { type AddressMatch, type Geocoder, NO_MATCH } from '../../../addresses/types.ts';
import { makeFault } from '../../../scenario/faults/index.ts';
import type { Cell, Fault } from '../../../scenario/types.ts';
import type { SheetChoice } from '../converted.ts';
import { positionReader, swapped } from '../positions.ts';
import { addressOf, addressText } from './query.ts';

const ADDED = ['Lon', 'Lat', 'Match'];

export interface GeocodedTable {
  header: string[];
  rows: Cell[][];
  statuses: AddressMatch['status'][];
  /** All warnings: a row that is not found is a result too. */
  faults: Fault[];
}

/** A row that has a point keeps it. Columns of the added names are written over, so the result can be put through again. */
export async function geocodedTable(
  { sheet, targets, answers }: SheetChoice,
  geocoder: Geocoder,
): Promise<GeocodedTable> {
  const readPosition = positionReader(sheet, targets);
  const points = sheet.rows.map((row) => {
    const position = readPosition(row);
    const geometry = 'geometry' in position ? position.geometry : null;
    const point = geometry && answers.coordinates === 'swapped' ? swapped(geometry) : geometry;
    return point && 'x' in point ? point : null;
  });
  const queries = sheet.rows.map(({ cells }, at) => (points[at] ? null : addressOf(cells, targets)));
  const found: AddressMatch[] = [];
  for (const query of queries) if (query) found.push(await geocoder.locate(query));
  const { matches, offMap, total } = judgeTogether(found, points.filter(Boolean).length);
  const judged = matches.values();

  const file = sheet.label;
  const faults = offMap > 0 ? [makeFault('warning', 'addresses-off-map', {}, { file, count: offMap, total })] : [];
  const header = [...sheet.headers, ...ADDED.filter((name) => !sheet.headers.includes(name))];
  const [lonAt, latAt, matchAt] = ADDED.map((name) => header.indexOf(name));
  const rows = sheet.rows.map(({ line, cells }, at) => {
    const [point, query] = [points[at], queries[at]];
    const { status, best, doubt } = (query && judged.next().value) || NO_MATCH;
    const place = { rowNumber: line, rowName: cells[targets.indexOf('Name')]?.toString() || undefined };
    const values = { file, value: query ? addressText(query) : '' };
    if (best && doubt)
      faults.push(makeFault('warning', 'place-doubtful', place, { ...values, doubt, match: best.label }));
    else if (!point && !best)
      faults.push(makeFault('warning', query ? 'address-not-found' : 'no-point', place, values));
    const row = header.map((_, column) => cells[column] ?? null);
    const kept = cells[matchAt] === 'doubtful' ? 'doubtful' : 'sure';
    [row[lonAt], row[latAt]] = point ? [point.x, point.y] : (best?.point ?? [null, null]);
    row[matchAt] = point ? kept : status;
    return row;
  });
  return { header, rows, statuses: rows.map((row) => row[matchAt] as AddressMatch['status']), faults };
}
