import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { ownColumns } from '../../core/scenario/edit.ts';
import type { Row, TableName } from '../../core/scenario/types.ts';
import { useCells } from '../forms/cells.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useScenario, useSolution } from '../store/index.ts';
import { useShowsPunctuality } from '../store/punctuality.ts';
import type { Column } from './column.ts';
import { type ColumnChoice, loadColumnChoice, saveColumnChoice } from './column-choice.ts';
import { fieldColumns } from './field-columns.ts';
import { planColumns } from './plan-columns.tsx';

export interface Columns {
  all: Column[];
  /** The first is always among them. */
  shown: Column[];
  setShown(key: string, isShown: boolean): void;
  reset(): void;
}

export function useColumns(table: TableName, rows: Row[]): Columns {
  const t = useMessages().tables;
  const { punctuality } = useMessages();
  const outlookWords = useShowsPunctuality() ? punctuality : null;
  const cells = useCells();
  const formats = useFormats();
  const solution = useSolution((state) => (table === 'orders' ? state.solution : null));
  const routes = useScenario((scenario) => scenario.tables.routes);
  const locks = useScenario((scenario) => scenario.locks.orders);
  const [choice, setChoice] = useState(() => loadColumnChoice(table));

  // The same array while the names stay the same, so that an edit redraws its own row only.
  const own = useShallow((names: string[]) => names)(useMemo(() => ownColumns(table, rows), [table, rows]));
  const all = useMemo(() => {
    const [first, ...rest] = fieldColumns(table, own, cells, formats);
    const planned = solution ? planColumns({ solution, routes, locked: new Set(locks), formats, t, outlookWords }) : [];
    return [first, ...planned, ...rest];
  }, [table, own, cells, formats, solution, routes, locks, t, outlookWords]);
  const shown = useMemo(
    () => all.filter(({ key, isUsual }, index) => index === 0 || (choice.get(key) ?? isUsual)),
    [all, choice],
  );

  const choose = (next: ColumnChoice): void => {
    setChoice(next);
    saveColumnChoice(table, next);
  };
  return {
    all,
    shown,
    setShown: (key, isShown) => choose(new Map(choice).set(key, isShown)),
    reset: () => choose(new Map()),
  };
}
