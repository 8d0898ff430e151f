// The evening report as a workbook: numbers stay numbers, and what they leave out is on the last sheet.
import { coreMessages, type Language } from '../../i18n/index.ts';
import { caveatsOf, methodOf } from '../../report/caveats.ts';
import type { Report } from '../../report/routes.ts';
import {
  type ColumnKind,
  callsTable,
  daysTable,
  offRouteTable,
  type ReportTable,
  routesTable,
} from '../../report/tables.ts';
import { type DistanceUnit, METRES_PER_UNIT, UNIT_SYMBOLS } from '../../scenario/units.ts';
import { type PlainTable, rounded, type TableCell } from './tables.ts';
import { writeTables } from './workbook.ts';

function plain({ title, columns, rows }: ReportTable, distance: DistanceUnit): PlainTable {
  const units: Partial<Record<ColumnKind, [symbol: string, size: number]>> = {
    share: ['%', 0.01],
    delay: ['min', 60],
    distance: [UNIT_SYMBOLS[distance], METRES_PER_UNIT[distance]],
  };
  const cellOf = (value: string | number | null, { kind }: { kind: ColumnKind }): TableCell => {
    if (typeof value !== 'number') return value;
    return kind === 'date' || kind === 'clock' ? new Date(value) : rounded(value / (units[kind]?.[1] ?? 1));
  };
  return {
    title,
    header: columns.map(({ label, kind }) => (units[kind] ? `${label} (${units[kind][0]})` : label)),
    rows: rows.map((row) => row.map((value, at) => cellOf(value, columns[at]))),
    dateColumns: columns.flatMap(({ kind }, at) => (kind === 'date' ? at : [])),
  };
}

/** `remarks` are the caller's own, such as days that were left out. */
export function writeReport(
  report: Report,
  language: Language,
  distance: DistanceUnit,
  remarks: string[] = [],
): Promise<Uint8Array> {
  const title = coreMessages.in(language).report.tables.notes;
  const tables = [
    daysTable(report, language),
    routesTable(report, language),
    callsTable(report.routes, language),
    callsTable(report.routes, language, 'failed'),
    offRouteTable(report, language),
  ];
  const notes = [...remarks, ...caveatsOf(report, language), ...methodOf(language)];
  return writeTables([
    ...tables.map((table) => plain(table, distance)),
    { title, header: [title], rows: notes.map((note) => [note]) },
  ]);
}
