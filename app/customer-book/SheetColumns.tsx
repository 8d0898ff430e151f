import type { ReactNode } from 'react';
import { COLUMN_LABELS, COLUMNS } from '../../core/customers/columns.ts';
import type { CellFault } from '../../core/customers/sheet/read.ts';
import { type BookTarget, ORDER_TARGETS } from '../../core/customers/sheet/targets.ts';
import { typedText } from '../../core/formats/import/guesses.ts';
import type { Sheet } from '../../core/formats/import/types.ts';
import { isEmpty } from '../../core/scenario/values/cells.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { targetLabel } from '../import/target-options.ts';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';

const MOST_FAULTS = 20;
const LONGEST_VALUE = 60;

const headerOf = ({ headers }: Sheet, column: number): string => headers[column] || `#${column + 1}`;

interface ColumnChoicesProps {
  sheet: Sheet;
  targets: BookTarget[];
  onChange(targets: BookTarget[]): void;
}

export function ColumnChoices({ sheet, targets, onChange }: ColumnChoicesProps): ReactNode {
  const language = useLanguage();
  const options = [
    ...COLUMNS.map((value) => ({ value, label: COLUMN_LABELS[value][language] })),
    ...[...ORDER_TARGETS, 'ignore' as const].map((value) => ({ value, label: targetLabel('orders', value, language) })),
  ];
  const choose = (column: number, target: BookTarget): void =>
    onChange(targets.map((old, at) => (at === column ? target : old === target ? 'ignore' : old)));
  return (
    <div className="book-columns">
      {[...targets.keys()].map((column) => (
        <Select<BookTarget>
          key={column}
          label={headerOf(sheet, column)}
          description={
            <p className="truncate">
              {String(sheet.rows.find(({ cells }) => !isEmpty(cells[column]))?.cells[column] ?? '–')}
            </p>
          }
          value={targets[column]}
          options={options}
          onChange={(target) => choose(column, target)}
        />
      ))}
    </div>
  );
}

export function CellFaults({ sheet, faults }: { sheet: Sheet; faults: CellFault[] }): ReactNode {
  const t = useMessages().customers.book;
  if (faults.length === 0) return null;
  return (
    <Notice tone="warning" title={t.leftOut({ count: faults.length })}>
      {faults.slice(0, MOST_FAULTS).map(({ line, column, problem }) => (
        <p key={`${line} ${problem}`}>
          {t.cell({
            line,
            column: headerOf(sheet, column),
            value: typedText(sheet, line, [column]).slice(0, LONGEST_VALUE),
          })}{' '}
          {t.problems[problem]}
        </p>
      ))}
      {faults.length > MOST_FAULTS && <p>…</p>}
    </Notice>
  );
}
