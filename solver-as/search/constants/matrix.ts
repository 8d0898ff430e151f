import { Flat, Ints, reserve } from '../../common/arrays';
import { nodeCount } from '../model/problem';
import { Steps, Ticks } from '../model/units';

/** The legs of one travel mode. One node more than the problem's stands for an open start or end; its legs are 0. */
@unmanaged
export class Matrix {
  width: i32;
  times: Ints;
  /** Left out where distance does not matter or is in proportion to time, which halves what the cache must hold. */
  steps: Ints;
  hasSteps: bool;
  stepsPerTick: f64;
  /** The way in can then be read from the same row as the way out. */
  symmetric: bool;
  /** The legs into node `n` begin at element `n * intoStep` of these, and lie `intoStride` bytes apart. */
  timesInto: Ints;
  stepsInto: Ints;
  intoStep: i32;
  intoStride: u32;

  @inline
  time(from: i32, to: i32): Ticks {
    return this.times[from * this.width + to];
  }

  @inline
  distance(from: i32, to: i32): Steps {
    const leg = from * this.width + to;
    return this.hasSteps ? this.steps[leg] : i32(nearest(f64(this.times[leg]) * this.stepsPerTick));
  }
}

/** Whole matrices are walked in squares of this side, so that the columns stay in cache. */
const SIDE = 64;
const MOST_LEGS_TO_COPY = 2500 * 2500;

export let matrices = changetype<Flat<Matrix>>(0);
export let modeCount = 0;
export let hasMissingLegs = false;

export function openNode(): i32 {
  return nodeCount;
}

export function beginMatrices(modes: i32): void {
  matrices = Flat.of<Matrix>(modes);
  modeCount = modes;
}

/** `stepsPerTick` is negative where distances need an array of their own. */
export function addMatrix(mode: i32, stepsPerTick: f64): void {
  const matrix = changetype<Matrix>(reserve(offsetof<Matrix>()));
  matrix.width = nodeCount + 1;
  matrix.hasSteps = stepsPerTick < 0;
  matrix.stepsPerTick = max(0, stepsPerTick);
  matrix.times = Flat.of<i32>(matrix.width * matrix.width);
  if (matrix.hasSteps) matrix.steps = Flat.of<i32>(matrix.width * matrix.width);
  matrices[mode] = matrix;
}

export function timesAddress(mode: i32): usize {
  return matrices[mode].times.address(0);
}

export function stepsAddress(mode: i32): usize {
  return matrices[mode].steps.address(0);
}

function isSymmetric(legs: Ints, width: i32): bool {
  for (let top = 0; top < width; top += SIDE) {
    for (let left = 0; left <= top; left += SIDE) {
      for (let from = top; from < min(width, top + SIDE); from++) {
        for (let to = left; to < min(from, left + SIDE); to++) {
          if (legs[from * width + to] !== legs[to * width + from]) return false;
        }
      }
    }
  }
  return true;
}

function transposed(legs: Ints, width: i32): Ints {
  const copy = Flat.of<i32>(width * width);
  for (let left = 0; left < width; left += SIDE) {
    for (let from = 0; from < width; from++) {
      for (let to = left; to < min(width, left + SIDE); to++) copy[to * width + from] = legs[from * width + to];
    }
  }
  return copy;
}

/** Reading down a column misses the cache at every leg, so a matrix that is small enough is kept both ways round. */
function layOutWaysIn(matrix: Matrix): void {
  const copies = !matrix.symmetric && matrix.width * matrix.width * modeCount <= MOST_LEGS_TO_COPY;
  const byRow = matrix.symmetric || copies;
  matrix.timesInto = copies ? transposed(matrix.times, matrix.width) : matrix.times;
  matrix.stepsInto = copies && matrix.hasSteps ? transposed(matrix.steps, matrix.width) : matrix.steps;
  matrix.intoStep = byRow ? matrix.width : 1;
  matrix.intoStride = byRow ? 4 : matrix.width * 4;
}

/** Once the host has written the legs. */
export function finishMatrix(mode: i32, missingLegs: bool): void {
  const matrix = matrices[mode];
  matrix.symmetric =
    isSymmetric(matrix.times, matrix.width) && (!matrix.hasSteps || isSymmetric(matrix.steps, matrix.width));
  layOutWaysIn(matrix);
  hasMissingLegs = hasMissingLegs || missingLegs;
}
