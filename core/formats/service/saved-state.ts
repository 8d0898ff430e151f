// The `tournee` part of a saved scenario. It may come from a link, so each piece is checked before it is trusted.

import * as v from 'valibot';
import { makeFault } from '../../scenario/faults/index.ts';
import type { Plan, Progress } from '../../scenario/plan.ts';
import { dayMarkOf } from '../../scenario/route-ids.ts';
import type { Fault, Scenario } from '../../scenario/types.ts';
import { asText, isObject } from '../../scenario/values/json.ts';
import { driverMark, finite, firstPlan, instant, position, sign, timeZone } from '../schemas.ts';

export const SCENARIO_FORMAT_VERSION = 2;

/** Of its file and its link. Version 2, which earlier releases refuse, is only for what they would get wrong. */
export function scenarioVersion({ plan, progress, marks }: Scenario): number {
  const { untouched, starts, breakdowns, mayReload } = progress ?? {};
  if (marks?.length || untouched || starts || breakdowns || mayReload) return SCENARIO_FORMAT_VERSION;
  const visits = [
    ...(plan?.routes ?? []).flatMap((route) => route.visits),
    ...(progress?.routes ?? []).flatMap((route) => route.stops),
  ];
  const hasDays = plan?.routes.some(({ routeId }) => dayMarkOf(routeId) !== null);
  return hasDays || visits.some(({ share }) => share !== undefined) ? SCENARIO_FORMAT_VERSION : 1;
}

export type SavedState = Pick<Scenario, 'name' | 'region' | 'plan' | 'locks' | 'progress' | 'marks'>;

const visit = v.object({
  kind: v.picklist(['order', 'renewal']),
  id: v.string(),
  heading: v.nullish(v.picklist([0, 1])),
  share: v.optional(finite),
});
export const stopSchema = v.object({
  kind: v.string(),
  id: v.string(),
  name: v.string(),
  share: v.optional(v.object({ number: finite, count: finite, amount: finite })),
  point: v.nullish(position),
  location: v.nullish(
    v.object({ status: finite, snapped: v.nullish(position), metresToStreet: v.nullish(finite), sign }),
  ),
  travelSeconds: finite,
  metres: finite,
  arriveMs: finite,
  waitSeconds: finite,
  heldSeconds: v.nullish(finite),
  lateSeconds: finite,
  departMs: finite,
  timeZone,
  windows: v.array(v.array(v.nullish(finite))),
  loaded: v.array(finite),
  unloaded: v.array(finite),
  loadAfter: v.array(finite),
  line: v.nullish(v.array(position)),
});

const ids = v.array(v.string());
const perRoute = (entries: v.ObjectEntries): v.GenericSchema => v.array(v.object({ routeId: v.string(), ...entries }));
const progressSchema = v.object({
  nowMs: finite,
  routes: perRoute({ stops: v.array(stopSchema), aboard: ids, reported: v.optional(ids) }),
  failed: ids,
  firstPlan: v.optional(firstPlan),
  untouched: v.optional(perRoute({ nowMs: v.nullable(instant) })),
  starts: v.optional(perRoute({ fromMs: instant })),
  delays: v.optional(perRoute({ minutes: finite })),
  breakdowns: v.optional(
    perRoute({ atMs: instant, fetches: v.array(v.object({ id: v.string(), orderId: v.nullable(v.string()) })) }),
  ),
  extraRoutes: v.optional(ids),
  mayReload: v.optional(v.literal(true)),
});

const PARTS: Record<keyof SavedState, v.GenericSchema> = {
  name: v.string(),
  region: v.string(),
  plan: v.object({ routes: v.array(v.object({ routeId: v.string(), visits: v.array(visit) })) }),
  locks: v.object({ orders: v.array(v.string()), routes: v.array(v.string()) }),
  progress: progressSchema,
  marks: v.array(driverMark),
};

/** A fault if the scenario is of a format that this version cannot read. */
export function versionFault(given: unknown): Fault | null {
  const version = isObject(given) ? (given.version ?? 1) : 1;
  if (Number.parseFloat(asText(version)) <= SCENARIO_FORMAT_VERSION) return null;
  return makeFault('error', 'newer-version', {}, { version: asText(version), known: SCENARIO_FORMAT_VERSION });
}

export function readSavedState(given: unknown, faults: Fault[]): SavedState {
  const part = <Part>(name: keyof SavedState): Part | null => {
    const value = isObject(given) ? given[name] : null;
    if (v.is(v.nullish(PARTS[name]), value)) return (value ?? null) as Part | null;
    faults.push(makeFault('warning', 'damaged-part', { field: 'tournee' }, { part: name }));
    return null;
  };
  const marks = part<Scenario['marks']>('marks');
  return {
    name: part<string>('name') ?? '',
    region: part<string>('region'),
    plan: part<Plan>('plan'),
    locks: part<Scenario['locks']>('locks') ?? { orders: [], routes: [] },
    progress: part<Progress>('progress'),
    ...(marks && { marks }),
  };
}
