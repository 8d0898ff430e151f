import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { throttled } from './stream.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('shows the first item at once, and of a burst only the last', async () => {
  const shown = [];
  const stream = throttled(async (item) => void shown.push(item));
  for (const item of [1, 2, 3]) stream.offer(item);
  expect(shown).toEqual([1]);
  await vi.advanceTimersByTimeAsync(249);
  expect(shown).toEqual([1]);
  await vi.advanceTimersByTimeAsync(1000);
  expect(shown).toEqual([1, 3]);
});

it('pauses six times as long as an item took, and shows nothing once closed', async () => {
  const begun = [];
  const stream = throttled((item) => {
    begun.push(item);
    return new Promise((resolve) => setTimeout(resolve, 100));
  });
  stream.offer(1);
  stream.offer(2);
  await vi.advanceTimersByTimeAsync(699);
  expect(begun).toEqual([1]);
  await vi.advanceTimersByTimeAsync(200);
  stream.offer(3);
  await stream.close();
  await vi.advanceTimersByTimeAsync(5000);
  expect(begun).toEqual([1, 2]);
});

it('reports an item that could not be shown', async () => {
  const stream = throttled(() => Promise.reject(new Error('failed its audit')));
  stream.offer(1);
  await expect(stream.close()).rejects.toThrow('failed its audit');
});
