// A sheet on its way into the scenario.
import type { TwinChoice } from '../../days/twins.ts';
import type { Fault, Json, Row, RowId } from '../../scenario/types.ts';
import type { Contents } from './columns/contents.ts';
import type { ConvertOptions, ImportedRow } from './convert.ts';
import type { MergeMode } from './merge.ts';
import type { Answers, Question, Sheet, Target } from './types.ts';

/** How one sheet is to be read. */
export interface SheetChoice {
  sheet: Sheet;
  targets: Target[];
  /** The columns whose targets the user has chosen, which are not asked about. */
  confirmed?: number[];
  answers: Answers;
  mode: MergeMode;
  twins?: TwinChoice;
}

export interface ConvertedSheet extends SheetChoice {
  rows: ImportedRow[];
  questions: Question[];
  /** Those it was converted with, for a step that reads more of it. */
  options?: ConvertOptions;
  /** Of one that a step has appended: the index of the sheet whose lines and columns its rows come from. */
  source?: number;
}

/** A question about one column, which a target answers. */
export interface ColumnDoubt {
  sheet: number;
  column: number;
  /** Not used; the other half of a pair; which load it is; whether it is the scenario's unnamed load; in which unit. */
  kind: 'unused' | 'half' | 'load' | 'slot' | 'unit';
  holds?: Contents;
  example: string;
  /** The half that is read, the loads in question, or the unit that was taken. */
  other: string;
  /** The likeliest first. */
  options: Target[];
}

export interface Converted {
  doubts: ColumnDoubt[];
  sheets: ConvertedSheet[];
  settings: Record<string, Json>;
  faults: Fault[];
  /** Cells of the scenario's own rows that change with the import. */
  amended?: Map<RowId, Row['attributes']>;
  /** The names of depots that rows of stops mark as where routes start or end. */
  depotEnds?: { start?: string[]; end?: string[] };
}
