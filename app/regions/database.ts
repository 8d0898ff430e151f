// The regions kept on this device. Each is one record, written in one transaction, so it is there whole or not at all.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Bounds } from '../../core/geo/types.ts';

export interface StoredRegion {
  id: string;
  name: string;
  /** ISO 8601. */
  builtAt: string;
  file: Blob;
  /** The box that it was cut to. */
  area?: Bounds;
  /** Of the regions that it has replaced, which days may still name. */
  formerIds?: string[];
}

interface Schema extends DBSchema {
  regions: { key: string; value: StoredRegion };
}

const DATABASE_NAME = 'tournee-regions';
const DATABASE_VERSION = 1;

/** A connection that lasts for one call cannot hold up a later version's upgrade in another tab. */
async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade: (fresh) => fresh.createObjectStore('regions', { keyPath: 'id' }),
  });
  try {
    return await use(database);
  } finally {
    database.close();
  }
}

export function readRegion(id: string): Promise<StoredRegion | undefined> {
  return withDatabase((database) => database.get('regions', id));
}

export function readRegions(): Promise<StoredRegion[]> {
  return withDatabase((database) => database.getAll('regions'));
}

export async function writeRegion(region: StoredRegion): Promise<void> {
  await withDatabase((database) => database.put('regions', region));
}

export function deleteRegion(id: string): Promise<void> {
  return withDatabase((database) => database.delete('regions', id));
}
