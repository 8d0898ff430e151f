// Made-up streets and houses on the site of Lisieux, a town that the gazetteer knows.
import { PbfFileWriter } from '../../bench/region/pbf-writer.ts';
import { DEGREES_PER_UNIT } from '../../core/roads/region/types.ts';

const TREES = ['Tilleuls', 'Acacias', 'Peupliers', 'Marronniers', 'Platanes', 'Bouleaux', 'Noisetiers', 'Cerisiers'];
const SIDE = TREES.length + 1;
const [WEST, SOUTH, BLOCK] = [0.21, 49.13, 0.004];

const units = (degrees: number): number => Math.round(degrees / DEGREES_PER_UNIT);
const range = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** 64 of them. */
export const GRID_ADDRESSES: string[] = TREES.flatMap((tree) =>
  range(SIDE - 1).map((at) => `${2 * at + 2} Rue des ${tree}`),
);

/** As PBF. With `hasLane`, a lane runs 10 km east, to a farm at 0.38° E, 49.13° N. */
export function gridTown(hasLane = false): Uint8Array {
  const writer = new PbfFileWriter();
  const junction = (column: number, row: number): number => 1 + row * SIDE + column;
  for (const row of range(TREES.length))
    for (const column of range(SIDE))
      writer.node(junction(column, row), units(WEST + column * BLOCK), units(SOUTH + row * BLOCK), null);
  for (const [at, address] of GRID_ADDRESSES.entries()) {
    const [column, row] = [(at % (SIDE - 1)) + 0.5, Math.floor(at / (SIDE - 1)) + 0.03];
    const [number, ...street] = address.split(' ');
    const tags = { 'addr:housenumber': number, 'addr:street': street.join(' '), 'addr:city': 'Lisieux' };
    writer.node(1000 + at, units(WEST + column * BLOCK), units(SOUTH + row * BLOCK), tags);
  }
  const lane = range(hasLane ? 14 : 0).map((at) => 2000 + at);
  for (const [at, id] of lane.entries()) writer.node(id, units(0.25 + at * 0.01), units(SOUTH), null);
  for (const [row, tree] of TREES.entries())
    writer.way(
      1 + row,
      range(SIDE).map((column) => junction(column, row)),
      { highway: 'residential', name: `Rue des ${tree}` },
    );
  for (const column of range(SIDE))
    writer.way(
      100 + column,
      range(TREES.length).map((row) => junction(column, row)),
      { highway: 'tertiary' },
    );
  if (hasLane) writer.way(200, [junction(SIDE - 1, 0), ...lane], { highway: 'unclassified' });
  return writer.finish();
}
