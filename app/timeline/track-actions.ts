// What the pointer and the keyboard do on a route's track.

import type { KeyboardEvent, MouseEvent, PointerEvent } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { getShownSolution, openDialog, select, toggleSelected, unassignOrders, useSelection } from '../store/index.ts';
import { pickUpOrder } from './move/keyboard.ts';
import { pressOrder } from './move/pointer.ts';
import { type Aim, type Move, visitsLeft } from './move/state.ts';
import { centreOf, type Scale } from './scale.ts';

const REACH_PIXELS = 22;

function ordersOf(route: Route | undefined): Stop[] {
  return route?.stops.filter((stop) => stop.kind === 'order') ?? [];
}

function nearest(stops: Stop[], distance: (stop: Stop) => number): Stop | undefined {
  return stops.reduce<Stop | undefined>(
    (best, stop) => (best && distance(best) <= distance(stop) ? best : stop),
    undefined,
  );
}

/** Stops can be narrower than a finger, so the whole track is the target and the nearest order answers. */
export function orderUnder(route: Route, scale: Scale, { clientX, currentTarget }: MouseEvent): Stop | undefined {
  const x = clientX - currentTarget.getBoundingClientRect().left;
  const outside = (stop: Stop): number => Math.max(scale.x(beginMs(stop)) - x, x - scale.x(endMs(stop)));
  const stop = nearest(ordersOf(route), outside);
  return stop && outside(stop) <= REACH_PIXELS ? stop : undefined;
}

export function pressTrack(route: Route, scale: Scale, event: PointerEvent): void {
  // A finger scrolls, unless it lands on an order.
  if (event.pointerType === 'touch') {
    const id = (event.target as Element).closest('[data-order]')?.getAttribute('data-order');
    if (id) pressOrder(id, event.nativeEvent);
    return;
  }
  const stop = orderUnder(route, scale, event);
  if (stop) pressOrder(stop.id, event.nativeEvent);
}

export function clickTrack(route: Route, scale: Scale, event: MouseEvent): void {
  const stop = orderUnder(route, scale, event);
  if (!stop) select('routes', [route.routeId], 'timeline');
  else if (event.shiftKey || event.ctrlKey || event.metaKey) toggleSelected('orders', stop.id, 'timeline');
  else select('orders', [stop.id], 'timeline');
}

export function aimOnTrack(route: Route, scale: Scale, x: number, { carried }: Move): Aim {
  const passed = route.stops.filter(
    (stop) => (stop.kind === 'order' || stop.kind === 'renewal') && !carried.has(stop.id) && centreOf(stop, scale) < x,
  );
  return { routeId: route.routeId, index: Math.min(passed.length, visitsLeft(carried, route.routeId).length) };
}

/** The order at about the same time on the next route that has any. */
function orderAcross(route: Route, from: Stop | undefined, step: number): Stop | undefined {
  const routes = getShownSolution()?.routes ?? [];
  const used = routes.filter(({ routeId, totals }) => routeId === route.routeId || totals.orderCount > 0);
  const orders = ordersOf(used[used.findIndex(({ routeId }) => routeId === route.routeId) + step]);
  return from ? nearest(orders, (stop) => Math.abs(stop.arriveMs - from.arriveMs)) : orders[0];
}

export function keyOnTrack(route: Route, event: KeyboardEvent): void {
  const orders = ordersOf(route);
  const { ids, focus } = useSelection.getState();
  const at = orders.findIndex(({ id }) => (ids.size === 1 ? id === focus : ids.has(id)));
  const current: Stop | undefined = orders[at];
  const go = (stop: Stop | undefined): void => stop && select('orders', [stop.id], 'timeline');
  const actions: Record<string, () => void> = {
    ArrowLeft: () => go(orders[Math.max(0, at - 1)]),
    ArrowRight: () => go(orders[at + 1]),
    Home: () => go(orders[0]),
    End: () => go(orders.at(-1)),
    ArrowUp: () => go(orderAcross(route, current, -1)),
    ArrowDown: () => go(orderAcross(route, current, 1)),
    ' ': () => (current ? pickUpOrder(current.id, 'horizontal', event.currentTarget) : go(orders[0])),
    Enter: () => current && openDialog('move', { orderIds: [current.id] }),
    Delete: () => current && unassignOrders([current.id]),
  };
  if (!Object.hasOwn(actions, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  actions[event.key]();
}
