// Blocks are runs of varints, column after column, which compress far better than rows do.
import type { PbfReader, PbfWriter } from 'pbf';

export function writeList<Item>(pbf: PbfWriter, items: readonly Item[], writeItem: (item: Item) => void): void {
  pbf.writeVarint(items.length);
  for (const item of items) writeItem(item);
}

function readCount(pbf: PbfReader): number {
  const count = pbf.readVarint();
  if (!(count <= pbf.length - pbf.pos)) throw new RangeError('A list runs past its block');
  return count;
}

export function readList<Item>(pbf: PbfReader, readItem: () => Item): Item[] {
  return Array.from({ length: readCount(pbf) }, readItem);
}

/** A count, then each value less the one before. */
export function writeDeltas(pbf: PbfWriter, values: ArrayLike<number>): void {
  pbf.writeVarint(values.length);
  for (let index = 0; index < values.length; index++)
    pbf.writeSVarint(values[index] - (index > 0 ? values[index - 1] : 0));
}

export function readDeltas(pbf: PbfReader): Int32Array {
  const values = new Int32Array(readCount(pbf));
  for (let index = 0, value = 0; index < values.length; index++) {
    value += pbf.readSVarint();
    values[index] = value;
  }
  return values;
}

/** Numbers distinct strings in the order of their first use. */
export class StringTable {
  readonly strings: string[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(text: string): number {
    let index = this.indices.get(text);
    if (index === undefined) {
      index = this.strings.push(text) - 1;
      this.indices.set(text, index);
    }
    return index;
  }
}
