// Edits to the plan by hand, each one step of history.

import { metresBetween } from '../../core/geo/distance.ts';
import type { Position } from '../../core/plan/model/solution.ts';
import type { Row, RowId, Scenario } from '../../core/scenario/types.ts';
import { keepOnly, plain } from './draft.ts';
import { withGroups } from './groups.ts';
import { type Destination, partnersOf, placeOrder, takeOffPlan } from './plan-recipes.ts';
import { getPlanner } from './planner.ts';
import { nameOf, pointOf, rowsById } from './rows.ts';
import { derive, edit, getScenario } from './scenario.ts';
import { interruptSolve } from './solve.ts';
import { moveLabel, rowsLabel } from './step-labels.ts';
import { ordersOver } from './underway.ts';
import { getShownSolution, routeIdOn } from './week.ts';

/** Past this many orders, asking the planner about each in turn would keep the user waiting. */
const MAX_EXACT_MOVES = 25;

function rowsOf(table: 'orders' | 'routes', ids: RowId[]): Row[] {
  const rows = rowsById(getScenario().tables[table]);
  return ids.flatMap((id) => rows.get(id) ?? []);
}

function movable(orderIds: Iterable<RowId>): RowId[] {
  const finished = ordersOver();
  return [...orderIds].filter((id) => !finished.has(id));
}

/** Fewest broken rules first, then least lateness, then least cost. */
export function comparePositions(a: Position, b: Position): number {
  const lateness = Math.max(0, a.addedLateSeconds) - Math.max(0, b.addedLateSeconds);
  return a.codes.length - b.codes.length || lateness || a.addedCost - b.addedCost;
}

function leastDetour(scenario: Scenario, orderId: RowId, routeId: RowId): Destination {
  const orders = rowsById(scenario.tables.orders);
  const finished = ordersOver();
  const partnerId = partnersOf(scenario).get(orderId)?.id;
  const visits = (scenario.plan?.routes.find((route) => route.routeId === routeId)?.visits ?? []).filter(
    ({ id }) => id !== orderId && id !== partnerId,
  );
  const metres = (from?: RowId, to?: RowId): number => {
    const [start, end] = [from, to].map((id) => pointOf(orders.get(id ?? '')));
    return start && end ? metresBetween(start, end) : 0;
  };
  let best = { index: visits.length, detour: Infinity };
  for (let index = visits.length; index >= 0 && !finished.has(visits[index]?.id); index--) {
    const [before, after] = [visits[index - 1]?.id, visits[index]?.id];
    const detour = metres(before, orderId) + metres(orderId, after) - metres(before, after);
    if (detour < best.detour) best = { index, detour };
  }
  return { routeId, index: best.index, partnerIndex: null };
}

async function bestPlace(scenario: Scenario, orderId: RowId, routeId: RowId): Promise<Destination | undefined> {
  const positions = await getPlanner()
    .then((planner) => planner.positions(scenario, orderId))
    .catch((): Position[] => []);
  return positions.filter((position) => position.routeId === routeId).sort(comparePositions)[0];
}

function labelFor(orderIds: RowId[], routeId: RowId): string {
  return moveLabel(rowsOf('orders', orderIds), nameOf(rowsOf('routes', [routeId])[0]));
}

export function moveOrderTo(orderId: RowId, place: Destination): void {
  edit(labelFor([orderId], place.routeId), (draft) => placeOrder(draft, orderId, place));
}

/** Each order goes to its best place on the route, also where that breaks a rule. */
export async function moveOrders(orderIds: Iterable<RowId>, routeId: RowId): Promise<void> {
  interruptSolve();
  const chosen = movable(orderIds);
  // Without the planner's help, nothing else would bring their groups along.
  const ids = chosen.length <= MAX_EXACT_MOVES ? chosen : movable(withGroups(getScenario(), chosen));
  const places = new Map<RowId, Destination>();
  let trial = getScenario();
  for (const id of ids) {
    const exact = ids.length <= MAX_EXACT_MOVES ? await bestPlace(trial, id, routeId) : undefined;
    const place = exact ?? leastDetour(trial, id, routeId);
    places.set(id, place);
    trial = derive(trial, (draft) => placeOrder(draft, id, place));
  }
  // Replayed on the scenario as it is now, which may have been edited meanwhile.
  if (rowsOf('routes', [routeId]).length === 0) return;
  const orders = rowsById(getScenario().tables.orders);
  edit(labelFor(chosen, routeId), (draft) => {
    for (const [id, place] of places) if (orders.has(id)) placeOrder(draft, id, place);
  });
}

export function unassignOrders(orderIds: Iterable<RowId>): void {
  const ids = movable(orderIds);
  edit(rowsLabel('unassign', 'orders', rowsOf('orders', ids)), (draft) => takeOffPlan(draft, ids));
}

export function setLocked(table: 'orders' | 'routes', rowIds: Iterable<RowId>, locked: boolean): void {
  // A repeated vehicle is locked for the day that is shown.
  const ids = new Set([...rowIds].map((id) => (table === 'routes' ? routeIdOn(getShownSolution(), id) : id)));
  edit(rowsLabel(locked ? 'lock' : 'unlock', table, rowsOf(table, [...ids])), ({ locks }) => {
    const before = plain(locks[table]);
    const after = locked ? [...new Set([...before, ...ids])] : keepOnly(before, (id) => !ids.has(id));
    if (after.length !== before.length) locks[table] = after;
  });
}
