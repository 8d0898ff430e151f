// A depot that stands among the stops.
import { fieldOf } from '../../../scenario/fields/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario } from '../../../scenario/types.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { folded } from '../folded.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { incomingRows, rowsAfter } from '../rows-after.ts';
import { DEPOT_WORD, kindOf, type RowKind } from './row-kinds.ts';
import { placeKey } from './rows.ts';

const DEPOT_KINDS: (RowKind | undefined)[] = ['depot', 'start', 'end'];

function asDepot(row: ImportedRow, Name: string): ImportedRow {
  const kept = Object.entries(row.attributes).filter(([name]) => fieldOf('depots', name) || !fieldOf('orders', name));
  return { ...row, attributes: { ...Object.fromEntries(kept), Name } };
}

/** With no depot anywhere, a row that the routes start from or that is called Depot is one without a mark. */
function unmarkedTest({ sheets }: Converted, base: Scenario): (row: ImportedRow) => boolean {
  const isMarked = ({ sheet, targets }: ConvertedSheet): boolean =>
    targets.includes('kind') &&
    sheet.rows.some(({ cells }) => DEPOT_KINDS.includes(kindOf(cells[targets.indexOf('kind')])));
  if (sheets.some(isMarked) || rowsAfter('depots', sheets, base).length > 0) return () => false;
  const routes = rowsAfter('routes', sheets, base);
  const named = new Set(
    routes.flatMap(({ attributes }) => [attributes.StartDepotName, attributes.EndDepotName].map(nameKey)),
  );
  named.delete('');
  return ({ attributes: { Name } }) =>
    named.size > 0 ? named.has(nameKey(Name)) : DEPOT_WORD.test(folded(String(Name)));
}

export function withMarkedDepots(converted: Converted, base: Scenario): Converted {
  const [sheets, faults] = [[...converted.sheets], [...converted.faults]];
  const isUnmarkedDepot = unmarkedTest(converted, base);
  const ends: Converted['depotEnds'] = {};
  for (const [source, each] of converted.sheets.entries()) {
    const { sheet, targets } = each;
    if (sheet.role !== 'orders') continue;
    const column = targets.indexOf('kind');
    const known = incomingRows('depots', sheets);
    const [orders, depots, guesses]: [ImportedRow[], ImportedRow[], Guess[]] = [[], [], []];
    for (const row of each.rows) {
      const mark = column < 0 ? null : cellsAt(sheet, row.line)[column];
      const kind = isUnmarkedDepot(row) ? 'depot' : mark === null ? undefined : kindOf(mark);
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
    if (guesses.length === 0) continue;
    sheets[source] = { ...each, rows: orders };
    sheets.push({ ...each, sheet: { ...sheet, role: 'depots' }, mode: 'update', rows: depots, questions: [], source });
    faults.push(...warningsOf(sheet, guesses));
  }
  return { ...converted, sheets, faults, depotEnds: ends };
}
