import type { HelperPool } from '../../core/pipeline/helpers.ts';
import { type Connection, connect, type StartThread } from './thread.ts';

type Role = 'search' | 'matrix';
type HelperApi = Record<Role, Record<string, (...values: unknown[]) => Promise<unknown>>>;

/** Helper threads, each started by the first call that it gets. */
export function createPool(start: StartThread): HelperPool {
  let threads: Connection<HelperApi>[] = [];

  function helper<Helper extends object>(role: Role, index: number): Helper {
    // A helper holds state, so it stays with its own threads: after a death or a reset its calls fail.
    const own = threads;
    const method =
      (name: string) =>
      (...values: unknown[]): Promise<unknown> => {
        if (own !== threads) return Promise.reject(new DOMException('The helper was let go.', 'AbortError'));
        own[index] ??= connect<HelperApi>(start);
        return own[index].call((remote) => (remote as unknown as HelperApi)[role][name](...values));
      };
    return new Proxy({} as Helper, {
      get: (_, name) => (typeof name === 'string' && name !== 'then' ? method(name) : undefined),
    });
  }

  return {
    search: (count) => Array.from({ length: count }, (_, index) => helper('search', index)),
    matrix: (count) => Array.from({ length: count }, (_, index) => helper('matrix', index)),
    isHealthy: () => threads.every((thread) => thread.isAlive()),
    reset(): void {
      for (const thread of threads) thread?.close();
      threads = [];
    },
  };
}
