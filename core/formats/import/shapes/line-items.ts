// The rows of one order's items become one stop, with their loads added up and their items listed.
import { fieldOf } from '../../../scenario/fields/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Cell } from '../../../scenario/types.ts';
import { formatAmounts, parseAmounts, tidy } from '../../../scenario/values/numbers.ts';
import { type ImportedRow, ownNames } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { isOrderNumber, itemColumns, quantityColumn } from './item-columns.ts';
import { hasPlace, placeKey } from './rows.ts';

const LOADS = ['DeliveryQuantities', 'PickupQuantities'];

const amountsOf = (cell: Cell | undefined): ReturnType<typeof parseAmounts> => parseAmounts(String(cell ?? ''));

/** A later row either repeats what its order's first row says, or leaves it empty. `apart` are columns that tell stops apart. */
function continues(head: ImportedRow, row: ImportedRow, apart: (row: ImportedRow) => string): boolean {
  const agrees = ([name, cell]: [string, Cell]): boolean =>
    cell === null ||
    ['Name', 'Description', 'Revenue', 'SpecialtyNames', ...LOADS].includes(name) ||
    !fieldOf('orders', name) ||
    cell === head.attributes[name];
  const isSame = (of: (each: ImportedRow) => string | undefined): boolean => !of(row) || of(row) === of(head);
  return (
    (!hasPlace(row) || placeKey(row) === placeKey(head)) &&
    [({ hours }: ImportedRow) => hours?.day?.label, ({ hours }: ImportedRow) => hours?.period?.name, apart].every(
      isSame,
    ) &&
    Object.entries(row.attributes).every(agrees)
  );
}

function joined([head, ...rest]: ImportedRow[], listed: Set<string>): ImportedRow {
  if (rest.length === 0) return head;
  const attributes = { ...head.attributes };
  for (const name of Object.keys(attributes)) {
    const cells = [head, ...rest].flatMap((row) => row.attributes[name] ?? []);
    if (cells.length === 0 || name === 'Name') continue;
    if (LOADS.includes(name)) {
      const sums: (number | null)[] = [];
      for (const cell of cells)
        for (const [at, amount] of (amountsOf(cell) ?? []).entries())
          sums[at] = amount === null ? (sums[at] ?? null) : tidy((sums[at] ?? 0) + amount);
      attributes[name] = formatAmounts(sums);
    } else if (name === 'Revenue') {
      attributes[name] = tidy(cells.reduce((sum: number, cell) => sum + Number(cell), 0));
    } else {
      const texts = listed.has(name) ? cells : [...new Set(cells)];
      attributes[name] = texts.length === 1 ? texts[0] : texts.join(name === 'SpecialtyNames' ? ' ' : '; ');
    }
  }
  return { ...head, attributes };
}

/** A row with a value to mend stays apart until it is mended, so that the fault is shown in its own line. */
function isSound({ attributes, faults }: ImportedRow): boolean {
  const isAmount = (name: string): boolean =>
    amountsOf(attributes[name])?.every((amount) => (amount ?? 0) >= 0) ?? false;
  return faults.length === 0 && LOADS.every(isAmount) && typeof attributes.Revenue !== 'string';
}

function joinItems(converted: ConvertedSheet, guesses: Guess[]): ConvertedSheet {
  const { sheet, targets } = converted;
  const items = itemColumns(sheet);
  const name = targets.indexOf('Name');
  if (sheet.role !== 'orders' || name < 0 || items.includes(name)) return converted;
  if (items.length === 0 && !isOrderNumber(sheet.headers[name])) return converted;
  const apartColumns = targets.flatMap((target, column) =>
    target === 'kind' || target === 'status' || /^pickup[A-Z]/.test(target) ? column : [],
  );
  const apart = ({ line }: ImportedRow): string =>
    apartColumns.map((column) => nameKey(cellsAt(sheet, line)[column])).join('');
  const groups: ImportedRow[][] = [];
  const byName = new Map<string, ImportedRow[][]>();
  let last: ImportedRow[] | undefined;
  for (const row of converted.rows) {
    const key = nameKey(row.attributes.Name);
    const isBareItem = key === '' && !hasPlace(row) && items.some((column) => cellsAt(sheet, row.line)[column]);
    const group = (isBareItem && last ? [last] : (byName.get(key) ?? [])).findLast(([head]) =>
      continues(head, row, apart),
    );
    // With no column of items, a row that has a place may as well be a second visit.
    if (group && (items.length > 0 || !hasPlace(row)) && isSound(row) && isSound(group[0])) {
      group.push(row);
      last = group;
      guesses.push({ code: 'guess-items', line: group[0].line, columns: [name] });
      continue;
    }
    last = [group && !hasPlace(row) ? { ...row, geometry: group[0].geometry, address: group[0].address } : row];
    groups.push(last);
    if (key !== '' && !byName.get(key)?.push(last)) byName.set(key, [last]);
  }
  const names = ownNames('orders', sheet);
  const listed = new Set([...items, quantityColumn(sheet)].map((column) => names[column]));
  return { ...converted, rows: groups.map((group) => joined(group, listed)) };
}

export function withItemsJoined(converted: Converted): Converted {
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each) => {
    const guesses: Guess[] = [];
    const result = joinItems(each, guesses);
    faults.push(...warningsOf(each.sheet, guesses));
    return result;
  });
  return { ...converted, sheets, faults };
}
