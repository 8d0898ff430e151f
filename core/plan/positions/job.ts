// What is placed as one: an order, or both orders of a pair.
import type { Problem } from '../../scenario/problem.ts';
import type { Visit } from '../model/types.ts';

export type Job = [order: number] | [first: number, second: number];

export function jobOf({ orders, pairs }: Problem, order: number): Job {
  const { pair } = orders[order];
  return pair === null ? [order] : [pairs[pair].first, pairs[pair].second];
}

export function holdsPartOf(visits: Visit[], job: Job): boolean {
  return visits.some(({ kind, index }) => kind === 'order' && job.includes(index));
}

/** If the job's orders were the only ones, the reloads go too. */
export function visitsWithout(visits: Visit[], job: Job): Visit[] {
  const left = visits.filter(({ kind, index }) => kind !== 'order' || !job.includes(index));
  return left.some(({ kind }) => kind === 'order') ? left : [];
}
