import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { JobQueue } from './jobs.ts';

const LIMITS = { mostWaiting: 1, timeoutSeconds: 10, keepMinutes: 1, mostBytes: 1e6 };
const outputOf = (bytes) => ({ tables: { out_stops: new Uint8Array(bytes) }, files: [], messages: [] });

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** One runner, whose jobs end when the test says so or when they are stopped. */
function startQueue() {
  const runs = [];
  const run = (_, signal) =>
    new Promise((resolve, reject) => {
      runs.push({ resolve, reject });
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  return { runs, queue: new JobQueue([{ run, close() {} }], LIMITS) };
}

it('refuses a job when the queue is full, and frees the place of one that is cancelled', () => {
  const { queue } = startQueue();
  const [first, second, third] = [1, 2, 3].map(() => queue.submit([]));
  expect([first.status, second.status, third]).toEqual(['Executing', 'Waiting', null]);
  queue.cancel(second.id);
  expect([second.status, queue.submit([]).status]).toEqual(['Cancelled', 'Waiting']);
});

it('goes on to the next job after a crash, a cancellation and a timeout', async () => {
  const { queue, runs } = startQueue();
  const [crashed, cancelled] = [queue.submit([]), queue.submit([])];
  runs[0].reject(new Error('Out of memory'));
  await vi.advanceTimersByTimeAsync(0);
  expect(crashed).toMatchObject({ status: 'Failed', messages: [{ description: 'Out of memory' }] });
  const slow = queue.submit([]);
  queue.cancel(cancelled.id);
  expect(cancelled.status).toBe('Cancelling');
  await vi.advanceTimersByTimeAsync(10_000);
  expect([cancelled.status, slow.status, queue.submit([]).status]).toEqual(['Cancelled', 'TimedOut', 'Executing']);
});

it('forgets results when their time is up, and the oldest sooner when they fill their room', async () => {
  const { queue, runs } = startQueue();
  const jobs = [];
  for (let count = 0; count < 3; count++) {
    jobs.push(queue.submit([]));
    runs[count].resolve(outputOf(400_000));
    await vi.advanceTimersByTimeAsync(20_000);
  }
  const kept = () => jobs.map(({ id }) => queue.get(id)?.status);
  expect(kept()).toEqual([undefined, 'Succeeded', 'Succeeded']);
  await vi.advanceTimersByTimeAsync(20_000);
  expect(kept()).toEqual([undefined, undefined, 'Succeeded']);
});
