// One value against its field's description.
import type { FaultCode } from '../faults/index.ts';
import type { FaultValues } from '../faults/wording.ts';
import type { Field, FieldType } from '../fields/types.ts';
import { LIMITS } from '../limits.ts';
import { closestName } from '../names.ts';
import type { Cell } from '../types.ts';
import { type Notation, readCell } from './cells.ts';
import { parseAmounts } from './numbers.ts';
import { isAmbiguousDate, parseTime, type WrittenTime } from './times.ts';

export type Value = Cell | WrittenTime | (number | null)[] | string[];
export type Checked = { value: Value } | { code: FaultCode; values: FaultValues };

const UNREADABLE: Partial<Record<FieldType, FaultCode>> = {
  number: 'not-number',
  integer: 'not-integer',
  time: 'not-time',
  date: 'not-date',
  amounts: 'not-amounts',
  flag: 'not-flag',
};

function unreadable(field: Field, value: string): Checked {
  if (field.choices) {
    const choices = field.choices.map((choice) => String(choice.value)).sort();
    return {
      code: 'not-choice',
      values: { value, choices: choices.join(', '), suggestion: closestName(value, choices) ?? '' },
    };
  }
  const isDated = field.type === 'time' || field.type === 'date';
  if (isDated && isAmbiguousDate(value)) {
    return { code: 'ambiguous-date', values: { value } };
  }
  return {
    code: field.unit === 'duration' ? 'not-duration' : (UNREADABLE[field.type] ?? 'not-text'),
    values: { value },
  };
}

function checkNumber({ type, unit, min = -Infinity, max, positive }: Field, value: number): Checked {
  if (positive && value <= 0) return { code: 'not-positive', values: { value } };
  if (max !== undefined && (value < min || value > max)) return { code: 'out-of-range', values: { value, min, max } };
  if (value < min) return { code: 'negative', values: { value } };
  if (type === 'integer' && !Number.isInteger(value)) return { code: 'not-integer', values: { value } };
  const isSummed = unit !== undefined && unit !== 'duration' && unit !== 'distance';
  if (isSummed && value > LIMITS.magnitude)
    return { code: 'too-large', values: { value, limit: LIMITS.magnitude.toExponential() } };
  return { value };
}

function checkAmounts(value: string): Checked {
  const amounts = parseAmounts(value) ?? [];
  if (amounts.length > LIMITS.dimensions) {
    return { code: 'too-many-dimensions', values: { value, count: amounts.length, limit: LIMITS.dimensions } };
  }
  return amounts.some((amount) => amount !== null && amount < 0)
    ? { code: 'negative', values: { value } }
    : { value: amounts };
}

/** The value ready for use (`null` if the cell is empty), or what is wrong with it. */
export function checkCell(field: Field, given: Cell | undefined, notation: Notation): Checked {
  const cell = readCell(field, given, notation);
  if (cell === undefined) return unreadable(field, String(given));
  if (cell === null) return { value: null };
  switch (field.type) {
    case 'number':
    case 'integer':
      return checkNumber(field, Number(cell));
    case 'amounts':
      return checkAmounts(String(cell));
    case 'time':
      return { value: parseTime(String(cell)) ?? null };
    case 'names':
      return { value: [...new Set(String(cell).normalize('NFC').toLowerCase().split(' '))] };
    case 'flag':
      return { value: Boolean(cell) };
    default:
      return { value: cell };
  }
}
