import { expose } from 'comlink';
import { afterEach, expect, it, vi } from 'vitest';
import { createPool } from './pool.ts';

afterEach(() => vi.useRealTimers());

it('ends a thread that holds nothing, never one that does, and starts another when it is needed', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const log = [];
  const pool = createPool(() => {
    const { port1, port2 } = new MessageChannel();
    const helper = { load: () => {}, unload: () => {} };
    expose({ search: helper, matrix: helper }, port2);
    log.push('started');
    const terminate = () => {
      log.push('ended');
      port1.close();
    };
    return { endpoint: port1, setBusy: () => {}, terminate };
  }, 1000);
  const [[search], [matrix]] = [pool.search(1), pool.matrix(1)];
  await Promise.all([matrix.load(), search.load(), matrix.unload()]);
  vi.advanceTimersByTime(5000);
  await Promise.all([search.unload(), search.load()]);
  vi.advanceTimersByTime(5000);
  expect(log).toEqual(['started']);

  await search.unload();
  vi.advanceTimersByTime(1000);
  expect([log, pool.isHealthy()]).toEqual([['started', 'ended'], true]);
  await matrix.load();
  expect(log).toEqual(['started', 'ended', 'started']);
  pool.reset();
});
