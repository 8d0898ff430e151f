// What the columns of amounts in a sheet count, as far as their targets, headers and cells say.
import { type Dimension, dimensionNamed } from '../../../scenario/loads/dimensions.ts';
import { loadKey } from '../../../scenario/loads/names.ts';
import { type LoadPart, readLoadParts } from '../../../scenario/loads/parts.ts';
import type { LoadUnit } from '../../../scenario/loads/units.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { parseAmounts } from '../../../scenario/values/numbers.ts';
import { serviceColumn } from '../../service/columns.ts';
import type { SheetChoice } from '../converted.ts';
import { targetField } from '../headers.ts';
import { headerLoad, type Side } from './header.ts';

/** One load in one column. Its `unit` is that of the numbers that state none. */
export interface Use extends Dimension {
  sheet: number;
  column: number;
  side: Side;
  field: string;
  header: string;
  /** Among the scenario's dimensions. A list has it from the start; the others get it when they meet. */
  position?: number;
  /** Where the column holds lists, the place in them. */
  index?: number;
  /** Under one of the service's own names. */
  isService: boolean;
  /** Those that its cells state. */
  cellUnits: Set<LoadUnit>;
  /** Of the numbers that state no unit. */
  largest?: number;
}

/** The load that a part names, if it does. */
export function nameOfPart({ name, unit }: LoadPart): string {
  return name ?? unit?.measure ?? '';
}

function tally(use: Use, { amount, unit }: LoadPart): void {
  if (unit) use.cellUnits.add(unit);
  else use.largest = Math.max(use.largest ?? 0, amount);
}

/** Under a header that names no load, the cells may: "3 pallets", or the service's "35 3". */
function usesOfCells(blank: () => Use, texts: string[], listed: readonly Dimension[]): Use[] {
  const lists = texts.map((text) => parseAmounts(text));
  const width = lists.reduce((most, list) => Math.max(most, list?.length ?? 0), 0);
  const parts = texts.flatMap((text, at) => (lists[at] ? [] : (readLoadParts(text) ?? [])));
  const names = [...new Map(parts.map((part) => [loadKey(nameOfPart(part)), nameOfPart(part)])).values()].filter(
    Boolean,
  );
  const isList = width > 1 || (listed.length > 0 && blank().isService);
  const worded = names.map((name) => ({ ...blank(), name }));
  const numbered = Array.from(
    { length: isList || names.length !== 1 ? width || Number(names.length === 0) : 0 },
    (_, index) =>
      isList ? { ...blank(), ...listed[index], index, position: listed[index]?.name ? undefined : index } : blank(),
  );
  for (const part of parts) {
    const use = worded.find(({ name }) => loadKey(name) === loadKey(nameOfPart(part)));
    if (use) tally(use, use.name === part.name && !part.unit ? { amount: 0 } : part);
  }
  for (const list of lists)
    for (const [index, amount] of (list ?? []).entries())
      if (amount !== null) tally(numbered[index] ?? worded[0], { amount });
  return [...numbered, ...worded];
}

/** `listed` names the numbers of the file's lists. */
export function usesOf({ sheet, targets }: SheetChoice, at: number, listed: readonly Dimension[]): Use[] {
  const side = sheet.role;
  if (side !== 'orders' && side !== 'routes') return [];
  return targets.flatMap((target, column) => {
    const { field, dimension, load } = targetField(side, target) ?? {};
    if (field?.type !== 'amounts') return [];
    const header = sheet.headers[column];
    const isService = serviceColumn(side, header) !== undefined;
    const blank = (): Use => ({
      sheet: at,
      column,
      side,
      field: field.name,
      header,
      isService,
      name: '',
      cellUnits: new Set(),
    });
    const texts = [
      ...new Set(sheet.rows.flatMap(({ cells }) => (isEmpty(cells[column]) ? [] : String(cells[column])))),
    ];
    const read = isService ? undefined : headerLoad(side, header);
    const inHeader: Dimension = {
      name: (read?.isSure ? read.name : (read?.fallback ?? read?.unit?.measure)) ?? '',
      unit: read?.unit,
    };
    const stated = load
      ? dimensionNamed(load)
      : dimension !== undefined && listed[dimension]?.name && isService
        ? listed[dimension]
        : undefined;
    const name = stated?.name ?? inHeader.name;
    if (name === '' && dimension === undefined) return usesOfCells(blank, texts, listed);
    const use: Use = {
      ...blank(),
      name,
      unit: stated?.unit ?? inHeader.unit,
      position: stated ? undefined : dimension,
    };
    for (const text of texts) for (const part of readLoadParts(text) ?? []) tally(use, part);
    return use;
  });
}
