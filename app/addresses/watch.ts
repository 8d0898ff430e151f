// An edit to an address moves its stop, from whichever table or form it comes.
import { TABLES } from '../../core/scenario/fields/index.ts';
import { type Row, type Scenario, TABLE_NAMES, type TableName } from '../../core/scenario/types.ts';
import { useScenarioStore } from '../store/index.ts';
import { rowsById } from '../store/rows.ts';

export interface RowEdit {
  table: TableName;
  before: Row;
  after: Row;
}

const PLACED_TABLES = TABLE_NAMES.filter((table) => TABLES[table].geometry === 'point');

/** Rows with a changed column of the user's own, and nothing new about their place. An import settles that itself. */
function editedRows(table: TableName, old: Scenario, { tables }: Scenario): RowEdit[] {
  if (old.tables[table] === tables[table]) return [];
  const earlier = rowsById(old.tables[table]);
  const fields = new Set(TABLES[table].fields.map(({ name }) => name));
  return tables[table].flatMap((after) => {
    const before = earlier.get(after.id);
    if (!before || before === after || before.geometry !== after.geometry) return [];
    const differs = (column: string): boolean => before.attributes[column] !== after.attributes[column];
    const isEdited = Object.keys(after.attributes).some((column) => !fields.has(column) && differs(column));
    return isEdited && !differs('PlaceCheck') ? [{ table, before, after }] : [];
  });
}

export function watchAddresses(): () => void {
  return useScenarioStore.subscribe(({ scenario, cause, opened }, previous) => {
    if (cause !== 'edit') return;
    const edits = PLACED_TABLES.flatMap((table) => editedRows(table, previous.scenario, scenario));
    if (edits.length > 0) void import('./follow.ts').then(({ followAddresses }) => followAddresses(edits, opened));
  });
}
