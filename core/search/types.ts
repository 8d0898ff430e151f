import type { Assignment, Instance, Score } from '../plan/types.ts';

export interface SearchRequest {
  instance: Instance;
  /** May be partial, or break rules: what does not fit is taken out. A valid one is never made worse. */
  start: Assignment;
  /** One of these two bounds the search; with both, whichever is reached first. */
  seconds?: number;
  iterations?: number;
  seed: number;
}

export interface Found {
  assignment: Assignment;
  score: Score;
}

export interface SearchResult extends Found {
  iterations: number;
  seconds: number;
}
