import type { FieldName } from '../fields/index.ts';
import { closestName, nameKey } from '../names.ts';
import type { Fault, TableName } from '../types.ts';
import { type CheckedRow, included } from './rows.ts';

type NamedTable = 'orders' | 'depots' | 'routes';

const UNKNOWN = { orders: 'unknown-order', depots: 'unknown-depot', routes: 'unknown-route' } as const;
/** A suggestion costs a pass over all names. */
const MOST_SUGGESTIONS = 20;

/** Finds the rows of one table by name, and reports names that are used twice or not at all. */
export class NameIndex<T extends NamedTable> {
  private readonly byName = new Map<string, CheckedRow<T>>();
  private readonly positions: Map<CheckedRow<T>, number>;
  private readonly suggestions = new Map<string, string>();

  constructor(
    private readonly table: T,
    private readonly rows: CheckedRow<T>[],
  ) {
    const kept = included(rows);
    this.positions = new Map(kept.map((row, position) => [row, position]));
    for (const row of [...kept, ...rows.filter((other) => other.excluded)]) {
      const key = nameKey(row.source.name);
      const first = this.byName.get(key);
      if (first) row.fail('Name' as FieldName<T>, 'duplicate-name', { row: first.source.row + 1 });
      else this.byName.set(key, row);
    }
  }

  /** The row that a field names; `null` if the field is empty or names none. */
  find<From extends TableName>(
    from: CheckedRow<From>,
    field: FieldName<From>,
    severity: Fault['severity'] = 'error',
  ): CheckedRow<T> | null {
    const name = from.values[field];
    return typeof name === 'string' ? this.named(name, from, field, severity) : null;
  }

  /** The same for one name of those that a field lists. */
  named<From extends TableName>(
    name: string,
    from: CheckedRow<From>,
    field: FieldName<From>,
    severity: Fault['severity'] = 'error',
  ): CheckedRow<T> | null {
    const row = this.byName.get(nameKey(name));
    if (!row) from.report(severity, field, UNKNOWN[this.table], { value: name, suggestion: this.suggestion(name) });
    return row ?? null;
  }

  /** Its index in the problem; `null` if it is left out. */
  position(row: CheckedRow<T> | null): number | null {
    return row && (this.positions.get(row) ?? null);
  }

  private suggestion(name: string): string {
    if (!this.suggestions.has(name) && this.suggestions.size < MOST_SUGGESTIONS) {
      this.suggestions.set(
        name,
        closestName(
          name,
          this.rows.map((row) => row.source.name),
        ) ?? '',
      );
    }
    return this.suggestions.get(name) ?? '';
  }
}
