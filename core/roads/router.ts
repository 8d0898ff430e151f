// Travel over a region's streets. The router keeps its last answer, so that a small edit costs little.
import type { LonLat } from '../geo/types.ts';
import type { Traffic } from '../scenario/traffic.ts';
import type { MatrixHelper } from './helper.ts';
import { findLegLine, findLegPath } from './leg-path.ts';
import { METRES_PER_STEP } from './matrix/sweeper.ts';
import type { Workers } from './matrix/table.ts';
import { keptNodes, updateMatrix } from './matrix/update.ts';
import { Pacer } from './pacer.ts';
import { RecentCache } from './recent-cache.ts';
import type { Region, Tags, TileInfo } from './region/types.ts';
import { postsOf } from './signs/posts.ts';
import { reportSigns } from './signs/report.ts';
import { type Variant, variantsOf } from './signs/variants.ts';
import type { LocatedStop } from './stops/locate.ts';
import { keepSameHours, type Located, locateAll } from './stops/locate-all.ts';
import { locationsOf } from './stops/reach.ts';
import {
  DEFAULT_TOLERANCE_METRES,
  numberNodes,
  problemOfPoints,
  type RoadProblem,
  requestOf,
  sitesOfNodes,
  type TravelRequest,
} from './stops/request.ts';
import type { Site } from './stops/sites.ts';
import { type RoadStage, Stopwatch } from './stopwatch.ts';
import { pointAlong, pointAt } from './streets/streets.ts';
import { TileSearch } from './streets/tile-search.ts';
import { loadArea, NeedsMoreTiles, streetTiles, wideningTiles } from './streets/tiles.ts';
import { isRoad } from './tags/highways.ts';
import type { LegEnds, LegLine, LegPath, Matrix, NearestStreet, NodeIndex, Travel } from './travel.ts';
import { barrierKeyOf, modeKeyOf, type Weighting, Weightings } from './weighting.ts';

export interface TravelOptions {
  signal?: AbortSignal;
  onProgress?(progress: { stage: 'loading' | 'locating' | 'matrix'; done: number }): void;
}

export interface RouterStatistics {
  /** Of the last computation; a stage that it did not need is absent. */
  stageSeconds: Partial<Record<RoadStage, number>>;
  /** What is loaded. */
  tiles: number;
  segments: number;
}

export interface RouterLimits {
  /** A region with fewer segments is loaded whole. */
  wholeBelowSegments: number;
  /** A table with fewer legs is not shared with the helpers. */
  helpersFromLegs: number;
}

/** One travel mode's part of an answer. */
interface Layer extends Located {
  weighting: Weighting;
  sites: Site[];
  /** Dropped as soon as it is known to be of no use to the next answer, which needs the room. */
  matrix: Matrix | null;
}

interface Job extends Workers {
  request: TravelRequest;
  barrierKey: string;
  watch: Stopwatch;
  onRows(done: number): void;
}

const DEFAULT_LIMITS: RouterLimits = { wholeBelowSegments: 50_000, helpersFromLegs: 1_000_000 };
const LEAST_LINES_KEPT = 1000;
const PROGRESS_STEP = 0.02;

const STAGE_PROGRESS: Record<RoadStage, Parameters<NonNullable<TravelOptions['onProgress']>>[0] | null> = {
  tiles: { stage: 'loading', done: 0 },
  'turn graph': { stage: 'loading', done: 0.25 },
  hierarchy: { stage: 'loading', done: 0.35 },
  weights: { stage: 'loading', done: 0.7 },
  snapping: { stage: 'locating', done: 0 },
  table: null,
};

export class Router {
  private weightings: Weightings | null = null;
  private layers: Layer[] = [];
  private last: { key: string; travel: Travel } | null = null;
  private stageSeconds: RouterStatistics['stageSeconds'] = {};
  private queue: Promise<unknown> = Promise.resolve();
  private readonly legLines = new RecentCache<string, LegLine | null>(LEAST_LINES_KEPT);
  private readonly tileSearch: TileSearch;

  constructor(
    private readonly region: Region,
    private readonly helpers: MatrixHelper[],
    private readonly limits: RouterLimits,
  ) {
    this.tileSearch = new TileSearch(region);
  }

