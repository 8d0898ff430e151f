import type { HelperPool } from '../../core/pipeline/helpers.ts';
import { type Connection, connect, type StartThread } from './thread.ts';

type Role = 'search' | 'matrix';
type HelperApi = Record<Role, Record<string, (...values: unknown[]) => Promise<unknown>>>;

interface HelperThread {
  connection: Connection<HelperApi>;
  /** The roles that have been called since they last unloaded. */
  holding: Set<Role>;
  idle?: ReturnType<typeof setTimeout>;
}

/** Helper threads, each started by the first call that it gets. One that has held nothing for `idleMs` is ended. */
export function createPool(start: StartThread, idleMs?: number): HelperPool {
  let threads = new Map<number, HelperThread>();

  function use(index: number, role: Role, isUnloading: boolean): Connection<HelperApi> {
    const thread = threads.get(index) ?? { connection: connect<HelperApi>(start), holding: new Set() };
    threads.set(index, thread);
    clearTimeout(thread.idle);
    if (isUnloading) thread.holding.delete(role);
    else thread.holding.add(role);
    const end = (): void => {
      threads.delete(index);
      thread.connection.close();
    };
    if (idleMs !== undefined && thread.holding.size === 0) thread.idle = setTimeout(end, idleMs);
    return thread.connection;
  }

  function helper<Helper extends object>(role: Role, index: number): Helper {
    // A helper holds state, so it stays with its own threads: after a death or a reset its calls fail.
    const own = threads;
    const method =
      (name: string) =>
      (...values: unknown[]): Promise<unknown> => {
        if (own !== threads) return Promise.reject(new DOMException('The helper was let go.', 'AbortError'));
        return use(index, role, name === 'unload').call((remote) =>
          (remote as unknown as HelperApi)[role][name](...values),
        );
      };
    return new Proxy({} as Helper, {
      get: (_, name) => (typeof name === 'string' && name !== 'then' ? method(name) : undefined),
    });
  }

  return {
    search: (count) => Array.from({ length: count }, (_, index) => helper('search', index)),
    matrix: (count) => Array.from({ length: count }, (_, index) => helper('matrix', index)),
    isHealthy: () => [...threads.values()].every(({ connection }) => connection.isAlive()),
    reset(): void {
      for (const { connection, idle } of threads.values()) {
        clearTimeout(idle);
        connection.close();
      }
      threads = new Map();
    },
  };
}
