// The cells of a row into its lists of amounts.
import type { Dimension } from '../../../scenario/loads/dimensions.ts';
import { loadKey } from '../../../scenario/loads/names.ts';
import { amountIn, type LoadPart, readLoadParts } from '../../../scenario/loads/parts.ts';
import type { Cell } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { type DecimalMark, NO_AMOUNT, parseAmounts, tidy } from '../../../scenario/values/numbers.ts';
import { nameOfPart, type Use } from './uses.ts';

/** `decimals` are by column. What cannot be read stays in its list as it was typed, for validation to name. */
export type LoadReader = (cells: Cell[], decimals: (DecimalMark | undefined)[]) => Record<string, Cell>;

type Placed = [position: number, amount: number];

function useFor(uses: Use[], part: LoadPart): Use | undefined {
  if (uses.length === 1) return uses[0];
  return uses.find(({ name }) => loadKey(name) === loadKey(nameOfPart(part)));
}

const CONVERTED_DIGITS = 4;

/** Loads go up and capacities down, so that no overload passes. Whole units are never lost. */
function safelyRounded(amount: number, { side }: Use): number {
  if (amount <= 0) return amount;
  const scale = 10 ** Math.max(0, CONVERTED_DIGITS - 1 - Math.floor(Math.log10(amount)));
  return tidy((side === 'routes' ? Math.floor : Math.ceil)(tidy(amount * scale)) / scale);
}

function readCell(uses: Use[], text: string, dimensions: Dimension[], decimal?: DecimalMark): Placed[] | undefined {
  const list = uses[0].index === undefined ? undefined : parseAmounts(text, decimal);
  const parts = list
    ? list.flatMap((amount, index) => (amount === null ? [] : { part: { amount }, use: uses[index] }))
    : readLoadParts(text, decimal)?.map((part) => ({ part, use: useFor(uses, part) }));
  const placed = parts?.flatMap(({ part, use }): Placed[] => {
    if (use?.position === undefined) return [];
    const [unit, dimension] = [(part as LoadPart).unit ?? use.unit, dimensions[use.position]];
    const amount = amountIn({ ...part, unit }, dimension);
    if (amount === undefined) return [];
    const isMetric = !unit || !dimension.unit || Number.isInteger(tidy(Math.log10(unit.size / dimension.unit.size)));
    return [[use.position, isMetric ? amount : safelyRounded(amount, use)]];
  });
  return placed?.length === parts?.length ? placed : undefined;
}

/** For the uses of one sheet. */
export function loadReader(uses: Use[], dimensions: Dimension[]): LoadReader {
  const columns = [...new Set(uses.map(({ column }) => column))].map((at) =>
    uses.filter(({ column }) => column === at),
  );
  const fields = [...new Set(uses.map(({ field }) => field))];
  const read: LoadReader = (cells, decimals) => {
    const lists = new Map(fields.map((field) => [field, [] as (number | string | undefined)[]]));
    for (const ofColumn of columns) {
      const { column, field, position = 0 } = ofColumn[0];
      const [list = [], text] = [lists.get(field), String(cells[column]).trim()];
      if (isEmpty(cells[column]) || text === NO_AMOUNT) continue;
      const placed = readCell(ofColumn, text, dimensions, typeof cells[column] === 'number' ? '.' : decimals[column]);
      // In a list a space would part it, and bare digits would pass for an amount.
      if (!placed) list[position] = parseAmounts(text) ? `${text.replace(/\s+/g, '_')}?` : text.replace(/\s+/g, '_');
      for (const [at, amount] of placed ?? []) {
        const before = list[at] ?? 0;
        if (typeof before === 'number') list[at] = tidy(before + amount);
      }
    }
    const textOf = (list: (number | string | undefined)[]): Cell =>
      Array.from(list, (amount) => amount ?? NO_AMOUNT).join(' ') || null;
    return Object.fromEntries([...lists].map(([field, list]) => [field, textOf(list)]));
  };
  // Most rows have the same few amounts.
  const known = new Map<string, Record<string, Cell>>();
  return (cells, decimals) => {
    const key = JSON.stringify(columns.map(([{ column }]) => [cells[column], decimals[column]]));
    const lists = known.get(key) ?? read(cells, decimals);
    known.set(key, lists);
    return lists;
  };
}
