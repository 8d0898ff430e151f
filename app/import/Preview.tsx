import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConvertedSheet, SheetFault } from '../../core/formats/import/assemble.ts';
import { targetField } from '../../core/formats/import/headers.ts';
import { SPAN_FIELDS, showSpan } from '../../core/formats/import/hours/spans.ts';
import type { Span } from '../../core/formats/import/hours/types.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import type { Target } from '../../core/formats/import/types.ts';
import { faultCause } from '../../core/scenario/fault-text.ts';
import { type Dimension, dimensionNamed, positionOf } from '../../core/scenario/loads/dimensions.ts';
import { amountText, type LoadWording, namedAmounts } from '../../core/scenario/loads/text.ts';
import { formatCell } from '../../core/scenario/values/cells.ts';
import { parseNumber } from '../../core/scenario/values/numbers.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { Select } from '../ui/Select.tsx';
import { targetOptions } from './target-options.ts';

const ROWS_SHOWN = 8;

/** A field's value as it was understood, so that a misreading shows before the import. */
function shownText(
  { sheet, targets, rows }: ConvertedSheet,
  index: number,
  column: number,
  loads: LoadWording,
): string {
  const { language } = loads;
  const written = String(sheet.rows[index].cells[column] ?? '');
  if (!isTable(sheet.role)) return written;
  // The row may have become a depot, or part of another order.
  const row = rows.find(({ line }) => line === sheet.rows[index].line);
  if (!row) return written;
  const { attributes, hours } = row;
  if (targets[column] === 'window') {
    const spans = (SPAN_FIELDS[sheet.role] ?? []).map(
      ([start, end]): Span => [hours?.clocks[start], hours?.clocks[end]],
    );
    return (
      spans
        .filter((span) => span.some(Boolean))
        .map(showSpan)
        .join(', ') || written
    );
  }
  const { field, dimension, load } = targetField(sheet.role, targets[column]) ?? {};
  if (!field) return written;
  const value = attributes[field.name];
  const position = load ? positionOf(loads.dimensions, dimensionNamed(load).name) : dimension;
  if (position === undefined)
    return namedAmounts(field, value, loads) ?? (formatCell(field, value, language) || written);
  const amount = parseNumber(String(value).split(' ')[position] ?? '');
  return amount === undefined || written === '' ? written : amountText(amount, position, loads);
}

interface PreviewProps {
  converted: ConvertedSheet;
  dimensions: Dimension[];
  faults: SheetFault[];
  onTarget(column: number, target: Target): void;
}

export function Preview({ converted, dimensions, faults, onTarget }: PreviewProps): ReactNode {
  const t = useMessages().import;
  const language = useLanguage();
  const { sheet, targets } = converted;
  const table = isTable(sheet.role) ? sheet.role : null;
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
                  {table && (
                    <Select
                      label={t.readAs({ header })}
                      hideLabel
                      value={targets[column]}
                      options={targetOptions(table, sheet.headers[column], targets[column], { dimensions, language })}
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
                        {shownText(converted, index, column, { dimensions, language })}
                      </div>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {table && (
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
