// Computes rows of one table. The router's own thread and its helpers all run this.

import { type RoadsKernel, wordsAt } from '../../kernel/roads.ts';
import { withClass } from '../../scenario/leg-class.ts';
import { beats, CENTIMETRES_PER_METRE, type Cost, INFINITE, WORDS_PER_COST } from '../graph/cost.ts';
import { directCost, type Stand } from '../stops/sites.ts';
import { type Matrix, NO_WAY } from '../travel.ts';

export const LANES = 16;
export const METRES_PER_STEP = 0.1;
const CENTIMETRES_PER_STEP = METRES_PER_STEP * CENTIMETRES_PER_METRE;

/** What a table needs beside the kernel's selection. */
export interface TableSpec {
  origins: Stand[][];
  targets: Stand[][];
  /** The legs run from the targets to the origins. */
  backwards: boolean;
  /** Each time then carries its leg's class of congestion. */
  inTraffic: boolean;
  /** Where only part of the region is loaded: the weight between each origin, and each target, and the border. */
  border: { origins: Int32Array; targets: Int32Array } | null;
}

export interface Rows extends Matrix {
  /** False if some leg might be better by streets that are not loaded. */
  proved: boolean;
}

function isProved(weights: Int32Array, toBorder: number, fromBorder: Int32Array): boolean {
  if (toBorder >= INFINITE) return true;
  for (let target = 0; target < fromBorder.length; target++) {
    const least = Math.min(INFINITE, toBorder + fromBorder[target]);
    if (weights[target] >= least && weights[target] > 0 && fromBorder[target] < INFINITE) return false;
  }
  return true;
}

/** For up to LANES origins, the weights of all targets, and so on for each figure of a cost. Not to be kept. */
export type RowSource = (first: number, count: number) => Int32Array[];

export function sweepsOf(kernel: RoadsKernel, selection: number, { targets, inTraffic }: TableSpec): RowSource {
  const output = kernel.beginSweeps({ table: selection, hasTraffic: inTraffic });
  const words = WORDS_PER_COST * targets.length;
  return (first, count) => {
    kernel.sweep({ firstOrigin: first, count });
    return Array.from({ length: count }, (_, lane) =>
      wordsAt(kernel, { address: output + 4 * words * lane, length: words }),
    );
  };
}

function costAt(row: Int32Array, size: number, target: number): Cost {
  return {
    weight: row[target],
    ticks: row[size + target],
    centimetres: row[2 * size + target],
    congestible: row[3 * size + target],
  };
}

export class Sweeper {
  private readonly targetsOnHalf = new Map<number, { target: number; stand: Stand }[]>();

  constructor(
    private readonly source: RowSource,
    private readonly spec: TableSpec,
  ) {
    for (const stand of spec.origins.flat()) this.targetsOnHalf.set(stand.half, []);
    spec.targets.forEach((stands, target) => {
      for (const stand of stands) this.targetsOnHalf.get(stand.half)?.push({ target, stand });
    });
  }

  /** As the source gives them, but complete. */
  sweep(first: number, count: number): Int32Array[] {
    const rows = this.source(first, count);
    for (const [lane, row] of rows.entries()) {
      for (const stand of this.spec.origins[first + lane]) this.addDirectLegs(stand, row);
    }
    return rows;
  }

  /** The hierarchy knows only legs that make a turn. */
  private addDirectLegs(own: Stand, row: Int32Array): void {
    const size = this.spec.targets.length;
    for (const { target, stand } of this.targetsOnHalf.get(own.half) ?? []) {
      const cost = this.spec.backwards ? directCost(stand, own) : directCost(own, stand);
      if (!cost || !beats(cost, costAt(row, size, target))) continue;
      row[target] = cost.weight;
      row[size + target] = cost.ticks;
      row[2 * size + target] = cost.centimetres;
      row[3 * size + target] = cost.congestible;
    }
  }

  /** Fills `into`, or else new arrays. */
  rows(first: number, count: number, into?: Matrix): Rows {
    const { targets, border, inTraffic } = this.spec;
    const size = targets.length;
    const { times, distances } = into ?? {
      times: new Int32Array(count * size),
      distances: new Int32Array(count * size),
    };
    let proved = true;
    for (let done = 0; done < count; done += LANES) {
      for (const [lane, row] of this.sweep(first + done, Math.min(LANES, count - done)).entries()) {
        if (border) proved &&= isProved(row, border.origins[first + done + lane], border.targets);
        if (inTraffic) classifyRow(row, size);
        convertRow(row, size, times, distances, (done + lane) * size);
      }
    }
    return { times, distances, proved };
  }
}

function classifyRow(row: Int32Array, size: number): void {
  for (let cell = size; cell < 2 * size; cell++) row[cell] = withClass(row[cell], row[cell + 2 * size]);
}

function convertRow(row: Int32Array, size: number, times: Int32Array, distances: Int32Array, start: number): void {
  for (let target = 0; target < size; target++) {
    const ticks = row[size + target];
    const centimetres = row[2 * size + target];
    const isWay = row[target] < INFINITE && ticks < NO_WAY && centimetres < INFINITE;
    times[start + target] = isWay ? ticks : NO_WAY;
    distances[start + target] = isWay ? (centimetres + CENTIMETRES_PER_STEP / 2) / CENTIMETRES_PER_STEP : NO_WAY;
  }
}
