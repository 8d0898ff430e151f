// Where two streets meet. This needs the streets themselves, which are read only once a line names a corner.
import { metresBetween } from '../geo/distance.ts';
import type { LonLat } from '../geo/types.ts';
import { DEGREES_PER_UNIT, type Region } from '../roads/region/types.ts';
import type { Gazetteer, Street } from './gazetteer.ts';
import { groupsOf, middleOf } from './stretches.ts';

/** The crossings of two divided roads are one corner. */
const ONE_CORNER_METRES = 120;
/** A street may stop short of another, at a square or a slip road with another name. */
const ALMOST_METRES = 120;
const ALMOST_DEGREES = 0.002;

export class Corners {
  /** The ends of each street's segments. */
  private readonly junctions = new Map<Street, Map<number, LonLat>>();

  static async read(region: Region, gazetteer: Gazetteer): Promise<Corners> {
    const corners = new Corners();
    for (const { id } of region.info.tiles.filter((tile) => tile.segmentCount > 0)) {
      const { tagSets, tagSet, fromJunction, toJunction, firstPoint, lon, lat } = await region.readStreets(id);
      const streets = tagSets.map(({ name }) => (name ? gazetteer.streetCalled(name) : undefined));
      const pointAt = (index: number): LonLat => [lon[index] * DEGREES_PER_UNIT, lat[index] * DEGREES_PER_UNIT];
      for (const [segment, set] of tagSet.entries()) {
        const street = streets[set];
        if (!street) continue;
        const own = corners.junctions.get(street) ?? new Map<number, LonLat>();
        own.set(fromJunction[segment], pointAt(firstPoint[segment]));
        own.set(toJunction[segment], pointAt(firstPoint[segment + 1] - 1));
        corners.junctions.set(street, own);
      }
    }
    return corners;
  }

  /** One point, on the first street, for each place where the two meet, or else where they come nearest. */
  between(first: Street, second: Street): { point: LonLat; gapMetres: number }[] {
    const [own, others] = [this.junctions.get(first), this.junctions.get(second)];
    if (!own || !others || first === second) return [];
    const shared = [...own].flatMap(([junction, point]) => (others.has(junction) ? [point] : []));
    if (shared.length > 0)
      return groupsOf(shared, ONE_CORNER_METRES).map((group) => ({ point: middleOf(group), gapMetres: 0 }));
    let [nearest, least]: [LonLat[], number] = [[], ALMOST_METRES];
    for (const point of own.values()) {
      for (const other of others.values()) {
        const metres = Math.abs(point[1] - other[1]) < ALMOST_DEGREES ? metresBetween(point, other) : Infinity;
        if (metres < least) [nearest, least] = [[point], metres];
      }
    }
    return nearest.map((point) => ({ point, gapMetres: least }));
  }
}
