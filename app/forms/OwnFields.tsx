import { type ReactNode, useMemo, useState } from 'react';
import { ownColumns } from '../../core/scenario/edit.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { looseKey } from '../../core/scenario/names.ts';
import { useMessages } from '../i18n/react.ts';
import { updateRows, useScenario } from '../store/index.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { TextField } from '../ui/TextField.tsx';
import { ownField } from './fields.ts';
import { FieldGrid, type RowProps } from './RowFields.tsx';

/** The user's own columns, such as a phone number, and a way to add one. */
export function OwnFields({ table, row }: RowProps): ReactNode {
  const t = useMessages().forms;
  const rows = useScenario((scenario) => scenario.tables[table]);
  const columns = useMemo(() => ownColumns(table, rows), [table, rows]);
  const [error, setError] = useState<string>();

  const add = (text: string): void => {
    const name = text.trim();
    const known = TABLES[table].fields.flatMap((field) => [field.name, ...(field.otherNames ?? [])]);
    const isTaken = name in {} || [...columns, ...known].some((other) => looseKey(other) === looseKey(name));
    setError(isTaken ? t.columnTaken({ name }) : undefined);
    if (name && !isTaken) updateRows(table, [row.id], { [name]: '' }, t.steps.addColumn({ name }));
  };

  return (
    <Disclosure title={t.ownColumns} summary={columns.slice(0, 3).join(', ')} defaultOpen={columns.length > 0}>
      {columns.length > 0 && <FieldGrid table={table} row={row} fields={columns.map(ownField)} />}
      <TextField label={t.newColumn} placeholder={t.newColumnExample} value="" error={error} onCommit={add} />
    </Disclosure>
  );
}
