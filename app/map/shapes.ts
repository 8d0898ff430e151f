// Between the scenario's geometry and GeoJSON.
import { ringsContain } from '../../core/geo/polygon.ts';
import type { Geometry, LonLat } from '../../core/geo/types.ts';

function isOnEarth([lon, lat]: LonLat): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

/** The rings or paths of a geometry, or its one point. None where a coordinate is faulty. */
export function partsOf(geometry: Geometry | null): LonLat[][] {
  if (!geometry) return [];
  const parts: LonLat[][] =
    'x' in geometry ? [[[geometry.x, geometry.y]]] : 'rings' in geometry ? geometry.rings : geometry.paths;
  return parts.every((part) => part.length > 0 && part.every(isOnEarth)) ? parts : [];
}

/** Sorts rings into polygons with their holes by what lies inside what, as the planner does, whatever their winding. */
export function polygonsOf(rings: LonLat[][]): LonLat[][][] {
  const around = rings.map((ring) => rings.filter((other) => other !== ring && ringsContain([other], ring[0])));
  return rings.flatMap((outer, index) => {
    const depth = around[index].length;
    if (depth % 2 === 1) return [];
    return [[outer, ...rings.filter((_, hole) => around[hole].length === depth + 1 && around[hole].includes(outer))]];
  });
}

/** The service writes outer rings clockwise. */
export function clockwise(ring: LonLat[]): LonLat[] {
  const turn = ring.slice(1).reduce((sum, [x, y], index) => sum + (x - ring[index][0]) * (y + ring[index][1]), 0);
  return turn >= 0 ? ring : [...ring].reverse();
}

/** To about ten centimetres: more digits would only lengthen links. */
export function tidyPoint([lon, lat]: number[]): LonLat {
  return [Number(lon.toFixed(6)), Number(lat.toFixed(6))];
}
