// A sheet may refer to another's rows by their IDs where those rows are known by their names.
import { TABLES } from '../../../scenario/fields/index.ts';
import { nameKey } from '../../../scenario/names.ts';
import type { Row, Scenario, TableName } from '../../../scenario/types.ts';
import { isAny, mentions, wordsOf } from '../columns/words.ts';
import type { Converted } from '../converted.ts';
import { type Guess, warningsOf } from '../guesses.ts';
import { isTable } from '../roles.ts';
import { rowsAfter } from '../rows-after.ts';
import { withAttributes } from './rows.ts';

const OWNERS = { depots: 'depot', routes: 'vehicle', orders: 'order' } as const;

/** The cells of a row under headers such as "id" and "Depot code". A bare "No" is as likely the house's. */
function idsOf(table: TableName, { attributes }: Pick<Row, 'attributes'>): string[] {
  const owner = OWNERS[table as keyof typeof OWNERS];
  return Object.keys(attributes).flatMap((header) => {
    const words = wordsOf(header);
    const isId =
      words.every((word) => isAny(word, ['number', 'filler', 'stop', owner])) &&
      mentions(words, 'number') &&
      (mentions(words, owner) || words.some(({ text }) => /^(id|cod|ref|key)/.test(text)));
    return (isId && nameKey(attributes[header])) || [];
  });
}

/** Names by ID. An ID that is also a name, or that two rows have, gives none. */
function namesById(table: TableName, rows: Pick<Row, 'attributes'>[]): Map<string, string | null> {
  const names = new Map<string, string | null>();
  for (const row of rows)
    for (const id of new Set(idsOf(table, row)))
      names.set(id, names.has(id) ? null : String(row.attributes.Name ?? ''));
  for (const { attributes } of rows) names.delete(nameKey(attributes.Name));
  return names;
}

export function withIdsResolved(converted: Converted, base: Scenario): Converted {
  const faults = [...converted.faults];
  const sheets = converted.sheets.map((each) => {
    const { sheet, targets } = each;
    if (!isTable(sheet.role) || each.source !== undefined) return each;
    const guesses: Guess[] = [];
    let { rows } = each;
    for (const { name: field, references } of TABLES[sheet.role].fields) {
      const column = targets.indexOf(targets.includes(field) || references !== 'depots' ? field : 'depot');
      if (!references || column < 0) continue;
      const names = namesById(references, rowsAfter(references, converted.sheets, base));
      rows = rows.map((row) => {
        const name = names.get(nameKey(row.attributes[field]));
        if (name) guesses.push({ code: 'guess-id', line: row.line, columns: [column], values: { name } });
        return name ? withAttributes(row, { [field]: name }) : row;
      });
    }
    faults.push(...warningsOf(sheet, guesses));
    return { ...each, rows };
  });
  return { ...converted, sheets, faults };
}
