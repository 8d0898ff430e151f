// A map of any size: a square of towns, each a wavy grid of streets, joined to its neighbours by two main roads.
import type { Bounds } from '../../core/geo/types.ts';
import type { OsmSink } from '../../core/roads/osm/types.ts';
import { DEGREES_PER_UNIT, type Tags } from '../../core/roads/region/types.ts';
import { PbfFileWriter } from './pbf-writer.ts';

/** Porto's extract has this many, at about five points each. */
const PORTO_SEGMENTS = 106_560;
const SEGMENTS_PER_TOWN = 930;
const TOWN_SIDE = 24;
/** In blocks, from one town to the next. */
const TOWN_PITCH = 30;
const BLOCK_DEGREES = 0.0012;
const BENDS_PER_BLOCK = 3;
const BLOCKS_PER_WAY = 2;
const MAIN_STREETS = [6, 18];
const ORIGIN = [-4, 40];

export interface GeneratedMap {
  pbf: Uint8Array;
  bounds: Bounds;
}

/** From 0 to 1, by the arguments alone. */
export function noise(first: number, second: number): number {
  const mixed = Math.imul(first ^ Math.imul(second + 1, 0x85ebca6b), 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 0) / 2 ** 32;
}

/** Positions are counted in steps, of which a block has one more than it has bends. */
const STEPS = BENDS_PER_BLOCK + 1;
type Position = [east: number, north: number];
type VisitWay = (positions: Position[], tags: Tags) => void;

function streetTags(line: number, isNorthward: boolean, town: number): Tags {
  const name = `${isNorthward ? 'Avenida' : 'Calle'} ${town}-${line}`;
  if (MAIN_STREETS.includes(line)) return { highway: line === MAIN_STREETS[0] ? 'primary' : 'secondary', name };
  return line % 4 === 1
    ? { highway: 'residential', name, oneway: line % 8 === 1 ? 'yes' : '-1' }
    : { highway: 'residential', name };
}

function visitTown(column: number, row: number, across: number, visit: VisitWay): void {
  const town = row * across + column;
  for (const isNorthward of [false, true]) {
    const hasNeighbour = (isNorthward ? row : column) < across - 1;
    for (let line = 0; line < TOWN_SIDE; line++) {
      const isMain = MAIN_STREETS.includes(line);
      const blocks = isMain && hasNeighbour ? TOWN_PITCH : TOWN_SIDE - 1;
      for (let block = 0; block < blocks; block += BLOCKS_PER_WAY) {
        if (!isMain && noise(town, (line * TOWN_PITCH + block) * 2 + Number(isNorthward)) < 0.12) continue;
        const positions = Array.from(
          { length: Math.min(BLOCKS_PER_WAY, blocks - block) * STEPS + 1 },
          (_, step): Position => {
            const [along, beside] = [block * STEPS + step, line * STEPS];
            const [east, north] = isNorthward ? [beside, along] : [along, beside];
            return [column * TOWN_PITCH * STEPS + east, row * TOWN_PITCH * STEPS + north];
          },
        );
        visit(positions, streetTags(line, isNorthward, town));
      }
    }
  }
}

export function sendTowns(across: number, sink: OsmSink): void {
  const width = across * TOWN_PITCH * STEPS;
  const idOf = ([east, north]: Position): number => 1 + north * width + east;
  const visitAll = (visit: VisitWay): void => {
    for (let town = 0; town < across * across; town++)
      visitTown(town % across, Math.floor(town / across), across, visit);
  };
  const isUsed = new Uint8Array(width * width + 1);
  visitAll((positions) => {
    for (const position of positions) isUsed[idOf(position)] = 1;
  });
  for (let id = 1; id < isUsed.length; id++) {
    if (!isUsed[id]) continue;
    const [lon, lat] = [(id - 1) % width, Math.floor((id - 1) / width)].map((steps, axis) =>
      Math.round((ORIGIN[axis] + ((steps + 0.3 * noise(id, axis)) / STEPS) * BLOCK_DEGREES) / DEGREES_PER_UNIT),
    );
    sink.node(id, lon, lat, null);
  }
  let wayId = 0;
  visitAll((positions, tags) => sink.way(++wayId, positions.map(idOf), tags));
}

/** An OSM PBF file with about `timesPorto` times the segments of Porto's. */
export function generateMap(timesPorto: number): GeneratedMap {
  const across = Math.max(1, Math.round(Math.sqrt((timesPorto * PORTO_SEGMENTS) / SEGMENTS_PER_TOWN)));
  const writer = new PbfFileWriter();
  sendTowns(across, writer);
  const side = ((across - 1) * TOWN_PITCH + TOWN_SIDE - 1) * BLOCK_DEGREES;
  return { pbf: writer.finish(), bounds: [ORIGIN[0], ORIGIN[1], ORIGIN[0] + side, ORIGIN[1] + side] };
}
