import type { TableName } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { type HeaderMeaning, targetField, WORD_RANK } from '../headers.ts';
import { holdsDays } from '../hours/day-cells.ts';
import { readHours } from '../hours/phrases.ts';
import { headerLoad } from '../loads/header.ts';
import { isMultiplied } from '../shapes/item-columns.ts';
import { specialTargets } from '../special-columns.ts';
import type { Sheet } from '../types.ts';
import { type Contents, contentsOf, sampleOf } from './contents.ts';
import { isAny, mentions, wordsOf } from './words.ts';

export interface Candidate extends HeaderMeaning {
  column: number;
}

export function valuesOf(sheet: Sheet, column: number): string[] {
  return sheet.rows.flatMap(({ cells }) => (isEmpty(cells[column]) ? [] : String(cells[column])));
}

const HOLDS_NO_NUMBER: Contents[] = ['times', 'windows', 'dates', 'coordinates'];
const POINTS = ['longitude', 'latitude', 'coordinates'];

/** A loose alias such as "From" counts only over values of its kind. One bad value must not hide the column, though. */
export function suitsValues(table: TableName, sheet: Sheet, { target, rank, column }: Candidate): boolean {
  const { field, load } = targetField(table, target) ?? {};
  if (target === 'AllowedDays' || target === 'WorkDays')
    return sheet.headers[column] === target || holdsDays(sheet, column);
  const type = target === 'TimeWindows' ? 'window' : (field?.type ?? target);
  if (rank <= 0 || !['number', 'integer', 'time', 'amounts', 'window', 'day', 'shape', ...POINTS].includes(type))
    return true;
  const holds = contentsOf(sheet, column);
  if (type === 'amounts' && !load && HOLDS_NO_NUMBER.includes(holds)) return false;
  // In German a parcel's length and width are spelt as longitude and latitude.
  if (POINTS.includes(type) && mentions(wordsOf(sheet.headers[column]), 'size'))
    return holds !== 'numbers' || sampleOf(sheet, column).every((cell) => /[.,]\d\d/.test(cell));
  if (POINTS.includes(type) && rank >= WORD_RANK) return ['coordinates', 'numbers', 'labels', 'empty'].includes(holds);
  if (holds !== 'text' || ['longitude', 'latitude'].includes(type)) return true;
  const isOfHours = type === 'time' || type === 'window';
  return valuesOf(sheet, column).some(
    (value) =>
      (isOfHours && (/\d/.test(value) || readHours(value))) || (rank < WORD_RANK || load ? /\d|^#/.test(value) : false),
  );
}

/** "Delivery time" may hold whole windows, and "Shift hours" the length of a day. */
function meaningByCells(table: TableName, sheet: Sheet, column: number): HeaderMeaning | undefined {
  // The field's own name asks for hard windows, however few a cell has.
  if (table === 'orders' && /^time_?windows$/i.test(sheet.headers[column].trim())) return undefined;
  const words = wordsOf(sheet.headers[column]);
  const { text = '' } = words.length === 1 ? words[0] : {};
  // The Italian postcode is spelt as the French for a bearing.
  if (
    text === 'cap' &&
    sampleOf(sheet, column).length > 0 &&
    specialTargets(table).includes('postcode') &&
    sampleOf(sheet, column).every((cell) => /^\d{4,5}$/.test(cell))
  )
    return { target: 'postcode', rank: WORD_RANK };
  const isOfTime =
    mentions(words, 'time', 'window', 'shift') &&
    words.every((word) => isAny(word, ['time', 'window', 'visit', 'service', 'shift', 'filler']));
  const holds = isOfTime && specialTargets(table).includes('window') ? contentsOf(sheet, column) : undefined;
  if (holds === 'windows') return { target: 'window', rank: WORD_RANK };
  const isLength = table === 'routes' && holds === 'numbers' && mentions(words, 'shift') && mentions(words, 'timeUnit');
  return isLength ? { target: 'MaxTotalTime', rank: WORD_RANK } : undefined;
}

/** On a sheet with a row for each item, the weight of one is multiplied by the quantity. */
function meaningAmongItems(table: TableName, sheet: Sheet, column: number): HeaderMeaning | undefined {
  const load = table === 'orders' && isMultiplied(sheet, column) ? headerLoad(table, sheet.headers[column]) : undefined;
  const isMeasure = load?.name === 'weight' || load?.name === 'volume';
  return load && isMeasure ? { target: `${load.field}:${load.name}`, rank: WORD_RANK * 2 } : undefined;
}

/** A meaning that the header alone would not give. */
export function meaningInSheet(table: TableName, sheet: Sheet, column: number): HeaderMeaning | undefined {
  return meaningByCells(table, sheet, column) ?? meaningAmongItems(table, sheet, column);
}
