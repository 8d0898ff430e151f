import { Pacer } from '../pacer.ts';
import { RecentCache } from '../recent-cache.ts';
import type { Region, Tags, TileInfo } from '../region/types.ts';
import type { Search, Spot, StreetIndex } from './street-index.ts';
import type { Streets } from './streets.ts';
import { loadTiles, metresToTile } from './tiles.ts';

const TILES_KEPT = 6;

/** Looks for a street one tile at a time, for points that may lie anywhere in the region. */
export class TileSearch {
  private readonly indexes = new RecentCache<number, StreetIndex>(TILES_KEPT);

  constructor(private readonly region: Region) {}

  async nearest(
    tiles: TileInfo[],
    search: Pick<Search, 'point' | 'toleranceMetres' | 'heading'>,
    isStreet: (tags: Tags) => boolean,
  ): Promise<{ streets: Streets; spot: Spot } | null> {
    const byDistance = tiles
      .map((tile) => ({ tile, metres: metresToTile(tile, search.point) }))
      .filter(({ metres }) => metres <= search.toleranceMetres)
      .sort((a, b) => a.metres - b.metres);
    let best: { streets: Streets; spot: Spot } | null = null;
    let { toleranceMetres } = search;
    for (const { tile, metres } of byDistance) {
      if (metres > toleranceMetres) break;
      const index = this.indexes.get(tile.id) ?? (await loadTiles(this.region, [tile], new Pacer()));
      this.indexes.set(tile.id, index);
      const { streets } = index;
      const spot = index.nearest({ ...search, toleranceMetres, accepts: (segment) => isStreet(streets.tags[segment]) });
      if (spot) [best, toleranceMetres] = [{ streets, spot }, spot.metres];
    }
    return best;
  }
}
