import type { Geometry } from '../../geo/types.ts';
import type { Cell, Fault, TableName } from '../../scenario/types.ts';
import type { DecimalMark } from '../../scenario/values/numbers.ts';
import type { DateOrder } from '../../scenario/values/times.ts';
import type { ReadResult } from '../service/read.ts';
import type { PeriodHours } from './hours/types.ts';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** A decoded file, or what was pasted. */
export interface InputText {
  name: string;
  text: string;
}

export interface SheetRow {
  /** As a spreadsheet numbers it, from 1, with the title and header. */
  line: number;
  cells: Cell[];
  /** The file's own cells, where the user has typed over some. */
  written?: Cell[];
  /** From a format that keeps geometry apart from its columns. */
  geometry?: Geometry | null;
}

/** Tables of the service that end up inside other tables or in the settings. */
export type SideTable = 'settings' | 'attribute_parameter_values' | 'order_specialties' | 'route_specialties';

export type SheetRole = TableName | SideTable;

/** Any table of any file, before its columns have a meaning. */
export interface Sheet {
  /** For people: the file, and in a workbook the sheet. */
  label: string;
  /** `null` where neither its name nor its columns say what it holds. */
  role: SheetRole | null;
  /** Empty for a column that has none. */
  headers: string[];
  rows: SheetRow[];
  /** The line of a last row of totals, which is not among the rows. */
  totalLine?: number;
  /** Of a text file. */
  separator?: string;
  /** Of a text file: cells beyond this many lie past the end of its header. */
  headerWidth?: number;
  /** Warnings on what its reader passed over or guessed. */
  notes?: Fault[];
  /** Of a workbook: the cells' texts that are formulas saved without a result. */
  formulas?: ReadonlySet<string>;
}

/** Tables, or a whole scenario that can also be taken as tables. */
export type FileContents = Sheet[] | { whole: ReadResult; sheets(): Sheet[] };

/** Columns that are not simply a field. Address columns, `day` and `status` are also kept as the user's own. */
export const SPECIAL_TARGETS = [
  'longitude',
  'latitude',
  'coordinates',
  'shape',
  'address',
  'houseNumber',
  'postcode',
  'city',
  'window',
  'day',
  'depot',
  'kind',
  'status',
  'pickupAddress',
  'pickupHouseNumber',
  'pickupPostcode',
  'pickupCity',
  'pickupLongitude',
  'pickupLatitude',
  'pickupCoordinates',
  'pickupWindow',
  'pickupFrom',
  'pickupUntil',
  'pickupService',
  'maxRide',
  'startAddress',
  'startLongitude',
  'startLatitude',
  'startCoordinates',
  'endAddress',
  'endLongitude',
  'endLatitude',
  'endCoordinates',
  'own',
  'ignore',
] as const;

export type SpecialTarget = (typeof SPECIAL_TARGETS)[number];

/** What a column is read as: a special target, a field, or one load of a field: "Capacities:pallets", "Capacities.2". */
export type Target = SpecialTarget | (string & {});

/** What the user has said about the things that a file can leave open. */
export interface Answers {
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  coordinates?: 'as-written' | 'swapped';
  periods?: PeriodHours;
  /** Of several: the one to plan, or `each`, `week` or `together`. */
  day?: string;
  /** Of several, for routes that name none. */
  depot?: string;
  /** Of the stops that are called like a depot: the one that is, or `all` or `none`. */
  depotRow?: string;
}

export interface Question {
  about: keyof Answers;
  /** The first value that raises it. */
  example: string;
  line: number;
  column: number | null;
  /** For its wording, beside the example. */
  values?: Record<string, string | number>;
}

/** A file that cannot be read at all. */
export class ImportError extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults.map((fault) => fault.message).join('\n'));
  }
}
