import type { SourceSpecification, StyleSpecification } from 'maplibre-gl';
import { MAP_MAX_ZOOM, MAP_MIN_ZOOM } from '../../core/roads/region/map-layers.ts';
import type { RegionInfo } from '../../core/roads/region/types.ts';
import { BASE_SOURCE, groundLayers, labelLayers } from './base-layers.ts';
import type { Palette } from './palette.ts';
import { PLAN_SOURCES, planLineLayers, planPointLayers } from './plan-layers.ts';

export const TILE_PROTOCOL = 'region';

function planSources(): Record<string, SourceSpecification> {
  const data = { type: 'FeatureCollection' as const, features: [] };
  return Object.fromEntries(
    PLAN_SOURCES.map((name) => [name, { type: 'geojson', data, maxzoom: 16, tolerance: 0.7, buffer: 48 }]),
  );
}

/** Without a region the plan is drawn on bare land. */
export function regionStyle(palette: Palette, region: RegionInfo | undefined): StyleSpecification {
  const tiles: SourceSpecification | undefined = region && {
    type: 'vector',
    tiles: [`${TILE_PROTOCOL}://tiles/{z}/{x}/{y}`],
    minzoom: MAP_MIN_ZOOM,
    maxzoom: MAP_MAX_ZOOM,
  };
  return {
    version: 8,
    transition: { duration: 0 },
    sources: { ...(tiles && { [BASE_SOURCE]: tiles }), ...planSources() },
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': palette.land } },
      ...(tiles ? groundLayers(palette) : []),
      ...planLineLayers(palette),
      ...(tiles ? labelLayers(palette) : []),
      ...planPointLayers(palette),
    ],
  };
}

/** The plan over someone else's map. Its names get a prefix to keep clear of ours, and its labels take local fonts. */
export function overlaidStyle(palette: Palette, { sprite, sources, layers }: StyleSpecification): StyleSpecification {
  const theirs = (name: string): string => `online-${name}`;
  const renamedSources = Object.entries(sources).map(([name, source]) => [theirs(name), source]);
  const renamedLayers = layers.map((layer) => ({
    ...layer,
    id: theirs(layer.id),
    ...('source' in layer && { source: theirs(layer.source) }),
  }));
  return {
    version: 8,
    transition: { duration: 0 },
    ...(sprite && { sprite }),
    sources: { ...Object.fromEntries(renamedSources), ...planSources() },
    layers: [...renamedLayers, ...planLineLayers(palette), ...planPointLayers(palette)],
  };
}
