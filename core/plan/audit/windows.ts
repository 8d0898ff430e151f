// Time windows of orders, depots and breaks, and the bounds on a route's start and end.

import type { Problem, Ticks, TimeWindow, Vehicle } from '../../scenario/problem.ts';
import type { Breach } from '../model/solution.ts';
import type { TimedStop } from '../model/types.ts';
import { Rule } from '../model/types.ts';
import { breach, factsOf, instants, type RouteView, serviceStart, signAt } from './route-view.ts';

export interface WindowFit {
  fits: boolean;
  late: Ticks;
  /** The window that lateness is measured from; -1 without windows, or before the first opens. */
  window: number;
}

export function fitWindows(windows: TimeWindow[], begin: Ticks): WindowFit {
  const allowing = windows.findLastIndex(({ start, end, maxLate }) => begin >= start && begin <= end + maxLate);
  const window = allowing >= 0 ? allowing : windows.findLastIndex(({ start }) => begin >= start);
  const late = window >= 0 ? Math.max(0, begin - windows[window].end) : 0;
  return { fits: allowing >= 0 || windows.length === 0, late, window };
}

export function windowBreaches(view: RouteView): Breach[] {
  const breaches: Breach[] = [];
  for (const stop of view.stops) {
    const { id, place, windows } = factsOf(view.problem, view.vehicle, stop);
    const begin = serviceStart(stop);
    const { fits, window } = fitWindows(windows, begin);
    if (fits) continue;
    const { isShut, field: own } = windows[Math.max(0, window)];
    const isBreak = stop.kind === 'break';
    const field = own ?? `TimeWindow${window < 0 ? 'Start' : 'End'}${isBreak ? '' : Math.max(0, window) + 1}`;
    const bound = window < 0 ? windows[0].start : windows[window].end + windows[window].maxLate;
    const rule = isBreak ? Rule.windowBreak : Rule.hardWindow;
    const figures = isShut ? undefined : instants(view, begin, bound);
    const missed = breach(view, rule, windows[window]?.endField ?? field, id, figures);
    const sign = place === null ? undefined : signAt(view.problem, place);
    breaches.push(sign && windows[0].endField ? { ...missed, sign } : missed);
  }
  return breaches;
}

export function shiftBreaches(view: RouteView): Breach[] {
  const { vehicle, stops } = view;
  const start = stops[0].arrive;
  const end = stops[stops.length - 1].depart;
  const breaches: Breach[] = [];
  if (start < vehicle.earliestStart) {
    const figures = instants(view, start, vehicle.earliestStart);
    breaches.push(breach(view, Rule.hardWindow, 'EarliestStartTime', null, figures));
  }
  const lastInbound = view.orderStops.reduce((last, { order }) => Math.max(last, order.inbound), -Infinity);
  if (start > Math.max(vehicle.latestStart, lastInbound)) {
    breaches.push(breach(view, Rule.hardWindow, 'LatestStartTime', null, instants(view, start, vehicle.latestStart)));
  }
  if (end > vehicle.latestEnd) {
    breaches.push(breach(view, Rule.totalTime, 'LatestEndTime', null, instants(view, end, vehicle.latestEnd)));
  }
  for (const { order } of view.orderStops) {
    // Goods that come after the latest start are a breach of their own, even if the route waits for them.
    const latest = Math.min(start, vehicle.latestStart);
    if (order.inbound > latest) {
      const figures = instants(view, order.inbound, latest);
      breaches.push(breach(view, Rule.inboundOutbound, 'InboundArriveTime', order.id, figures));
    }
    if (end > order.outbound) {
      const figures = instants(view, end, order.outbound);
      breaches.push(breach(view, Rule.inboundOutbound, 'OutboundDepartTime', order.id, figures));
    }
  }
  return breaches;
}

/** A stop's lateness as people count it. `TimedStop.late` includes what it uses of the safety margin. */
export function lateness(problem: Problem, vehicle: Vehicle, stop: TimedStop): Ticks {
  if (stop.late === 0) return 0;
  const { windows } = factsOf(problem, vehicle, stop);
  // A stop on the wrong day is not late by any length of time.
  if (windows[0]?.isShut) return 0;
  const { late, window } = fitWindows(windows, serviceStart(stop));
  const margin = windows[window]?.margin;
  return margin ? Math.max(0, late - margin) : stop.late;
}
