// How much of something there is per square kilometre around a place, from amounts dropped on a grid.

/** A bell curve one cell wide. It adds up to 16. */
const BELL = [1, 4, 6, 4, 1];
const BELL_CELLS = 2;
const BELL_VOLUME = 256;
/** Cells are kept in square blocks, so that an empty stretch of a large region takes no room. */
const BLOCK_BITS = 4;
const BLOCK_SIDE = 1 << BLOCK_BITS;
const BLOCKS_ACROSS = 1 << 14;
const SQUARE_METRES_PER_KM2 = 1e6;

class Grid {
  private readonly blocks = new Map<number, Float64Array>();
  private lastKey = Number.NaN;
  private lastBlock: Float64Array = new Float64Array(0);

  /** The block of a cell, made if need be. */
  blockAt(column: number, row: number): Float64Array {
    const key = (row >> BLOCK_BITS) * BLOCKS_ACROSS + (column >> BLOCK_BITS);
    if (key === this.lastKey) return this.lastBlock;
    this.lastKey = key;
    this.lastBlock = this.blocks.get(key) ?? new Float64Array(BLOCK_SIDE * BLOCK_SIDE);
    this.blocks.set(key, this.lastBlock);
    return this.lastBlock;
  }
}

const slotOf = (column: number, row: number): number =>
  ((row & (BLOCK_SIDE - 1)) << BLOCK_BITS) | (column & (BLOCK_SIDE - 1));

/** Places are metres east and north of any origin. All amounts are added before the first is read. */
export class Density {
  private readonly amounts = new Grid();
  /** One more than the smoothed amount, so that 0 is not yet known. */
  private readonly smoothed = new Grid();

  constructor(private readonly cellMetres: number) {}

  /** Nothing further away than this, east or north, bears on a place. */
  static reach(cellMetres: number): number {
    return (BELL_CELLS + 1.5) * cellMetres;
  }

  /** `amount` is a whole number, so that the sums are the same in any order. */
  add(east: number, north: number, amount: number): void {
    const column = Math.round(east / this.cellMetres);
    const row = Math.round(north / this.cellMetres);
    this.amounts.blockAt(column, row)[slotOf(column, row)] += amount;
  }

  private smoothedAt(column: number, row: number): number {
    const block = this.smoothed.blockAt(column, row);
    const slot = slotOf(column, row);
    if (block[slot] > 0) return block[slot] - 1;
    let sum = 0;
    for (let y = row - BELL_CELLS; y <= row + BELL_CELLS; y++) {
      for (let x = column - BELL_CELLS; x <= column + BELL_CELLS; x++) {
        const weight = BELL[y - row + BELL_CELLS] * BELL[x - column + BELL_CELLS];
        sum += weight * this.amounts.blockAt(x, y)[slotOf(x, y)];
      }
    }
    block[slot] = sum + 1;
    return sum;
  }

  at(east: number, north: number): number {
    const column = Math.floor(east / this.cellMetres);
    const row = Math.floor(north / this.cellMetres);
    const across = east / this.cellMetres - column;
    const up = north / this.cellMetres - row;
    const lower = (1 - across) * this.smoothedAt(column, row) + across * this.smoothedAt(column + 1, row);
    const upper = (1 - across) * this.smoothedAt(column, row + 1) + across * this.smoothedAt(column + 1, row + 1);
    return (((1 - up) * lower + up * upper) / BELL_VOLUME) * (SQUARE_METRES_PER_KM2 / this.cellMetres ** 2);
  }
}
