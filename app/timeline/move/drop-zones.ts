// What lies under the pointer. Lists mark their rows with attributes; the map and the timeline work it out themselves.
import type { RowId } from '../../../core/scenario/types.ts';
import { placementsOf, useSolution } from '../../store/index.ts';
import { type Aim, type Move, positionAt, useMove, visitsLeft } from './state.ts';

type Resolver = (x: number, y: number, move: Move) => Aim | null;

const resolvers = new WeakMap<Element, Resolver>();

/** Returns the way to undo it. */
export function registerDropZone(element: Element, resolver: Resolver): () => void {
  resolvers.set(element, resolver);
  return () => resolvers.delete(element);
}

export function dropOnOrder(orderId: RowId): { 'data-drop-order': RowId } {
  return { 'data-drop-order': orderId };
}

export function dropOnRoute(routeId: RowId): { 'data-drop-route': RowId } {
  return { 'data-drop-route': routeId };
}

export const dropOnUnassigned = { 'data-drop-unassigned': '' };

function besideOrder(move: Move, orderId: RowId, after: boolean): Aim | null {
  if (move.carried.has(orderId)) return move.origin;
  const routeId = placementsOf(useSolution.getState().solution).get(orderId)?.route.routeId;
  return routeId ? { routeId, index: visitsLeft(move.carried, routeId).indexOf(orderId) + Number(after) } : null;
}

export function aimUnder(x: number, y: number, move: Move): Aim | null {
  for (let element = document.elementFromPoint(x, y); element; element = element.parentElement) {
    const resolver = resolvers.get(element);
    if (resolver) return resolver(x, y, move);
    if (element.hasAttribute('data-drop-unassigned')) return 'unassigned';
    const routeId = element.getAttribute('data-drop-route');
    if (routeId) return { routeId, index: 'best' };
    const orderId = element.getAttribute('data-drop-order');
    if (!orderId) continue;
    const { top, height } = element.getBoundingClientRect();
    return besideOrder(move, orderId, y > top + height / 2);
  }
  return null;
}

export interface Gap {
  routeId: RowId;
  index: number;
  /** The visits on either side, where there are any. */
  previous?: RowId;
  next?: RowId;
  breaksRule: boolean;
}

const gaps = new WeakMap<Move, Gap | null>();

/** The gap that the order would drop into. */
export function gapOf(move: Move | null): Gap | null {
  if (!move) return null;
  if (!gaps.has(move)) {
    const position = positionAt(move.positions, move.aim);
    const visits = position ? visitsLeft(move.carried, position.routeId) : [];
    gaps.set(
      move,
      position && {
        routeId: position.routeId,
        index: position.index,
        previous: visits[position.index - 1],
        next: visits[position.index],
        breaksRule: position.codes.length > 0,
      },
    );
  }
  return gaps.get(move) ?? null;
}

/** The side of an order's row on which to draw the line. */
export function useDropMark(orderId: RowId): 'before' | 'after' | null {
  return useMove(({ move }) => {
    const gap = gapOf(move);
    return gap?.previous === orderId ? 'after' : gap?.next === orderId && !gap.previous ? 'before' : null;
  });
}
