// The limits on a route as a whole, each described once. Compiling, positions, reasons, fixes, re-planning and the
// hand-over to the kernel read this table. The audit and the oracle do not: they check it.
import type { FieldName } from './fields/index.ts';

/** A `Vehicle` holds a duration in ticks and a distance in metres. */
export type LimitUnit = 'count' | 'duration' | 'distance';

interface Description {
  /** Its property of a `Vehicle`, which is Infinity where there is no limit. */
  key: string;
  /** The cell that sets it, and that a fix raises. */
  field: FieldName<'routes'>;
  unit: LimitUnit;
  /** The violated-constraint code, by which the kernel knows it too. */
  code: number;
  /** Its name in `Rule`, and in the catalogues, which hold its wording and remedy under `core.reasons`. */
  name: string;
  /** The one of a route's `Totals` that it bounds, which also says how much of it a day under way has used. */
  total: string;
}

export const ROUTE_LIMITS = [
  {
    key: 'maxOrders',
    field: 'MaxOrderCount',
    unit: 'count',
    code: 0,
    name: 'orderCount',
    total: 'orderCount',
  },
  {
    key: 'maxTotalTime',
    field: 'MaxTotalTime',
    unit: 'duration',
    code: 2,
    name: 'totalTime',
    total: 'totalSeconds',
  },
  {
    key: 'maxTravelTime',
    field: 'MaxTotalTravelTime',
    unit: 'duration',
    code: 3,
    name: 'travelTime',
    total: 'travelSeconds',
  },
  {
    key: 'maxMetres',
    field: 'MaxTotalDistance',
    unit: 'distance',
    code: 4,
    name: 'distance',
    total: 'metres',
  },
] as const satisfies Description[];

export type RouteLimit = (typeof ROUTE_LIMITS)[number];

/** The limits of one vehicle. */
export type RouteLimits = Record<RouteLimit['key'], number>;

export function mapLimits(amountOf: (limit: RouteLimit) => number): RouteLimits {
  return Object.fromEntries(ROUTE_LIMITS.map((limit) => [limit.key, amountOf(limit)])) as RouteLimits;
}

export function limitSetBy(field: string): RouteLimit | undefined {
  return ROUTE_LIMITS.find((limit) => limit.field === field);
}
