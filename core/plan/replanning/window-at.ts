import type { Stop } from '../../scenario/plan.ts';

/** When work can begin for a vehicle that arrives then, and when the window that it falls to closes. */
export function windowAt({ windows }: Stop, arriveMs: number): { beginMs: number; closesMs: number } {
  const [opens, closes] = windows.find(([, end]) => end === null || end >= arriveMs) ?? windows.at(-1) ?? [];
  return { beginMs: Math.max(arriveMs, opens ?? arriveMs), closesMs: closes ?? Infinity };
}

/** For work that really began then. */
export function secondsLate({ windows }: Stop, beginMs: number): number {
  const [, closes] = windows.findLast(([start]) => start === null || start <= beginMs) ?? [];
  return Math.max(0, beginMs - (closes ?? Infinity)) / 1000;
}
