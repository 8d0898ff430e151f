// A customer may have two branches, and a fleet two vans called Van. Rows need names of their own, so repeats are numbered.
import { TABLES } from '../../../scenario/fields/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Scenario, TableName } from '../../../scenario/types.ts';
import type { Converted, ConvertedSheet } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import { isTable } from '../roles.ts';
import { incomingRows, keptRows } from '../rows-after.ts';
import { withAttributes } from './rows.ts';

/** Which of two rows another sheet means cannot be told, so such a name stays a fault. */
function namesReferredTo(table: TableName, sheets: ConvertedSheet[]): Set<string> {
  const specialties = table === 'orders' ? 'order_specialties' : 'route_specialties';
  const names = sheets.flatMap(({ sheet: { role, rows: written }, rows }) => {
    if (!isTable(role)) return role === specialties ? written.flatMap(({ cells }) => cells) : [];
    const fields = TABLES[role].fields.filter(({ references }) => references === table);
    return fields.flatMap(({ name }) => rows.map(({ attributes }) => attributes[name]));
  });
  return new Set(names.map(nameKey));
}

function numbered(table: TableName, converted: Converted, base: Scenario): Converted {
  const keys = incomingRows(table, converted.sheets).flatMap(({ attributes }) => nameKey(attributes.Name) || []);
  const taken = new Set(keys);
  if (taken.size === keys.length) return converted;
  for (const { attributes } of converted.sheets.some(({ sheet, mode }) => sheet.role === table && mode === 'add')
    ? keptRows(table, converted.sheets, base)
    : [])
    taken.add(nameKey(attributes.Name));
  const referred = namesReferredTo(table, converted.sheets);
  const copies = new Map<string, number>();
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each) => {
    if (each.sheet.role !== table) return each;
    const guesses: Guess[] = [];
    const rows = each.rows.map((row) => {
      const key = nameKey(row.attributes.Name);
      if (key === '' || referred.has(key)) return row;
      let copy = (copies.get(key) ?? 0) + 1;
      while (copy > 1 && taken.has(`${key} (${copy})`)) copy++;
      copies.set(key, copy);
      if (copy === 1) return row;
      const Name = `${row.attributes.Name} (${copy})`;
      guesses.push({
        code: 'guess-name',
        line: row.line,
        columns: [each.targets.indexOf('Name')],
        values: { name: Name },
      });
      return withAttributes(row, { Name });
    });
    faults.push(...warningsOf(each.sheet, guesses));
    return { ...each, rows };
  });
  return { ...converted, sheets, faults };
}

export function withDistinctNames(converted: Converted, base: Scenario): Converted {
  return numbered('routes', numbered('orders', converted, base), base);
}
