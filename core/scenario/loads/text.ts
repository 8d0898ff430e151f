// Loads as people say them: "35 kg, 3 pallets".
import { coreMessages, type Language } from '../../i18n/index.ts';
import type { Field } from '../fields/types.ts';
import type { Cell } from '../types.ts';
import { parseAmounts } from '../values/numbers.ts';
import { type Dimension, UNNAMED } from './dimensions.ts';
import { knownLoad } from './names.ts';

export interface LoadWording {
  dimensions: readonly Dimension[];
  language: Language;
  /** Three decimals at most, in the language's way, if absent. */
  number?: (amount: number) => string;
}

const formatters = new Map<Language, Intl.NumberFormat>();

function plainNumber(amount: number, language: Language): string {
  const formatter = formatters.get(language) ?? new Intl.NumberFormat(language, { maximumFractionDigits: 3 });
  formatters.set(language, formatter);
  return formatter.format(amount);
}

/** "Weight", the user's own word, or "Load 2". */
export function loadName({ name }: Dimension, position: number, language: Language): string {
  const { names, unnamed } = coreMessages.in(language).loads;
  const known = knownLoad(name);
  return known ? names[known] : name || unnamed({ number: position + 1 });
}

/** "Weight (kg)". */
export function loadLabel(dimension: Dimension, position: number, language: Language): string {
  return loadName(dimension, position, language) + (dimension.unit ? ` (${dimension.unit.symbol})` : '');
}

/** An amount of a load without a name is only its number. */
export function amountText(amount: number, position: number, { dimensions, language, number }: LoadWording): string {
  const { name, unit } = dimensions[position] ?? UNNAMED;
  const digits = number ? number(amount) : plainNumber(amount, language);
  if (unit) return `${digits} ${unit.symbol}${name === unit.measure ? '' : ` ${name}`}`;
  const { counts, names } = coreMessages.in(language).loads;
  const known = knownLoad(name);
  if (!known) return `${digits} ${name}`.trim();
  const isMeasured = known === 'weight' || known === 'volume' || known === 'floor';
  return isMeasured ? `${digits} (${names[known]})` : counts[known]({ count: amount, amount: digits });
}

export function hasNames(dimensions: readonly Dimension[]): boolean {
  return dimensions.some(({ name }) => name !== '');
}

/** What is aboard or handed over; empty for nothing. Numbers without names keep their places. */
export function loadText(amounts: readonly number[], wording: LoadWording): string {
  if (!amounts.some((amount) => amount > 0)) return '';
  const texts = amounts.map((amount, position) => amountText(amount, position, wording));
  return hasNames(wording.dimensions) ? texts.filter((_, at) => amounts[at] > 0).join(', ') : texts.join(' / ');
}

/** A cell of amounts in words, noughts included. `undefined` for any other cell, and where words would not do. */
export function namedAmounts(field: Field, value: Cell | undefined, wording: LoadWording): string | undefined {
  const amounts = field.type === 'amounts' ? parseAmounts(String(value ?? '')) : undefined;
  const unnamed = amounts?.filter((_, position) => !wording.dimensions[position]?.name) ?? [];
  if (!amounts || unnamed.length > 1 || !hasNames(wording.dimensions)) return undefined;
  return amounts
    .flatMap((amount, position) => (amount === null ? [] : amountText(amount, position, wording)))
    .join(', ');
}
