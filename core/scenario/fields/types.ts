import type { Label } from '../../i18n/labels.ts';
import type { Language } from '../../i18n/languages.ts';
import type { Cell, TableName } from '../types.ts';

export type FieldType =
  | 'text'
  | 'number'
  | 'integer'
  /** A clock time, or a date and time. */
  | 'time'
  | 'date'
  /** Space-separated amounts, one per dimension. */
  | 'amounts'
  /** Space-separated words. */
  | 'names'
  | 'choice'
  /** Yes or no: 1 and 0 in a table, true and false in a setting. */
  | 'flag'
  /** The Name of a row of the table in `references`. */
  | 'reference'
  /** A stock mode's name, or a travel mode JSON. */
  | 'travelMode'
  /** A setting with a shape of its own. */
  | 'json';

/** `duration` and `distance` are in the scenario's `time_units` and `distance_units`. */
export type UnitKind =
  'duration' | 'distance' | 'money' | 'moneyPerDuration' | 'moneyPerDistance' | 'degrees' | 'impedance' | 'factor';

export interface ChoiceDefinition {
  value: string | number;
  /** Other spellings, beside the value and the labels. */
  aliases?: string[];
}

export interface Choice extends ChoiceDefinition {
  label: Label;
}

/** Its label and help are in the catalogues; see `words.ts`. */
export interface FieldDefinition {
  type: FieldType;
  unit?: UnitKind;
  /** What an empty cell means, where that is a value. */
  default?: Cell;
  required?: boolean;
  min?: number;
  max?: number;
  /** More than zero. */
  positive?: boolean;
  choices?: ChoiceDefinition[];
  references?: TableName;
  /** For a text that holds Names of this table's rows, parted by semicolons. */
  lists?: TableName;
  /** The service's newer and older names for it, which every format accepts. */
  otherNames?: string[];
  /** The stem of the service's numbered columns: `Capacity` for Capacity_1 to Capacity_9. */
  numbered?: string;
  /** Spreadsheet headers, beside the names and labels. Case, accents and punctuation do not count. */
  aliases?: string[];
  /** Shown at once; the others are folded away. */
  common?: boolean;
  /** Not in the retired service. */
  added?: boolean;
}

export interface Field extends FieldDefinition {
  name: string;
  label: Label;
  help(language: Language): string;
  choices?: Choice[];
}

export type SettingGroup = 'units' | 'goals' | 'roads' | 'outputs' | 'inert';

export interface SettingDefinition extends FieldDefinition {
  group: SettingGroup;
}

export interface Setting extends Field {
  group: SettingGroup;
}

export interface Table {
  name: TableName;
  label: Label;
  /** For one row: "order". */
  rowLabel: Label;
  help(language: Language): string;
  geometry: 'point' | 'line' | 'polygon' | null;
  /** Names of files and sheets, beside the name and labels. */
  aliases: string[];
  fields: Field[];
}
