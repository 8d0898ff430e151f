// Writes Mapbox Vector Tiles 2.1. Field numbers are those of vector_tile.proto.
import { PbfWriter } from 'pbf';
import { StringTable } from '../file/columns.ts';
import type { MapLayerName, MapProperties } from '../map-layers.ts';

export const TILE_EXTENT = 8192;
const GeometryType = { point: 1, line: 2, polygon: 3 } as const;
export type GeometryKind = keyof typeof GeometryType;
export type TilePoint = [x: number, y: number];

const MOVE_TO_ONE = 9;
const LINE_TO = 2;
const CLOSE_PATH = 15;
const FIRST_BUFFER_BYTES = 64;

/** What features have in common. Within a tile, all that share a style become one feature. */
export interface Style {
  layer: MapLayerName;
  kind: GeometryKind;
  properties: MapProperties;
}

/** Geometry is encoded as it arrives, so that a whole map's tiles can be held at once. */
class Feature {
  readonly geometry = new PbfWriter(new Uint8Array(FIRST_BUFFER_BYTES));
  private x = 0;
  private y = 0;

  add(points: TilePoint[], kind: GeometryKind): void {
    const { geometry } = this;
    geometry.writeVarint(MOVE_TO_ONE);
    for (let index = 0; index < points.length; index++) {
      if (index === 1) geometry.writeVarint(((points.length - 1) << 3) | LINE_TO);
      const [x, y] = points[index];
      geometry.writeSVarint(x - this.x);
      geometry.writeSVarint(y - this.y);
      this.x = x;
      this.y = y;
    }
    if (kind === 'polygon') geometry.writeVarint(CLOSE_PATH);
  }
}

export class VectorTileWriter {
  private readonly features = new Map<Style, Feature>();

  /** One point, line or ring, in whole tile units. A hole must follow its outer ring. */
  add(style: Style, points: TilePoint[]): void {
    const feature = this.features.get(style) ?? new Feature();
    this.features.set(style, feature);
    feature.add(points, style.kind);
  }

  finish(): Uint8Array {
    const pbf = new PbfWriter();
    const features = [...this.features];
    for (const layer of new Set(features.map(([style]) => style.layer))) {
      const members = features.filter(([style]) => style.layer === layer);
      pbf.writeMessage(3, () => writeLayer(pbf, layer, members), null);
    }
    return pbf.finish();
  }
}

function writeLayer(pbf: PbfWriter, name: string, features: [Style, Feature][]): void {
  const keys = new StringTable();
  const texts = new StringTable();
  pbf.writeVarintField(15, 2);
  pbf.writeStringField(1, name);
  pbf.writeVarintField(5, TILE_EXTENT);
  for (const [{ kind, properties }, feature] of features) {
    // Value 0 is `true`, and the texts follow it.
    const tags = Object.entries(properties).flatMap(([key, value]) =>
      value ? [keys.indexOf(key), value === true ? 0 : texts.indexOf(value) + 1] : [],
    );
    const writeFeature = (): void => {
      pbf.writePackedVarint(2, tags);
      pbf.writeVarintField(3, GeometryType[kind]);
      pbf.writeBytesField(4, feature.geometry.finish());
    };
    pbf.writeMessage(2, writeFeature, null);
  }
  for (const key of keys.strings) pbf.writeStringField(3, key);
  pbf.writeMessage(4, () => pbf.writeBooleanField(7, true), null);
  for (const text of texts.strings) pbf.writeMessage(4, () => pbf.writeStringField(1, text), null);
}
