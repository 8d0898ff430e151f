// Brings the library of an earlier release up to date, in one transaction: all of it is converted, or none.
import type { IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { withAllTables } from '../../core/scenario/edit.ts';
import { rememberZone } from './calendar.ts';
import { type Schema, STORES, summaryOf } from './records.ts';

type Upgrade = IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>;

/** Version 1 kept the marks in the summary, and knew no dates. */
async function fromVersion1(transaction: Upgrade): Promise<void> {
  const summaries = transaction.objectStore('summaries');
  for (const summary of await summaries.getAll()) {
    const { id, marks = [] } = summary as typeof summary & Partial<Pick<StoredDay, 'marks'>>;
    const scenario = await transaction.objectStore('scenarios').get(id);
    const solution = (await transaction.objectStore('solutions').get(id)) ?? null;
    if (!scenario) continue;
    const day = { ...summary, marks, scenario: withAllTables(scenario), solution };
    rememberZone(day);
    await transaction.objectStore('reports').put({ marks }, id);
    await summaries.put(summaryOf(day), id);
  }
}

export async function upgrade(database: IDBPDatabase<Schema>, from: number, transaction: Upgrade): Promise<void> {
  for (const store of STORES) if (!database.objectStoreNames.contains(store)) database.createObjectStore(store);
  // The opening fails with the transaction, and that is told.
  transaction.done.catch(() => null);
  if (from === 1) await fromVersion1(transaction).catch(() => transaction.error ?? transaction.abort());
}
