// Carrying an order with the arrow keys.
import type { RowId } from '../../../core/scenario/types.ts';
import { useSolution } from '../../store/index.ts';
import {
  type Aim,
  aimMove,
  beginMove,
  cancelMove,
  dropMove,
  type Move,
  positionAt,
  useMove,
  useMovePointer,
  visitsLeft,
} from './state.ts';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

function alongRoute(move: Move, step: number): Aim | null {
  const { aim } = move;
  if (!aim || aim === 'unassigned') return aim;
  const index = positionAt(move.positions, aim)?.index ?? aim.index;
  if (index === 'best') return aim;
  const last = visitsLeft(move.carried, aim.routeId).length;
  return { routeId: aim.routeId, index: Math.min(last, Math.max(0, index + step)) };
}

/** The routes in a ring, with the unassigned orders between the last and the first. */
function acrossRoutes({ aim }: Move, step: number): Aim {
  const routes = useSolution.getState().solution?.routes ?? [];
  const at = aim && aim !== 'unassigned' ? routes.findIndex((route) => route.routeId === aim.routeId) : routes.length;
  const route = routes[(at + step + routes.length + 1) % (routes.length + 1)];
  return route ? { routeId: route.routeId, index: 'best' } : 'unassigned';
}

function steer(event: KeyboardEvent): void {
  const { move } = useMove.getState();
  if (!move) return;
  const { key } = event;
  if (key in STEPS) {
    const along = (move.by === 'horizontal') === (key === 'ArrowLeft' || key === 'ArrowRight');
    aimMove((along ? alongRoute : acrossRoutes)(move, STEPS[key]));
  } else if (key === 'Enter' || key === ' ') {
    if (!event.repeat) void dropMove();
  } else if (key === 'Escape' || key === 'Tab') cancelMove();
  else return;
  if (key !== 'Tab') event.preventDefault();
  event.stopPropagation();
}

/** `from` is where the card first appears. */
export function pickUpOrder(orderId: RowId, by: 'horizontal' | 'vertical', from: Element): void {
  if (!beginMove(orderId, by)) return;
  const { left, top } = from.getBoundingClientRect();
  useMovePointer.setState({ x: left, y: top });
  const listening = new AbortController();
  addEventListener('keydown', steer, { signal: listening.signal, capture: true });
  addEventListener('pointerdown', cancelMove, { signal: listening.signal, capture: true });
  const unsubscribe = useMove.subscribe(({ move }) => {
    if (move) return;
    listening.abort();
    unsubscribe();
  });
}
