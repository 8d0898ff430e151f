import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConvertedSheet, SheetFault } from '../../core/formats/import/assemble.ts';
import { targetField } from '../../core/formats/import/headers.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import { specialTargets, windowFields } from '../../core/formats/import/special-columns.ts';
import type { Target } from '../../core/formats/import/types.ts';
import type { Language } from '../../core/i18n/languages.ts';
import { faultCause } from '../../core/scenario/fault-text.ts';
import { TABLES } from '../../core/scenario/fields/index.ts';
import { LIMITS } from '../../core/scenario/limits.ts';
import type { TableName } from '../../core/scenario/types.ts';
import { formatCell } from '../../core/scenario/values/cells.ts';
import { appMessages } from '../i18n/messages.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { type Option, Select } from '../ui/Select.tsx';

const ROWS_SHOWN = 8;

function targetOptions(table: TableName, targets: Target[], language: Language): Option[] {
  const t = appMessages(language).import;
  const fieldOptions = (isCommon: boolean): Option[] =>
    TABLES[table].fields
      .filter((field) => Boolean(field.common) === isCommon)
      .flatMap(({ name, type, label }) => {
        const used = Math.max(
          0,
          ...targets.map((target) => (target.startsWith(`${name}.`) ? Number(target.split('.')[1]) : 0)),
        );
        const count = type === 'amounts' ? Math.max(used, Math.min(LIMITS.dimensions, Math.max(2, used + 1))) : 0;
        const dimensions = Array.from({ length: count }, (_, index) => ({
          value: `${name}.${index + 1}`,
          label: t.dimension({ label: label[language], number: index + 1 }),
        }));
        return [{ value: name, label: label[language] }, ...dimensions];
      });
  const special = (['own', 'ignore', ...specialTargets(table)] as const).map((value) => ({
    value,
    label: t.targets[value],
  }));
  return [...special, ...fieldOptions(true), ...fieldOptions(false)];
}

/** A field's value as it was understood, so that a misreading shows before the import. */
function shownText(
  { sheet, targets, rows }: ConvertedSheet,
  index: number,
  column: number,
  language: Language,
): string {
  const written = String(sheet.rows[index].cells[column] ?? '');
  if (!isTable(sheet.role)) return written;
  const { attributes } = rows[index];
  if (targets[column] === 'window') {
    const ends = windowFields(sheet.role)?.map((field) => formatCell(field, attributes[field.name], language)) ?? [];
    return ends.every(Boolean) && !attributes.TimeWindowStart2 ? ends.join(' – ') : written;
  }
  const { field, dimension } = targetField(sheet.role, targets[column]) ?? {};
  if (!field) return written;
  const text = formatCell(field, attributes[field.name], language);
  return dimension === undefined || written === '' ? text : (text.split(' ')[dimension] ?? written);
}

interface PreviewProps {
  converted: ConvertedSheet;
  faults: SheetFault[];
  onTarget(column: number, target: Target): void;
}

export function Preview({ converted, faults, onTarget }: PreviewProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const { sheet, targets } = converted;
  const options = isTable(sheet.role) ? targetOptions(sheet.role, targets, language) : null;
  const columns = sheet.headers
    .map((header, column) => ({ column, header: header || t.columnNumber({ number: column + 1 }) }))
    .filter(({ column }) => sheet.headers[column] !== '' || sheet.rows.some(({ cells }) => cells[column]));
  const rows = sheet.rows.slice(0, ROWS_SHOWN);
  const kindOf = (column: number): string =>
    targets[column] === 'ignore' || !sheet.role ? 'ignored' : targets[column] === 'own' ? 'own' : 'matched';
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section className="import-preview" aria-label={t.preview} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t.row}</th>
              {columns.map(({ column, header }) => (
                <th key={column} scope="col" data-kind={kindOf(column)}>
                  <div className="truncate">{header}</div>
                  {options && (
                    <Select
                      label={t.readAs({ header })}
                      hideLabel
                      value={targets[column]}
                      options={options}
                      onChange={(target) => onTarget(column, target)}
                    />
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ line }, index) => (
              <tr key={line}>
                <th scope="row">{line}</th>
                {columns.map(({ column }) => {
                  const fault = faults.find((each) => each.line === line && each.column === column)?.fault;
                  return (
                    <td key={column} data-kind={kindOf(column)} data-fault={fault?.severity}>
                      <div className="truncate">
                        {fault && <TriangleAlert role="img" aria-label={faultCause(fault, language)} />}
                        {shownText(converted, index, column, language)}
                      </div>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {options && (
        <p className="muted small">
          {(rows.length < sheet.rows.length ? t.previewNoteCut : t.previewNote)({
            shown: rows.length,
            count: sheet.rows.length,
          })}
        </p>
      )}
    </>
  );
}
