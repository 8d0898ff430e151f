import isEqual from 'fast-deep-equal';
import type { Feature } from 'geojson';
import type { GeoJSONSource, MapLibreMap } from 'maplibre-gl';
import type { MapFeature } from './features.ts';
import type { PlanSource } from './plan-layers.ts';

const shown = new WeakMap<GeoJSONSource, Map<string, MapFeature>>();

function toGeoJson({ key, properties, geometry }: MapFeature): Feature {
  return { type: 'Feature', id: key, properties, geometry: geometry() };
}

function looksAlike(a: MapFeature | undefined, b: MapFeature): boolean {
  return a !== undefined && isEqual(a.shape, b.shape) && isEqual(a.properties, b.properties);
}

/** Sends the map only what differs from what it already shows. */
export function showFeatures(map: MapLibreMap, name: PlanSource, features: MapFeature[]): void {
  const source = map.getSource<GeoJSONSource>(name);
  if (!source) return;
  const before = shown.get(source) ?? new Map<string, MapFeature>();
  const after = new Map(features.map((feature) => [feature.key, feature]));
  shown.set(source, after);
  const add = features.filter((feature) => !looksAlike(before.get(feature.key), feature));
  const replaced = new Set(add.map(({ key }) => key));
  const remove = [...before.keys()].filter((key) => replaced.has(key) || !after.has(key));
  if (add.length + remove.length === 0) return;
  map.getContainer().ariaBusy = 'true';
  if (add.length > features.length / 2)
    void source.setData({ type: 'FeatureCollection', features: features.map(toGeoJson) });
  else void source.updateData({ remove, add: add.map(toGeoJson) });
}
