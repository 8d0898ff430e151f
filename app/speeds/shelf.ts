// Keeps the learned speeds on the device, one record a region. What it refuses to store lasts until the tab closes.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { LearnedSpeeds } from '../../core/scenario/speeds/format.ts';
import { appMessages } from '../i18n/messages.ts';
import { useSpeeds } from '../store/speeds.ts';
import { toast } from '../ui/toast.ts';

interface Schema extends DBSchema {
  speeds: { key: string; value: LearnedSpeeds };
}

const DATABASE_NAME = 'tournee-speeds';
const DATABASE_VERSION = 1;

/** By region. `null` was forgotten. */
const unstored = new Map<string, LearnedSpeeds | null>();

async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade: (fresh) => fresh.createObjectStore('speeds'),
  });
  return use(database).finally(() => database.close());
}

/** Again whenever another tab may have learned more. It never rejects. */
export async function loadSpeeds(): Promise<void> {
  const stored = await withDatabase((database) => database.getAll('speeds')).catch(() => []);
  const all = new Map([...stored.map((speeds) => [speeds.region.id, speeds] as const), ...unstored]);
  useSpeeds.setState(
    Object.fromEntries([...all].flatMap(([region, speeds]) => (speeds ? [[region, speeds]] : []))),
    true,
  );
}

/** `null` forgets them. */
export async function shelveSpeeds(region: string, speeds: LearnedSpeeds | null): Promise<void> {
  try {
    await withDatabase<unknown>((database) =>
      speeds ? database.put('speeds', speeds, region) : database.delete('speeds', region),
    );
    unstored.delete(region);
  } catch {
    unstored.set(region, speeds);
    toast(appMessages().speeds.notKept, { tone: 'danger' });
  }
  await loadSpeeds();
}
