// Writes OSM PBF, for generated maps. Field numbers are those of fileformat.proto and osmformat.proto.
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import type { Bounds } from '../../core/geo/types.ts';
import { MEMBER_TYPES, type Member, type OsmSink, type WayLocations } from '../../core/roads/osm/types.ts';
import { StringTable } from '../../core/roads/region/file/columns.ts';
import type { Tags } from '../../core/roads/region/types.ts';

const ELEMENTS_PER_BLOCK = 8000;

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function deltas(values: number[]): number[] {
  return values.map((value, index) => value - (values[index - 1] ?? 0));
}

/** Keeps the order in which it is given the elements. */
export class PbfFileWriter implements OsmSink {
  private readonly parts: Uint8Array[] = [];
  private strings = new StringTable();
  private nodes: { id: number; lon: number; lat: number; tags: Tags | null }[] = [];
  private others: [field: number, element: Uint8Array][] = [];

  constructor() {
    this.writeHeader(null);
  }

  bounds(bounds: Bounds): void {
    this.parts.length = 0;
    this.writeHeader(bounds);
  }

  node(id: number, lon: number, lat: number, tags: Tags | null): void {
    if (this.others.length > 0 || this.nodes.length === ELEMENTS_PER_BLOCK) this.flush();
    this.nodes.push({ id, lon, lat, tags });
  }

  way(id: number, nodeIds: number[], tags: Tags, locations?: WayLocations): void {
    this.addOther(3, id, tags, (pbf) => {
      pbf.writePackedSVarint(8, deltas(nodeIds));
      pbf.writePackedSVarint(9, deltas(locations?.lats ?? []));
      pbf.writePackedSVarint(10, deltas(locations?.lons ?? []));
    });
  }

  relation(members: Member[], tags: Tags): void {
    this.addOther(4, this.parts.length * ELEMENTS_PER_BLOCK + this.others.length, tags, (pbf) => {
      pbf.writePackedVarint(
        8,
        members.map(({ role }) => this.text(role)),
      );
      pbf.writePackedSVarint(9, deltas(members.map(({ id }) => id)));
      pbf.writePackedVarint(
        10,
        members.map(({ type }) => MEMBER_TYPES.indexOf(type)),
      );
    });
  }

  finish(): Uint8Array {
    this.flush();
    return Buffer.concat(this.parts);
  }

  /** Index 0 is kept for the end of a node's tags. */
  private text(text: string): number {
    return this.strings.indexOf(text) + 1;
  }

  private addOther(field: number, id: number, tags: Tags, writeRest: (pbf: PbfWriter) => void): void {
    if (this.nodes.length > 0 || this.others.length === ELEMENTS_PER_BLOCK) this.flush();
    const element = message((pbf) => {
      pbf.writeVarintField(1, id);
      pbf.writePackedVarint(
        2,
        Object.keys(tags).map((key) => this.text(key)),
      );
      pbf.writePackedVarint(
        3,
        Object.values(tags).map((value) => this.text(value)),
      );
      writeRest(pbf);
    });
    this.others.push([field, element]);
  }

  private denseNodes(): Uint8Array {
    const { nodes } = this;
    const keysAndValues = nodes.flatMap(({ tags }) => [
      ...Object.entries(tags ?? {})
        .flat()
        .map((text) => this.text(text)),
      0,
    ]);
    return message((pbf) => {
      pbf.writePackedSVarint(1, deltas(nodes.map(({ id }) => id)));
      pbf.writePackedSVarint(8, deltas(nodes.map(({ lat }) => lat)));
      pbf.writePackedSVarint(9, deltas(nodes.map(({ lon }) => lon)));
      pbf.writePackedVarint(10, keysAndValues);
    });
  }

  private flush(): void {
    const group = message((pbf) => {
      if (this.nodes.length > 0) pbf.writeBytesField(2, this.denseNodes());
      for (const [field, element] of this.others) pbf.writeBytesField(field, element);
    });
    const table = message((pbf) => {
      for (const text of ['', ...this.strings.strings]) pbf.writeStringField(1, text);
    });
    this.writeBlock('OSMData', (pbf) => {
      pbf.writeBytesField(1, table);
      pbf.writeBytesField(2, group);
    });
    this.strings = new StringTable();
    this.nodes = [];
    this.others = [];
  }

  private writeHeader(bounds: Bounds | null): void {
    this.writeBlock('OSMHeader', (pbf) => {
      if (bounds) {
        const [west, south, east, north] = bounds;
        const writeSides = (): void => {
          for (const [index, side] of [west, east, north, south].entries())
            pbf.writeSVarintField(index + 1, Math.round(side * 1e9));
        };
        pbf.writeMessage(1, writeSides, null);
      }
      for (const feature of ['OsmSchema-V0.6', 'DenseNodes']) pbf.writeStringField(4, feature);
    });
  }

  private writeBlock(type: string, write: (pbf: PbfWriter) => void): void {
    const block = message(write);
    const blob = message((pbf) => {
      pbf.writeVarintField(2, block.length);
      pbf.writeBytesField(3, deflateSync(block, { level: 1 }));
    });
    const header = message((pbf) => {
      pbf.writeStringField(1, type);
      pbf.writeVarintField(3, blob.length);
    });
    const length = Buffer.alloc(4);
    length.writeUInt32BE(header.length);
    this.parts.push(length, header, blob);
  }
}
