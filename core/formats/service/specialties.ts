// The newer service lists specialties in tables of their own, one row for each.
import { makeFault } from '../../scenario/faults/index.ts';
import { closestName, looseKey, nameKey } from '../../scenario/names.ts';
import type { Fault, Row } from '../../scenario/types.ts';
import { isEmpty } from '../../scenario/values/cells.ts';
import { asText, property } from '../../scenario/values/json.ts';

export type SpecialtyOwner = 'orders' | 'routes';

const OWNERS = new Map<string, SpecialtyOwner>([
  ['orderspecialties', 'orders'],
  ['routespecialties', 'routes'],
]);

/** Whose specialties a table of this name lists, if it is such a table. */
export function specialtyOwner(tableName: string): SpecialtyOwner | undefined {
  return OWNERS.get(looseKey(tableName));
}

const MOST_SUGGESTIONS = 20;

/** Adds each entry's SpecialtyName to the SpecialtyNames of the row that it names. */
export function addSpecialties(table: SpecialtyOwner, rows: Row[], entries: unknown[]): Fault[] {
  const faults: Fault[] = [];
  const byName = new Map(rows.map((row) => [nameKey(row.attributes.Name), row]));
  for (const entry of entries) {
    const value = asText(property(entry, table === 'orders' ? 'OrderName' : 'RouteName', 'Name') ?? '');
    const specialty = property(entry, 'SpecialtyName', 'SpecialtyNames', 'Specialty');
    const row = isEmpty(value) ? undefined : byName.get(nameKey(value));
    if (!row) {
      const names = faults.length < MOST_SUGGESTIONS ? rows.map(({ attributes }) => String(attributes.Name ?? '')) : [];
      faults.push(
        makeFault(
          'error',
          'specialty-owner',
          { table, field: 'SpecialtyNames' },
          { value, suggestion: closestName(value, names) ?? '' },
        ),
      );
    } else if (isEmpty(specialty)) {
      faults.push(makeFault('error', 'required', { table, rowName: value, field: 'SpecialtyName' }));
    } else {
      // Here a name may hold spaces, which in SpecialtyNames would make it two.
      const word = asText(specialty)
        .trim()
        .replace(/[\s,;]+/g, '_');
      row.attributes.SpecialtyNames = `${row.attributes.SpecialtyNames ?? ''} ${word}`.trim();
    }
  }
  return faults;
}
