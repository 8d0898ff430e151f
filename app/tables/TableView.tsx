import { Columns3, ListFilter, Search, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { TABLES } from '../../core/scenario/fields/index.ts';
import type { RowId, TableName } from '../../core/scenario/types.ts';
import { deleteWithUndo } from '../forms/edits.ts';
import { inSentence } from '../i18n/in-sentence.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { select, useScenario, useSelection } from '../store/index.ts';
import { setFormOpen } from '../store/views.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Popover } from '../ui/Dialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Menu, MenuChoice } from '../ui/Menu.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { nextSort, searchRows, sortRows } from './arrange.ts';
import type { Sort } from './column.ts';
import { Grid } from './Grid.tsx';
import { type Columns, useColumns } from './use-columns.ts';
import { NO_FILTER, useFilter } from './use-filter.ts';
import { ViewMenu } from './ViewBar.tsx';

const NO_IDS: ReadonlySet<RowId> = new Set();

function ColumnChooser({ columns }: { columns: Columns }): ReactNode {
  const t = useMessages().tables;
  return (
    <Popover label={t.columns} trigger={<IconButton icon={Columns3} label={t.columns} />}>
      <div className="column-list">
        {columns.all.slice(1).map((column) => (
          <Checkbox
            key={column.key}
            label={column.label}
            isSelected={columns.shown.includes(column)}
            onChange={(isShown) => columns.setShown(column.key, isShown)}
          />
        ))}
      </div>
      <Button size="small" onPress={columns.reset}>
        {t.resetColumns}
      </Button>
    </Popover>
  );
}

/** Any table of the scenario, with search, filter, sort and a choice of columns. `add` is its way to a new row. */
export function TableView({ table, add }: { table: TableName; add: ReactNode }): ReactNode {
  const t = useMessages().tables;
  const language = useLanguage();
  const label = TABLES[table].label[language];
  const { locale } = useFormats();
  const rows = useScenario((scenario) => scenario.tables[table]);
  const selected = useSelection((selection) => (selection.table === table ? selection.ids : NO_IDS));
  const columns = useColumns(table, rows);
  const { filters, current: filter, choose } = useFilter(table);
  const [sort, setSort] = useState<Sort | null>(null);
  const [query, setQuery] = useState('');
  const searched = useDeferredValue(query);

  const shown = useMemo(() => {
    const found = searchRows(rows.filter(filter.keeps), columns.shown, searched);
    const column = columns.shown.find(({ key }) => key === sort?.key);
    return sort && column ? sortRows(found, column, sort.direction, locale) : found;
  }, [rows, filter, columns.shown, searched, sort, locale]);

  const showAll = (): void => {
    setQuery('');
    choose(NO_FILTER);
  };
  // What was chosen on the map must not stay hidden behind a filter.
  const uncover = useEffectEvent((ids: ReadonlySet<RowId>) => {
    if (ids.size > 0 && useSelection.getState().source !== 'panel' && !shown.some(({ id }) => ids.has(id))) showAll();
  });
  useEffect(() => uncover(selected), [selected]);

  const isFiltered = filter.value !== NO_FILTER;
  return (
    <>
      <div className="table-toolbar">
        <ViewMenu />
        <TextField
          type="search"
          icon={Search}
          label={t.search({ table: inSentence(label, language) })}
          hideLabel
          placeholder={t.searchShort}
          value={query}
          onChange={setQuery}
        />
        <Menu trigger={<IconButton icon={ListFilter} label={t.filter} isSelected={isFiltered || undefined} />}>
          <MenuChoice label={t.show} value={filter.value} options={filters} onChange={choose} />
        </Menu>
        {columns.all.length > 1 && <ColumnChooser columns={columns} />}
        {add}
      </div>
      {(isFiltered || searched !== '') && (
        <div className="table-found small" aria-live="polite">
          <span className="truncate muted">
            {t.found({ shown: shown.length, all: rows.length })}
            {isFiltered && ` · ${filter.label}`}
          </span>
          <Button size="small" variant="quiet" onPress={showAll}>
            {t.showAll}
          </Button>
        </div>
      )}
      {shown.length === 0 ? (
        <EmptyState icon={SearchX} title={t.nothingFound} />
      ) : (
        <Grid
          label={label}
          rows={shown}
          columns={columns.shown}
          selected={selected}
          sort={sort}
          onSort={(key) => setSort(nextSort(sort, key))}
          onSelect={(ids) => select(table, ids, 'panel')}
          onOpen={() => setFormOpen(true)}
          onDelete={() =>
            deleteWithUndo(
              table,
              rows.filter(({ id }) => selected.has(id)),
            )
          }
        />
      )}
    </>
  );
}
