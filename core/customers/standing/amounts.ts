// A standing order's amounts. They are kept in words, since the order of the loads differs from day to day.
import type { Dimension } from '../../scenario/loads/dimensions.ts';
import { placeParts, readLoadParts } from '../../scenario/loads/parts.ts';
import { type DecimalMark, formatAmounts, parseAmounts } from '../../scenario/values/numbers.ts';

/** What to keep of typed amounts; `undefined` if they cannot be read. Bare numbers take the names of `dimensions`. */
export function keptAmounts(text: string, dimensions: readonly Dimension[], decimal?: DecimalMark): string | undefined {
  if (text.trim() === '') return '';
  const bare = parseAmounts(text, decimal);
  const isNamed = bare?.every((_, at) => dimensions[at]?.name);
  if (bare && !isNamed) return bare.some((amount) => (amount ?? 0) < 0) ? undefined : formatAmounts(bare);
  const parts =
    bare?.flatMap((amount, at) => (amount === null ? [] : { amount, ...dimensions[at] })) ??
    readLoadParts(text, decimal);
  if (!parts || parts.some(({ amount }) => amount < 0)) return undefined;
  return parts
    .map(({ amount, unit, name }) =>
      [String(amount), unit?.symbol, name !== unit?.measure && name].filter(Boolean).join(' '),
    )
    .join(', ');
}

/** The cell for a day. What the day has no load for stays in words, where validation names it. */
export function amountsCell(kept: string, dimensions: readonly Dimension[]): string {
  if (parseAmounts(kept, '.')) return kept;
  const parts = readLoadParts(kept, '.');
  const amounts = parts && placeParts(parts, dimensions);
  return amounts ? formatAmounts(amounts) : kept;
}
