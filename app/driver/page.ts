// What the parts of the driver's page share.

import type { DriverRoute, DriverStop } from '../../core/formats/link/driver-stop.ts';
import type { ReportedMark } from '../../core/formats/link/progress-link.ts';
import type { Proof } from '../../core/formats/proofs/proof.ts';
import { formatsFor } from '../i18n/formats.ts';
import { currentLocale } from '../i18n/language.ts';
import { fetchedWith } from './fetch-call.ts';
import { markOf } from './marks.ts';
import type { RouteKey } from './stored-marks.ts';

export interface Page {
  route: DriverRoute;
  key: RouteKey;
  /** The phone's marks, as of the last drawing. */
  marks: ReportedMark[];
  proofs: Proof[];
  /** Proofs that the storage would not take. */
  unkept: Set<Proof>;
  /** Other routes with proofs that were never sent. */
  earlier: { key: RouteKey; proofs: Proof[] }[];
  /** The ids of the folds that are open. */
  unfolded: Set<string>;
  /** A stop that has just failed stays on top, for its reason. */
  held: DriverStop | null;
  /** The stop that was marked last, what it was before, and the fetches that were marked with it. */
  last: { stop: DriverStop; before: ReportedMark; others: DriverStop[] } | null;
  photoProblem: { stop: DriverStop; problem: 'noPhoto' | 'unreadable' } | null;
  /** What came of the last sending. */
  outcome: Node[];
  isKeptOffline: boolean;
  draw(): void;
  /** Draws, and brings the next stop into view. */
  moveOn(): void;
}

export function clockAt(stop: DriverStop, ms: number): string {
  return formatsFor(currentLocale()).clock(ms, stop.timeZone);
}

export function alsoFetched({ route, marks }: Page, stop: DriverStop): DriverStop[] {
  return fetchedWith(route.stops, stop, (each) => markOf(each, marks).state === 'open');
}

/** For an element's id, by which it gets the focus back after a drawing. */
export function idFor({ route }: Page, stop: DriverStop, part: string): string {
  return `${part}-${route.stops.indexOf(stop)}`;
}

/** An order's number on the route, from 1. */
export function numberOf({ stops }: DriverRoute, stop: DriverStop): number {
  return stops.filter(({ kind }) => kind === 'order').indexOf(stop) + 1;
}
