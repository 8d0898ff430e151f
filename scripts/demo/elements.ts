import type { OsmReader } from '../../core/roads/osm/types.ts';
import { DEGREES_PER_UNIT, type Tags } from '../../core/roads/region/types.ts';
import { coastlines } from './coast.ts';
import { DEMO_BOUNDS, type DemoMap, pointAt, type Spot } from './tiles.ts';

/** The tiles as the builder would read them from an extract. */
export function demoElements({ points, ways }: DemoMap): OsmReader {
  return async (sink) => {
    const sent = new Set<Spot>();
    let spareId = 0;
    const sendNode = (spot: Spot, tags: Tags | null): void => {
      const [lon, lat] = pointAt(spot).map((degrees) => Math.round(degrees / DEGREES_PER_UNIT));
      sink.node(sent.has(spot) ? --spareId : spot, lon, lat, tags);
      sent.add(spot);
    };
    sink.bounds(DEMO_BOUNDS);
    for (const { spot, tags } of points) sendNode(spot, tags);
    for (const { spots } of ways) for (const spot of spots) if (!sent.has(spot)) sendNode(spot, null);
    for (const [id, { spots, tags }] of [...ways, ...coastlines(ways)].entries()) sink.way(id, spots, tags);
  };
}
