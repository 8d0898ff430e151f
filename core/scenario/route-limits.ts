// The limits on a route as a whole, each described once. Compiling, positions, reasons, fixes, re-planning and the
// hand-over to the kernel read this table. The audit and the oracle do not: they check it.
import type { FieldName } from './fields/index.ts';

/** What a route, or the part of it that has been driven, adds up to. Times are in ticks. */
export interface RouteUsage {
  orders: number;
  totalTime: number;
  travelTime: number;
  metres: number;
}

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
  /** How much of it is used up. More of any figure of `usage` must never give less. */
  used(usage: RouteUsage): number;
}

export const ROUTE_LIMITS = [
  {
    key: 'maxOrders',
    field: 'MaxOrderCount',
    unit: 'count',
    code: 0,
    name: 'orderCount',
    used: ({ orders }) => orders,
  },
  {
    key: 'maxTotalTime',
    field: 'MaxTotalTime',
    unit: 'duration',
    code: 2,
    name: 'totalTime',
    used: ({ totalTime }) => totalTime,
  },
  {
    key: 'maxTravelTime',
    field: 'MaxTotalTravelTime',
    unit: 'duration',
    code: 3,
    name: 'travelTime',
    used: ({ travelTime }) => travelTime,
  },
  {
    key: 'maxMetres',
    field: 'MaxTotalDistance',
    unit: 'distance',
    code: 4,
    name: 'distance',
    used: ({ metres }) => metres,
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
