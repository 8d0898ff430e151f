import { memo, type ReactNode } from 'react';
import { faultCause } from '../../core/scenario/fault-text.ts';
import { type Field, TABLES } from '../../core/scenario/fields/index.ts';
import type { Cell, Fault, Row, RowId, TableName } from '../../core/scenario/types.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { getScenario, rowsById } from '../store/index.ts';
import { useViews } from '../store/views.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { setField } from './edits.ts';
import { FieldInput } from './FieldInput.tsx';
import { useFaultsByRow } from './faults.ts';
import { inFormOrder, isCommon } from './fields.ts';

export interface RowProps {
  table: TableName;
  row: Row;
}

type FieldsProps = RowProps & { fields: Field[] };

interface RowFieldProps {
  table: TableName;
  rowId: RowId;
  field: Field;
  value: Cell | undefined;
  faults: Fault[] | undefined;
}

/** It is not given the row, so that an edit redraws its own field only. */
const RowField = memo(function RowField({ table, rowId, ...input }: RowFieldProps): ReactNode {
  const commit = (value: Cell): void => {
    const row = rowsById(getScenario().tables[table]).get(rowId);
    if (row) setField(table, [row], input.field, value);
  };
  return <FieldInput {...input} onCommit={commit} />;
});

export function FieldGrid({ table, row, fields }: FieldsProps): ReactNode {
  const faults = useFaultsByRow().get(row.id);
  return (
    <div className="field-grid">
      {inFormOrder(fields).map((field) => (
        <RowField key={field.name} {...{ table, field, faults }} rowId={row.id} value={row.attributes[field.name]} />
      ))}
    </div>
  );
}

/** Folded, unless one of its fields has a fault or is the one asked for. */
export function FoldedFields({ title, ...props }: FieldsProps & { title: string }): ReactNode {
  const t = useMessages().forms;
  const { row, fields } = props;
  const faulty =
    useFaultsByRow()
      .get(row.id)
      ?.map((fault) => fault.field) ?? [];
  const wanted = useViews((views) => views.wanted?.field);
  const given = fields.filter(({ name }) => !isEmpty(row.attributes[name])).length;
  if (fields.length === 0) return null;
  return (
    <Disclosure
      title={title}
      summary={given > 0 && t.filledIn({ count: given })}
      defaultOpen={fields.some(({ name }) => name === wanted || faulty.includes(name))}
    >
      <FieldGrid {...props} />
    </Disclosure>
  );
}

const FOLDS = ['costs', 'assignment', 'street', 'more'] as const;

function foldOf(table: TableName, { name, unit }: Field): (typeof FOLDS)[number] {
  if (table === 'routes' && (unit?.startsWith('money') || name === 'OvertimeStartTime')) return 'costs';
  if (table === 'orders' && ['AssignmentRule', 'RouteName', 'Sequence', 'UsualRoute'].includes(name))
    return 'assignment';
  return /^(CurbApproach|Bearing|NavLatency|AccessStreet)/.test(name) ? 'street' : 'more';
}

/** Every field that is not a common one. A travel mode has an editor of its own. */
export function UncommonFields({ table, row }: RowProps): ReactNode {
  const t = useMessages().forms;
  const rest = TABLES[table].fields.filter((field) => !isCommon(field) && field.type !== 'travelMode');
  return FOLDS.map((fold) => (
    <FoldedFields
      key={fold}
      {...{ table, row }}
      title={t.folds[fold]}
      fields={rest.filter((field) => foldOf(table, field) === fold)}
    />
  ));
}

/** A row's faults that have no field to stand at. */
export function RowFaults({ table, row }: RowProps): ReactNode {
  const language = useLanguage();
  const faults = useFaultsByRow().get(row.id) ?? [];
  const fields = TABLES[table].fields.filter(({ type }) => type !== 'travelMode').map(({ name }) => name);
  return faults
    .filter(({ field, code }) => !fields.includes(field ?? '') && code !== 'place-doubtful')
    .map((fault) => (
      <Notice key={fault.message} tone={fault.severity === 'error' ? 'danger' : 'warning'}>
        {faultCause(fault, language)}
      </Notice>
    ));
}
