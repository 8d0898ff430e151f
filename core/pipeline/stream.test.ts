import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { throttled } from './stream.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const asItIs = async (item) => item;
const unseen = () => {};

it('shows the first item at once, and of a burst only the last', async () => {
  const shown = [];
  const stream = throttled(asItIs, (item) => shown.push(item));
  for (const item of [1, 2, 3]) stream.offer(item);
  await vi.advanceTimersByTimeAsync(0);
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
  }, unseen);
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
  const stream = throttled(() => Promise.reject(new Error('failed its audit')), unseen);
  stream.offer(1);
  await expect(stream.close()).rejects.toThrow('failed its audit');
});

it.each([
  ['is drawn in 400 ms', 400, 1200],
  ['is never drawn', 1e9, 7500],
])('holds the next item back when one %s', async (_, drawingMs, nextAtMs) => {
  const shown = [];
  const stream = throttled(asItIs, (item) => {
    shown.push(item);
    return new Promise((resolve) => setTimeout(resolve, drawingMs));
  });
  for (const item of [1, 2]) stream.offer(item);
  await vi.advanceTimersByTimeAsync(nextAtMs - 1);
  expect(shown).toEqual([1]);
  await vi.advanceTimersByTimeAsync(2);
  expect(shown).toEqual([1, 2]);
  await stream.close();
});
