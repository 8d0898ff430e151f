// The matrix's helper in another thread. It is sent the part of the hierarchy that a table needs, and sweeps it.
import { adoptSelection, startRoadsKernel } from '../kernel/roads.ts';
import { type Rows, Sweeper, sweepsOf, type TableSpec } from './matrix/sweeper.ts';

export interface MatrixHelper {
  load(selection: Int32Array, spec: TableSpec): Promise<void>;
  rows(first: number, count: number): Promise<Rows>;
  /** Frees the table's memory. */
  unload(): Promise<void>;
}

async function startSweeper(selection: Int32Array, spec: TableSpec): Promise<Sweeper> {
  const kernel = await startRoadsKernel();
  return new Sweeper(sweepsOf(kernel, adoptSelection(kernel, selection), spec), spec);
}

export function createMatrixHelper(): MatrixHelper {
  let sweeper: Promise<Sweeper> | null = null;
  return {
    async load(selection, spec) {
      sweeper = startSweeper(selection, spec);
      await sweeper;
    },
    async rows(first, count) {
      if (!sweeper) throw new Error('The matrix helper was asked for rows before it had a table.');
      return (await sweeper).rows(first, count);
    },
    async unload() {
      sweeper = null;
    },
  };
}
