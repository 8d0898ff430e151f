// OSM has no sea, only lines of coast with the water on their right. An extract holds a few pieces of those.
import { clipPolyline } from 'lineclip';
import { metresBetween } from '../../../geo/distance.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import { floods, type Polygon, signedArea, withHoles } from './rings.ts';

const MAX_GAP_METRES = 300;
/** Piers and bridges put some junctions over water. More than this, and the coast has been misread. */
const MAX_FLOODED_SHARE = 0.05;

interface Shore {
  line: LonLat[];
  /** Where it meets the frame, from 0 to 4 clockwise from the north-west corner. */
  entry: number;
  exit: number;
}

/** The point of `frame` straight out from the side of `bounds` that is nearest. */
function reachFrame(
  [lon, lat]: LonLat,
  bounds: Bounds,
  [west, south, east, north]: Bounds,
): { point: LonLat; at: number } {
  const gaps = [bounds[3] - lat, bounds[2] - lon, lat - bounds[1], lon - bounds[0]];
  const side = gaps.indexOf(Math.min(...gaps));
  const across = (lon - west) / (east - west);
  const down = (north - lat) / (north - south);
  const points: LonLat[] = [
    [lon, north],
    [east, lat],
    [lon, south],
    [west, lat],
  ];
  return { point: points[side], at: side + [across, down, 1 - across, 1 - down][side] };
}

function mendGaps(lines: LonLat[][]): LonLat[][] {
  const mended = [...lines];
  for (let index = 0; index < mended.length; index++) {
    const line = mended[index];
    const next = mended.findIndex(
      (other) => other !== line && metresBetween(line[line.length - 1], other[0]) < MAX_GAP_METRES,
    );
    if (next < 0) continue;
    mended[index] = line.concat(mended[next]);
    mended.splice(next, 1);
    index = -1;
  }
  return mended;
}

/** Follows each shore, then the frame clockwise to the next shore, which keeps the water on the right all the way. */
function closeAlongFrame(shores: Shore[], corners: LonLat[]): LonLat[][] {
  const left = new Set(shores);
  const rings: LonLat[][] = [];
  for (const first of left) {
    let ring: LonLat[] = [];
    for (let shore = first; left.delete(shore); ) {
      const { exit } = shore;
      const ahead = (other: Shore): number => (other.entry - exit + 4) % 4;
      const next = [...left].reduce((best, other) => (ahead(other) < ahead(best) ? other : best), first);
      ring = ring.concat(shore.line);
      for (let corner = Math.ceil(exit); corner < exit + ahead(next); corner++) ring.push(corners[corner % 4]);
      shore = next;
    }
    rings.push(ring);
  }
  return rings;
}

/** The sea within `frame`, which lies round the streets' `bounds`. Past the data, each coast is carried straight on. */
export function seaPolygons(
  open: LonLat[][],
  closed: LonLat[][],
  bounds: Bounds,
  frame: Bounds,
  land: LonLat[],
): Polygon[] {
  const [west, south, east, north] = frame;
  const corners: LonLat[] = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  const shores = mendGaps(open)
    .flatMap((line) => clipPolyline(line, frame))
    .map((line): Shore => {
      const [entry, exit] = [line[0], line[line.length - 1]].map((end) => reachFrame(end, bounds, frame));
      return { line: [entry.point, ...line, exit.point], entry: entry.at, exit: exit.at };
    });
  const islands = closed.filter((ring) => signedArea(ring) > 0);
  const outers = shores.length === 0 && islands.length > 0 ? [corners] : closeAlongFrame(shores, corners);
  const enclosed = closed.filter((ring) => signedArea(ring) < 0);
  return withHoles([...enclosed, ...outers], islands).filter((polygon) => !floods(polygon, land, MAX_FLOODED_SHARE));
}
