// What drivers' marks teach: each gap parted into its drive and its stop, and the drives as trips to learn speeds from.

import type { IsoDate } from '../days/dates.ts';
import type { Trip } from '../learning/types.ts';
import { resolveTravelMode } from '../scenario/modes/resolve.ts';
import { claimsSpeeds, idOf, type LearnedSpeeds } from '../scenario/speeds/format.ts';
import { readingAt } from '../scenario/time-zone.ts';
import { type DrivenGap, gapsOf } from './gaps.ts';
import { partGaps } from './part-gaps.ts';
import type { DrivenRoute } from './routes.ts';
import { factorOf } from './row-times.ts';

export interface PartedGap extends DrivenGap {
  /** `null` where it cannot be told well enough to learn from. */
  driveSeconds: number | null;
  stopSeconds: number;
}

function followsTraffic({ day, row }: DrivenRoute): boolean {
  return resolveTravelMode(day.scenario, row?.attributes.TravelMode ?? undefined).mode.followsTraffic;
}

/** Routes that were planned at the same speeds stray from them alike. */
function basisOf(driven: DrivenRoute): string {
  const { settings, travelMatrix } = driven.day.scenario;
  const traffic = claimsSpeeds(settings.traffic) ? idOf(settings.traffic as LearnedSpeeds) : settings.traffic;
  return JSON.stringify([Boolean(travelMatrix), traffic, followsTraffic(driven)]);
}

export function partedGaps(routes: DrivenRoute[]): PartedGap[] {
  const byBasis = new Map<string, DrivenGap[]>();
  for (const driven of routes) {
    const basis = basisOf(driven);
    byBasis.set(basis, [...(byBasis.get(basis) ?? []), ...gapsOf(driven)]);
  }
  return [...byBasis.values()].flatMap((gaps) => {
    const { pace, isClear, driveSeconds } = partGaps(gaps);
    return gaps.map((gap, at) => ({
      ...gap,
      driveSeconds: isClear ? driveSeconds[at] : null,
      stopSeconds: gap.seconds - pace * gap.plannedDriveSeconds,
    }));
  });
}

/** Speeds are learned for motor traffic on streets, so bicycles, walkers and given travel times teach nothing. */
function teaches(driven: DrivenRoute): boolean {
  return !driven.day.scenario.travelMatrix && followsTraffic(driven);
}

/** One for each day, which is learned once, and so only when all its routes are over. */
export function sourcesOf(gaps: PartedGap[], today: IsoDate): { name: string; fingerprint: string; trips: Trip[] }[] {
  const routes = [...new Set(gaps.map(({ driven }) => driven))];
  const keyOf = ({ day, date }: DrivenRoute): string => `marks ${date} ${day.id}`;
  const isUnderWay = ({ date, calls }: DrivenRoute): boolean =>
    date >= today && calls.some(({ status }) => status === 'open');
  const waiting = new Set(routes.filter(isUnderWay).map(keyOf));
  const teaching = new Set(routes.filter((driven) => !waiting.has(keyOf(driven)) && teaches(driven)));
  const sources = new Map(
    [...teaching].map((driven) => [
      keyOf(driven),
      { name: driven.date, fingerprint: keyOf(driven), trips: [] as Trip[] },
    ]),
  );
  for (const { driven, from, to, driveSeconds } of gaps) {
    if (!teaching.has(driven) || !from.stop.point || !to.stop.point || driveSeconds === null) continue;
    sources.get(keyOf(driven))?.trips.push({
      ...{ from: from.stop.point, to: to.stop.point, departMs: readingAt(from.markedMs, from.stop.timeZone) },
      seconds: driveSeconds / factorOf(driven.row, 'TravelTimeFactor'),
    });
  }
  return [...sources.values()].filter(({ trips }) => trips.length > 0);
}
