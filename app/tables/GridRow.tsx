import { CircleAlert, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Fault, Row } from '../../core/scenario/types.ts';
import { faultNotes } from '../forms/faults.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { CellInput } from './CellInput.tsx';
import type { Column } from './column.ts';
import type { GridControl } from './use-grid.ts';

interface GridRowProps {
  row: Row;
  index: number;
  top: number;
  columns: Column[];
  isSelected: boolean;
  faults: Fault[] | undefined;
  /** Only for the row that holds the cursor, so that the others need not redraw when it moves. */
  cursor?: { id: string; control: GridControl };
}

/** The grid takes the clicks and the keys, so the box only shows the state. */
export function TickBox({ label, isTicked }: { label: string; isTicked: boolean }): ReactNode {
  return <input type="checkbox" tabIndex={-1} aria-label={label} checked={isTicked} readOnly />;
}

function FaultMark({ isError, text }: { isError: boolean; text: string }): ReactNode {
  const Icon = isError ? CircleAlert : TriangleAlert;
  return <Icon role="img" aria-label={text} className={isError ? 'tone-danger' : 'tone-warning'} />;
}

export const GridRow = memo(function GridRow(props: GridRowProps): ReactNode {
  const { row, index, top, columns, isSelected, faults, cursor } = props;
  const t = useMessages().tables;
  const language = useLanguage();
  const idOf = (column: number): string | undefined =>
    cursor?.control.place.column === column ? cursor.id : undefined;
  // The first cell stands for the faults of columns that are not shown.
  const elsewhere = faults?.filter(({ field }) => !columns.some(({ key }) => key === field)) ?? [];
  const standIns = [...(faults ?? []), ...elsewhere.map((fault) => ({ ...fault, field: columns[0].key }))];

  return (
    <tr data-row={index} aria-rowindex={index + 2} aria-selected={isSelected} style={{ top }}>
      <td data-column={-1} id={idOf(-1)}>
        <TickBox label={t.selectRow({ name: columns[0].text(row) || String(index + 1) })} isTicked={isSelected} />
      </td>
      {columns.map((column, position) => {
        const { error, warning } = faultNotes(standIns, column.key, language);
        const fault = error ?? warning;
        const editing = idOf(position) ? (cursor?.control.editing ?? null) : null;
        return (
          <td
            key={column.key}
            id={idOf(position)}
            data-column={position}
            data-numeric={column.isNumeric || undefined}
            data-fault={fault && (error ? 'error' : 'warning')}
            style={{ width: column.width }}
          >
            {fault && <FaultMark isError={error !== undefined} text={fault} />}
            {column.adornment?.(row)}
            <span className="truncate">{column.text(row)}</span>
            {cursor && editing !== null && (
              <CellInput
                label={column.label}
                start={editing.typed ?? column.editor?.text(row) ?? ''}
                isTyping={editing.typed !== undefined}
                options={column.editor?.options?.()}
                onEnd={cursor.control.endEdit}
              />
            )}
          </td>
        );
      })}
    </tr>
  );
});
