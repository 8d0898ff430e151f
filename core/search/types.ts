import type { Assignment, Instance, Score } from '../plan/model/types.ts';

export interface SearchRequest {
  instance: Instance;
  /** May be partial, or break rules: what does not fit is taken out. A valid one is never made worse. */
  start: Assignment;
  /** One of these two bounds the search; with both, whichever is reached first. */
  seconds?: number;
  iterations?: number;
  seed: number;
}

interface Found {
  assignment: Assignment;
  score: Score;
}

export interface SearchListeners {
  /** Aborting ends the search with the best plan so far. */
  signal?: AbortSignal;
  onBetter?: (found: Found) => void;
  /** The share of the budget spent, from 0 to 1. */
  onProgress?: (done: number) => void;
}

export interface SearchResult extends Found {
  iterations: number;
  seconds: number;
}
