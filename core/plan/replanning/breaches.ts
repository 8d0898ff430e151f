// Breaches of a remainder, restated in the terms of the whole day.
import { TICKS_PER_SECOND } from '../../scenario/problem.ts';
import { type LimitUnit, limitSetBy } from '../../scenario/route-limits.ts';
import { windowsFor } from '../../scenario/windows.ts';
import { epochMs } from '../audit/route-view.ts';
import type { Breach, Route, Unassigned } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { indexById } from '../solution/assignment.ts';
import type { Remainder } from './types.ts';

/** A vehicle's units in one of a breach's. */
const PER_BREACH_UNIT: Record<LimitUnit, number> = { count: 1, duration: TICKS_PER_SECOND, distance: 1 };

/** A remainder has only what is left of each limit. This restates a breach with the limit that the dispatcher set. */
export function breachTranslator({ whole, pasts, boardedAt }: Remainder): (breach: Breach) => Breach {
  const [orders, vehicles] = [indexById(whole.orders), indexById(whole.vehicles)];
  return (breach) => {
    const { code, needed, allowed, stopId, routeId } = breach;
    const vehicle = vehicles.get(routeId ?? '');
    if (needed === null || allowed === null || vehicle === undefined) return breach;
    const order = orders.get(stopId ?? '') ?? -1;
    const boarded = boardedAt.get(order);
    if (code === Rule.hardWindow && boarded !== undefined) {
      const { maxTransit } = whole.pairs[whole.orders[order].pair as number];
      const windows = windowsFor(whole.orders[order], whole.vehicles[vehicle]);
      const next = windows.find(({ end, maxLate }) => epochMs(whole, end + maxLate) >= needed);
      const begin = Math.max(needed, epochMs(whole, next?.start ?? -Infinity));
      const transit = { needed: (begin - epochMs(whole, boarded)) / 1000, allowed: maxTransit / TICKS_PER_SECOND };
      if (transit.needed <= transit.allowed) return breach;
      return { ...breach, ...transit, code: Rule.transitTime, field: 'MaxTransitTime', unit: 'seconds' };
    }
    const limit = limitSetBy(breach.field);
    if (!limit || !pasts.has(vehicle)) return breach;
    const forDay = whole.vehicles[vehicle][limit.key] / PER_BREACH_UNIT[limit.unit];
    return Number.isFinite(forDay) ? { ...breach, needed: needed + forDay - allowed, allowed: forDay } : breach;
  };
}

/** Work given by hand to a vehicle whose latest start has passed. */
export function missedStart({ whole }: Remainder, vehicle: number, { routeId, stops }: Route): Breach[] {
  const allowed = epochMs(whole, whole.vehicles[vehicle].latestStart);
  const needed = stops[0]?.arriveMs ?? allowed;
  if (needed <= allowed) return [];
  return [{ code: Rule.hardWindow, routeId, stopId: null, field: 'LatestStartTime', unit: 'instant', needed, allowed }];
}

export function strandedReason(order: Unassigned): Unassigned {
  const figures = { unit: null, needed: null, allowed: null };
  const breach = { code: Rule.pair, routeId: null, stopId: order.orderId, field: 'FirstOrderName', ...figures };
  return { ...order, codes: [Rule.pair], breaches: [breach], alone: true, routeId: null };
}
