// A made-up fleet in a grid of streets, whose true speeds are known.
import type { Fix } from '../../core/learning/types.ts';
import { at, node, osm, street, way } from './town.ts';

const SIDE = 7;
const BLOCK_METRES = 200;
/** A Monday, by the local clock. */
export const MONDAY = Date.UTC(2026, 5, 1);
/** Eastwards, this row is driven at `SLOW`. Everything else is driven at `QUICK`, in metres a second. */
export const SLOW_ROW = 3;
export const [SLOW, QUICK] = [2, 6];

const indices = [...Array(SIDE).keys()];
const idOf = (column: number, row: number): number => 1 + row * SIDE + column;

export const GRID = osm([
  ...indices.flatMap((row) =>
    indices.map((column) => node(idOf(column, row), column * BLOCK_METRES, row * BLOCK_METRES)),
  ),
  ...indices.map((row) =>
    way(
      100 + row,
      indices.map((column) => idOf(column, row)),
      street(`Rue ${row}`),
    ),
  ),
  ...indices.map((column) =>
    way(
      200 + column,
      indices.map((row) => idOf(column, row)),
      street(`Avenue ${column}`),
    ),
  ),
]);

/** Straight through the grid, on each row and column and each way in turn, with some metres of noise. */
export function drive(index: number, interval = 10, departMs = MONDAY + (10 * 60 + 2 * index) * 60_000): Fix[] {
  const [line, isBack, isRow] = [index % SIDE, Math.floor(index / SIDE) % 2 === 1, Math.floor(index / SIDE) % 4 < 2];
  const speed = isRow && !isBack && line === SLOW_ROW ? SLOW : QUICK;
  const length = (SIDE - 1) * BLOCK_METRES;
  return Array.from({ length: Math.floor((length - 40) / speed / interval) + 1 }, (_, step) => {
    const driven = 20 + step * interval * speed;
    const along = (isBack ? length - driven : driven) + 4 * Math.sin(7 * step + index);
    const across = line * BLOCK_METRES + 8 * Math.cos(5 * step + 3 * index);
    return { point: isRow ? at(along, across) : at(across, along), ms: departMs + 1000 * step * interval };
  });
}

export const fleet = (count: number, interval?: number): Fix[][] =>
  Array.from({ length: count }, (_, index) => drive(index, interval));

const clockText = (ms: number): string => new Date(ms).toISOString().slice(0, 19);

export function tracesCsv(traces: Fix[][]): string {
  const rows = traces.flatMap((trace, trip) => trace.map(({ point, ms }) => `${trip},${clockText(ms)},${point}`));
  return ['trip,time_local,lon,lat', ...rows, ''].join('\n');
}
