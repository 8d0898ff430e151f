import type { ReactNode } from 'react';
import type { ColumnKind, ColumnName, ReportTable } from '../../core/report/tables.ts';
import type { Formats } from '../i18n/formats.ts';
import { useFormats } from '../i18n/react.ts';

interface TableProps {
  table: ReportTable;
  /** Columns that the surroundings make plain. Empty ones are left out too. */
  omit?: ColumnName[];
  hasTotal?: boolean;
  /** In place of a row's word on its proofs. */
  proofOf?(row: number): ReactNode;
}

function textOf(value: number, kind: ColumnKind, formats: Formats): string {
  if (kind === 'date') return new Date(value).toLocaleDateString(formats.locale, DAY);
  if (kind === 'clock') return formats.clock(value, 'UTC');
  if (kind === 'share') return formats.percent(value);
  if (kind === 'distance' || kind === 'cost') return formats[kind](value);
  if (kind !== 'delay') return formats.number(value);
  const minutes = Math.round(value / 60);
  return (minutes > 0 ? '+' : '') + formats.duration(60 * minutes);
}

const DAY = { weekday: 'short', day: 'numeric', month: 'short', timeZone: 'UTC' } as const;

export function Table({ table: { title, columns, rows }, omit = [], hasTotal, proofOf }: TableProps): ReactNode {
  const formats = useFormats();
  const shown = columns
    .map((column, at) => ({ ...column, at }))
    .filter(({ name, at }) => !omit.includes(name) && rows.some((row) => row[at] !== null));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div className="report-table" tabIndex={0} data-total={hasTotal || undefined}>
      <table aria-label={title}>
        <thead>
          <tr>
            {shown.map(({ name, label, kind }) => (
              <th key={name} scope="col" data-kind={kind}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([index, row]) => (
            <tr key={index}>
              {shown.map(({ name, kind, at }) => {
                const value = row[at];
                return (
                  <td key={name} data-kind={kind} data-name={name}>
                    {name === 'proof' && proofOf
                      ? proofOf(index)
                      : typeof value === 'number'
                        ? textOf(value, kind, formats)
                        : value}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
