// A depot that stands among the stops.
import { fieldOf } from '../../../scenario/fields/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { incomingRows, rowsAfter } from '../rows-after.ts';
import { depotsByName } from './depot-names.ts';
import { kindOf, type RowKind } from './row-kinds.ts';
import { placeKey } from './rows.ts';

const DEPOT_KINDS: (RowKind | undefined)[] = ['depot', 'start', 'end'];

function asDepot(row: ImportedRow, Name: string): ImportedRow {
  const kept = Object.entries(row.attributes).filter(([name]) => fieldOf('depots', name) || !fieldOf('orders', name));
  return { ...row, attributes: { ...Object.fromEntries(kept), Name } };
}

function isMarked({ sheet, targets }: ConvertedSheet): boolean {
  const column = targets.indexOf('kind');
  return column >= 0 && sheet.rows.some(({ cells }) => DEPOT_KINDS.includes(kindOf(cells[column])));
}

/** With no depot anywhere, a row that the routes start from is one without a mark. Else its name may tell. */
function unmarkedDepots(
  each: ConvertedSheet,
  sheets: ConvertedSheet[],
  base: Scenario,
): ReturnType<typeof depotsByName> {
  if (sheets.some(isMarked)) return { rows: new Set(), asked: each };
  const lacksDepot = rowsAfter('depots', sheets, base).length === 0;
  const routes = lacksDepot ? rowsAfter('routes', sheets, base) : [];
  const named = new Set(
    routes.flatMap(({ attributes }) => [attributes.StartDepotName, attributes.EndDepotName].map(nameKey)),
  );
  named.delete('');
  const rows = named.size > 0 ? each.rows.filter((row) => named.has(nameKey(row.attributes.Name))) : [];
  if (rows.length > 0) return { rows: new Set(rows), asked: each };
  return depotsByName(each, base, routes.length > 0);
}

export function withMarkedDepots(converted: Converted, base: Scenario): Converted {
  const [sheets, faults] = [[...converted.sheets], [...converted.faults]];
  const ends: Converted['depotEnds'] = {};
  for (const [source, each] of converted.sheets.entries()) {
    const { sheet, targets } = each;
    if (sheet.role !== 'orders') continue;
    const { rows: unmarked, asked } = unmarkedDepots(each, converted.sheets, base);
    const column = targets.indexOf('kind');
    const known = incomingRows('depots', sheets);
    const [orders, depots, guesses]: [ImportedRow[], ImportedRow[], Guess[]] = [[], [], []];
    for (const row of each.rows) {
      const mark = column < 0 ? null : cellsAt(sheet, row.line)[column];
      const kind = unmarked.has(row) ? 'depot' : mark === null ? undefined : kindOf(mark);
      if (!DEPOT_KINDS.includes(kind)) {
        orders.push(row);
        continue;
      }
      // A list often begins and ends with the same depot.
      const { Name } = row.attributes;
      const same = [...known, ...depots].find((depot) =>
        Name && nameKey(depot.attributes.Name) === nameKey(Name)
          ? known.includes(depot) || placeKey(depot) === placeKey(row)
          : !Name && placeKey(depot) === placeKey(row),
      );
      const name = String(same?.attributes.Name ?? Name ?? `Depot${depots.length > 0 ? ` ${depots.length + 1}` : ''}`);
      if (!same) depots.push(asDepot(row, name));
      if (kind === 'start' || kind === 'end') ends[kind] = [...new Set([...(ends[kind] ?? []), name])];
      guesses.push({ code: 'guess-depot', line: row.line, columns: [column], values: { name } });
    }
    sheets[source] = { ...asked, rows: orders };
    if (guesses.length === 0) continue;
    sheets.push({ ...each, sheet: { ...sheet, role: 'depots' }, mode: 'update', rows: depots, questions: [], source });
    faults.push(...warningsOf(sheet, guesses));
  }
  return { ...converted, sheets, faults, depotEnds: ends };
}
