import type { Solution } from '../../plan/model/solution.ts';
import type { DriverMark } from '../../plan/replanning/progress.ts';
import type { FirstPlan } from '../../scenario/plan.ts';
import type { LearnedSpeeds } from '../../scenario/speeds/format.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { SentLink } from '../link/sent-links.ts';

/** A scenario of the library. */
export interface StoredDay {
  id: string;
  /** Changes at every save. */
  revision: string;
  /** Changes with whatever a solution depends on. A stored solution of another one is out of date. */
  planRevision?: string;
  savedAt: number;
  scenario: Scenario;
  /** As last shown. */
  solution: Solution | null;
  /** What drivers have reported so far. */
  marks: DriverMark[];
  /** The drivers' links that have been handed out. */
  sentLinks?: SentLink[];
  /** The routes as their drivers were given them. */
  handedOut?: FirstPlan;
}

export interface BackedUpRegion {
  id: string;
  name: string;
  builtAt: string;
  bytes: Uint8Array;
}

/** What one more store of the device holds, such as the customers. `data` is JSON. */
export interface BackupPart {
  data: unknown;
  files?: Uint8Array[];
}

export interface Backup {
  days: StoredDay[];
  regions: BackedUpRegion[];
  /** The device's, one a region. */
  speeds?: LearnedSpeeds[];
  parts?: Record<string, BackupPart>;
}

const CAUSES = {
  'not-backup': 'The file is not a Tournee backup.',
  damaged: 'The backup is cut off or damaged.',
  newer: 'The backup is from a newer version of Tournee.',
  'too-large': 'The backup unpacks to more than 2 GB.',
};
export type BackupProblem = keyof typeof CAUSES;

export class BackupError extends Error {
  readonly problem: BackupProblem;

  constructor(problem: BackupProblem) {
    super(CAUSES[problem]);
    this.problem = problem;
  }
}
