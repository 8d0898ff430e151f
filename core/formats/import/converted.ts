// A sheet on its way into the scenario.
import type { Fault, Json } from '../../scenario/types.ts';
import type { ImportedRow } from './convert.ts';
import type { MergeMode } from './merge.ts';
import type { Answers, Question, Sheet, Target } from './types.ts';

/** How one sheet is to be read. */
export interface SheetChoice {
  sheet: Sheet;
  targets: Target[];
  answers: Answers;
  mode: MergeMode;
}

export interface ConvertedSheet extends SheetChoice {
  rows: ImportedRow[];
  questions: Question[];
  /** Of one that a step has appended: the index of the sheet whose lines and columns its rows come from. */
  source?: number;
}

export interface Converted {
  sheets: ConvertedSheet[];
  settings: Record<string, Json>;
  faults: Fault[];
}
