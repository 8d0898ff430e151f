// The step of an import in which each order finds its customer and takes what it lacks. It comes before the map is asked.
import type { ImportedRow } from '../formats/import/convert.ts';
import type { ConvertedSheet } from '../formats/import/converted.ts';
import { addressKey, addressOf } from '../formats/import/places/query.ts';
import { addressOfRow } from '../formats/import/places/row-address.ts';
import { withTaggedAddress } from '../formats/import/places/tagging.ts';
import { nameKey } from '../scenario/names.ts';
import type { Row, Scenario } from '../scenario/types.ts';
import type { Book } from './book.ts';
import { COLUMN_LABELS } from './columns.ts';
import { type Completion, complete, type Day, type RemarkKind } from './complete.ts';
import type { Customer, Spelling } from './customer.ts';
import type { Detail } from './details.ts';
import { identityColumn, isCode, type OrderCells } from './match/identity.ts';
import { type Double, standingRows } from './standing/doubles.ts';
import { isForSameDay, isStandingRow } from './standing/rows.ts';

export interface Remark {
  kind: RemarkKind;
  line: number;
  row: Spelling;
  others: Customer[];
}

export interface Recognition {
  sheets: ConvertedSheet[];
  /** The rows that found their customer. */
  known: number;
  taken: Partial<Record<Detail, number>>;
  remarks: Remark[];
  doubles: Double[];
}

/** An order's Name does not say which column it came from, so a customer's number is kept in a column of its own too. */
function withNumberColumn(converted: ConvertedSheet, { language }: Day): ConvertedSheet {
  const column = converted.targets.indexOf('Name');
  const kind = column >= 0 && identityColumn(converted.sheet.headers[column]);
  if (kind !== 'number' && kind !== 'customer') return converted;
  const written = new Map(converted.sheet.rows.map(({ line, cells }) => [line, String(cells[column] ?? '').trim()]));
  const rows = converted.rows.map((row) => {
    const number = written.get(row.line);
    if (!number || (kind === 'customer' && !isCode(number))) return row;
    return { ...row, attributes: { [COLUMN_LABELS.number[language]]: number, ...row.attributes } };
  });
  return { ...converted, rows };
}

/** A row that updates another lacks only what both lack. */
function asMerged(row: ImportedRow, old: Row | undefined): OrderCells {
  if (!old) return row;
  const isThere =
    !row.geometry && (!row.address || addressKey(row.address) === addressKey(addressOfRow(old.attributes)));
  const { PlaceCheck = null } = isThere ? old.attributes : row.attributes;
  const attributes = { ...old.attributes, ...row.attributes, PlaceCheck };
  return { attributes, geometry: isThere ? old.geometry : row.geometry };
}

function completed(row: ImportedRow, { cells, place, address }: Completion): ImportedRow {
  const attributes = { ...row.attributes, ...cells };
  if (place) return { ...row, attributes, geometry: { x: place.point[0], y: place.point[1] }, address: null };
  return { ...row, attributes, address: row.geometry ? null : (address ?? row.address) };
}

function retypedLines({ sheet, targets }: ConvertedSheet): Set<number> {
  const differs = ({ written, cells }: (typeof sheet.rows)[number]): boolean =>
    written !== undefined && addressKey(addressOf(written, targets)) !== addressKey(addressOf(cells, targets));
  return new Set(sheet.rows.filter(differs).map(({ line }) => line));
}

export function recogniseCustomers(given: ConvertedSheet[], base: Scenario, book: Book, day: Day): Recognition {
  const result: Recognition = { sheets: [], known: 0, taken: {}, remarks: [], doubles: [] };
  const standingOf = standingRows(base, book, day.bounds);
  result.sheets = given.map((each, sheet) => {
    if (each.sheet.role !== 'orders') return each;
    const converted = withNumberColumn(withTaggedAddress(each), day);
    const updated = each.mode === 'update' ? base.tables.orders.filter((row) => !isStandingRow(row)) : [];
    const byName = new Map(updated.map((row) => [nameKey(row.attributes.Name), row]));
    byName.delete('');
    const retyped = retypedLines(each);
    const rows = converted.rows.map((row) => {
      const { line } = row;
      const merged = asMerged(row, byName.get(nameKey(row.attributes.Name)));
      const completion = complete(book, merged, day, !retyped.has(line) && row.faults.length === 0);
      const { identity, found, taken, remark } = completion;
      result.known += Number(found.customer !== null);
      for (const detail of taken) result.taken[detail] = (result.taken[detail] ?? 0) + 1;
      if (remark) result.remarks.push({ ...remark, line, row: identity });
      for (const { standing, isSure } of standingOf(identity, found))
        result.doubles.push({ sheet, line, standing, isSure: isSure && isForSameDay(standing, row.attributes) });
      return completed(row, completion);
    });
    return { ...converted, rows };
  });
  return result;
}
