// A state's extract of any size: one built-up area of 60 by 80 km, and as much again and again far outside it.
import { appendFileSync, writeFileSync } from 'node:fs';
import type { OsmSink } from '../../core/roads/osm/types.ts';
import { DEGREES_PER_UNIT } from '../../core/roads/region/types.ts';
import { noise, sendTowns } from './generated-map.ts';
import { PbfFileWriter } from './pbf-writer.ts';

const TOWN_DEGREES = 0.036;
const HOUSES_PER_TOWN = 2000;
const HOUSE_UNITS = 1200;
const FIRST_HOUSE_ID = 1e8;
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Every other one has an address. */
function sendHouses(across: number, sink: OsmSink): void {
  for (let house = 0; house < across * across * HOUSES_PER_TOWN; house++) {
    const town = Math.floor(house / HOUSES_PER_TOWN);
    const [lon, lat] = [-4 + (town % across) * TOWN_DEGREES, 40 + Math.floor(town / across) * TOWN_DEGREES].map(
      (corner, axis) => Math.round((corner + 0.75 * TOWN_DEGREES * noise(house, axis)) / DEGREES_PER_UNIT),
    );
    const ids = CORNERS.map(([east, north], at) => {
      const id = FIRST_HOUSE_ID + 4 * house + at;
      const skew = Math.round(300 * noise(id, 2));
      sink.node(id, lon + east * HOUSE_UNITS + skew, lat + north * HOUSE_UNITS - skew, null);
      return id;
    });
    const address = { 'addr:street': `Calle ${town}-${house % 23}`, 'addr:housenumber': String(1 + (house % 87)) };
    sink.way(FIRST_HOUSE_ID + house, [...ids, ids[0]], { building: 'yes', ...(house % 2 ? address : {}) });
  }
}

function patch(across: number, degreesEast: number, firstId: number): { nodes: Uint8Array; ways: Uint8Array } {
  const [nodes, ways] = [new PbfFileWriter(), new PbfFileWriter()];
  const sink: OsmSink = {
    bounds: () => undefined,
    relation: () => undefined,
    node: (id, lon, lat, tags) => nodes.node(firstId + id, lon + Math.round(degreesEast / DEGREES_PER_UNIT), lat, tags),
    way: (id, nodeIds, tags) =>
      ways.way(
        firstId + id,
        nodeIds.map((node) => firstId + node),
        tags,
      ),
  };
  sendTowns(across, sink);
  sendHouses(across, sink);
  return { nodes: nodes.finish(), ways: ways.finish() };
}

/** What lies outside is one patch, repeated, which is quick to write and as slow to read as distinct ones. */
export function writeState(path: string, megabytes: number, townsAcross: number): void {
  const [inside, outside] = [patch(townsAcross, 0, 0), patch(5, 2, 5e9)];
  const sizeOf = ({ nodes, ways }: typeof inside): number => nodes.length + ways.length;
  const copies = Math.ceil((megabytes * 1e6 - sizeOf(inside)) / sizeOf(outside));
  writeFileSync(path, '');
  for (const part of ['nodes', 'ways'] as const) {
    appendFileSync(path, inside[part]);
    for (let copy = 0; copy < copies; copy++) appendFileSync(path, outside[part]);
  }
}
