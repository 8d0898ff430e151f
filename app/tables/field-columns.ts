// A table's columns, from the descriptions of its fields.
import { type Field, TABLES } from '../../core/scenario/fields/index.ts';
import { hasNames } from '../../core/scenario/loads/text.ts';
import type { Row, TableName } from '../../core/scenario/types.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { parseAmounts } from '../../core/scenario/values/numbers.ts';
import type { Cells } from '../forms/cells.ts';
import { setField } from '../forms/edits.ts';
import { hasOptions, isCommon, optionsOf, optionValue, ownField } from '../forms/fields.ts';
import { modeLabel } from '../forms/vehicle/mode-names.ts';
import type { Formats } from '../i18n/formats.ts';
import { appMessages } from '../i18n/messages.ts';
import { pointOf } from '../store/index.ts';
import type { Column } from './column.ts';

const PIXELS_PER_LETTER = 6.8;

/** Wide enough for the values of its type, and for its heading on two lines. */
function widthFor(label: string, least: number): number {
  const longestLine = Math.max(label.length / 2 + 2, ...label.split(' ').map((word) => word.length));
  return Math.round(Math.min(220, Math.max(least, longestLine * PIXELS_PER_LETTER + 28)));
}

function fieldColumn(table: TableName, field: Field, cells: Cells): Column {
  const { name, type } = field;
  const label = field.label[cells.language];
  const unit = cells.unit(field);
  const isNumeric = ['number', 'integer', 'amounts'].includes(type);
  const isListed = hasOptions(field);
  const loadCount = type === 'amounts' && hasNames(cells.dimensions) ? cells.dimensions.length : 0;
  const least = Math.max(loadCount * 80, isNumeric || type === 'flag' ? 72 : type === 'time' ? 88 : 140);
  const text = ({ attributes }: Row): string => {
    if (type === 'travelMode') return modeLabel(attributes[name], cells.language);
    return cells.show(field, attributes[name] ?? (isListed ? field.default : cells.assumed(field)));
  };
  const sortValue = ({ attributes }: Row): number | string | null => {
    const value = attributes[name];
    if (isEmpty(value)) return null;
    return (isNumeric ? parseAmounts(String(value))?.[0] : null) ?? String(value);
  };
  return {
    key: name,
    label,
    unit,
    isNumeric,
    isUsual: isCommon(field),
    width: widthFor(`${label} ${unit ?? ''}`, least),
    text,
    sortValue: isNumeric || type === 'time' ? sortValue : undefined,
    editor: {
      text: (row) => (isListed ? optionValue(field, row.attributes[name]) : cells.show(field, row.attributes[name])),
      options: isListed ? () => optionsOf(field, cells) : undefined,
      commit: (rows, typed) => setField(table, rows, field, cells.parse(field, typed)),
    },
  };
}

function coordinateColumn(axis: 0 | 1, label: string, formats: Formats): Column {
  return {
    key: `position:${axis}`,
    label,
    width: 100,
    isNumeric: true,
    isUsual: false,
    text: (row) => {
      const point = pointOf(row);
      return point ? formats.number(point[axis], 6) : '';
    },
    sortValue: (row) => pointOf(row)?.[axis] ?? null,
  };
}

/** The fields, then the user's own columns, then the position. */
export function fieldColumns(table: TableName, own: string[], cells: Cells, formats: Formats): Column[] {
  const t = appMessages(cells.language).forms;
  const { fields, geometry } = TABLES[table];
  const all = [...fields, ...own.map((name) => ({ ...ownField(name), common: true }))];
  const position =
    geometry === 'point' ? [coordinateColumn(1, t.latitude, formats), coordinateColumn(0, t.longitude, formats)] : [];
  return [...all.map((field) => fieldColumn(table, field, cells)), ...position];
}
