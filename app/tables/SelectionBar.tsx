import { Pencil, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Row, TableName } from '../../core/scenario/types.ts';
import { subjectOf } from '../forms/edits.ts';
import { RowActions } from '../forms/RowActions.tsx';
import { useMessages } from '../i18n/react.ts';
import { clearSelection } from '../store/index.ts';
import { setFormOpen } from '../store/views.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { BulkEditDialog } from './BulkEditDialog.tsx';

/** What can be done to the selected rows. */
export function SelectionBar({ table, rows }: { table: TableName; rows: Row[] }): ReactNode {
  const t = useMessages().tables;
  const [isEditing, setEditing] = useState(false);
  return (
    <section className="table-foot" aria-label={t.selection} data-selecting>
      <strong className="truncate small">
        {rows.length === 1 ? subjectOf(table, rows) : t.selected({ count: rows.length })}
      </strong>
      <Button size="small" icon={Pencil} onPress={() => (rows.length === 1 ? setFormOpen(true) : setEditing(true))}>
        {t.edit}
      </Button>
      <RowActions table={table} rows={rows} />
      <IconButton size="small" icon={X} label={t.deselect} onPress={clearSelection} />
      {isEditing && <BulkEditDialog table={table} rows={rows} onClose={() => setEditing(false)} />}
    </section>
  );
}
