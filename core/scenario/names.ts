import type { Cell } from './types.ts';

/** Names of rows match without regard to case, to spacing, or to the style of their apostrophes. */
export function nameKey(name: Cell | undefined): string {
  return String(name ?? '')
    .trim()
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'")
    .normalize('NFC')
    .toLowerCase();
}

/** For headers, keys and choices: only letters and digits count, without case or accents. */
export function looseKey(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  const rows = Array.from({ length: from.length + 1 }, (_, row) => [row]);
  rows[0] = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    for (let column = 1; column <= to.length; column++) {
      const changed = rows[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1] && row > 1 && column > 1;
      const direct = Math.min(changed, rows[row - 1][column] + 1, rows[row][column - 1] + 1);
      rows[row][column] = swapped ? Math.min(direct, rows[row - 2][column - 2] + 1) : direct;
    }
  }
  return rows[from.length][to.length];
}

const LONGEST_COMPARED = 64;

/** The candidate that `text` is most likely a slip for, if any is near. */
export function closestName(text: string, candidates: Iterable<string>): string | null {
  const key = looseKey(text);
  if (key.length > LONGEST_COMPARED) return null;
  let closest: string | null = null;
  let least = Math.min(3, Math.floor(key.length / 4)) + 1;
  for (const candidate of candidates) {
    const other = looseKey(candidate);
    if (Math.abs(other.length - key.length) >= least) continue;
    const distance = editDistance(key, other);
    if (distance < least) [closest, least] = [candidate, distance];
  }
  return closest;
}

/** The names in a cell that lists rows. */
export function listedNames(cell: unknown): string[] {
  return String(cell ?? '')
    .split(';')
    .map((name) => name.trim())
    .filter(Boolean);
}
