// Merged cells: a heading over several headers, and a value over several rows.
import type { Cell } from '../../../scenario/types.ts';
import { isEmpty } from '../../../scenario/values/cells.ts';
import { headerLikeness, ROWS_BEFORE_HEADER } from '../grid.ts';
import type { Sheet } from '../types.ts';
import type { Merge } from './tab.ts';

const isWord = (cell: Cell | undefined): cell is string => typeof cell === 'string' && /^\s*\p{L}/u.test(cell);
const isKnown = (header: string): boolean => headerLikeness([header]) > 0;
const covers = ({ left, right }: Merge, column: number): boolean => left <= column && column <= right;

/** The one header that `row` and the row below it make, or `null` if they are a title or a header and its data. */
function joinedHeader(grid: Cell[][], merges: Merge[], row: number): Cell[] | null {
  const [upper, lower] = [grid[row], grid[row + 1] ?? []];
  const headings = merges.filter(
    ({ top, bottom, left, right }) => top === row && bottom === row && right > left && isWord(upper[left]),
  );
  if (headings.length === 0 || (headings.length === 1 && headings[0].left === 0 && upper.length === 1)) return null;
  const header: Cell[] = [];
  for (let column = 0; column < Math.max(upper.length, lower.length); column++) {
    const [heading, own] = [headings.find((merge) => covers(merge, column)), lower[column]];
    if (!heading) {
      if (!isEmpty(upper[column]) && !isEmpty(own)) return null;
      header.push(upper[column] ?? own ?? null);
      continue;
    }
    if (!isWord(own)) return null;
    const whole = `${upper[heading.left]} ${own}`;
    const standsAlone = isKnown(own) && !isKnown(whole) && lower.indexOf(own) === lower.lastIndexOf(own);
    header.push(standsAlone ? own : whole);
  }
  return header;
}

/** "Time window" over "From" and "To" becomes "Time window From" and "Time window To". */
export function withJoinedHeader(grid: Cell[][], merges: Merge[]): Cell[][] {
  const topRows = Object.keys(grid).slice(0, ROWS_BEFORE_HEADER).map(Number);
  const best = Math.max(0, ...topRows.map((row) => headerLikeness(grid[row])));
  for (const row of topRows) {
    const header = joinedHeader(grid, merges, row);
    if (header && headerLikeness(header) >= best) return Object.assign(grid.slice(), { [row]: [], [row + 1]: header });
  }
  return grid;
}

/**
 * Gives a merged value to each row that it covers, and to each column that has a header of its own. A row that holds
 * nothing else is only the lower half of a tall one, and is not among the sheet's. Returns the merges that were spread.
 */
export function spreadMerges({ rows, headers }: Sheet, grid: Cell[][], merges: Merge[]): Merge[] {
  const cellsAt = new Map(rows.map(({ line, cells }) => [line - 1, cells]));
  return merges.filter(({ top, left, bottom, right }) => {
    if (!cellsAt.has(top) || isEmpty(grid[top][left])) return false;
    const value = cellsAt.get(top)?.[left] ?? null;
    let count = 0;
    for (let row = top; row <= Math.min(bottom, grid.length); row++) {
      const cells = cellsAt.get(row);
      for (let column = left; cells && column <= Math.min(right, headers.length - 1); column++) {
        if (column > left && headers[column] === '') continue;
        cells[column] = value;
        count++;
      }
    }
    return count > 1;
  });
}

function cellName(row: number, column: number): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1)
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  return `${letters}${row + 1}`;
}

/** Such as D2:D3. */
export const mergeName = ({ top, left, bottom, right }: Merge): string =>
  `${cellName(top, left)}:${cellName(bottom, right)}`;
