// The corrections while they are fitted, in one vector. The levels overlap, and only a step in all of them at once
// gives each its due: fitted in turn, the widest would keep what one slow street has caused.
import type { Pacer } from '../roads/pacer.ts';
import type { Corrections } from '../scenario/speeds/corrections.ts';
import type { Term } from '../scenario/speeds/format.ts';
import { conjugateGradients } from './conjugate-gradients.ts';
import type { Amounts, DriveTable, Quantity } from './drive-table.ts';

/** In the logarithm of a pace. A longer step would overshoot. */
const LONGEST_STEP = 1;
const NONE = -1;

interface FreeTerm {
  term: Term;
  quantity: Quantity;
  known: Corrections;
  /** Indices into the vector, by key and by place or hour. */
  slots: Map<number, number>;
  slotOf: Int32Array;
}

export class Unknowns {
  private readonly terms: FreeTerm[] = [];
  private readonly restraints: number[] = [];
  /** From what was known. */
  private readonly changes: number[] = [];
  private weights: Float64Array = new Float64Array(0);

  constructor(private readonly table: DriveTable) {}

  /** `keys` is per place or hour. Without a restraint the term stays as it is known. */
  add(term: Term, known: Corrections, keys: (number | null)[], restraint: number | null): void {
    const quantity = term.split('.')[0] as Quantity;
    const slots = new Map<number, number>();
    const slotOf = Int32Array.from(keys, (key, at) => {
      if (key === null) return NONE;
      const { value = 0, weight = 0 } = known.get(key) ?? {};
      this.table.sums[quantity][at] += value;
      if (restraint !== null && !slots.has(key)) {
        slots.set(key, this.changes.push(0) - 1);
        this.restraints.push(restraint + weight);
      }
      return slots.get(key) ?? NONE;
    });
    if (restraint !== null) this.terms.push({ term, quantity, known, slots, slotOf });
  }

  private gather(amounts: Amounts): Float64Array {
    const vector = new Float64Array(this.changes.length);
    for (const { quantity, slotOf } of this.terms) {
      const values = amounts[quantity];
      for (let at = 0; at < slotOf.length; at++) if (slotOf[at] !== NONE) vector[slotOf[at]] += values[at];
    }
    return vector;
  }

  private scatter(vector: Float64Array, amounts = this.table.zeros()): Amounts {
    for (const { quantity, slotOf } of this.terms) {
      const values = amounts[quantity];
      for (let at = 0; at < slotOf.length; at++) if (slotOf[at] !== NONE) values[at] += vector[slotOf[at]];
    }
    return amounts;
  }

  /** One step of Fisher's scoring. */
  async improve(pacer: Pacer): Promise<void> {
    const { restraints, changes } = this;
    const { gradient, weights, curvature } = this.table.slopes();
    this.weights = this.gather(weights);
    const step = await conjugateGradients(
      (vector) => this.gather(curvature(this.scatter(vector))).map((value, at) => value + restraints[at] * vector[at]),
      this.gather(gradient).map((value, at) => value - restraints[at] * changes[at]),
      this.weights.map((weight, at) => weight + restraints[at]),
      pacer,
    );
    const length = this.scatter(step).pace.reduce((most, change) => Math.max(most, Math.abs(change)), LONGEST_STEP);
    for (let at = 0; at < step.length; at++) {
      step[at] *= LONGEST_STEP / length;
      changes[at] += step[at];
    }
    this.scatter(step, this.table.sums);
  }

  results(): [Term, Corrections][] {
    return this.terms.map(({ term, known, slots }) => {
      const corrections = new Map(known);
      for (const [key, slot] of slots) {
        const { value = 0, weight = 0 } = known.get(key) ?? {};
        if (this.weights[slot] >= 1)
          corrections.set(key, { value: value + this.changes[slot], weight: weight + this.weights[slot] });
      }
      return [term, corrections];
    });
  }
}
