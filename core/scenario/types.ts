import type { Geometry } from '../geo/types.ts';
import type { Plan, Progress } from './plan.ts';

/** Links number rows table after table, so a new table goes last. */
export const TABLE_NAMES = [
  'orders',
  'depots',
  'routes',
  'breaks',
  'route_renewals',
  'order_pairs',
  'route_zones',
  'point_barriers',
  'line_barriers',
  'polygon_barriers',
  'order_relations',
] as const;

export type TableName = (typeof TABLE_NAMES)[number];

export type Cell = string | number | boolean | null;
export type Json = Cell | Json[] | { [key: string]: Json };

/** Stays with a row through edits and renames. Unique within a scenario. */
export type RowId = string;

/**
 * Known fields stand under their canonical names, in the scenario's units; the user's own columns stand under theirs.
 * Times are "HH:MM[:SS]" or "YYYY-MM-DDTHH:MM[:SS]" readings. A value that cannot be read stays as it was typed, so
 * that it can be mended in place.
 */
export interface Row {
  id: RowId;
  geometry: Geometry | null;
  attributes: Record<string, Cell>;
}

/** Rows over the depots and then the orders. `null` (NaN in a typed array) is no way. */
export interface GivenMatrix {
  times: ArrayLike<number | null>[];
  distances: ArrayLike<number | null>[];
}

/** What the dispatcher edits and saves. It is plain data, and it may hold faults. */
export interface Scenario {
  name: string;
  /** The id of the region whose streets it uses. */
  region: string | null;
  tables: Record<TableName, Row[]>;
  /** Only the settings that were given, under their canonical keys. */
  settings: Record<string, Json>;
  travelMatrix: GivenMatrix | null;
  plan: Plan | null;
  /** A locked order stays on its route, in sequence with the other locked ones. A locked route does not change. */
  locks: { orders: RowId[]; routes: RowId[] };
  /** Set once the day is under way. */
  progress: Progress | null;
  /** Drivers' marks on their way through a file or a link. The library keeps a day's marks beside its scenario. */
  marks?: { orderId: RowId; state: 'done' | 'failed' | 'open' }[];
}

/** Something wrong or suspicious in the input. */
export interface Fault {
  severity: 'error' | 'warning';
  /** Stable, so that the app can word it in its own language from `values`. */
  code: string;
  table?: TableName;
  rowId?: RowId;
  /** From 1. */
  rowNumber?: number;
  rowName?: string;
  /** A field, or a setting when there is no table. */
  field?: string;
  values?: Record<string, string | number>;
  /** A whole English sentence that names the table, row, field, value and what is expected. */
  message: string;
}
