// Rows that a column marks as pickups. One that shares its name with one delivery is the first half of their pair.
import { nameKey } from '../../../scenario/names.ts';
import type { ImportedRow } from '../convert.ts';
import type { Converted } from '../converted.ts';
import { cellsAt, type Guess, warningsOf } from '../guesses.ts';
import { kindOf } from './row-kinds.ts';
import { asDropOff, asPickup, loadOf, pairRow, pairSheet, withAttributes } from './rows.ts';

export function withMarkedPickups(converted: Converted): Converted {
  const [sheets, faults] = [[...converted.sheets], [...converted.faults]];
  for (const [source, each] of converted.sheets.entries()) {
    const column = each.targets.indexOf('kind');
    if (each.sheet.role !== 'orders' || column < 0) continue;
    const markOf = ({ line }: ImportedRow): string => String(cellsAt(each.sheet, line)[column] ?? '');
    const namesakes = new Map<string, ImportedRow[]>();
    for (const row of each.rows) {
      const key = nameKey(row.attributes.Name);
      if (key && !namesakes.get(key)?.push(row)) namesakes.set(key, [row]);
    }
    const changed = new Map<ImportedRow, ImportedRow>();
    const [pairs, guesses]: [ImportedRow[], Guess[]] = [[], []];
    for (const row of each.rows.filter((one) => kindOf(markOf(one)) === 'pickup')) {
      const { line, attributes } = row;
      const others = namesakes.get(nameKey(attributes.Name))?.filter((other) => other !== row) ?? [];
      if (others.length !== 1 || kindOf(markOf(others[0])) !== 'delivery') {
        if (!attributes.DeliveryQuantities || attributes.PickupQuantities) continue;
        changed.set(row, asPickup(row, loadOf(row)));
        guesses.push({ code: 'guess-pickup', line, columns: [column] });
        continue;
      }
      const named = (half: ImportedRow): ImportedRow =>
        withAttributes(half, { Name: `${attributes.Name} (${markOf(half)})` });
      const [drop] = others;
      const first = named(asPickup(row, loadOf(row) ?? loadOf(drop)));
      const second = named(asDropOff(drop, loadOf(drop) ?? loadOf(row)));
      changed.set(row, first).set(drop, second);
      pairs.push(pairRow(first, second));
      const values = { first: String(first.attributes.Name), second: String(second.attributes.Name) };
      guesses.push({ code: 'guess-rides', line, columns: [], values });
    }
    sheets[source] = { ...each, rows: each.rows.map((row) => changed.get(row) ?? row) };
    if (pairs.length > 0) sheets.push(pairSheet(each, source, pairs));
    faults.push(...warningsOf(each.sheet, guesses));
  }
  return { ...converted, sheets, faults };
}
