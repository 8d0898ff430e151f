// The scenarios kept on this device. A scenario and its summary are written in one transaction.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { StoredDay } from '../../core/formats/backup.ts';
import type { Solution } from '../../core/plan/model/solution.ts';
import { withAllTables } from '../../core/scenario/edit.ts';
import type { Scenario } from '../../core/scenario/types.ts';

/** What the list shows, so that listing reads no scenario. */
export interface Summary extends Omit<StoredDay, 'scenario' | 'solution'> {
  name: string;
  orders: number;
  routes: number;
}

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  scenarios: { key: string; value: Scenario };
  solutions: { key: string; value: Solution & Pick<StoredDay, 'planRevision'> };
}

const DATABASE_NAME = 'tournee-library';
/** Also the version of the records: a release that changes them raises it and converts them in `upgrade`. */
const DATABASE_VERSION = 1;
const STORES = ['summaries', 'scenarios', 'solutions'] as const;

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
      upgrade(fresh): void {
        for (const store of STORES) fresh.createObjectStore(store);
      },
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

export function summaryOf({ id, revision, planRevision, savedAt, marks, scenario }: StoredDay): Summary {
  const { orders, routes } = scenario.tables;
  return {
    id,
    revision,
    planRevision,
    savedAt,
    marks,
    name: scenario.name,
    orders: orders.length,
    routes: routes.length,
  };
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
    const [summary, scenario, stored] = await Promise.all([
      transaction.objectStore('summaries').get(id),
      transaction.objectStore('scenarios').get(id),
      transaction.objectStore('solutions').get(id),
      transaction.done,
    ]);
    if (!summary || !scenario) return null;
    const { revision, planRevision, savedAt, marks } = summary;
    return {
      id,
      revision,
      planRevision,
      savedAt,
      marks,
      scenario: withAllTables(scenario),
      solution: solutionAt(planRevision, stored),
    };
  });
}

/** Writes all but the solution. Resolves with false, and writes nothing, if what is stored may not be replaced. */
export function writeDay(day: StoredDay, mayReplace: (revision: string) => boolean): Promise<boolean> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(['summaries', 'scenarios'], 'readwrite');
    const write = async (): Promise<boolean> => {
      const stored = await transaction.objectStore('summaries').get(day.id);
      if (stored && !mayReplace(stored.revision)) return false;
      await transaction.objectStore('scenarios').put(day.scenario, day.id);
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
