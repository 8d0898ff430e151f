import { clipPolygon, clipPolyline } from 'lineclip';
import simplify from 'simplify-js';
import { boundsOf } from '../../../geo/bounds.ts';
import type { Bounds, LonLat } from '../../../geo/types.ts';
import { mapTileKey } from '../file/contents.ts';
import { MAP_MAX_ZOOM } from '../map-layers.ts';
import type { Shape } from './classify.ts';
import { toWorld, type WorldPoint } from './mercator.ts';
import { signedArea } from './rings.ts';
import { type GeometryKind, type Style, TILE_EXTENT, type TilePoint, VectorTileWriter } from './vector-tile.ts';

// In tile units, of which a screen pixel has sixteen.
const TILE_MARGIN = 128;
const TOLERANCE = 6;
const CLOSEST_TOLERANCE = 1;
const MIN_AREA = 48 * 48;
/** Some 500 km square at the closest zoom. An area past this, as one misplaced node can make, shows only from afar. */
const MAX_TILES_PER_POLYGON = 60_000;
const MINOR_NAME_ZOOM = 13;
const MAIN_NAME_ZOOM = 11;

/** Columns and rows of tiles, both ends included. */
type TileRange = Bounds;

/** Cuts features into the vector tiles of every zoom at which they show. */
export class Tiler {
  private readonly tiles = new Map<string, VectorTileWriter>();
  private readonly styles = new Map<string, Style>();
  private readonly stylesByZoom = new WeakMap<Shape, Style[]>();
  private readonly frame: [northWest: WorldPoint, southEast: WorldPoint];

  /** No tiles are made outside `frame`. */
  constructor([west, south, east, north]: Bounds) {
    this.frame = [toWorld([west, north]), toWorld([east, south])];
  }

  /** `parts` is one point, some lines, or an outer ring and its holes. */
  add(shape: Shape, kind: GeometryKind, parts: LonLat[][]): void {
    let lines = parts.map((part) => part.map(toWorld));
    for (let zoom = MAP_MAX_ZOOM; zoom >= shape.minZoom; zoom--) {
      const scale = TILE_EXTENT * 2 ** zoom;
      const tolerance = (zoom === MAP_MAX_ZOOM ? CLOSEST_TOLERANCE : TOLERANCE) / scale;
      lines = lines.map((line) => simplify(line, tolerance, true));
      let scaled = lines.map((line) => line.map(({ x, y }): TilePoint => [x * scale, y * scale]));
      if (kind === 'polygon') {
        const isVisible = (ring: TilePoint[]): boolean => Math.abs(signedArea(ring)) >= MIN_AREA;
        if (!isVisible(scaled[0])) return;
        scaled = scaled.filter(isVisible);
      }
      this.spread(this.styleAt(shape, kind, zoom), zoom, scaled, kind === 'point' ? 0 : TILE_MARGIN);
    }
  }

  get size(): number {
    return this.tiles.size;
  }

  *finish(): Generator<[key: string, tile: Uint8Array]> {
    for (const [key, tile] of this.tiles) {
      this.tiles.delete(key);
      yield [key, tile.finish()];
    }
  }

  /** Details are dropped where they would not be drawn, which lets many streets share one feature. */
  private styleAt(shape: Shape, kind: GeometryKind, zoom: number): Style {
    const byZoom = this.stylesByZoom.get(shape) ?? [];
    if (byZoom[MAP_MAX_ZOOM - zoom]) return byZoom[MAP_MAX_ZOOM - zoom];
    const properties = { ...shape.properties };
    const nameZoom = shape.minZoom < MAIN_NAME_ZOOM ? MAIN_NAME_ZOOM : MINOR_NAME_ZOOM;
    if (kind === 'line' && zoom < nameZoom) properties.name = undefined;
    if (zoom < MINOR_NAME_ZOOM) properties.level = undefined;
    if (zoom < MAP_MAX_ZOOM) properties.oneway = undefined;
    const style = { layer: shape.layer, kind, properties };
    // A label needs a feature of its own.
    if (kind === 'point') return style;
    const key = Object.values(properties).join('\n');
    if (!this.styles.has(key)) this.styles.set(key, style);
    byZoom[MAP_MAX_ZOOM - zoom] = this.styles.get(key) as Style;
    this.stylesByZoom.set(shape, byZoom);
    return byZoom[MAP_MAX_ZOOM - zoom];
  }

