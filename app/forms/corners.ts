// The corners of a line or a polygon, for editing without a pointer.
import type { Geometry, LonLat } from '../../core/geo/types.ts';

export interface Outline {
  isClosed: boolean;
  /** Without the point that closes a ring. */
  parts: LonLat[][];
}

export function outlineOf(geometry: Geometry | null): Outline | null {
  if (!geometry || 'x' in geometry) return null;
  if ('paths' in geometry) return { isClosed: false, parts: geometry.paths };
  const open = (ring: LonLat[]): LonLat[] => (String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring);
  return { isClosed: true, parts: geometry.rings.map(open) };
}

/** The part that holds a corner counted over all parts, and its index there. */
export function locateCorner({ parts }: Outline, corner: number): { part: number; index: number } {
  let [part, index] = [0, corner];
  while (part < parts.length - 1 && index >= parts[part].length) index -= parts[part++].length;
  return { part, index };
}

/** The geometry with one corner replaced by any number of points. */
export function replaceCorner(outline: Outline, corner: number, points: LonLat[]): Geometry {
  const { part, index } = locateCorner(outline, corner);
  const parts = outline.parts.with(part, outline.parts[part].toSpliced(index, 1, ...points));
  return outline.isClosed ? { rings: parts.map((ring) => [...ring, ring[0]]) } : { paths: parts };
}

/** Adds a corner halfway to the next one; at the end of a line, halfway to the one before. */
export function splitAfter(outline: Outline, corner: number): Geometry {
  const { part, index } = locateCorner(outline, corner);
  const points = outline.parts[part];
  const isEnd = !outline.isClosed && index === points.length - 1;
  const [here, other] = [points[index], points.at(isEnd ? index - 1 : (index + 1) % points.length) ?? points[index]];
  const middle: LonLat = [(here[0] + other[0]) / 2, (here[1] + other[1]) / 2];
  return replaceCorner(outline, corner, isEnd ? [middle, here] : [here, middle]);
}
