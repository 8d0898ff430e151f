// The customers kept on this device, one record each.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Customer } from '../../core/customers/customer.ts';

interface Schema extends DBSchema {
  customers: { key: string; value: Customer };
}

const DATABASE_NAME = 'tournee-customers';
/** Also the version of the records: a release that changes them raises it and converts them in `upgrade`. */
const DATABASE_VERSION = 1;

/** By id. `null` is a customer that is erased. */
export type Changes = ReadonlyMap<string, Customer | null>;

async function withDatabase<Result>(use: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade: (fresh) => fresh.createObjectStore('customers', { keyPath: 'id' }),
  });
  return use(database).finally(() => database.close());
}

export function readCustomers(): Promise<Customer[]> {
  return withDatabase((database) => database.getAll('customers'));
}

/** All of them or none. */
export function writeCustomers(changes: Changes): Promise<unknown> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('customers', 'readwrite');
    const write = async ([id, customer]: [string, Customer | null]): Promise<unknown> =>
      customer ? store.put(customer) : store.delete(id);
    return Promise.all([done, ...[...changes].map(write)]);
  });
}
