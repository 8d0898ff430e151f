import type { Feature } from 'geojson';
import type { GeoJSONSource, MapLibreMap } from 'maplibre-gl';
import type { MapFeature } from './features.ts';
import type { PlanSource } from './plan-layers.ts';

const shown = new WeakMap<GeoJSONSource, Map<string, string>>();

function toGeoJson({ key, properties, geometry }: MapFeature): Feature {
  return { type: 'Feature', id: key, properties, geometry: geometry() };
}

/** Sends the map only what differs from what it already shows. */
export function showFeatures(map: MapLibreMap, name: PlanSource, features: MapFeature[]): void {
  const source = map.getSource<GeoJSONSource>(name);
  if (!source) return;
  const before = shown.get(source) ?? new Map<string, string>();
  const after = new Map(features.map(({ key, look }) => [key, look]));
  shown.set(source, after);
  const add = features.filter(({ key, look }) => before.get(key) !== look);
  const remove = [...before].filter(([key, look]) => after.get(key) !== look).map(([key]) => key);
  if (add.length + remove.length === 0) return;
  map.getContainer().ariaBusy = 'true';
  if (add.length > features.length / 2)
    void source.setData({ type: 'FeatureCollection', features: features.map(toGeoJson) });
  else void source.updateData({ remove, add: add.map(toGeoJson) });
}
