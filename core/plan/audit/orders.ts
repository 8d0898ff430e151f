// Which orders a route may serve, and in which order: specialties, zones, pins, anchors and pairs.
import { isPinConfinement } from '../../scenario/confinement.ts';
import type { Ticks } from '../../scenario/problem.ts';
import { isConfinement } from '../model/confine.ts';
import type { Breach } from '../model/solution.ts';
import { Rule } from '../model/types.ts';
import { breach, durations, legBetween, type RouteView, serviceStart } from './route-view.ts';

export function eligibilityBreaches(view: RouteView): Breach[] {
  const { orderPenalty } = view.weights.vehicles[view.vehicleIndex];
  const breaches: Breach[] = [];
  for (const { stop, order } of view.orderStops) {
    const missing = order.specialties.filter((name) => !view.vehicle.specialties.includes(name));
    const names = missing.filter((name) => !isConfinement(name));
    if (names.length > 0) breaches.push({ ...breach(view, Rule.specialty, 'SpecialtyNames', order.id), names });
    const field = missing.some(isPinConfinement) ? 'RouteName' : 'AssignmentRule';
    if (names.length < missing.length) breaches.push(breach(view, Rule.anchor, field, order.id));
    if (orderPenalty?.[stop.index] === Infinity) breaches.push(breach(view, Rule.hardZone, 'IsHardZone', order.id));
  }
  return breaches;
}

export function pinBreaches(view: RouteView): Breach[] {
  const breaches: Breach[] = [];
  let lastSequence = -Infinity;
  view.orderStops.forEach(({ order }, at) => {
    const { rule, sequence } = order;
    const add = (field: string): number => breaches.push(breach(view, Rule.anchor, field, order.id));
    if ((rule === 'first' && at > 0) || (rule === 'last' && at < view.orderStops.length - 1)) add('AssignmentRule');
    if (rule !== 'route' && rule !== 'sequence') return;
    if (order.vehicle !== view.vehicleIndex) add('RouteName');
    else if (rule === 'sequence' && sequence !== null) {
      if (sequence < lastSequence) add('Sequence');
      lastSequence = sequence;
    }
  });
  return breaches;
}

export function checkPairs(view: RouteView): { breaches: Breach[]; excessTransit: Ticks } {
  const { pairs } = view.problem;
  const paired = view.orderStops.filter(({ order }) => order.pair !== null);
  const positions = new Map(paired.map(({ stop }, at) => [stop.index, at]));
  const breaches: Breach[] = [];
  let excessTransit = 0;
  paired.forEach(({ stop, order }, at) => {
    const pair = pairs[order.pair as number];
    if (stop.index === pair.first) {
      if (!positions.has(pair.second)) breaches.push(breach(view, Rule.pair, 'SecondOrderName', order.id));
      return;
    }
    const firstAt = positions.get(pair.first) ?? Infinity;
    if (firstAt > at) {
      breaches.push(breach(view, Rule.pair, 'FirstOrderName', order.id));
      return;
    }
    const first = paired[firstAt].stop;
    const transit = serviceStart(stop) - first.depart;
    if (transit > pair.maxTransit) {
      breaches.push(breach(view, Rule.transitTime, 'MaxTransitTime', order.id, durations(transit, pair.maxTransit)));
    }
    const direct = legBetween(view, view.vehicle, first.node, stop.node);
    if (direct) excessTransit += Math.max(0, transit - direct.drive - direct.delay);
  });
  return { breaches, excessTransit };
}
