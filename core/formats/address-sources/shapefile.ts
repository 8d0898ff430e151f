// As much of the shapefile format as a table of lines needs. Both throw a RangeError on a file that is cut off.
import type { LonLat } from '../../geo/types.ts';

const SHAPES_AT = 100;
const POLYLINE = 3;
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** One for each record; empty where that is no line. */
export function* linesOf(shp: Uint8Array): Generator<LonLat[]> {
  const view = viewOf(shp);
  for (let at = SHAPES_AT; at < shp.length; at += 8 + 2 * view.getUint32(at + 4)) {
    const points: LonLat[] = [];
    if (view.getInt32(at + 8, true) === POLYLINE) {
      const first = at + 52 + 4 * view.getUint32(at + 44, true);
      for (let index = 0; index < view.getUint32(at + 48, true); index++)
        points.push([view.getFloat64(first + 16 * index, true), view.getFloat64(first + 16 * index + 8, true)]);
    }
    yield points;
  }
}

export function recordsOf(dbf: Uint8Array): {
  fields: string[];
  count: number;
  cell(record: number, field: string): string;
} {
  const [view, decoder] = [viewOf(dbf), new TextDecoder()];
  const [count, first, length] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  if (first + count * length > dbf.length) throw new RangeError('Cut off');
  const spans = new Map<string, [start: number, end: number]>();
  for (let at = FIELD_BYTES, start = 1; at < first && dbf[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    spans.set(decoder.decode(dbf.subarray(at, at + 11)).split('\0')[0], [start, start + dbf[at + 16]]);
    start += dbf[at + 16];
  }
  const cell = (record: number, field: string): string => {
    const [[start, end], at] = [spans.get(field) ?? [0, 0], first + record * length];
    return decoder.decode(dbf.subarray(at + start, at + end)).trim();
  };
  return { fields: [...spans.keys()], count, cell };
}
