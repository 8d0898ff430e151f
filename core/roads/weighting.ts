// From the loaded streets to a weighted hierarchy per travel mode, redoing only the steps that an edit touches.

import type { RoadSettings, TravelMode } from '../scenario/road-settings.ts';
import type { Traffic } from '../scenario/traffic.ts';
import { Marks } from './barriers/marks.ts';
import { markPoints } from './barriers/points.ts';
import { markShapes } from './barriers/shapes.ts';
import { applyMode, type ModeGraph } from './graph/mode-graph.ts';
import { costTurns } from './graph/turn-costs.ts';
import { buildTurnGraph, type TurnGraph } from './graph/turn-graph.ts';
import { Hierarchy, type Metric } from './hierarchy/hierarchy.ts';
import type { Pacer } from './pacer.ts';
import { type Closures, timelessVariant } from './signs/variants.ts';
import type { Site } from './stops/sites.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { Area } from './streets/tiles.ts';
import { profileOf } from './tags/profile.ts';

/** One travel mode and one set of barriers on the loaded streets. */
export interface Weighting {
  modeKey: string;
  barrierKey: string;
  graph: ModeGraph;
  marks: Marks;
  hierarchy: Hierarchy;
  metric: Metric;
  outside?: Site;
}

interface Network {
  graph: TurnGraph;
  hierarchy: Hierarchy;
}

function trafficFor(mode: TravelMode, { traffic }: RoadSettings): Traffic | null {
  return (mode.followsTraffic && traffic) || null;
}

/** Neither names nor the drawing of lines nor the hour bear on a path. */
export function modeKeyOf(mode: TravelMode, roads: RoadSettings): string {
  const speeds = trafficFor(mode, roads)?.key;
  return JSON.stringify({ ...mode, name: '', simplificationMetres: 0, followsTraffic: false, speeds });
}

export function barrierKeyOf({ pointBarriers, lineBarriers, polygonBarriers, toleranceMetres }: RoadSettings): string {
  const unnamed = [...pointBarriers, ...lineBarriers, ...polygonBarriers].map((barrier) => ({
    ...barrier,
    id: '',
    name: '',
  }));
  return JSON.stringify([unnamed, pointBarriers.length > 0 && toleranceMetres.pointBarriers]);
}

export class Weightings {
  private readonly networks = new Map<string, Network>();
  private kept: Weighting[] = [];

  constructor(readonly area: Area) {}

  /** Forgets all others, and gives their memory to later ones. */
  keepOnly(weightings: Weighting[]): void {
    this.kept = weightings.filter(({ graph }) => graph.area === this.area);
  }

  /** Also frees the networks of vehicles that are no longer in the plan. */
  settleOn(weightings: Weighting[]): void {
    this.keepOnly(weightings);
    for (const [key, { hierarchy }] of this.networks) {
      if (!weightings.some((weighting) => weighting.hierarchy === hierarchy)) this.networks.delete(key);
    }
  }

  private async networkFor(mode: TravelMode, pacer: Pacer, watch: Stopwatch): Promise<Network> {
    const profile = profileOf(mode);
    let network = this.networks.get(profile.networkKey);
    if (!network) {
      const graph = await watch.time('turn graph', () => buildTurnGraph(this.area.index.streets, profile, pacer));
      network = { graph, hierarchy: await watch.time('hierarchy', () => Hierarchy.build(graph, pacer)) };
      this.networks.set(profile.networkKey, network);
    }
    return network;
  }

  async of(
    mode: TravelMode,
    roads: RoadSettings,
    barrierKey: string,
    pacer: Pacer,
    watch: Stopwatch,
    closures: Closures = timelessVariant(this.area, mode),
  ): Promise<Weighting> {
    const modeKey = modeKeyOf(mode, roads) + closures.key;
    const sameMode = this.kept.filter((other) => other.modeKey === modeKey);
    const same = sameMode.find((other) => other.barrierKey === barrierKey);
    if (same) return same;
    const { graph: turns, hierarchy } = await this.networkFor(mode, pacer, watch);
    return watch.time('weights', async () => {
      const graph =
        sameMode[0]?.graph ?? (await applyMode(this.area, turns, mode, pacer, trafficFor(mode, roads), closures));
      const marks = new Marks();
      await markShapes(this.area.index, roads, marks, pacer);
      await markPoints(graph, roads, marks, pacer);
      const inUse = this.kept.filter((other) => other.hierarchy === hierarchy).map(({ metric }) => metric);
      const metric = await hierarchy.weigh(await costTurns(graph, marks, pacer), inUse, pacer);
      const weighting = { modeKey, barrierKey, graph, marks, hierarchy, metric };
      this.kept.push(weighting);
      return weighting;
    });
  }
}
