// How much time, and how many threads, a solve gets.
import type { MatrixHelper } from '../roads/helper.ts';
import type { Travel } from '../roads/travel.ts';
import type { Problem } from '../scenario/problem.ts';
import type { SearchHelper } from '../search/helper.ts';

/** Other threads to share the work with. Helper `i` of either kind lives on thread `i`, which starts when first called. */
export interface HelperPool {
  search(count: number): SearchHelper[];
  matrix(count: number): MatrixHelper[];
  isHealthy(): boolean;
  /** Ends the threads. The helpers given out so far are of no more use. */
  reset(): void;
}

export interface Machine {
  cores: number;
  /** What the helpers may take in all. */
  spareBytes: number;
}

export const MOST_CHOSEN_THREADS = 8;
const HELPER_BASE_BYTES = 30e6;
/** Times and distances, as they arrive and again in the kernel's memory. */
const HELPER_BYTES_PER_LEG = 16;
/** Below this, one thread finds the best plan before a second has started. */
const FEWEST_ORDERS_TO_SHARE = 50;

export function searchThreads({ cores, spareBytes }: Machine, problem: Problem, travel: Travel): number {
  if (problem.orders.length < FEWEST_ORDERS_TO_SHARE) return 1;
  const helperBytes = HELPER_BASE_BYTES + HELPER_BYTES_PER_LEG * travel.size ** 2 * travel.matrices.length;
  return Math.min(cores, MOST_CHOSEN_THREADS, 1 + Math.floor(spareBytes / helperBytes));
}

const [LEAST_SECONDS, MOST_SECONDS] = [1, 60];
const ORDERS_PER_SECOND = 40;

export function defaultSeconds(orderCount: number): number {
  return Math.min(MOST_SECONDS, Math.max(LEAST_SECONDS, Math.round(orderCount / ORDERS_PER_SECOND)));
}