  /** The same object as last time if no place or road setting has changed. Rejects with the signal's reason. */
  travel(problem: RoadProblem, options: TravelOptions = {}): Promise<Travel> {
    const travel = this.queue.then(() => this.answer(requestOf(problem), options));
    this.queue = travel.then(
      () => {},
      () => {},
    );
    return travel;
  }

  /** Between bare points, under the default travel mode. */
  matrix(
    points: LonLat[],
    options?: TravelOptions & { traffic?: Traffic | null } & Pick<RoadProblem, 'days'>,
  ): Promise<Travel> {
    return this.travel({ ...problemOfPoints(points, options?.traffic), days: options?.days }, options);
  }

  /**
   * Between nodes of the last `travel` that finished. A recent leg that no edit has touched is the same object. Rejects
   * with the signal's reason.
   */
  async lines(mode: number, legs: LegEnds[], signal?: AbortSignal): Promise<(LegLine | null)[]> {
    const { weighting, sites } = this.layers[mode];
    const lines: (LegLine | null)[] = [];
    await new Pacer(signal).each(legs, ([from, to]) => {
      const key = `${sites[from].id} ${sites[to].id}`;
      const line = this.legLines.get(key) ?? findLegLine(weighting, sites[from], sites[to]);
      this.legLines.set(key, line);
      lines.push(line);
    });
    return lines;
  }

  /** The same legs with their steps. These are not kept. */
  async paths(mode: number, legs: LegEnds[]): Promise<(LegPath | null)[]> {
    const { weighting, sites } = this.layers[mode];
    return legs.map(([from, to]) => findLegPath(weighting, sites[from], sites[to]));
  }

  /** The street that a point barrier here would close. Footways count only if everybody walks. */
  async nearestStreet(point: LonLat): Promise<NearestStreet | null> {
    const profiles = this.layers.map(({ weighting }) => weighting.graph.profile);
    const isStreet = (tags: Tags): boolean =>
      profiles.length > 0 ? profiles.every((profile) => profile.isStreet(tags)) : isRoad(tags);
    const search = { point, toleranceMetres: DEFAULT_TOLERANCE_METRES };
    const found = await this.tileSearch.nearest(streetTiles(this.region), search, isStreet);
    if (!found) return null;
    const { streets, spot } = found;
    const [first, end] = streets.firstPoint.subarray(spot.segment);
    const { name, ref } = streets.tags[spot.segment];
    const line = Array.from({ length: end - first }, (_, step) => pointAt(streets, first + step));
    return { point: pointAlong(streets, spot.segment, spot.at), name: name ?? ref ?? '', metres: spot.metres, line };
  }

  statistics(): RouterStatistics {
    const area = this.weightings?.area;
    const segments = area?.index.streets.segmentCount ?? 0;
    return { stageSeconds: this.stageSeconds, tiles: area?.loaded.length ?? 0, segments };
  }

  private async answer(request: TravelRequest, { signal, onProgress }: TravelOptions): Promise<Travel> {
    signal?.throwIfAborted();
    const barrierKey = barrierKeyOf(request.roads);
    const stopKeys = request.stops.map((stop) => stop.key);
    const modeKeys = request.roads.modes.map((mode) => modeKeyOf(mode, request.roads));
    const key = [barrierKey, JSON.stringify(request.bases), ...modeKeys, ...stopKeys].join('\n');
    if (this.last?.key === key + this.daysKey(request)) return this.last.travel;
    this.last = null;
    const watch = new Stopwatch((stage) => STAGE_PROGRESS[stage] && onProgress?.(STAGE_PROGRESS[stage]));
    let reported = -Infinity;
    const onRows = (done: number): void => {
      if (done < 1 && Math.abs(done - reported) < PROGRESS_STEP) return;
      reported = done;
      onProgress?.({ stage: 'matrix', done });
    };
    const workers = { helpers: this.helpers, helpersFromLegs: this.limits.helpersFromLegs, pacer: new Pacer(signal) };
    const travel = await this.widenUntilSure({ ...workers, request, barrierKey, watch, onRows });
    this.last = { key: key + this.daysKey(request), travel };
    this.stageSeconds = watch.seconds;
    return travel;
  }

  /** The hours of work bear on an answer only where some sign has hours. */
  private daysKey({ signs }: TravelRequest): string {
    const hasHours = this.weightings && postsOf(this.weightings.area.index.streets).hasHours;
    return JSON.stringify(signs.days.map((day) => (hasHours ? day : day.mode)));
  }

