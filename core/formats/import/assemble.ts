// The two steps of an import, which the dialog and the command line share: sheets into rows, rows into the scenario.

import { setTwinsApart } from '../../days/twins.ts';
import type { Bounds } from '../../geo/types.ts';
import { compileScenario } from '../../scenario/compile.ts';
import { isKnownCode, makeFault } from '../../scenario/faults/index.ts';
import { unitsOf } from '../../scenario/settings.ts';
import { type Fault, type RowId, type Scenario, TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { asTyped } from './as-typed.ts';
import { withColumnDoubts } from './columns/doubts.ts';
import { convertSheet, type ImportedRow } from './convert.ts';
import type { Converted, ConvertedSheet, SheetChoice } from './converted.ts';
import { warningsOf } from './guesses.ts';
import { targetField } from './headers.ts';
import { meetLoads } from './loads/index.ts';
import { mergeRows } from './merge.ts';
import { addressText } from './places/query.ts';
import { isTable } from './roles.ts';
import { withLoadsByItem } from './shapes/item-columns.ts';
import { applySpecialties, settingsOfSheets } from './side-tables.ts';
import { STEPS } from './steps.ts';
import type { Target } from './types.ts';

export type { Converted, ConvertedSheet, SheetChoice };

/** A fault with the cell that it comes from. Its `rowNumber` is the line of the file. */
export interface SheetFault {
  fault: Fault;
  sheet: number;
  line: number;
  column: number | null;
  /** The sheet that holds its row, where a step has derived one from `sheet`. */
  holder?: number;
}

export function convertSheets(base: Scenario, matched: SheetChoice[], bounds?: Bounds): Converted {
  const faults: Fault[] = [];
  const { load_dimensions: listed, ...given } = settingsOfSheets(
    matched.map(({ sheet }) => sheet),
    matched[0]?.answers ?? {},
    faults,
  );
  const fileUnits = unitsOf({ settings: { ...base.settings, ...given } });
  // Rows that are there already are in the scenario's units, so the file's values are converted to those.
  const keepsUnits = base.travelMatrix !== null || TABLE_NAMES.some((table) => base.tables[table].length > 0);
  const { time_units: _time, distance_units: _distance, ...others } = given;
  const units = keepsUnits ? unitsOf(base) : fileUnits;
  const loads = meetLoads(base, matched, listed);
  faults.push(...loads.faults);
  const sheets = loads.choices.map((choice, at) => {
    const { sheet, targets, answers } = choice;
    if (sheet.totalLine)
      faults.push(makeFault('warning', 'totals-row', {}, { line: sheet.totalLine, file: sheet.label }));
    if (!isTable(sheet.role)) return { ...choice, rows: [], questions: [] };
    const options = { units, fileUnits, answers, bounds, readLoads: loads.readers[at] };
    const { sheet: byItem, guesses: ofLoads } = withLoadsByItem(sheet, targets);
    const { rows, questions, guesses } = convertSheet(sheet.role, byItem, targets, options);
    faults.push(...warningsOf(sheet, [...ofLoads, ...guesses]));
    return { ...choice, rows, questions, options };
  });
  const settings = { ...(keepsUnits ? others : given), ...loads.settings };
  const converted: Converted = { sheets, settings, faults, doubts: loads.doubts };
  return withColumnDoubts(STEPS.reduce((soFar, step) => step(soFar, base), converted));
}

/** A table comes after those that it refers to, so that replacing them empties none of its new references. */
const MERGE_ORDER = [...new Set<TableName>(['depots', 'routes', ...TABLE_NAMES])];

interface Origin {
  sheet: number;
  row: ImportedRow;
}

export interface Assembled {
  scenario: Scenario;
  origins: Map<RowId, Origin>;
  faults: Fault[];
}

/** Leaves `base` as it is. */
export function assemble(base: Scenario, { sheets, settings, faults, amended }: Converted): Assembled {
  const copyRows = (table: TableName): Scenario['tables'][TableName] =>
    base.tables[table].map((row) => ({ ...row, attributes: { ...row.attributes, ...amended?.get(row.id) } }));
  const scenario: Scenario = {
    ...base,
    ...structuredClone({ plan: base.plan, locks: base.locks, progress: base.progress }),
    settings: { ...base.settings, ...settings },
    tables: Object.fromEntries(TABLE_NAMES.map((table) => [table, copyRows(table)])) as Scenario['tables'],
  };
  const origins = new Map<RowId, Origin>();
  for (const table of MERGE_ORDER) {
    const incoming = sheets.flatMap(({ sheet, rows }, index) =>
      sheet.role === table ? rows.map((row) => ({ sheet: index, row })) : [],
    );
    if (incoming.length === 0) continue;
    const { mode } = sheets[incoming[0].sheet];
    if (table === 'orders' && sheets[0].twins === 'both')
      setTwinsApart(
        scenario,
        incoming.map(({ row }) => row),
      );
    const merged = mergeRows(
      scenario,
      table,
      incoming.map(({ row }) => row),
      mode,
    );
    for (const [index, { id }] of merged.entries()) origins.set(id, incoming[index]);
  }
  return {
    scenario,
    origins,
    faults: [...faults, ...sheets.flatMap(({ sheet }) => applySpecialties(scenario, sheet))],
  };
}

const COLUMNS_BEHIND: Record<string, Target[]> = {
  geometry: ['longitude', 'coordinates', 'shape', 'address'],
  StartDepotName: ['depot'],
  EndDepotName: ['depot'],
};

function columnOf({ sheet, targets }: SheetChoice, row: ImportedRow, { table, field = '' }: Fault): number | null {
  const typedIn = row.hours?.columns[field];
  if (typedIn !== undefined) return typedIn;
  const direct = targets.flatMap((target, column) =>
    table && targetField(table, target)?.field.name === field ? column : [],
  );
  if (direct.length > 1) {
    const { cells } = sheet.rows.find(({ line }) => line === row.line) ?? { cells: [] };
    return direct.find((column) => /[^\d\s.,]/.test(String(cells[column] ?? ''))) ?? direct[0];
  }
  const behind = COLUMNS_BEHIND[field] ?? (field.startsWith('TimeWindow') ? ['window'] : []);
  return direct[0] ?? behind.map((target) => targets.indexOf(target)).find((column) => column >= 0) ?? null;
}

function ownFaults({ sheet }: ConvertedSheet, index: number, row: ImportedRow): SheetFault[] {
  const cells = row.faults.length > 0 ? sheet.rows.find(({ line }) => line === row.line)?.cells : undefined;
  return row.faults.map(({ code, column }) => {
    const place = {
      table: sheet.role as TableName,
      rowNumber: row.line,
      rowName: row.attributes.Name?.toString(),
      field: sheet.headers[column] || undefined,
    };
    return {
      fault: makeFault('error', code, place, { value: String(cells?.[column] ?? ''), file: sheet.label }),
      sheet: index,
      line: row.line,
      column,
    };
  });
}

/** Validates the result, and traces each fault of an imported row back to its file, line and column. */
export function traceFaults(
  { scenario, origins }: Assembled,
  sheets: ConvertedSheet[],
): { traced: SheetFault[]; others: Fault[] } {
  const traced = sheets.flatMap((sheet, index) => sheet.rows.flatMap((row) => ownFaults(sheet, index, row)));
  const others: Fault[] = [];
  for (const fault of compileScenario(scenario).faults) {
    const origin = origins.get(fault.rowId ?? '');
    if (!origin || !isKnownCode(fault.code)) {
      others.push(fault);
      continue;
    }
    const { row } = origin;
    const choice = sheets[origin.sheet];
    if (fault.field === 'geometry' && row.faults.length > 0) continue;
    const typed = asTyped(choice, row, fault);
    const values: Fault['values'] = { ...typed.values, file: choice.sheet.label };
    const other =
      fault.table && typeof values.row === 'number'
        ? origins.get(scenario.tables[fault.table][values.row - 1].id)
        : undefined;
    if (other) values.row = other.row.line;
    const lacksPlace = fault.code === 'no-point' && row.address !== null;
    if ((lacksPlace || fault.code === 'place-doubtful') && row.address) values.value = addressText(row.address);
    const { table, rowId, rowName, field } = fault;
    const relocated = makeFault(
      fault.severity,
      lacksPlace ? 'address-not-found' : typed.code,
      { table, rowId, rowName, field, rowNumber: row.line },
      values,
    );
    traced.push({ fault: relocated, sheet: origin.sheet, line: row.line, column: columnOf(choice, row, fault) });
  }
  for (const each of traced) [each.holder, each.sheet] = [each.sheet, sheets[each.sheet].source ?? each.sheet];
  // Both ends of a ride may have their fault from one cell.
  const byCell = new Map(
    traced.map((each, at) => [
      each.column === null ? at : `${each.sheet} ${each.line} ${each.column} ${each.fault.code}`,
      each,
    ]),
  );
  return { traced: [...byCell.values()].sort((a, b) => a.sheet - b.sheet || a.line - b.line), others };
}
