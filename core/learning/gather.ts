// From a source to the legs that can be learned from.

import { boundsContain, padBounds } from '../geo/bounds.ts';
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import type { RegionInfo } from '../roads/region/types.ts';
import { clockShift } from './clock-shift.ts';
import type { Ground, PlannedTrip } from './ground.ts';
import { Matcher } from './match.ts';
import { runsOf, stopSecondsOf } from './runs.ts';
import { type Cause, type Fix, type LeftOut, type Leg, leaveOut, type Source, type Tally, type Trip } from './types.ts';

/** A shorter trip says more about parking than about the streets. */
const SHORTEST_METRES = 200;
/** A vehicle that drove this many times the planned way went somewhere else too. */
const MOST_DETOUR = 2.2;
const MOST_TIMES_QUICKER = 3;
const MOST_TIMES_SLOWER = 4;
const SLACK_SECONDS = 120;
const MARGIN_DEGREES = 0.002;

export interface Gathered {
  source: Source;
  tally: Tally;
  legs: Leg[];
  /** The legs whose time can be set against a plan from end to end, each with its plan in typical traffic. */
  direct: Map<Leg, PlannedTrip>;
  /** By how many hours its clock seems to be off, if that is why it is left out. */
  shift: number;
}

export const isOnMap = ({ bounds }: RegionInfo, point: LonLat): boolean =>
  boundsContain(padBounds(bounds, MARGIN_DEGREES), point);

export function pointsOf({ traces = [], trips = [] }: Source): LonLat[] {
  return [...traces.flat().map(({ point }) => point), ...trips.flatMap(({ from, to }) => [from, to])];
}

function flawOf(trip: Trip, planned: PlannedTrip | null): Cause | null {
  if (!planned) return 'off-map';
  if (metresBetween(trip.from, trip.to) < SHORTEST_METRES) return 'too-short';
  const isDetour = (trip.metres ?? 0) > MOST_DETOUR * planned.metres + SHORTEST_METRES;
  const isInRange =
    trip.seconds >= planned.seconds / MOST_TIMES_QUICKER &&
    trip.seconds <= MOST_TIMES_SLOWER * planned.seconds + SLACK_SECONDS;
  return isInRange && !isDetour ? null : 'implausible';
}

function distinctTrips(trips: Trip[], leftOut: LeftOut): Leg[] {
  const byKey = new Map(trips.map((trip) => [`${trip.departMs} ${trip.from} ${trip.to}`, trip]));
  leaveOut(leftOut, 'repeated', trips.length - byKey.size);
  return [...byKey.values()].map((trip) => ({ ...trip, drives: [] }));
}

/** `onFixes` is told how many more are done. */
export async function gatherer(
  ground: Ground,
  onFixes: (count: number) => void,
): Promise<(source: Source) => Promise<Gathered>> {
  const graph = await ground.typicalGraph();
  const matcher = new Matcher(graph);

  async function matchTraces(traces: Fix[][], leftOut: LeftOut): Promise<Leg[]> {
    const legs: Leg[] = [];
    const stopSeconds = stopSecondsOf(traces);
    for (const trace of traces) {
      const onMap = trace.filter(({ point }) => isOnMap(graph.area.region.info, point));
      leaveOut(leftOut, 'off-map', trace.length - onMap.length);
      let unreported = trace.length;
      await ground.pacer.each(runsOf(onMap, leftOut, stopSeconds), (run) => {
        legs.push(...matcher.match(run, leftOut));
        unreported -= run.length;
        onFixes(run.length);
      });
      onFixes(unreported);
    }
    return legs;
  }

  return async (source) => {
    const { name, traces = [], trips = [], unread = [] } = source;
    const leftOut: LeftOut = {};
    const all = [...(await matchTraces(traces, leftOut)), ...distinctTrips(trips, leftOut)];
    const plans = await ground.plan(all, null);
    const direct = new Map<Leg, PlannedTrip>();
    const legs = all.filter((leg, at) => {
      const flaw = flawOf(leg, plans[at]);
      if (!flaw) direct.set(leg, plans[at] as PlannedTrip);
      // A trace's streets were driven in its times, whatever its ends say.
      else if (leg.drives.length === 0) leaveOut(leftOut, flaw);
      return !flaw || leg.drives.length > 0;
    });
    const given = traces.reduce((sum, trace) => sum + trace.length, trips.length);
    const used = Object.values(leftOut).reduce((rest, count) => rest - count, given);
    for (const { cause, count } of unread) leaveOut(leftOut, cause, count);
    const tally: Tally = { name, kind: source.traces ? 'fixes' : 'trips', used, leftOut };
    const shift = source.zone?.isAssumed ? clockShift(direct) : 0;
    if (shift === 0) return { source, tally, legs, direct, shift };
    leaveOut(leftOut, 'other-zone', used);
    return { source, tally: { ...tally, used: 0 }, legs: [], direct: new Map(), shift };
  };
}
