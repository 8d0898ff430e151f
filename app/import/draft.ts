// Everything that follows from the user's choices: rows, points, faults, and what is still open.
import { assemble, type Converted, type SheetFault, traceFaults } from '../../core/formats/import/assemble.ts';
import type { AddressCase } from '../../core/formats/import/places/place-rows.ts';
import type { Fault, Scenario } from '../../core/scenario/types.ts';
import type { Recognised } from '../customers/use-recognition.ts';

export interface Draft {
  converted: Converted;
  cases: AddressCase[];
  recognised: Recognised;
  /** Of single rows; addresses that were not found are among the cases instead. */
  faults: SheetFault[];
  /** Of whole sheets and tables. */
  notes: Fault[];
  /** From 0 to 1 while addresses are being looked up. */
  locating: number | null;
  locatingFailure: string | null;
}

/** The faults of the whole scenario that an import can cause. The others are for the tables to show. */
const CAUSED_BY_IMPORT = new Set([
  'too-many-rows',
  'too-many-barriers',
  'misspelt-field',
  'unknown-setting',
  'matrix-size',
  'windows-before-start',
]);

export function checkRows(base: Scenario, converted: Converted): Pick<Draft, 'converted' | 'faults' | 'notes'> {
  const assembled = assemble(base, converted);
  const { traced, others } = traceFaults(assembled, converted.sheets);
  const faults = traced.filter(({ fault }) => fault.code !== 'address-not-found' && fault.code !== 'place-doubtful');
  return {
    converted,
    faults,
    notes: [...assembled.faults, ...others.filter(({ code }) => CAUSED_BY_IMPORT.has(code))],
  };
}
