// The parts that the schemas of stored files and links share.
import * as v from 'valibot';
import { FAILURE_REASONS, MARK_STATES } from '../plan/replanning/mark.ts';
import { SIGN_KINDS } from '../scenario/sign.ts';

/** JSON reads 1e999 as infinity. */
export const finite = v.pipe(v.number(), v.finite());

export const position = v.strictTuple([finite, finite]);

/** Epoch milliseconds that a `Date` can hold. */
export const instant = v.pipe(v.number(), v.gtValue(-8e15), v.ltValue(8e15));

export const stopKind = v.picklist(['start', 'order', 'renewal', 'break', 'end']);

export const sign = v.nullish(v.object({ kind: v.picklist(SIGN_KINDS), street: v.string(), tag: v.string() }));

export const driverMark = v.object({
  orderId: v.string(),
  state: v.picklist(MARK_STATES),
  route: v.optional(v.string()),
  atMs: v.optional(instant),
  changedMs: v.optional(instant),
  reason: v.optional(v.picklist(FAILURE_REASONS)),
  note: v.optional(v.string()),
  receiver: v.optional(v.string()),
  hasSignature: v.optional(v.literal(true)),
  hasPhoto: v.optional(v.literal(true)),
  byHand: v.optional(v.literal(true)),
});

export const firstPlan = v.object({
  stops: v.array(v.object({ routeId: v.string(), id: v.string(), atMs: instant })),
  routes: v.array(v.object({ routeId: v.string(), startMs: instant, endMs: instant, metres: finite, cost: finite })),
});

/** Asking Intl is slow, and every stop names a zone. */
const knownZones = new Set<string>();

export function isTimeZone(name: string): boolean {
  try {
    if (!knownZones.has(name)) new Intl.DateTimeFormat('en', { timeZone: name });
    knownZones.add(name);
    return true;
  } catch {
    return false;
  }
}

export const timeZone = v.pipe(v.string(), v.check(isTimeZone));
