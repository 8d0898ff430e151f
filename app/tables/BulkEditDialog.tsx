import { type ReactNode, useState } from 'react';
import { ownColumns } from '../../core/scenario/edit.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { Cell, Row, TableName } from '../../core/scenario/types.ts';
import { setField, subjectOf } from '../forms/edits.ts';
import { FieldInput } from '../forms/FieldInput.tsx';
import { ownField } from '../forms/fields.ts';
import { ModeSelect } from '../forms/vehicle/ModeSelect.tsx';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { offerUndo } from '../store/history.ts';
import { getScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Select.tsx';

interface BulkEditProps {
  table: TableName;
  rows: Row[];
  onClose(): void;
}

/** Gives one field the same value in every selected row. */
export function BulkEditDialog({ table, rows, onClose }: BulkEditProps): ReactNode {
  const t = useMessages().tables;
  const kit = useMessages().ui;
  const language = useLanguage();
  const own = ownColumns(table, getScenario().tables[table]);
  const isNamed = ['orders', 'depots', 'routes'].includes(table);
  const fields = [...TABLES[table].fields.filter(({ name }) => name !== 'Name' || !isNamed), ...own.map(ownField)];
  const [field, setChosen] = useState(fields.find(({ common }) => common) ?? fields[0]);
  const [typed, setTyped] = useState<Cell>();
  const values = new Set(rows.map((row) => row.attributes[field.name] ?? null));
  const value = typed !== undefined ? typed : values.size === 1 ? [...values][0] : null;
  const subject = subjectOf(table, rows);

  const apply = (): void => {
    if (setField(table, rows, field, value)) offerUndo(t.changed({ field: field.label[language], subject }));
    onClose();
  };
  const footer = (
    <>
      <Button onPress={onClose}>{kit.cancel}</Button>
      <Button variant="primary" onPress={apply}>
        {t.apply}
      </Button>
    </>
  );
  return (
    <Dialog title={t.change({ subject })} size="small" onClose={onClose} footer={footer}>
      <div className="stack" data-help="shown">
        <Select
          label={t.field}
          value={field.name}
          options={fields.map(({ name, label }) => ({ value: name, label: label[language] }))}
          onChange={(name) => {
            setChosen(fields.find((other) => other.name === name) ?? field);
            setTyped(undefined);
          }}
        />
        {field.type === 'travelMode' ? (
          <ModeSelect field={field} value={value} onChange={setTyped} />
        ) : (
          <FieldInput key={field.name} field={field} value={value} onCommit={setTyped} />
        )}
        {values.size > 1 && <p className="ui-help">{t.valuesDiffer}</p>}
      </div>
    </Dialog>
  );
}
