import { isCarried } from '../../days/twins.ts';
import { newRow, removeRows } from '../../scenario/edit.ts';
import { ownerField } from '../../scenario/fields/owners.ts';
import { nameKey } from '../../scenario/names.ts';
import type { Row, Scenario, TableName } from '../../scenario/types.ts';

/** `update` changes the rows whose names it has, and adds the others. */
export type MergeMode = 'add' | 'replace' | 'update';

type Incoming = Omit<Row, 'id'>;

function withoutEmpties(attributes: Row['attributes']): Row['attributes'] {
  return Object.fromEntries(Object.entries(attributes).filter(([, cell]) => cell !== null));
}

/** Changes the scenario in place, and gives the row that each incoming one became. */
export function mergeRows(scenario: Scenario, table: TableName, incoming: readonly Incoming[], mode: MergeMode): Row[] {
  const before = scenario.tables[table];
  const named = before.filter((row) => nameKey(row.attributes.Name) !== '');
  // An order that was left over from an earlier day is the same order when it comes again.
  const updated = mode === 'update' ? named : mode === 'add' ? named.filter(isCarried) : [];
  const byName = new Map(updated.map((row) => [nameKey(row.attributes.Name), row]));
  const merged = incoming.map(({ attributes, geometry }): Row => {
    const old = byName.get(nameKey(attributes.Name));
    byName.delete(nameKey(attributes.Name));
    if (!old) return newRow(table, withoutEmpties(attributes), geometry);
    return {
      id: old.id,
      geometry: geometry ?? old.geometry,
      attributes: withoutEmpties({ ...old.attributes, ...attributes, Name: old.attributes.Name }),
    };
  });
  const byId = new Map(merged.map((row) => [row.id, row]));
  const oldIds = new Set(before.map((row) => row.id));
  scenario.tables[table] = [
    ...before.map((row) => byId.get(row.id) ?? row),
    ...merged.filter((row) => !oldIds.has(row.id)),
  ];

  const owner = ownerField(table);
  if (mode === 'replace' && before.length > 0) {
    removeRows(scenario, table, oldIds);
    if (table === 'orders' || table === 'routes') scenario.progress = null;
    if (table === 'orders' || table === 'depots') scenario.travelMatrix = null;
    if (table === 'orders') scenario.plan = null;
  } else if (mode === 'update' && owner) {
    // Such rows belong to their route or orders, and are updated as a group.
    const ownerOf = ({ attributes }: Incoming): string => nameKey(attributes[owner.name]);
    const owners = new Set(incoming.map(ownerOf));
    removeRows(
      scenario,
      table,
      before.filter((row) => owners.has(ownerOf(row))).map((row) => row.id),
    );
  }
  return merged;
}
