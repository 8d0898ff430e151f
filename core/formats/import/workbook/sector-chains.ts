// The container of an .xls keeps its parts in chains of sectors. The library would follow one that loops for ever.
const SECTOR_SHIFT_AT = 30;
const MORE_TABLES_AT = 68;
const TABLES = { at: 76, count: 109 };

/** For each sector, the next of its chain; a negative number ends one. */
function nextSectors(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = 2 ** view.getUint16(SECTOR_SHIFT_AT, true);
  if (size !== 512 && size !== 4096) throw new RangeError('Not a size of sector');
  const sectorCount = Math.ceil(bytes.length / size);
  const numbersAt = (at: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) =>
      at + 4 * index + 4 <= bytes.length ? view.getInt32(at + 4 * index, true) : -1,
    );
  const numbersOf = (sector: number): number[] => numbersAt((sector + 1) * size, size / 4);
  const tablesNeeded = Math.ceil(sectorCount / (size / 4));
  const tables = numbersAt(TABLES.at, TABLES.count);
  for (let [more] = numbersAt(MORE_TABLES_AT, 1); more >= 0 && tables.length < tablesNeeded; more = tables.pop() ?? -1)
    tables.push(...numbersOf(more));
  return tables
    .filter((sector) => sector >= 0)
    .slice(0, tablesNeeded)
    .flatMap(numbersOf)
    .slice(0, sectorCount - 1);
}

export function hasLoopingChain(bytes: Uint8Array): boolean {
  const next = nextSectors(bytes);
  const reachedFrom = new Map<number, number>();
  return next.some((_, start) => {
    let sector = start;
    for (; sector >= 0 && sector < next.length && !reachedFrom.has(sector); sector = next[sector])
      reachedFrom.set(sector, start);
    return reachedFrom.get(sector) === start;
  });
}
