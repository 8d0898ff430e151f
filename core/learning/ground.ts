// The streets around what was driven, and what the planner makes of a trip on them.
import type { LonLat } from '../geo/types.ts';
import { CENTIMETRES_PER_METRE } from '../roads/graph/cost.ts';
import type { ModeGraph } from '../roads/graph/mode-graph.ts';
import { bestWay } from '../roads/leg-path.ts';
import type { Pacer } from '../roads/pacer.ts';
import type { Region } from '../roads/region/types.ts';
import { locateStop } from '../roads/stops/locate.ts';
import { problemOfPoints, requestOf } from '../roads/stops/request.ts';
import type { Site } from '../roads/stops/sites.ts';
import { Stopwatch } from '../roads/stopwatch.ts';
import { type Area, loadArea, NeedsMoreTiles, streetTiles, wideningTiles } from '../roads/streets/tiles.ts';
import { ticksLeavingAt } from '../roads/traffic/departure.ts';
import { type Weighting, Weightings } from '../roads/weighting.ts';
import { congestibleShare, withClass } from '../scenario/leg-class.ts';
import { TICKS_PER_SECOND } from '../scenario/problem.ts';
import type { LearnedSpeeds } from '../scenario/speeds/format.ts';
import { readTraffic, type Traffic } from '../scenario/traffic.ts';
import { hourOfWeek } from '../scenario/typical-week.ts';
import { MS_PER_HOUR } from '../scenario/units.ts';
import type { Drive, Trip } from './types.ts';

/** The end of a trip that is further from a street is off the map. */
const TOLERANCE_METRES = 200;
/** Across a hundredth of a degree each way. */
const CELL_METRES = 1600;

export interface PlannedTrip {
  drive: Drive;
  metres: number;
  /** From the trip's own departure. */
  seconds: number;
  /** During the working day, and the congestible share of that. */
  daySeconds: number;
  share: number;
}

/** Loads only the part of a large region that the points lie in. */
export function areaAround(region: Region, points: LonLat[], pacer: Pacer): Promise<Area> {
  const cellOf = ([lon, lat]: LonLat): number => Math.round(lat * 100) * 1e5 + Math.round(lon * 100);
  const oneInEachCell = new Map<number, LonLat>();
  for (const point of points) oneInEachCell.set(cellOf(point), point);
  const stops = [...oneInEachCell.values()].map((point) => ({ point, toleranceMetres: CELL_METRES }));
  const [tiles] = wideningTiles(streetTiles(region), stops, 0);
  return loadArea(region, tiles, pacer);
}

function siteAt({ graph, marks }: Weighting, point: LonLat): Site | null {
  const [stop] = requestOf(problemOfPoints([point])).stops;
  try {
    const { location, site } = locateStop(graph, marks, { ...stop, toleranceMetres: TOLERANCE_METRES });
    return location.snapped && site;
  } catch (error) {
    if (error instanceof NeedsMoreTiles) return null;
    throw error;
  }
}

function plan(weighting: Weighting, trip: Trip, { week }: Traffic): PlannedTrip | null {
  const { graph } = weighting;
  const [from, to] = [siteAt(weighting, trip.from), siteAt(weighting, trip.to)];
  const way = from && to && bestWay(weighting, from, to);
  if (!way) return null;
  const halves = way.drives.map(({ node }) => graph.halfOf[node]);
  const metres = way.drives.map(({ cost }) => cost.centimetres / CENTIMETRES_PER_METRE);
  const driving = halves.reduce((sum, half, at) => sum + metres[at] * graph.ticksPerMetre[half], 0);
  const turnSeconds = Math.max(0, way.total.ticks - driving) / TICKS_PER_SECOND;
  const hour = hourOfWeek((trip.departMs + 500 * trip.seconds) / MS_PER_HOUR);
  const ticks = withClass(way.total.ticks, way.total.congestible);
  return {
    drive: { halves, metres, turnSeconds, seconds: trip.seconds, hourOfWeek: hour, isPlanned: true },
    metres: way.total.centimetres / CENTIMETRES_PER_METRE,
    seconds: ticksLeavingAt(ticks, trip.departMs / MS_PER_HOUR, week) / TICKS_PER_SECOND,
    daySeconds: ticks / TICKS_PER_SECOND,
    share: congestibleShare(ticks),
  };
}

/** For a car. Speeds of `null` are typical traffic. */
export class Ground {
  private readonly weightings: Weightings;

  constructor(
    area: Area,
    readonly pacer: Pacer,
  ) {
    this.weightings = new Weightings(area);
  }

  private async weigh(speeds: LearnedSpeeds | null): Promise<[Weighting, Traffic]> {
    const traffic = readTraffic(speeds ?? 'typical') as Traffic;
    const { roads } = problemOfPoints([], traffic);
    const weighting = await this.weightings.of(roads.modes[0], roads, '', this.pacer, new Stopwatch(() => {}));
    this.weightings.keepOnly([weighting]);
    return [weighting, traffic];
  }

  async typicalGraph(): Promise<ModeGraph> {
    return (await this.weigh(null))[0].graph;
  }

  /** `null` for a trip that is off the map or has no way. */
  async plan(trips: Trip[], speeds: LearnedSpeeds | null): Promise<(PlannedTrip | null)[]> {
    const [weighting, traffic] = await this.weigh(speeds);
    const planned: (PlannedTrip | null)[] = [];
    await this.pacer.each(trips, (trip) => planned.push(plan(weighting, trip, traffic)));
    return planned;
  }
}
