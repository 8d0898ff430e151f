import type { FeatureCollection, Geometry as GeoJsonGeometry } from 'geojson';
import type { Geometry } from '../../geo/types.ts';
import type { FeatureSet } from './types.ts';

function convert(geometry: Geometry | undefined): GeoJsonGeometry | null {
  if (geometry && 'x' in geometry) return { type: 'Point', coordinates: [geometry.x, geometry.y] };
  if (!geometry || !('paths' in geometry)) return null;
  const { paths } = geometry;
  return paths.length === 1
    ? { type: 'LineString', coordinates: paths[0] }
    : { type: 'MultiLineString', coordinates: paths };
}

/** One output table, which must be in degrees. */
export function toGeoJson({ features }: FeatureSet): FeatureCollection<GeoJsonGeometry | null> {
  return {
    type: 'FeatureCollection',
    features: features.map(({ attributes, geometry }, index) => ({
      type: 'Feature',
      id: index + 1,
      geometry: convert(geometry),
      properties: attributes,
    })),
  };
}
