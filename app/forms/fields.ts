// What forms and grids need to know about fields, beyond their descriptions.

import { inEveryLanguage } from '../../core/i18n/labels.ts';
import { type Field, fieldOf, TABLES } from '../../core/scenario/fields/index.ts';
import type { Cell, Row, TableName } from '../../core/scenario/types.ts';
import { isWeek } from '../../core/scenario/week.ts';
import { appMessages } from '../i18n/messages.ts';
import { getScenario, nameOf } from '../store/index.ts';
import type { Option } from '../ui/Select.tsx';
import type { Cells } from './cells.ts';

/** One of the user's own columns, described like any other field. */
export function ownField(name: string): Field {
  return {
    name,
    type: 'text',
    label: inEveryLanguage(() => name),
    help: (language) => appMessages(language).forms.ownColumnHelp,
  };
}

/** Skills are shown with the common fields, although few files have them, and in a week so are days. */
export function isCommon({ common, name }: Field): boolean {
  return common || name === 'SpecialtyNames' || (['AllowedDays', 'WorkDays'].includes(name) && isWeek(getScenario()));
}

export function namesIn(rows: Row[]): string[] {
  return [...new Set(rows.map(nameOf))].filter(Boolean);
}

/** A row's Name, or the names that it refers to, or its number. */
export function titleOf(table: TableName, row: Row, cells: Pick<Cells, 'language'>): string {
  const { fields, rowLabel } = TABLES[table];
  const references = fields.filter((field) => field.references && field.required);
  const named = nameOf(row) || references.flatMap((field) => row.attributes[field.name] ?? []).join(' → ');
  return named || `${rowLabel[cells.language]} ${getScenario().tables[table].indexOf(row) + 1}`;
}

/** Orders are too many for a list, and are typed. */
export function hasOptions(field: Field): boolean {
  return (
    field.type === 'choice' || field.type === 'flag' || (field.type === 'reference' && field.references !== 'orders')
  );
}

/** A request may leave a route out with 2 as well as with 0. */
function isSynonym(field: Field, value: Cell): boolean {
  return field === fieldOf('routes', 'AssignmentRule') && value === 2;
}

/** Each option's value is text that `Cells.parse` reads. */
export function optionsOf(field: Field, cells: Cells): Option[] {
  const none = field.default === undefined ? [{ value: '', label: appMessages().forms.none }] : [];
  if (field.references) {
    return [...none, ...namesIn(getScenario().tables[field.references]).map((name) => ({ value: name, label: name }))];
  }
  const values = field.choices?.map(({ value }) => value) ?? [1, 0];
  return [
    ...none,
    ...values
      .filter((value) => !isSynonym(field, value))
      .map((value) => ({ value: String(value), label: cells.show(field, value) })),
  ];
}

export function optionValue(field: Field, value: Cell | undefined): string {
  const shown = value ?? field.default ?? '';
  return String(typeof shown === 'boolean' ? Number(shown) : shown);
}

export function takesWholeLine({ type }: Field): boolean {
  return ['text', 'flag', 'choice', 'names', 'travelMode', 'json'].includes(type);
}

/** The fields in the order of a two-column form, where the two ends of a span of time share a line. */
export function inFormOrder(fields: Field[]): Field[] {
  const ordered = [...fields];
  let isSecondColumn = false;
  for (let index = 0; index < ordered.length; index++) {
    const [before, first, second] = [ordered[index - 1], ordered[index], ordered[index + 1]];
    const splitsSpan = isSecondColumn && before.type !== 'time' && first.type === 'time' && second?.type === 'time';
    if (splitsSpan) ordered.splice(index - 1, 3, first, second, before);
    isSecondColumn = !isSecondColumn && !takesWholeLine(ordered[index]);
  }
  return ordered;
}
