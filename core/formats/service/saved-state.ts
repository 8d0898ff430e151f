// The `tournee` part of a saved scenario. It may come from a link, so each piece is checked before it is trusted.

import { makeFault } from '../../scenario/faults/index.ts';
import type { Plan, Progress } from '../../scenario/plan.ts';
import type { Fault, Scenario } from '../../scenario/types.ts';
import { asText, isObject } from '../../scenario/values/json.ts';
import { list, number, oneOf, orNone, position, record, type Test, text, timeZone } from '../shape.ts';

export const SCENARIO_FORMAT_VERSION = 1;

export type SavedState = Pick<Scenario, 'name' | 'region' | 'plan' | 'locks' | 'progress'>;

const visit = record({ kind: oneOf('order', 'renewal'), id: text, heading: orNone(oneOf(0, 1)) });
export const isStop: Test = record({
  kind: text,
  id: text,
  name: text,
  point: orNone(position),
  location: orNone(record({ status: number, snapped: orNone(position), metresToStreet: orNone(number) })),
  travelSeconds: number,
  metres: number,
  arriveMs: number,
  waitSeconds: number,
  heldSeconds: orNone(number),
  lateSeconds: number,
  departMs: number,
  timeZone,
  windows: list(list(orNone(number))),
  loaded: list(number),
  unloaded: list(number),
  loadAfter: list(number),
  line: orNone(list(position)),
});

const PARTS: Record<keyof SavedState, Test> = {
  name: text,
  region: text,
  plan: record({ routes: list(record({ routeId: text, visits: list(visit) })) }),
  locks: record({ orders: list(text), routes: list(text) }),
  progress: record({
    nowMs: number,
    routes: list(record({ routeId: text, stops: list(isStop), aboard: list(text) })),
    failed: list(text),
  }),
};

/** A fault if the scenario is of a format that this version cannot read. */
export function versionFault(given: unknown): Fault | null {
  const version = isObject(given) ? (given.version ?? 1) : 1;
  if (typeof version === 'number' && version <= SCENARIO_FORMAT_VERSION) return null;
  return makeFault('error', 'newer-version', {}, { version: asText(version), known: SCENARIO_FORMAT_VERSION });
}

export function readSavedState(given: unknown, faults: Fault[]): SavedState {
  const part = <Part>(name: keyof SavedState): Part | null => {
    const value = isObject(given) ? given[name] : null;
    if (orNone(PARTS[name])(value)) return (value ?? null) as Part | null;
    faults.push(makeFault('warning', 'damaged-part', { field: 'tournee' }, { part: name }));
    return null;
  };
  return {
    name: part<string>('name') ?? '',
    region: part<string>('region'),
    plan: part<Plan>('plan'),
    locks: part<Scenario['locks']>('locks') ?? { orders: [], routes: [] },
    progress: part<Progress>('progress'),
  };
}
