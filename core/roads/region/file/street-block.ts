import { PbfReader, PbfWriter } from 'pbf';
import type { StreetTile, Tags } from '../types.ts';
import { readDeltas, readList, StringTable, writeDeltas, writeList } from './columns.ts';
import { concatenate } from './compression.ts';

const COLUMNS = ['segmentId', 'fromJunction', 'toJunction', 'tagSet', 'firstPoint', 'lon', 'lat'] as const;

export function encodeStreets(tile: StreetTile): Uint8Array {
  const table = new StringTable();
  const pbf = new PbfWriter();
  const writeTags = (tags: Tags): void =>
    writeList(pbf, Object.keys(tags), (key) => {
      pbf.writeVarint(table.indexOf(key));
      pbf.writeVarint(table.indexOf(tags[key]));
    });
  for (const column of COLUMNS) writeDeltas(pbf, tile[column]);
  writeList(pbf, tile.tagSets, writeTags);
  writeList(pbf, [...tile.junctionTags], ([junction, tags]) => {
    pbf.writeVarint(junction);
    writeTags(tags);
  });
  writeList(pbf, [...tile.borderJunctions], ([junction, tiles]) => {
    pbf.writeVarint(junction);
    writeDeltas(pbf, tiles);
  });
  writeList(pbf, tile.turnRules, (rule) => {
    writeDeltas(pbf, rule.segments);
    writeDeltas(pbf, rule.junctions);
    writeTags(rule.tags);
  });
  const strings = new PbfWriter();
  writeList(strings, table.strings, (text) => strings.writeString(text));
  return concatenate([strings.finish(), pbf.finish()]);
}

export function decodeStreets(bytes: Uint8Array): StreetTile {
  const pbf = new PbfReader(bytes);
  const strings = readList(pbf, () => pbf.readString());
  const readText = (): string => strings[pbf.readVarint()];
  const readTags = (): Tags => Object.fromEntries(readList(pbf, () => [readText(), readText()]));
  const readIds = (): number[] => Array.from(readDeltas(pbf));
  const [segmentId, fromJunction, toJunction, tagSet, firstPoint, lon, lat] = COLUMNS.map(() => readDeltas(pbf));
  return {
    segmentId,
    fromJunction,
    toJunction,
    tagSet,
    firstPoint,
    lon,
    lat,
    tagSets: readList(pbf, readTags),
    junctionTags: new Map(readList(pbf, () => [pbf.readVarint(), readTags()])),
    borderJunctions: new Map(readList(pbf, () => [pbf.readVarint(), readIds()])),
    turnRules: readList(pbf, () => ({ segments: readIds(), junctions: readIds(), tags: readTags() })),
  };
}
