import { padBounds } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import type { Extract, Relation } from '../builder/extract.ts';
import { ABSENT } from '../builder/id-index.ts';
import type { Whereabouts } from '../builder/whereabouts.ts';
import type { Span } from '../file/contents.ts';
import type { RegionWriter } from '../file/writer.ts';
import { MapLayer } from '../map-layers.ts';
import { isArea, SEA, type Shape, shapeOf, streetShape } from './classify.ts';
import { bridgeGaps, floods, isClosed, joinChains, withHoles } from './rings.ts';
import { seaPolygons } from './sea.ts';
import { Tiler } from './tiler.ts';

/** The map goes on past the streets by their own extent, up to this, so that the sea has no edge in plain view. */
const MAX_SURROUND_DEGREES = 0.3;
const MAX_FLOODED_SHARE = 0.01;
const WAYS_PER_REPORT = 5000;
const DRAWING_SHARE = 0.6;

/** Draws and writes the base map, and gives its part of the index. */
export async function writeBaseMap(
  extract: Extract,
  { bounds, land }: Whereabouts,
  writer: RegionWriter,
  onDone: (done: number) => Promise<void>,
): Promise<Record<string, Span>> {
  const [width, height] = [bounds[2] - bounds[0], bounds[3] - bounds[1]];
  const frame = padBounds(bounds, Math.min(MAX_SURROUND_DEGREES, Math.max(width, height)));
  const tiler = new Tiler(frame);
  drawSea(tiler, extract, bounds, frame, land);
  const outlines = new Set(
    extract.multipolygons.flatMap((relation) => drawMultipolygon(tiler, extract, relation, land)),
  );
  const streetShapes = extract.ways.tagSets.map(streetShape);
  const wayCount = extract.ways.ids.size;
  for (let way = 0; way < wayCount; way++) {
    const shape = streetShapes[extract.ways.tagSet.values[way]] ?? extract.ways.shapes.get(way);
    if (shape && shape !== SEA && !(isArea(shape) && outlines.has(way))) drawWay(tiler, extract, way, shape);
    if (way % WAYS_PER_REPORT === 0) await onDone((DRAWING_SHARE * way) / wayCount);
  }
  for (const { shape, point } of extract.places) tiler.add(shape, 'point', [[point]]);

  const spans: Record<string, Span> = {};
  const tileCount = tiler.size;
  for (const [key, tile] of tiler.finish()) {
    spans[key] = await writer.add(tile);
    await onDone(1 - ((1 - DRAWING_SHARE) * tiler.size) / tileCount);
  }
  return spans;
}

function drawWay(tiler: Tiler, { nodes, ways, box }: Extract, way: number, shape: Shape): void {
  if (isArea(shape)) {
    tiler.add(shape, 'polygon', [nodes.pointsOf(ways.nodesOf(way))]);
    return;
  }
  const tagSet = ways.tagSet.values[way];
  const isReversed = tagSet !== ABSENT && ways.tagSets[tagSet].oneway === '-1';
  for (const stretch of nodes.stretchesOf(ways.nodesOf(way), box)) {
    tiler.add(shape, 'line', [nodes.pointsOf(isReversed ? stretch.reverse() : stretch)]);
  }
}

function chainsOf(
  { nodes, ways }: Extract,
  members: number[],
  mayReverse: boolean,
): { open: LonLat[][]; closed: LonLat[][] } {
  const pieces = members.flatMap((way) => nodes.stretchesOf(ways.nodesOf(way)));
  const chains = joinChains(pieces, mayReverse);
  return {
    open: chains.filter((chain) => !isClosed(chain)).map((chain) => nodes.pointsOf(chain)),
    closed: chains.filter(isClosed).map((chain) => nodes.pointsOf(chain)),
  };
}

function drawSea(tiler: Tiler, extract: Extract, bounds: Bounds, frame: Bounds, land: LonLat[]): void {
  const coast = [...extract.ways.shapes].filter(([, shape]) => shape === SEA).map(([way]) => way);
  const { open, closed } = chainsOf(extract, coast, false);
  for (const polygon of seaPolygons(open, closed, bounds, frame, land)) tiler.add(SEA, 'polygon', polygon);
}

/** Gives the outer ways whose own tags it has drawn. */
function drawMultipolygon(tiler: Tiler, extract: Extract, { members, tags }: Relation, land: LonLat[]): number[] {
  const outerWays = extract.memberWays(members, (role) => role !== 'inner');
  const ownShape = shapeOf(tags, true);
  // Before 2017 many multipolygons had their tags on the outer way.
  const shape = ownShape ?? (Object.keys(tags).length === 1 ? extract.ways.shapes.get(outerWays[0]) : null);
  if (!shape || !isArea(shape) || shape === SEA) return [];
  const outers = chainsOf(extract, outerWays, true);
  const innerWays = extract.memberWays(members, (role) => role === 'inner');
  const guessed = bridgeGaps(outers.open);
  for (const polygon of withHoles([...outers.closed, ...guessed], chainsOf(extract, innerWays, true).closed)) {
    const isDoubtful = shape.layer === MapLayer.water && guessed.includes(polygon[0]);
    if (!isDoubtful || !floods(polygon, land, MAX_FLOODED_SHARE)) tiler.add(shape, 'polygon', polygon);
  }
  return ownShape ? [] : outerWays;
}
