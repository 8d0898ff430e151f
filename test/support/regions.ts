import type { OsmSink } from '../../core/roads/osm/types.ts';
import { type BuildOptions, buildRegion, buildRegionFromElements } from '../../core/roads/region/build.ts';
import { bytesSource, openRegion } from '../../core/roads/region/open.ts';
import type { Region } from '../../core/roads/region/types.ts';

/** From OSM XML, or the bytes of any extract. */
export async function regionOf(extract: string | Uint8Array, options: Partial<BuildOptions> = {}): Promise<Region> {
  const bytes = typeof extract === 'string' ? new TextEncoder().encode(extract) : extract;
  return openRegion(bytesSource(await buildRegion(bytesSource(bytes), { name: 'Test', ...options })));
}

/** From elements that `send` gives to a sink, with coordinates in 1e-7 degrees. */
export async function regionOfElements(send: (sink: OsmSink) => void): Promise<Region> {
  return openRegion(bytesSource(await buildRegionFromElements(async (sink) => send(sink), { name: 'Test' })));
}
