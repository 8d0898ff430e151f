// What is learned from. Times are readings of the region's own clock: epoch milliseconds as if it were UTC.
import type { LonLat } from '../geo/types.ts';
import type { LearnedSpeeds } from '../scenario/speeds/format.ts';
import type { Fault } from '../scenario/types.ts';

export interface Fix {
  point: LonLat;
  ms: number;
}

/** A drive from one stop to the next, known by its ends alone. */
export interface Trip {
  from: LonLat;
  to: LonLat;
  departMs: number;
  seconds: number;
  /** As driven, where that is known. */
  metres?: number;
}

/** Why fixes or trips were left out. Each has a sentence, `core.faults.learn-CAUSE`. */
export type Cause =
  | 'no-position'
  | 'no-time'
  | 'no-duration'
  | 'repeated'
  | 'off-map'
  | 'jump'
  | 'stop'
  | 'sparse'
  | 'unmatched'
  | 'too-short'
  | 'implausible'
  | 'other-zone';

export type LeftOut = Partial<Record<Cause, number>>;

export function leaveOut(leftOut: LeftOut, cause: Cause, count = 1): void {
  if (count > 0) leftOut[cause] = (leftOut[cause] ?? 0) + count;
}

/** The traces or the trips of one file, or of any other origin. Only the name and one of the two are needed. */
export interface Source {
  name: string;
  /** One for each vehicle or journey, in any order. */
  traces?: Fix[][];
  trips?: Trip[];
  /** A source whose fingerprint is among those of the earlier speeds is passed over. */
  fingerprint?: string;
  /** What its reader could not use, with the first line and value of each cause. */
  unread?: { cause: Cause; count: number; line: number; value: string }[];
  /** The region's zone, and how many times were converted to it. Those only assumed to be in it are checked. */
  zone?: { name: string; converted: number; isAssumed: boolean };
}

/** The fixes or trips of a source. */
export interface Tally {
  name: string;
  kind: 'fixes' | 'trips';
  used: number;
  leftOut: LeftOut;
}

export interface Accuracy {
  /** The median of a leg's error, as a share of its driven time. */
  medianError: number;
  drivenOverPlanned: number;
}

/** On legs that were left out of the learning. */
export interface Check {
  legs: number;
  before: Accuracy;
  after: Accuracy;
}

export interface Learning {
  /** `null` if nothing was learned, and then one of `faults` is an error. */
  speeds: LearnedSpeeds | null;
  /** `null` where the legs are too few for it. */
  check: Check | null;
  tallies: Tally[];
  faults: Fault[];
}

export interface LearningProgress {
  stage: 'reading' | 'loading' | 'matching' | 'fitting';
  /** Of the whole, from 0 to 1. */
  done: number;
}

/** Streets that were driven in a known time. */
export interface Drive {
  halves: number[];
  /** On each of the halves. */
  metres: number[];
  turnSeconds: number;
  seconds: number;
  hourOfWeek: number;
  /** The streets are those that Tournee would take, and not those of a trace. */
  isPlanned: boolean;
}

/** A trip, with what its trace shows of the way if it has one. */
export interface Leg extends Trip {
  drives: Drive[];
}
