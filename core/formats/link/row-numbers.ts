// Packed data refers to a row by its number among all the rows of the scenario, table after table.

import type { LonLat } from '../../geo/types.ts';
import { rowName } from '../../scenario/edit.ts';
import { dayMarkOf, withDayMark } from '../../scenario/route-ids.ts';
import { type RowId, type Scenario, TABLE_NAMES, type TableName } from '../../scenario/types.ts';
import { rowIdOf, visitId, visitRank } from '../../scenario/visit-id.ts';

interface NumberedRow {
  table: TableName;
  id: RowId;
  name: string;
  point: LonLat | null;
}

/** Rows give up their own ids in a link. */
export function linkedId(row: number): RowId {
  return `row-${row}`;
}

/** The further visits of a split order, and the days of a repeated route, add multiples of the count of all rows. */
export class RowNumbers {
  private readonly rows: NumberedRow[];
  private readonly numbers: Map<RowId, number>;

  constructor({ tables }: Scenario) {
    this.rows = TABLE_NAMES.flatMap((table) =>
      tables[table].map((row, index): NumberedRow => {
        const point: LonLat | null = row.geometry && 'x' in row.geometry ? [row.geometry.x, row.geometry.y] : null;
        return { table, id: row.id, name: rowName(table, row, index), point };
      }),
    );
    this.numbers = new Map(this.rows.map(({ id }, at) => [id, at]));
  }

  /** `undefined` if its row is gone. */
  numberOf(id: RowId): number | undefined {
    const row = this.numbers.get(rowIdOf(id));
    const rounds = visitRank(id) + (dayMarkOf(id) ?? -1);
    return row === undefined ? undefined : row + rounds * this.rows.length;
  }

  /** Throws on a number that is no row's. */
  at(number: number): NumberedRow {
    const row = this.rows[number % this.rows.length];
    return { ...row, id: this.idAt(number, row.id) };
  }

  /** With `rowId` for its row's id. */
  idAt(number: number, rowId: RowId = linkedId(number % this.rows.length)): RowId {
    const rounds = Math.floor(number / this.rows.length);
    if (rounds === 0) return rowId;
    const isRoute = this.rows[number % this.rows.length].table === 'routes';
    return isRoute ? withDayMark(rowId, rounds - 1) : visitId(rowId, rounds + 1);
  }
}
