import './grid.css';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useId, useRef } from 'react';
import { faultNotes, useFaultsByRow } from '../forms/faults.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import type { Sort } from './column.ts';
import { GridRow, TickBox } from './GridRow.tsx';
import { useCursorInSight } from './use-cursor-in-sight.ts';
import { type GridModel, useGrid } from './use-grid.ts';
import { useRowHeight } from './use-row-height.ts';

interface GridProps extends GridModel {
  label: string;
  sort: Sort | null;
}

function GridHead({
  grid,
  cursorColumn,
  cursorId,
}: {
  grid: GridProps;
  cursorColumn?: number;
  cursorId: string;
}): ReactNode {
  const t = useMessages().tables;
  const { rows, columns, selected, sort } = grid;
  const idOf = (column: number): string | undefined => (column === cursorColumn ? cursorId : undefined);
  const Arrow = sort?.direction === 'ascending' ? ArrowUp : ArrowDown;
  return (
    <thead>
      <tr data-row={-1} aria-rowindex={1}>
        <td data-column={-1} id={idOf(-1)}>
          <TickBox label={t.selectAll} isTicked={rows.length > 0 && rows.every(({ id }) => selected.has(id))} />
        </td>
        {columns.map(({ key, label, unit, width, isNumeric }, position) => (
          <th
            key={key}
            scope="col"
            id={idOf(position)}
            data-column={position}
            data-numeric={isNumeric || undefined}
            aria-sort={sort?.key === key ? sort.direction : undefined}
            style={{ width }}
          >
            <span>{unit ? `${label} (${unit})` : label}</span>
            {sort?.key === key && <Arrow aria-hidden />}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** A long table that draws only the rows in sight. The focus stays on the table, and a cursor moves within it. */
export function Grid(props: GridProps): ReactNode {
  const { label, rows, columns, selected } = props;
  const t = useMessages().tables;
  const language = useLanguage();
  const id = useId();
  const element = useRef<HTMLTableElement>(null);
  const rowHeight = useRowHeight();
  const faults = useFaultsByRow();
  const control = useGrid(props, element, rowHeight);
  const { place } = control;
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => element.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, place.row)])].sort((a, b) => a - b),
  });

  // A choice made in another view brings the cursor to it.
  const followSelection = useEffectEvent((ids: GridModel['selected']) => {
    if (ids.has(rows[place.row]?.id) || element.current?.contains(document.activeElement)) return;
    const row = rows.findIndex((candidate) => ids.has(candidate.id));
    if (row >= 0) control.moveTo({ row, column: 0 });
  });
  useEffect(() => followSelection(selected), [selected]);
  useCursorInSight(element, `${id}-cursor`, control.moves);

  const { error, warning } = faultNotes(faults.get(rows[place.row]?.id), columns[place.column]?.key, language);
  return (
    <>
      <table
        ref={element}
        className="grid"
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the WAI-ARIA data grid is a table with this role.
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-describedby={`${id}-keys`}
        aria-multiselectable
        aria-rowcount={rows.length + 1}
        aria-activedescendant={`${id}-cursor`}
        style={{ scrollPaddingLeft: rowHeight + columns[0].width }}
        onKeyDown={control.onKeyDown}
        onClick={control.onClick}
      >
        <GridHead grid={props} cursorColumn={place.row < 0 ? place.column : undefined} cursorId={`${id}-cursor`} />
        <tbody style={{ height: rows.length * rowHeight }}>
          {virtualizer.getVirtualItems().map(({ index }) => (
            <GridRow
              key={rows[index].id}
              row={rows[index]}
              index={index}
              top={index * rowHeight}
              columns={columns}
              isSelected={selected.has(rows[index].id)}
              faults={faults.get(rows[index].id)}
              cursor={index === place.row ? { id: `${id}-cursor`, control } : undefined}
            />
          ))}
        </tbody>
      </table>
      <p id={`${id}-keys`} hidden>
        {t.keys}
      </p>
      {(error ?? warning) && (
        <p className={`grid-fault ${error ? 'tone-danger' : 'tone-warning'}`}>{error ?? warning}</p>
      )}
    </>
  );
}
