// Counts the streets and junctions around every place. Service roads, tracks and paths do not count, since one map has
// every driveway and the next has none.
import { RADIANS_PER_DEGREE } from '../../geo/distance.ts';
import type { Pacer } from '../pacer.ts';
import type { RegionInfo, Tags } from '../region/types.ts';
import { lengthOf, METRES_PER_TILE_UNIT, type Streets } from '../streets/streets.ts';
import { highwayOf } from '../tags/highways.ts';
import { Density } from './density.ts';

const NEAR_CELL_METRES = 300;
const WIDE_CELL_METRES = 800;
/** A long segment is looked at in pieces of at most this length. */
const PIECE_METRES = 250;

export const CENSUS_REACH_METRES = Density.reach(WIDE_CELL_METRES);

const MAIN_STREETS = new Set(['trunk', 'primary', 'secondary', 'tertiary']);
const SIDE_STREETS = new Set(['unclassified', 'residential', 'living_street', 'road']);

/** The ends of streets that meet at a junction. */
interface Meeting {
  streets: number;
  mainStreets: number;
  hasSignals: boolean;
}

function kindOfStreet(tags: Tags): { counts: boolean; isMain: boolean; isOneWay: boolean } {
  const isMain = MAIN_STREETS.has(highwayOf(tags));
  const isOneWay = tags.oneway === 'yes' || tags.oneway === '-1';
  return { counts: isMain || SIDE_STREETS.has(highwayOf(tags)), isMain, isOneWay };
}

/** Lengths are in metres. */
export class Census {
  readonly streetsNear = new Density(NEAR_CELL_METRES);
  readonly streetsWide = new Density(WIDE_CELL_METRES);
  readonly oneWays = new Density(NEAR_CELL_METRES);
  readonly intersections = new Density(NEAR_CELL_METRES);
  /** Mapped signals, and the crossroads of main streets, which have signals whether or not the map says so. */
  readonly signals = new Density(NEAR_CELL_METRES);
  /** By place, the junctions whose streets lie in several lots of tiles. */
  private readonly split = new Map<string, Meeting & { east: number; north: number }>();
  private readonly metresPerLonUnit: number;

  constructor({ focus }: RegionInfo) {
    this.metresPerLonUnit = METRES_PER_TILE_UNIT * Math.cos(((focus[1] + focus[3]) / 2) * RADIANS_PER_DEGREE);
  }

  /** Calls `visit` with the middle of each piece of a segment. Returns their number. */
  eachPiece(streets: Streets, segment: number, visit: (east: number, north: number, metres: number) => void): number {
    const { firstPoint, metresAt, lon, lat } = streets;
    const length = lengthOf(streets, segment);
    const pieces = Math.max(1, Math.ceil(length / PIECE_METRES));
    for (let piece = 0, after = firstPoint[segment] + 1; piece < pieces; piece++) {
      const middle = ((piece + 0.5) * length) / pieces;
      while (metresAt[after] < middle) after++;
      const share = (metresAt[after] - middle) / (metresAt[after] - metresAt[after - 1] || 1);
      const east = (lon[after] + share * (lon[after - 1] - lon[after])) * this.metresPerLonUnit;
      visit(east, (lat[after] + share * (lat[after - 1] - lat[after])) * METRES_PER_TILE_UNIT, length / pieces);
    }
    return pieces;
  }

  /** Each tile is counted once, in any lots. */
  async count(lots: Streets[], pacer: Pacer): Promise<void> {
    for (const streets of lots) await this.countLot(streets, pacer);
    for (const meeting of this.split.values()) this.countJunction(meeting.east, meeting.north, meeting);
  }

  private async countLot(streets: Streets, pacer: Pacer): Promise<void> {
    const { kindOf, firstLeaving, leaving, firstPoint } = streets;
    const kinds = streets.kinds.map(kindOfStreet);
    await pacer.inRanges(streets.segmentCount, (from, to) => {
      for (let segment = from; segment < to; segment++) {
        const { counts, isOneWay } = kinds[kindOf[segment]];
        if (!counts) continue;
        this.eachPiece(streets, segment, (east, north, metres) => {
          this.streetsNear.add(east, north, Math.round(metres));
          this.streetsWide.add(east, north, Math.round(metres));
          if (isOneWay) this.oneWays.add(east, north, Math.round(metres));
        });
      }
    });
    await pacer.inRanges(streets.junctionCount, (from, to) => {
      for (let junction = from; junction < to; junction++) {
        const half = leaving[firstLeaving[junction]];
        const point = half & 1 ? firstPoint[(half >> 1) + 1] - 1 : firstPoint[half >> 1];
        const east = streets.lon[point] * this.metresPerLonUnit;
        const north = streets.lat[point] * METRES_PER_TILE_UNIT;
        const key = streets.isBorder[junction] ? `${east} ${north}` : '';
        const meeting = (key && this.split.get(key)) || { streets: 0, mainStreets: 0, hasSignals: false, east, north };
        meeting.hasSignals ||= streets.junctionTags.get(junction)?.highway === 'traffic_signals';
        for (let slot = firstLeaving[junction]; slot < firstLeaving[junction + 1]; slot++) {
          const { counts, isMain } = kinds[kindOf[leaving[slot] >> 1]];
          meeting.streets += Number(counts);
          meeting.mainStreets += Number(isMain);
        }
        if (key) this.split.set(key, meeting);
        else this.countJunction(east, north, meeting);
      }
    });
  }

  private countJunction(east: number, north: number, { streets, mainStreets, hasSignals }: Meeting): void {
    if (streets < 3) return;
    this.intersections.add(east, north, 1);
    if (hasSignals || (streets > 3 && mainStreets > 1)) this.signals.add(east, north, 1);
  }
}
