import type { TravelMode } from '../../scenario/road-settings.ts';
import type { Traffic } from '../../scenario/traffic.ts';
import type { Pacer } from '../pacer.ts';
import type { Area } from '../streets/tiles.ts';
import { type Profile, profileOf } from '../tags/profile.ts';
import { pacesInTraffic } from '../traffic/paces.ts';
import { findIslands } from './islands.ts';
import { type Rates, rateStreets } from './rates.ts';
import { delayTurns } from './turn-delays.ts';
import type { TurnGraph } from './turn-graph.ts';

/** A turn graph as one travel mode sees it, barriers aside. */
export interface ModeGraph extends TurnGraph, Rates {
  area: Area;
  mode: TravelMode;
  profile: Profile;
  /** Whether its speeds are those of the `traffic` setting. */
  inTraffic: boolean;
  /** Per turn; see `delayTurns`. */
  delays: Int32Array;
  /** Per segment; see `findIslands`. */
  standing: Uint8Array;
}

export async function applyMode(
  area: Area,
  graph: TurnGraph,
  mode: TravelMode,
  pacer: Pacer,
  traffic: Traffic | null = null,
): Promise<ModeGraph> {
  const profile = profileOf(mode);
  const freeFlow = await rateStreets(graph, mode, profile, pacer);
  const rates = traffic ? { ...freeFlow, ...(await pacesInTraffic(area, mode, pacer)) } : freeFlow;
  const delays = await delayTurns(graph, rates, mode, area.region.info.drivesOnLeft, pacer);
  const seen = { ...graph, ...rates, area, mode, profile, delays, inTraffic: traffic !== null };
  return { ...seen, standing: await findIslands(seen, pacer) };
}
