// Some tiles of a region joined into one street graph, as parallel arrays.
// A half is a segment in one direction: half `2s` runs along segment `s` as drawn, half `2s + 1` against it.
import { METRES_PER_DEGREE, RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Pacer } from '../pacer.ts';
import { DEGREES_PER_UNIT, type StreetTile, type Tags, type TurnRule } from '../region/types.ts';

export const METRES_PER_TILE_UNIT = METRES_PER_DEGREE * DEGREES_PER_UNIT;
/** A junction or segment of a turn rule that is not among the tiles. */
export const ABSENT = -1;

export interface Streets {
  segmentCount: number;
  junctionCount: number;
  /** The region's own numbers, which are the same whichever tiles are joined. */
  segmentId: Int32Array;
  /** The junction that each half leaves; it arrives at that of `half ^ 1`. */
  junctionOf: Int32Array;
  /** The halves that leave junction `j` are `leaving[firstLeaving[j]]` up to that of `j + 1`. */
  firstLeaving: Int32Array;
  leaving: Int32Array;
  /** Per half, in degrees, as it leaves its junction. */
  bearing: Float32Array;
  tags: Tags[];
  /** Per segment, an index into `kinds`: segments of one kind differ in their names at most. */
  kindOf: Int32Array;
  kinds: Tags[];
  firstPoint: Int32Array;
  lon: Int32Array;
  lat: Int32Array;
  /** Per point, from the start of its segment. */
  metresAt: Float64Array;
  junctionTags: Map<number, Tags>;
  /** 1 where streets of other tiles join. */
  isBorder: Uint8Array;
  turnRules: TurnRule[];
}

export function lengthOf(streets: Streets, segment: number): number {
  return streets.metresAt[streets.firstPoint[segment + 1] - 1];
}

export function pointAt({ lon, lat }: Streets, index: number): LonLat {
  return [lon[index] / 1e7, lat[index] / 1e7];
}

