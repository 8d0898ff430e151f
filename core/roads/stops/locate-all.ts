// Locates a request's stops under one variant, keeping what an earlier answer has found.
import { ISLAND } from '../graph/islands.ts';
import type { ModeGraph } from '../graph/mode-graph.ts';
import type { Pacer } from '../pacer.ts';
import type { Variant } from '../signs/variants.ts';
import type { Weighting } from '../weighting.ts';
import type { Setting } from './entry.ts';
import { type LocatedStop, locateStop } from './locate.ts';
import type { TravelRequest } from './request.ts';

export interface Located {
  setting: Setting;
  /** By their keys. */
  stops: Map<string, LocatedStop>;
}

function homeOf({ area, standing, gates }: ModeGraph, { stops, bases }: TravelRequest): number | null {
  const { point, toleranceMetres } = stops[0] ?? {};
  if (bases.depotCount === 0 || !point) return null;
  const accepts = (segment: number): boolean =>
    standing[segment] !== ISLAND && !(gates?.onHalf(2 * segment) && gates.onHalf(2 * segment + 1));
  return area.index.nearest({ point, toleranceMetres, accepts })?.segment ?? null;
}

/** Whether stops behind gates come out the same under both. */
export function keepSameHours(one: Setting['variant'], other: Setting['variant']): boolean {
  return one.book === other.book && `${one.worked}` === `${other.worked}`;
}

export async function locateAll(
  { graph, marks }: Weighting,
  variant: Variant,
  request: TravelRequest,
  earlier: Located | undefined,
  pacer: Pacer,
): Promise<Located> {
  const setting = { links: graph.openStreets?.seenFrom(homeOf(graph, request)) ?? null, variant };
  const known = earlier?.setting.links === setting.links ? earlier.stops : undefined;
  const hasSameHours = earlier !== undefined && keepSameHours(earlier.setting.variant, variant);
  const stops = new Map<string, LocatedStop>();
  await pacer.each(request.stops, (stop) => {
    if (stops.has(stop.key)) return;
    const old = known?.get(stop.key);
    stops.set(stop.key, old && (hasSameHours || !old.isByGate) ? old : locateStop(graph, marks, stop, setting));
  });
  return { setting, stops };
}