  private spread(style: Style, zoom: number, parts: TilePoint[][], margin: number): void {
    const [left, top, right, bottom] = boundsOf(parts.length === 1 ? parts[0] : parts.flat());
    const tileAt = (units: number): number => Math.floor(units / TILE_EXTENT);
    const touched: TileRange = [
      tileAt(left - margin),
      tileAt(top - margin),
      tileAt(right + margin),
      tileAt(bottom + margin),
    ];
    const [first, last] = this.frame;
    const across = 2 ** zoom;
    const range: TileRange = [
      Math.max(touched[0], Math.floor(first.x * across), 0),
      Math.max(touched[1], Math.floor(first.y * across)),
      Math.min(touched[2], Math.floor(last.x * across), across - 1),
      Math.min(touched[3], Math.floor(last.y * across)),
    ];
    const [columns, rows] = [range[2] - range[0] + 1, range[3] - range[1] + 1];
    if (columns < 1 || rows < 1 || (style.kind === 'polygon' && columns * rows > MAX_TILES_PER_POLYGON)) return;
    if (touched[0] === touched[2] && touched[1] === touched[3]) this.emit(style, zoom, range[0], range[1], parts);
    else this.divide(style, zoom, range, parts);
  }

  /** Halving the range each time keeps a long coast from being clipped whole for each of its tiles. */
  private divide(style: Style, zoom: number, [left, top, right, bottom]: TileRange, parts: TilePoint[][]): void {
    const box: Bounds = [
      left * TILE_EXTENT - TILE_MARGIN,
      top * TILE_EXTENT - TILE_MARGIN,
      (right + 1) * TILE_EXTENT + TILE_MARGIN,
      (bottom + 1) * TILE_EXTENT + TILE_MARGIN,
    ];
    const clipped = parts.flatMap((part) =>
      style.kind === 'polygon' ? [clipPolygon(part, box)] : clipPolyline(part, box),
    );
    if (!clipped[0]?.length) return;
    const inside = clipped.filter((part) => part.length > 0);
    if (left === right && top === bottom) this.emit(style, zoom, left, top, inside);
    else if (right - left > bottom - top) {
      const middle = (left + right) >> 1;
      this.divide(style, zoom, [left, top, middle, bottom], inside);
      this.divide(style, zoom, [middle + 1, top, right, bottom], inside);
    } else {
      const middle = (top + bottom) >> 1;
      this.divide(style, zoom, [left, top, right, middle], inside);
      this.divide(style, zoom, [left, middle + 1, right, bottom], inside);
    }
  }

  private emit(style: Style, zoom: number, column: number, row: number, parts: TilePoint[][]): void {
    const rounded = parts.map((part) => roundInto(part, column * TILE_EXTENT, row * TILE_EXTENT));
    const drawn =
      style.kind === 'polygon' ? wind(rounded) : rounded.filter((part) => style.kind === 'point' || part.length > 1);
    if (drawn.length === 0) return;
    const key = mapTileKey(zoom, column, row);
    const tile = this.tiles.get(key) ?? new VectorTileWriter();
    this.tiles.set(key, tile);
    for (const part of drawn) tile.add(style, part);
  }
}

function roundInto(part: TilePoint[], left: number, top: number): TilePoint[] {
  const points: TilePoint[] = [];
  for (const [worldX, worldY] of part) {
    const x = Math.round(worldX - left);
    const y = Math.round(worldY - top);
    const last = points[points.length - 1];
    if (!last || last[0] !== x || last[1] !== y) points.push([x, y]);
  }
  return points;
}

/** The format tells holes from outer rings by their winding. A tile wholly inside a hole gets nothing. */
function wind(rings: TilePoint[][]): TilePoint[][] {
  const areas = rings.map(signedArea);
  const covered = areas.reduce((sum, area, index) => sum + Math.abs(area) * (index === 0 ? 1 : -1), 0);
  if (covered <= 0) return [];
  return rings.flatMap((ring, index) => {
    if (areas[index] === 0) return [];
    return [areas[index] > 0 === (index === 0) ? ring : ring.reverse()];
  });
}
