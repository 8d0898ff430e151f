import { Check, MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConvertedSheet } from '../../core/formats/import/assemble.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import { faultCause } from '../../core/scenario/fault-text.ts';
import { fieldOf, TABLES } from '../../core/scenario/fields/index.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { Badge } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import type { ReviewActions } from './ReviewStep.tsx';
import type { ValueCase } from './value-cases.ts';

interface Shared {
  sheets: ConvertedSheet[];
  actions: ReviewActions;
}

function cellText({ sheet }: ConvertedSheet, line: number, column: number): string {
  return String(sheet.rows.find((row) => row.line === line)?.cells[column] ?? '');
}

export function rowNameAt(converted: ConvertedSheet, line: number): string {
  return cellText(converted, line, converted.targets.indexOf('Name'));
}

function RowHeading({ sheets, sheet, line }: { sheets: ConvertedSheet[]; sheet: number; line: number }): ReactNode {
  const t = useMessages().import;
  const name = rowNameAt(sheets[sheet], line);
  const where = sheets.length > 1 ? `${sheets[sheet].sheet.label}, ${t.rowNumber({ line })}` : t.rowNumber({ line });
  return (
    <div className="import-which">
      {name && <strong className="truncate">{name}</strong>}
      <span className="muted small">{where}</span>
    </div>
  );
}

export function ValueItem({
  value: { item, sheet, line, column, faults, alike, holder = sheet },
  sheets,
  actions,
}: Shared & { value: ValueCase }): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const converted = sheets[sheet];
  const { role, headers } = converted.sheet;
  const [first] = faults;
  const label = isTable(role) && first?.field ? fieldOf(role, first.field)?.label[language] : undefined;
  const cause = faults.map((fault) => faultCause(fault, language)).join(' ');
  const isError = faults.some((fault) => fault.severity === 'error');
  const lacksPoint =
    isTable(role) &&
    TABLES[role].geometry === 'point' &&
    faults.some(({ field, code }) => field === 'geometry' || code === 'not-coordinate');
  const name = rowNameAt(converted, line) || t.rowNumber({ line });
  return (
    <li data-item={item}>
      <RowHeading sheets={sheets} sheet={sheet} line={line} />
      {column === null ? (
        <p className="ui-help" data-tone={isError ? 'danger' : 'warning'}>
          {label && <strong>{label} · </strong>}
          {cause}
        </p>
      ) : (
        <TextField
          label={headers[column] || t.columnNumber({ number: column + 1 })}
          value={cellText(converted, line, column)}
          error={isError ? cause : undefined}
          warning={isError ? undefined : cause}
          onCommit={(text) => actions.mend(item, sheet, line, column, text, alike)}
        />
      )}
      <div className="import-answers">
        {alike.length > 0 && <Badge>{t.alike({ count: alike.length })}</Badge>}
        {!first && (
          <Badge tone="success" icon={Check}>
            {t.mended}
          </Badge>
        )}
        {lacksPoint && (
          <Button size="small" icon={MapPin} onPress={() => void actions.pick(item, holder, line, name)}>
            {t.placeOnMap}
          </Button>
        )}
      </div>
    </li>
  );
}
