import type { Converted, ConvertedSheet } from '../../core/formats/import/assemble.ts';
import type { ImportedRow } from '../../core/formats/import/convert.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { Scenario } from '../../core/scenario/types.ts';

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
