// Gives imported rows their points: the user's own choice first, then today's scenario, then the region's addresses.
import type { AddressMatch, AddressQuery } from '../../core/addresses/types.ts';
import type { Converted, ConvertedSheet } from '../../core/formats/import/assemble.ts';
import { addressColumns, addressText, type ImportedRow } from '../../core/formats/import/convert.ts';
import { isTable } from '../../core/formats/import/roles.ts';
import type { Geometry, LonLat } from '../../core/geo/types.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Row, Scenario } from '../../core/scenario/types.ts';
import { LANGUAGES, language } from '../i18n/language.ts';
import { sharedMessages } from '../i18n/shared-messages.ts';

export interface Settled {
  point: LonLat;
  /** Of the match that was picked; `null` for a click on the map. */
  label: string | null;
}

export interface AddressCase {
  sheet: number;
  row: ImportedRow;
  /** `undefined` until it has been looked up. */
  match: AddressMatch | undefined;
  settled: Settled | undefined;
}

export function rowKey(sheet: number, line: number): string {
  return `${sheet}:${line}`;
}

export function isOpenCase({ match, settled }: AddressCase): boolean {
  return !settled && match !== undefined && match.status !== 'sure';
}

/** The scenario may have been imported in any language. */
const DOUBT_COLUMNS = LANGUAGES.map((code) => sharedMessages.in(code).doubtColumn);

/** An address that the scenario has already keeps its point, which may have been put right by hand. */
function knownPoints(
  { sheet, targets }: ConvertedSheet,
  scenario: Scenario,
): (row: ImportedRow) => Geometry | undefined {
  if (!isTable(sheet.role)) return () => undefined;
  const columns = addressColumns(sheet.role, sheet, targets);
  const keyOf = ({ attributes }: Pick<Row, 'attributes'>): string =>
    columns.map((column) => nameKey(attributes[column])).join('\n');
  const trusted = scenario.tables[sheet.role].filter(
    ({ attributes }) => !DOUBT_COLUMNS.some((column) => attributes[column]),
  );
  const points = new Map(trusted.flatMap((row) => (row.geometry ? [[keyOf(row), row.geometry] as const] : [])));
  return (row) => points.get(keyOf(row));
}

/** A list of vehicles that names no depot is based at the only one there is. */
export function withSoleDepot(converted: Converted, scenario: Scenario): Converted {
  const depots = [
    ...scenario.tables.depots,
    ...converted.sheets.flatMap(({ sheet, rows }) => (sheet.role === 'depots' ? rows : [])),
  ];
  if (depots.length !== 1) return converted;
  const { Name = null } = depots[0].attributes;
  const known = new Set(scenario.tables.routes.map((route) => nameKey(route.attributes.Name)));
  const based = (row: ImportedRow, mode: ConvertedSheet['mode']): ImportedRow => {
    const isUpdate = mode === 'update' && known.has(nameKey(row.attributes.Name));
    if (isUpdate || 'StartDepotName' in row.attributes || 'EndDepotName' in row.attributes) return row;
    return { ...row, attributes: { ...row.attributes, StartDepotName: Name, EndDepotName: Name } };
  };
  const sheets = converted.sheets.map((each) =>
    each.sheet.role === 'routes' ? { ...each, rows: each.rows.map((row) => based(row, each.mode)) } : each,
  );
  return { ...converted, sheets };
}

export interface Placed {
  sheets: ConvertedSheet[];
  cases: AddressCase[];
  /** Those not looked up yet, by their text. */
  wanted: Map<string, AddressQuery>;
}

export function placeRows(
  sheets: ConvertedSheet[],
  scenario: Scenario,
  matches: ReadonlyMap<string, AddressMatch>,
  settledRows: ReadonlyMap<string, Settled>,
): Placed {
  const cases: AddressCase[] = [];
  const wanted = new Map<string, AddressQuery>();
  const { doubtColumn } = sharedMessages.in(language.get());
  const placed = sheets.map((converted, sheet) => {
    const knownPoint = knownPoints(converted, scenario);
    const rows = converted.rows.map((row): ImportedRow => {
      const settled = settledRows.get(rowKey(sheet, row.line));
      const known = row.address && !settled ? knownPoint(row) : undefined;
      if (known) return { ...row, geometry: known };
      const match = row.address ? matches.get(addressText(row.address)) : undefined;
      if (row.address) cases.push({ sheet, row, match, settled });
      if (row.address && !match) wanted.set(addressText(row.address), row.address);
      const point = settled?.point ?? (match?.status === 'none' ? undefined : match?.best?.point);
      if (!point) return row;
      const doubt = !settled && match?.status === 'doubtful' ? (match.best?.label ?? null) : null;
      const faults = row.faults.filter(({ code }) => code !== 'not-coordinate');
      return {
        ...row,
        faults,
        geometry: { x: point[0], y: point[1] },
        attributes: { ...row.attributes, [doubtColumn]: doubt },
      };
    });
    return { ...converted, rows };
  });
  return { sheets: placed, cases, wanted };
}
