import { type KeyboardEvent, type MouseEvent, type RefObject, useRef, useState } from 'react';
import type { Row, RowId } from '../../core/scenario/types.ts';
import type { Column } from './column.ts';
import { type GridCell, movedCell } from './cursor.ts';

export interface GridModel {
  rows: Row[];
  columns: Column[];
  selected: ReadonlySet<RowId>;
  onSelect(ids: RowId[]): void;
  onSort(key: string): void;
  /** Asks for the selected row's form. */
  onOpen(): void;
  onDelete(): void;
}

export interface Editing {
  rowId: RowId;
  /** The letter that opened the editor, which replaces the cell's text. */
  typed?: string;
}

export interface GridControl {
  place: GridCell;
  editing: Editing | null;
  /** Changes when the user moves the cursor, and not when its row is sorted elsewhere. */
  moves: unknown;
  moveTo(place: GridCell): void;
  /** `text` is null to cancel. `key` names the way on, as an arrow key would. */
  endEdit(text: string | null, key?: string): void;
  onKeyDown(event: KeyboardEvent): void;
  onClick(event: MouseEvent): void;
}

/** The cursor, selection and editing of a grid. The cursor holds on to its row when the rows are sorted anew. */
export function useGrid(model: GridModel, element: RefObject<HTMLElement | null>, rowHeight: number): GridControl {
  const { rows, columns, selected, onSelect } = model;
  const [cursor, setCursor] = useState<GridCell & { id?: RowId }>({ row: 0, column: 0 });
  const [editing, setEditing] = useState<Editing | null>(null);
  const anchor = useRef<RowId | undefined>(undefined);

  const found = rows[cursor.row]?.id === cursor.id ? -1 : rows.findIndex(({ id }) => id === cursor.id);
  const place: GridCell = {
    row: found >= 0 ? found : Math.min(cursor.row, rows.length - 1),
    column: Math.min(cursor.column, columns.length - 1),
  };
  const row: Row | undefined = rows[place.row];
  const editor = row && columns[place.column]?.editor;

  const moveTo = (to: GridCell): void => setCursor({ ...to, id: rows[to.row]?.id });
  const selectAll = (): void => onSelect(rows.every(({ id }) => selected.has(id)) ? [] : rows.map(({ id }) => id));

  function choose(index: number, how: 'only' | 'toggle' | 'range'): void {
    const { id } = rows[index];
    const from = how === 'range' ? rows.findIndex((other) => other.id === (anchor.current ?? row?.id)) : -1;
    anchor.current = from >= 0 ? rows[from].id : id;
    if (from >= 0) onSelect(rows.slice(Math.min(from, index), Math.max(from, index) + 1).map((other) => other.id));
    else if (how !== 'toggle') onSelect([id]);
    else onSelect(selected.has(id) ? [...selected].filter((other) => other !== id) : [...selected, id]);
  }

  function step(key: string, far: boolean, extend: boolean): boolean {
    const page = Math.max(1, Math.floor((element.current?.clientHeight ?? 0) / rowHeight) - 2);
    const to = movedCell(place, key, far, { rows: rows.length, columns: columns.length, page });
    if (!to) return false;
    moveTo(to);
    // Among the tick boxes the cursor leaves the selection alone, so that scattered rows can be ticked.
    if (to.row >= 0 && to.row !== place.row && (to.column >= 0 || extend)) choose(to.row, extend ? 'range' : 'only');
    return true;
  }

  function pressHeader(column: number): void {
    if (column < 0) selectAll();
    else model.onSort(columns[column].key);
  }

  function activate(key: string): void {
    if (!row) pressHeader(place.column);
    else if (key === ' ' || place.column < 0) choose(place.row, 'toggle');
    else if (editor && (key === 'F2' || place.column > 0)) setEditing({ rowId: row.id });
    else {
      choose(place.row, 'only');
      model.onOpen();
    }
  }

  function handleKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
    const command = (ctrlKey && !altKey) || metaKey;
    if (step(key, command, shiftKey)) return true;
    if (command && key === 'a') selectAll();
    else if (command) return false;
    else if (key === 'Enter' || key === ' ' || key === 'F2') activate(key);
    else if (key === 'Delete' || key === 'Backspace') {
      if (editor && place.column > 0) editor.commit([row], '');
      else model.onDelete();
    } else if (editor && key.length === 1) setEditing({ rowId: row.id, typed: editor.options ? undefined : key });
    else return false;
    return true;
  }

  function onClick(event: MouseEvent): void {
    const cell = (event.target as HTMLElement).closest<HTMLElement>('[data-column]');
    if (!cell || cell.querySelector('.grid-editor')) return;
    const to = { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) };
    const isAgain =
      to.row === place.row && to.column === place.column && selected.size === 1 && selected.has(rows[to.row]?.id);
    element.current?.focus({ preventScroll: true });
    moveTo(to);
    if (to.row < 0) pressHeader(to.column);
    else if (event.shiftKey) choose(to.row, 'range');
    else if (to.column < 0 || event.ctrlKey || event.metaKey) choose(to.row, 'toggle');
    else if (isAgain && editor && to.column > 0) setEditing({ rowId: row.id });
    else {
      choose(to.row, 'only');
      if (to.column === 0) model.onOpen();
    }
  }

  return {
    place,
    moves: cursor,
    editing: editor && editing?.rowId === row.id ? editing : null,
    moveTo,
    onClick,
    endEdit(text: string | null, key?: string): void {
      // The edit first, so that the planner is asked before the page redraws.
      if (editor && text !== null && text !== editor.text(row)) editor.commit([row], text);
      setEditing(null);
      if (key) step(key, false, false);
    },
    onKeyDown(event: KeyboardEvent): void {
      if (event.target !== event.currentTarget || !handleKey(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };
}
