// One data block of the OSM PBF format. Field numbers are those of osmformat.proto.
import { PbfReader } from 'pbf';
import type { Tags } from '../region/types.ts';
import { MEMBER_TYPES, type OsmSink } from './types.ts';

const NANODEGREES_PER_UNIT = 100;

interface Block {
  strings: string[];
  granularity: number;
  lonOffset: number;
  latOffset: number;
}

/** What nodes, ways and relations share. */
interface Element {
  id: number;
  tags: Tags;
  hasTags: boolean;
}

export function readDataBlock(bytes: Uint8Array, sink: OsmSink): void {
  const block: Block = { strings: [], granularity: 100, lonOffset: 0, latOffset: 0 };
  const groups: Uint8Array[] = [];
  const pbf = new PbfReader(bytes);
  pbf.readFields((field) => {
    if (field === 1) pbf.readMessage(() => block.strings.push(pbf.readString()), null);
    else if (field === 2) groups.push(pbf.readBytes());
    else if (field === 17) block.granularity = pbf.readVarint();
    else if (field === 19) block.latOffset = pbf.readVarint(true);
    else if (field === 20) block.lonOffset = pbf.readVarint(true);
  }, null);
  for (const group of groups) new PbfReader(group).readFields(readGroupField, { block, sink });
}

function readGroupField(field: number, { block, sink }: { block: Block; sink: OsmSink }, pbf: PbfReader): void {
  if (field === 1) readNode(pbf, block, sink);
  else if (field === 2) readDenseNodes(pbf, block, sink);
  else if (field === 3 && !skipsWay(pbf, sink)) readWay(pbf, block, sink);
  else if (field === 4) readRelation(pbf, block, sink);
}

function toUnits(stored: number, offset: number, block: Block): number {
  return Math.round((offset + block.granularity * stored) / NANODEGREES_PER_UNIT);
}

function accumulate(deltas: number[]): number[] {
  for (let index = 1; index < deltas.length; index++) deltas[index] += deltas[index - 1];
  return deltas;
}

/** Reads a packed list, refusing a length that runs past the block so that damage cannot fill the memory. */
function readList(pbf: PbfReader, into: number[], signed: boolean): void {
  const end = pbf.readPackedEnd();
  if (end > pbf.length) throw new RangeError('A list runs past its block');
  while (pbf.pos < end) into.push(signed ? pbf.readSVarint() : pbf.readVarint());
}

function readElement(pbf: PbfReader, block: Block, readId: () => number, readOther: (field: number) => void): Element {
  const keys: number[] = [];
  const values: number[] = [];
  let id = 0;
  pbf.readMessage((field) => {
    if (field === 1) id = readId();
    else if (field === 2) readList(pbf, keys, false);
    else if (field === 3) readList(pbf, values, false);
    else readOther(field);
  }, null);
  const tags: Record<string, string> = {};
  for (let index = 0; index < keys.length; index++)
    tags[block.strings[keys[index]]] = block.strings[values[index]] ?? '';
  return { id, tags, hasTags: keys.length > 0 };
}

function readNode(pbf: PbfReader, block: Block, sink: OsmSink): void {
  let lon = 0;
  let lat = 0;
  const readPosition = (field: number): void => {
    if (field === 8) lat = toUnits(pbf.readSVarint(), block.latOffset, block);
    else if (field === 9) lon = toUnits(pbf.readSVarint(), block.lonOffset, block);
  };
  const { id, tags, hasTags } = readElement(pbf, block, () => pbf.readSVarint(), readPosition);
  sink.node(id, lon, lat, hasTags ? tags : null);
}

/** A reader of just the packed list that `pbf` stands at. */
function listAt(pbf: PbfReader): PbfReader {
  const end = pbf.readPackedEnd();
  if (end > pbf.length) throw new RangeError('A list runs past its block');
  const list = new PbfReader(pbf.buf.subarray(pbf.pos, end));
  pbf.pos = end;
  return list;
}

