import type { Pacer } from '../roads/pacer.ts';

const MOST_STEPS = 60;
/** Of the first residual, squared. */
const TOLERANCE = 1e-7;

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

/** Solves `times(x) = target` for a positive definite `times`, whose diagonal is about `diagonal`. */
export async function conjugateGradients(
  times: (vector: Float64Array) => Float64Array,
  target: Float64Array,
  diagonal: Float64Array,
  pacer: Pacer,
): Promise<Float64Array> {
  const [solution, residual] = [new Float64Array(target.length), target.slice()];
  const scaled = residual.map((value, at) => value / diagonal[at]);
  const direction = scaled.slice();
  const first = dot(residual, scaled);
  for (let step = 0, size = first; step < MOST_STEPS && size > TOLERANCE * first; step++) {
    const image = times(direction);
    const length = size / dot(direction, image);
    for (let at = 0; at < solution.length; at++) {
      solution[at] += length * direction[at];
      residual[at] -= length * image[at];
      scaled[at] = residual[at] / diagonal[at];
    }
    const before = size;
    size = dot(residual, scaled);
    for (let at = 0; at < solution.length; at++) direction[at] = scaled[at] + (size / before) * direction[at];
    await pacer.pause();
  }
  return solution;
}
