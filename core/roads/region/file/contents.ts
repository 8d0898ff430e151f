import type { AddressSet, RegionInfo, TileInfo } from '../types.ts';

/** Where a compressed block lies, counted from the end of the index. */
export type Span = [offset: number, length: number];

export interface IndexedTile extends Omit<TileInfo, 'id'> {
  streets: Span;
  addresses: Span;
}

/** The JSON that follows the header. */
export interface RegionIndex extends Omit<RegionInfo, 'version' | 'tiles' | 'addressSets'> {
  tiles: IndexedTile[];
  /** By `mapTileKey`. */
  map: Record<string, Span>;
  /** From version 2. Their blocks come after all others. */
  addressSets?: (AddressSet & { blocks: Span[] })[];
}

export function mapTileKey(zoom: number, x: number, y: number): string {
  return `${zoom}/${x}/${y}`;
}
