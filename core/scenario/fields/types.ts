import type { Cell, TableName } from '../types.ts';

export type Language = 'en' | 'fr';

/** The French is model-translated. */
export type Words = Record<Language, string>;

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

export interface Choice {
  value: string | number;
  label: Words;
  /** Other spellings, beside the value and the labels. */
  aliases?: string[];
}

export interface FieldDefinition {
  type: FieldType;
  label: Words;
  help: Words;
  unit?: UnitKind;
  /** What an empty cell means, where that is a value. */
  default?: Cell;
  required?: boolean;
  min?: number;
  max?: number;
  /** More than zero. */
  positive?: boolean;
  choices?: Choice[];
  references?: TableName;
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
}

export type SettingGroup = 'units' | 'goals' | 'roads' | 'outputs' | 'inert';

export interface SettingDefinition extends FieldDefinition {
  group: SettingGroup;
}

export interface Setting extends SettingDefinition {
  name: string;
}

export interface Table {
  name: TableName;
  label: Words;
  /** For one row: "order". */
  rowLabel: Words;
  help: Words;
  geometry: 'point' | 'line' | 'polygon' | null;
  /** Names of files and sheets, beside the name and labels. */
  aliases: string[];
  fields: Field[];
}