/** The point `metres` along a segment as drawn. */
export function pointAlong(streets: Streets, segment: number, metres: number): LonLat {
  const { firstPoint, metresAt } = streets;
  let after = firstPoint[segment] + 1;
  while (after < firstPoint[segment + 1] - 1 && metresAt[after] < metres) after++;
  if (metres >= metresAt[after]) return pointAt(streets, after);
  const share = Math.max(0, (metres - metresAt[after - 1]) / (metresAt[after] - metresAt[after - 1]));
  const [from, to] = [pointAt(streets, after - 1), pointAt(streets, after)];
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

function allocate(tiles: StreetTile[]): Streets {
  const segments = tiles.reduce((sum, tile) => sum + tile.segmentId.length, 0);
  const points = tiles.reduce((sum, tile) => sum + tile.lon.length, 0);
  return {
    segmentCount: 0,
    junctionCount: 0,
    segmentId: new Int32Array(segments),
    junctionOf: new Int32Array(2 * segments),
    firstLeaving: new Int32Array(0),
    leaving: new Int32Array(2 * segments),
    bearing: new Float32Array(2 * segments),
    tags: [],
    kindOf: new Int32Array(segments),
    kinds: [],
    firstPoint: new Int32Array(segments + 1),
    lon: new Int32Array(points),
    lat: new Int32Array(points),
    metresAt: new Float64Array(points),
    junctionTags: new Map(),
    isBorder: new Uint8Array(0),
    turnRules: [],
  };
}

function measure({ firstPoint, lon, lat, metresAt, bearing }: Streets, segment: number): void {
  const [first, last] = [firstPoint[segment], firstPoint[segment + 1] - 1];
  for (let point = first + 1; point <= last; point++) {
    const narrowing = Math.cos(((lat[point] + lat[point - 1]) / 2) * DEGREES_PER_UNIT * RADIANS_PER_DEGREE);
    const east = (lon[point] - lon[point - 1]) * narrowing;
    const north = lat[point] - lat[point - 1];
    metresAt[point] = metresAt[point - 1] + Math.sqrt(east * east + north * north) * METRES_PER_TILE_UNIT;
    const isFirst = metresAt[point - 1] === 0;
    if (metresAt[point] === metresAt[point - 1] || (!isFirst && point < last - 1)) continue;
    const degrees = Math.atan2(east, north) / RADIANS_PER_DEGREE;
    if (isFirst) bearing[2 * segment] = (degrees + 360) % 360;
    bearing[2 * segment + 1] = (degrees + 180) % 360;
  }
}

function kindFinder(kinds: Tags[]): (tags: Tags) => number {
  const known = new Map<string, number>();
  const isLabel = /^(name|ref|int_ref|nat_ref|destination|turn|lanes)(:|$)/;
  return (tags) => {
    let signature = '';
    for (const key in tags) if (!isLabel.test(key)) signature += `${key}\n${tags[key]}\n`;
    if (!known.has(signature)) known.set(signature, kinds.push(tags) - 1);
    return known.get(signature) as number;
  };
}

function linkJunctions(streets: Streets): void {
  const { junctionOf, leaving, junctionCount } = streets;
  const first = new Int32Array(junctionCount + 2);
  for (let half = 0; half < junctionOf.length; half++) first[junctionOf[half] + 2]++;
  for (let junction = 2; junction < first.length; junction++) first[junction] += first[junction - 1];
  for (let half = 0; half < junctionOf.length; half++) leaving[first[junctionOf[half] + 1]++] = half;
  streets.firstLeaving = first;
}

/** From a region's ids to ours. Typed, since a Map of a million numbers is slow; one more than ours, so 0 is absent. */
function numbering(columns: Int32Array[]): { find(id: number): number; add(id: number): number } {
  let [least, most] = [Infinity, 0];
  for (const ids of columns) {
    for (let index = 0; index < ids.length; index++) {
      least = Math.min(least, ids[index]);
      most = Math.max(most, ids[index]);
    }
  }
  const numbers = new Int32Array(Math.max(0, most - least + 1));
  let count = 0;
  return {
    find: (id) => (numbers[id - least] ?? 0) - 1,
    add: (id) => {
      numbers[id - least] ||= ++count;
      return numbers[id - least] - 1;
    },
  };
}

/** `tiles` by their ids, rising. */
export async function joinTiles(tiles: Map<number, StreetTile>, pacer: Pacer): Promise<Streets> {
  const list = [...tiles.values()];
  const streets = allocate(list);
  const junctions = numbering(list.flatMap((tile) => [tile.fromJunction, tile.toJunction]));
  const segments = numbering(list.map((tile) => tile.segmentId));
  const findKind = kindFinder(streets.kinds);
  await pacer.each(list, (tile) => {
    const kinds = tile.tagSets.map(findKind);
    const pointOffset = streets.firstPoint[streets.segmentCount];
    streets.lon.set(tile.lon, pointOffset);
    streets.lat.set(tile.lat, pointOffset);
    for (let index = 0; index < tile.segmentId.length; index++) {
      const segment = segments.add(tile.segmentId[index]);
      const from = junctions.add(tile.fromJunction[index]);
      const to = junctions.add(tile.toJunction[index]);
      streets.segmentId[segment] = tile.segmentId[index];
      streets.junctionOf[2 * segment] = from;
      streets.junctionOf[2 * segment + 1] = to;
      streets.junctionCount = Math.max(streets.junctionCount, from + 1, to + 1);
      streets.tags.push(tile.tagSets[tile.tagSet[index]]);
      streets.kindOf[segment] = kinds[tile.tagSet[index]];
      streets.firstPoint[segment + 1] = pointOffset + tile.firstPoint[index + 1];
      measure(streets, segment);
    }
    streets.segmentCount += tile.segmentId.length;
  });
  linkJunctions(streets);
  streets.isBorder = new Uint8Array(streets.junctionCount);
  await pacer.each(list, (tile) => {
    for (const [junction, tags] of tile.junctionTags) streets.junctionTags.set(junctions.find(junction), tags);
    for (const [junction, others] of tile.borderJunctions) {
      if (others.some((other) => !tiles.has(other))) streets.isBorder[junctions.find(junction)] = 1;
    }
    for (const rule of tile.turnRules) {
      const renumbered = { segments: rule.segments.map(segments.find), junctions: rule.junctions.map(junctions.find) };
      streets.turnRules.push({ ...renumbered, tags: rule.tags });
    }
  });
  return streets;
}
