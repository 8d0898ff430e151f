import { faultCause } from '../../core/scenario/fault-text.ts';
import type { Fault, RowId } from '../../core/scenario/types.ts';
import type { Language } from '../i18n/language.ts';
import { useSolution } from '../store/index.ts';

export type FaultsByRow = ReadonlyMap<RowId, Fault[]>;

const indexes = new WeakMap<Fault[], FaultsByRow>();
const NONE: FaultsByRow = new Map();

function indexFaults(faults: Fault[]): FaultsByRow {
  if (faults.length === 0) return NONE;
  const known = indexes.get(faults);
  if (known) return known;
  const index = new Map<RowId, Fault[]>();
  for (const fault of faults) if (fault.rowId) index.set(fault.rowId, [...(index.get(fault.rowId) ?? []), fault]);
  indexes.set(faults, index);
  return index;
}

export function useFaultsByRow(): FaultsByRow {
  return useSolution(({ faults }) => indexFaults(faults));
}

export interface FaultNotes {
  error?: string;
  warning?: string;
}

/** The causes among `faults` that concern one field, as a control takes them. */
export function faultNotes(faults: Fault[] | undefined, field: string, language: Language): FaultNotes {
  const notes: FaultNotes = {};
  for (const fault of faults ?? []) {
    if (fault.field !== field) continue;
    notes[fault.severity] = [notes[fault.severity], faultCause(fault, language)].join(' ').trim();
  }
  return notes;
}
