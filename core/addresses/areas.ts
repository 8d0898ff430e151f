// Which towns or postcodes the houses of each square kilometre have, since many houses and all streets name none.
import type { LonLat } from '../geo/types.ts';

const CELLS_PER_DEGREE = 100;
const ROW = 360 * CELLS_PER_DEGREE + 2;

const cellOf = ([lon, lat]: LonLat): number =>
  Math.floor(lat * CELLS_PER_DEGREE) * ROW + Math.floor(lon * CELLS_PER_DEGREE);

export class Areas<Name> {
  private readonly cells = new Map<number, Set<Name>>();
  private lastCell = Number.NaN;
  private lastName: Name | undefined;

  add(point: LonLat, name: Name): void {
    const cell = cellOf(point);
    // Houses come street by street, so most repeat the one before.
    if (cell === this.lastCell && name === this.lastName) return;
    this.lastCell = cell;
    this.lastName = name;
    if (!this.cells.get(cell)?.add(name)) this.cells.set(cell, new Set([name]));
  }

  at(point: LonLat): Name[] {
    return [...(this.cells.get(cellOf(point)) ?? [])];
  }

  /** In the point's square and the eight beside it. */
  around(point: LonLat): Name[] {
    const cell = cellOf(point);
    return [-ROW, 0, ROW].flatMap((row) =>
      [-1, 0, 1].flatMap((step) => [...(this.cells.get(cell + row + step) ?? [])]),
    );
  }
}