  /** Tries the streets that are loaded, then ever more tiles around the stops. */
  private async widenUntilSure(job: Job): Promise<Travel> {
    const points = job.request.stops.flatMap(({ point, toleranceMetres }) =>
      point ? [{ point, toleranceMetres }] : [],
    );
    const choices = wideningTiles(streetTiles(this.region), points, this.limits.wholeBelowSegments);
    for (;;) {
      try {
        if (this.weightings) return await this.computeOn(this.weightings, job);
      } catch (error) {
        if (!(error instanceof NeedsMoreTiles)) throw error;
      }
      const tried = this.weightings && new Set(this.weightings.area.loaded);
      let { value: tiles } = choices.next();
      while (tried && tiles.every((tile: TileInfo) => tried.has(tile))) tiles = choices.next().value;
      this.weightings = null;
      this.weightings = new Weightings(await job.watch.time('tiles', () => loadArea(this.region, tiles, job.pacer)));
    }
  }

  private async layerFor(
    weighting: Weighting,
    variant: Variant,
    nodesOfPlace: NodeIndex[][],
    job: Job,
  ): Promise<Layer> {
    const earlier = this.layers.find((layer) => layer.weighting === weighting);
    const located = await job.watch.time('snapping', () =>
      locateAll(weighting, variant, job.request, earlier, job.pacer),
    );
    return { ...located, weighting, sites: sitesOfNodes(locatedStops(located.stops, job), nodesOfPlace), matrix: null };
  }

  private async computeOn(weightings: Weightings, job: Job): Promise<Travel> {
    const { request, pacer, watch } = job;
    const nodesOfPlace = numberNodes(request);
    weightings.keepOnly(this.layers.map(({ weighting }) => weighting));
    const layers: Layer[] = [];
    const variants = variantsOf(weightings.area, request.signs);
    for (const variant of variants) {
      const mode = request.roads.modes[variant.mode];
      const weighting = await weightings.of(mode, request.roads, job.barrierKey, pacer, watch, variant);
      const isTwin = (other: Layer): boolean =>
        other.weighting === weighting && (!weighting.graph.gates || keepSameHours(other.setting.variant, variant));
      layers.push(layers.find(isTwin) ?? (await this.layerFor(weighting, variant, nodesOfPlace, job)));
    }
    for (const earlier of this.layers) {
      const heir = layers.find(({ weighting }) => weighting === earlier.weighting);
      if (!heir || !keptNodes(earlier.sites, heir.sites)) earlier.matrix = null;
    }
    const matrices: Matrix[] = [];
    for (const [index, layer] of layers.entries()) {
      const { sites = [], matrix } = this.layers.find(({ weighting }) => weighting === layer.weighting) ?? {};
      const onRows = (done: number): void => job.onRows((index + done) / layers.length);
      layer.matrix ??= await watch.time('table', () =>
        updateMatrix(layer.weighting, layer.sites, matrix ? { sites, matrix } : null, job, onRows),
      );
      matrices.push(layer.matrix);
    }
    this.layers = layers;
    weightings.settleOn(layers.map(({ weighting }) => weighting));
    const size = layers[0].sites.length;
    this.legLines.capacity = Math.max(LEAST_LINES_KEPT, 2 * size);
    const locations = layers.map(({ weighting, stops }, mode) =>
      locationsOf(weighting, locatedStops(stops, job), nodesOfPlace, matrices[mode], request.bases),
    );
    const strays = layers.map(({ weighting }) => weighting.marks.strays);
    const strayBarriers = strays.reduce((some, others) => some.filter((barrier) => others.includes(barrier)));
    const signs = reportSigns(
      weightings.area,
      variants,
      request,
      layers.map(({ stops }) => locatedStops(stops, job)),
    );
    return { size, metresPerStep: METRES_PER_STEP, matrices, nodesOfPlace, locations, strayBarriers, signs };
  }
}

function locatedStops(stops: Map<string, LocatedStop>, { request }: Job): LocatedStop[] {
  return request.stops.map(({ key }) => stops.get(key) as LocatedStop);
}

export function createRouter(region: Region, helpers: MatrixHelper[] = [], limits: Partial<RouterLimits> = {}): Router {
  return new Router(region, helpers, { ...DEFAULT_LIMITS, ...limits });
}
