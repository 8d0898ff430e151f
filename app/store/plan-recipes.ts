// Changes to a draft's plan that keep it, its pairs and its locks in step.

import type { Position } from '../../core/plan/model/solution.ts';
import { fetchesOf } from '../../core/plan/replanning/fetches.ts';
import { nameKey } from '../../core/scenario/names.ts';
import type { PlanVisit } from '../../core/scenario/plan.ts';
import type { RowId, Scenario } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { keepOnly, plain } from './draft.ts';
import { withGroups } from './groups.ts';

export interface Partner {
  id: RowId;
  /** Whether the partner is the pair's first order. */
  first: boolean;
}

/** Each paired order's other half. */
export function partnersOf(scenario: Scenario): Map<RowId, Partner> {
  const partners = new Map<RowId, Partner>();
  const pairs = plain(scenario.tables.order_pairs);
  const fetches = fetchesOf(plain(scenario.progress));
  if (pairs.length + fetches.length === 0) return partners;
  const ids = new Map(plain(scenario.tables.orders).map((order) => [nameKey(order.attributes.Name), order.id]));
  for (const { attributes } of pairs) {
    const first = ids.get(nameKey(attributes.FirstOrderName));
    const second = ids.get(nameKey(attributes.SecondOrderName));
    if (first && second) partners.set(first, { id: second, first: false }).set(second, { id: first, first: true });
  }
  for (const { id, orderId } of fetches)
    if (orderId) partners.set(id, { id: orderId, first: false }).set(orderId, { id, first: true });
  return partners;
}

export function withPartners(scenario: Scenario, orderIds: Iterable<RowId>): Set<RowId> {
  const partners = partnersOf(scenario);
  return new Set([...orderIds].flatMap((id) => [id, partners.get(id)?.id ?? id]));
}

/** Orders that were served before the latest re-plan, and so can no longer move. */
export function finishedOrders({ progress }: Pick<Scenario, 'progress'>): Set<RowId> {
  const stops = plain(progress)?.routes.flatMap((route) => route.stops) ?? [];
  return new Set(stops.filter((stop) => stop.kind === 'order').map((stop) => stop.id));
}

/** Reloads stay where they are, unless their route is left without orders. */
export function dropVisits(draft: Scenario, drop: (visit: PlanVisit, routeId: RowId) => boolean): void {
  const { plan } = draft;
  if (!plan) return;
  plain(plan).routes.forEach(({ routeId, visits }, index) => {
    const kept = visits.filter((visit) => !drop(visit, routeId));
    if (kept.length === visits.length) return;
    plan.routes[index].visits = kept.some((visit) => visit.kind === 'order') ? kept : [];
  });
}

/** With their groups, and with every visit of a split order that is still to come. */
export function takeOffPlan(draft: Scenario, orderIds: Iterable<RowId>): void {
  const ids = withGroups(draft, orderIds);
  const finished = finishedOrders(draft);
  dropVisits(draft, ({ kind, id }) => kind === 'order' && ids.has(rowIdOf(id)) && !finished.has(id));
  draft.locks.orders = keepOnly(draft.locks.orders, (id) => !ids.has(id));
}

export type Destination = Pick<Position, 'routeId' | 'index' | 'partnerIndex' | 'renewal' | 'companions'>;

/** Puts an order, with the other half of its pair and its companions, at a place as `Planner.positions` counts it. */
export function placeOrder(draft: Scenario, orderId: RowId, place: Destination): void {
  const { routeId, index, partnerIndex, renewal, companions = [] } = place;
  const partner = partnersOf(draft).get(orderId);
  const moving = new Set([orderId, partner?.id, ...companions.flatMap(({ kind, id }) => (kind === 'order' ? id : []))]);
  const stays = (visit: PlanVisit): boolean => !moving.has(visit.id);
  draft.plan ??= { routes: [] };
  const { routes } = draft.plan;
  if (!routes.some((route) => route.routeId === routeId)) routes.push({ routeId, visits: [] });
  const target = routes.findIndex((route) => route.routeId === routeId);
  const planned = plain(draft.plan).routes.flatMap((route) => route.visits);
  const visitTo = (id: RowId): PlanVisit => {
    const share = planned.find((visit) => visit.id === id)?.share;
    return { kind: 'order', id, ...(share !== undefined && { share }) };
  };
  const visits = plain(routes[target].visits).filter(stays);
  dropVisits(draft, (visit) => !stays(visit));

  const halves = [{ id: orderId, index }];
  if (partner) halves[partner.first ? 'unshift' : 'push']({ id: partner.id, index: partnerIndex ?? index });
  // From the back, so that the earlier index still holds.
  for (const half of halves.sort((a, b) => a.index - b.index).reverse()) {
    visits.splice(half.index, 0, visitTo(half.id));
  }
  if (renewal) visits.splice(renewal.index, 0, { kind: 'renewal', id: renewal.depotId });
  for (const { kind, id, index: at } of companions) visits.splice(at, 0, kind === 'order' ? visitTo(id) : { kind, id });
  routes[target].visits = visits;
}
