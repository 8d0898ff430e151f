import type { TravelMode } from '../../scenario/road-settings.ts';
import type { Traffic } from '../../scenario/traffic.ts';
import type { Pacer } from '../pacer.ts';
import { type Closures, timelessVariant } from '../signs/variants.ts';
import type { Area } from '../streets/tiles.ts';
import { type Profile, profileOf } from '../tags/profile.ts';
import { pacesInTraffic } from '../traffic/paces.ts';
import { findGates, type Gates, underClosures } from './gates.ts';
import { findIslands } from './islands.ts';
import { forbidSwings } from './merges.ts';
import { OpenStreets } from './open-streets.ts';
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
  /** Both `null` where nothing is closed to through traffic alone. */
  gates: Gates | null;
  openStreets: OpenStreets | null;
}

export async function applyMode(
  area: Area,
  graph: TurnGraph,
  mode: TravelMode,
  pacer: Pacer,
  traffic: Traffic | null = null,
  closures: Closures = timelessVariant(area, mode),
): Promise<ModeGraph> {
  const profile = underClosures(profileOf(mode), graph, closures);
  const freeFlow = await rateStreets(graph, mode, profile, pacer);
  const rates = traffic ? { ...freeFlow, ...(await pacesInTraffic(area, mode, traffic, pacer)) } : freeFlow;
  const { delays, gates } = await findGates(graph, rates, closures, async (under) => {
    const turning = await delayTurns(graph, under, mode, area.region.info.drivesOnLeft, pacer);
    if (!profile.onFoot) forbidSwings(graph, turning, mode);
    return turning;
  });
  const seen = { ...graph, ...rates, area, mode, profile, delays, gates, inTraffic: traffic !== null };
  const openStreets = gates && (await OpenStreets.of(seen, gates, pacer));
  return { ...seen, openStreets, standing: await findIslands(seen, pacer) };
}
