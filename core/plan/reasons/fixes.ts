// The changes to a scenario's cells that would lift some breaches.
import { coreMessages, type Language } from '../../i18n/index.ts';
import { fieldOf } from '../../scenario/fields/index.ts';
import { dimensionsOf } from '../../scenario/loads/dimensions.ts';
import { namedAmounts } from '../../scenario/loads/text.ts';
import type { Cell, RowId, Scenario, TableName } from '../../scenario/types.ts';
import { formatCell } from '../../scenario/values/cells.ts';
import type { Breach } from '../model/solution.ts';
import { changeFor } from './cell-change.ts';
import type { FoundRow } from './rows.ts';

/** `value` is in the scenario's units. */
export interface Fix {
  label: string;
  table: TableName;
  rowId: RowId;
  field: string;
  value: Cell;
}

/** The changes that together lift all the breaches, one per cell; none if any breach has no such change. */
export function fixesFor(breaches: Breach[], scenario: Scenario, language: Language, timeZone = 'UTC'): Fix[] {
  const fixes = new Map<string, Fix>();
  const keyOf = (target: FoundRow | null, field: string): string => `${target?.row.id} ${field}`;
  const cell = (target: FoundRow | null, field: string): string =>
    String(fixes.get(keyOf(target, field))?.value ?? target?.row.attributes[field] ?? '');
  // Sorted by need, so that the larger value wins where two breaches change one cell.
  for (const breach of breaches.toSorted((a, b) => (a.needed ?? 0) - (b.needed ?? 0))) {
    const change = changeFor(breach, scenario, cell, timeZone);
    const described = change?.target && fieldOf(change.target.table, change.field);
    if (!change?.target || !described || change.value === undefined) return [];
    const { target, field, value } = change;
    const label = coreMessages.in(language).reasons.fix({
      row: target.name,
      field: described.label[language],
      value:
        namedAmounts(described, value, { dimensions: dimensionsOf(scenario), language }) ??
        formatCell(described, value, language),
    });
    fixes.set(keyOf(target, field), { label, table: target.table, rowId: target.row.id, field, value });
  }
  return [...fixes.values()];
}