/** The lists are read side by side, since most of a state's nodes are thrown away at once. */
function readDenseNodes(pbf: PbfReader, block: Block, sink: OsmSink): void {
  const lists: Record<number, PbfReader> = {};
  pbf.readMessage((field) => {
    if (field === 1 || field >= 8) lists[field] = listAt(pbf);
  }, null);
  const [ids, lats, lons, texts] = [1, 8, 9, 10].map((field) => lists[field] ?? new PbfReader(new Uint8Array()));
  for (let id = 0, storedLat = 0, storedLon = 0; ids.pos < ids.length; ) {
    if (lats.pos >= lats.length || lons.pos >= lons.length) throw new RangeError('A node has no position');
    id += ids.readSVarint();
    storedLat += lats.readSVarint();
    storedLon += lons.readSVarint();
    const lon = toUnits(storedLon, block.lonOffset, block);
    const lat = toUnits(storedLat, block.latOffset, block);
    const isNeeded = sink.needsNode?.(lon, lat) ?? true;
    let tags: Record<string, string> | null = null;
    while (texts.pos < texts.length) {
      const key = texts.readVarint();
      if (key === 0) break;
      const value = texts.readVarint();
      if (!isNeeded) continue;
      tags ??= {};
      tags[block.strings[key]] = block.strings[value] ?? '';
    }
    if (isNeeded) sink.node(id, lon, lat, tags);
  }
}

/** Looks at a way's nodes alone, and leaves `pbf` at the way if it is needed, or else past it. */
function skipsWay(pbf: PbfReader, sink: OsmSink): boolean {
  if (!sink.needsWay) return false;
  const start = pbf.pos;
  const end = pbf.readVarint() + pbf.pos;
  if (end > pbf.length) throw new RangeError('A way runs past its block');
  const nodeIds: number[] = [];
  let hasLocations = false;
  for (let field = pbf.nextField(end); field; field = pbf.nextField(end)) {
    if (field === 8) readList(pbf, nodeIds, true);
    hasLocations ||= field === 9;
  }
  const isSkipped = !sink.needsWay(accumulate(nodeIds)) && !hasLocations;
  pbf.pos = isSkipped ? end : start;
  return isSkipped;
}

function readWay(pbf: PbfReader, block: Block, sink: OsmSink): void {
  const nodeIds: number[] = [];
  const lats: number[] = [];
  const lons: number[] = [];
  const readNodes = (field: number): void => {
    if (field === 8) readList(pbf, nodeIds, true);
    else if (field === 9) readList(pbf, lats, true);
    else if (field === 10) readList(pbf, lons, true);
  };
  const { id, tags } = readElement(pbf, block, () => pbf.readVarint(true), readNodes);
  if (lons.length !== lats.length || (lons.length > 0 && lons.length !== nodeIds.length))
    throw new RangeError('A way has not one location for each node');
  const locations =
    lons.length === 0
      ? undefined
      : {
          lons: accumulate(lons).map((lon) => toUnits(lon, block.lonOffset, block)),
          lats: accumulate(lats).map((lat) => toUnits(lat, block.latOffset, block)),
        };
  sink.way(id, accumulate(nodeIds), tags, locations);
}

function readRelation(pbf: PbfReader, block: Block, sink: OsmSink): void {
  const roles: number[] = [];
  const ids: number[] = [];
  const types: number[] = [];
  const readMembers = (field: number): void => {
    if (field === 8) readList(pbf, roles, false);
    else if (field === 9) readList(pbf, ids, true);
    else if (field === 10) readList(pbf, types, false);
  };
  const { tags } = readElement(pbf, block, () => pbf.readVarint(true), readMembers);
  const members = accumulate(ids).map((id, index) => ({
    id,
    type: MEMBER_TYPES[types[index]],
    role: block.strings[roles[index]] ?? '',
  }));
  sink.relation(members, tags);
}
