// Pieces of street with the numbers that they may have. A range does not say that a house exists, nor just where.
import type { LonLat } from '../geo/types.ts';
import { IntList } from '../roads/region/builder/int-list.ts';
import { StringTable } from '../roads/region/file/columns.ts';
import { type Address, DEGREES_PER_UNIT } from '../roads/region/types.ts';
import type { Spot } from './spots.ts';

const FIELDS = 5;
/** Just ahead of an estimate from distant neighbours. */
const RANGE_COST = 1.5;

export class Ranges {
  private readonly rows = new IntList();
  private readonly postcodes = new StringTable();

  /** Gives its row. */
  add({ houseNumber, point, postcode }: Address): number {
    const [low, high] = houseNumber.split('-').map(Number);
    const [lon, lat] = point.map((degrees) => Math.round(degrees / DEGREES_PER_UNIT));
    for (const value of [low, high, lon, lat, this.postcodes.indexOf(postcode)]) this.rows.push(value);
    return this.rows.length / FIELDS - 1;
  }

  pointAt(row: number): LonLat {
    const { values } = this.rows;
    return [values[row * FIELDS + 2] * DEGREES_PER_UNIT, values[row * FIELDS + 3] * DEGREES_PER_UNIT];
  }

  /** A range has the odd numbers or the even ones, never both. */
  spotsOf(rows: number[], number: number): Spot[] {
    const { values } = this.rows;
    const holds = (at: number): boolean =>
      values[at] <= number && number <= values[at + 1] && (number - values[at]) % 2 === 0;
    return rows
      .filter((row) => holds(row * FIELDS))
      .map((row) => ({
        kind: 'range',
        point: this.pointAt(row),
        city: '',
        postcode: this.postcodes.strings[values[row * FIELDS + 4]],
        houseNumber: String(number),
        cost: RANGE_COST,
        doubt: 'number-range',
      }));
  }
}
