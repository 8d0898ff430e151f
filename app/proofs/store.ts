// The signatures and photos that drivers have sent, kept on the dispatcher's device.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { create } from 'zustand';
import type { Proof } from '../../core/formats/proofs/proof.ts';

interface Schema extends DBSchema {
  proofs: {
    key: [day: string, orderId: string, route: string, kind: string, atMs: number];
    value: Proof;
  };
}

const KEY = ['day', 'orderId', 'route', 'kind', 'atMs'] satisfies (keyof Proof)[];

/** Counts changes, for views to follow. */
export const useProofChanges = create<number>(() => 0);

async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>('tournee-proofs', 1, {
    upgrade: (fresh) => void fresh.createObjectStore('proofs', { keyPath: KEY }),
  });
  return use(database).finally(() => database.close());
}

/** An array sorts after every string and number. */
const beginningWith = (parts: string[]): IDBKeyRange => IDBKeyRange.bound(parts, [...parts, []]);

/** All, or those of a day, or of one of its orders. */
export function readProofs(...of: [day?: string, orderId?: string]): Promise<Proof[]> {
  return withDatabase((database) => database.getAll('proofs', beginningWith(of.filter((part) => part !== undefined))));
}

/** Adds all or none. Resolves with how many were not there yet. */
export async function addProofs(proofs: Proof[]): Promise<number> {
  const added = await withDatabase(async (database) => {
    const { store, done } = database.transaction('proofs', 'readwrite');
    const write = async (): Promise<number> => {
      const before = await store.count();
      await Promise.all(proofs.map((proof) => store.put(proof)));
      return (await store.count()) - before;
    };
    return (await Promise.all([write(), done]))[0];
  });
  useProofChanges.setState((changes) => changes + 1);
  return added;
}

export async function deleteProofs(day: string): Promise<void> {
  await withDatabase((database) => database.delete('proofs', beginningWith([day])));
  useProofChanges.setState((changes) => changes + 1);
}
