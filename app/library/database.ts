// The scenarios kept on this device. A scenario and its summary are written in one transaction.
import { type IDBPDatabase, openDB } from 'idb';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { withAllTables } from '../../core/scenario/edit.ts';
import { withDate } from './calendar.ts';
import { reportsOf, type Schema, STORES, type Summary, summaryOf } from './records.ts';
import { upgrade } from './upgrade.ts';

const DATABASE_NAME = 'tournee-library';
/** Also the version of the records: a release that changes them raises it and converts them in `upgrade`. */
const DATABASE_VERSION = 2;

export type SaveProblem = 'full' | 'unavailable' | 'newer';

export function saveProblemOf(error: unknown): SaveProblem {
  const name = error instanceof DOMException ? error.name : '';
  return name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer' : 'unavailable';
}

let connection: Promise<IDBPDatabase<Schema>> | null = null;

/** The connection stays open so that a save starts at once, and makes way for a later version's upgrade. */
async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  try {
    connection ??= openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade: (database, from, _to, transaction) => void upgrade(database, from, transaction),
      blocking: disconnect,
    });
    return await use(await connection);
  } catch (error) {
    disconnect();
    throw error;
  }
}

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => null);
  connection = null;
}

export function readSummaries(): Promise<Summary[]> {
  return withDatabase((database) => database.getAll('summaries'));
}

function solutionAt(wanted: string | undefined, stored: Schema['solutions']['value'] | undefined): Solution | null {
  if (!stored) return null;
  const { planRevision, ...solution } = stored;
  return planRevision === wanted ? solution : null;
}

export function readDay(id: string): Promise<StoredDay | null> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES);
    const [summary, scenario, stored, reports] = await Promise.all([
      transaction.objectStore('summaries').get(id),
      transaction.objectStore('scenarios').get(id),
      transaction.objectStore('solutions').get(id),
      transaction.objectStore('reports').get(id),
      transaction.done,
    ]);
    if (!summary || !scenario) return null;
    const { revision, planRevision, savedAt } = summary;
    return withDate({
      marks: [],
      ...reports,
      id,
      revision,
      planRevision,
      savedAt,
      scenario: withAllTables(scenario),
      solution: solutionAt(planRevision, stored),
    });
  });
}

/** Writes all but the solution. Resolves with false, and writes nothing, if what is stored may not be replaced. */
export function writeDay(day: StoredDay, mayReplace: (revision: string) => boolean): Promise<boolean> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(['summaries', 'scenarios', 'reports'], 'readwrite');
    const write = async (): Promise<boolean> => {
      const stored = await transaction.objectStore('summaries').get(day.id);
      if (stored && !mayReplace(stored.revision)) return false;
      await transaction.objectStore('scenarios').put(day.scenario, day.id);
      await transaction.objectStore('reports').put(reportsOf(day), day.id);
      await transaction.objectStore('summaries').put(summaryOf(day), day.id);
      return true;
    };
    const [isWritten] = await Promise.all([write(), transaction.done]);
    return isWritten;
  });
}

export async function writeSolution({ id, planRevision, solution }: StoredDay): Promise<void> {
  await withDatabase(async (database) => {
    await (solution ? database.put('solutions', { ...solution, planRevision }, id) : database.delete('solutions', id));
  });
}

export function deleteDay(id: string): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, 'readwrite');
    await Promise.all([...STORES.map((store) => transaction.objectStore(store).delete(id)), transaction.done]);
  });
}
