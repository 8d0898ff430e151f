// The columns of the book as a table. The same headers name the columns that an order takes from it.
import { type Label, labelOf } from '../i18n/labels.ts';

export const COLUMNS = [
  'number',
  'name',
  'address',
  'latitude',
  'longitude',
  'isConfirmed',
  'serviceMinutes',
  'hours',
  'needs',
  'phone',
  'notes',
  'route',
  'weekdays',
  'everyWeeks',
  'start',
  'end',
  'pauseStart',
  'pauseEnd',
  'deliver',
  'collect',
  'learned',
] as const;

export type Column = (typeof COLUMNS)[number];

export const COLUMN_LABELS = Object.fromEntries(
  COLUMNS.map((column) => [column, labelOf(({ customers }) => customers[column])]),
) as Record<Column, Label>;
