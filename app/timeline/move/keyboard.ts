// Carrying an order with the arrow keys.

import { datesOf } from '../../../core/plan/solution/days.ts';
import type { RowId } from '../../../core/scenario/types.ts';
import { getShownDate, getShownSolution, useSolution } from '../../store/index.ts';
import { useChosenDay } from '../../store/week.ts';
import { aimAtDay } from './days.ts';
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
  const { routeId, index } = positionAt(move.positions, aim) ?? aim;
  if (index === 'best') return aim;
  const last = visitsLeft(move.carried, routeId).length;
  return { routeId, index: Math.min(last, Math.max(0, index + step)) };
}

/** The routes in a ring, with the unassigned orders between the last and the first. */
function acrossRoutes({ aim }: Move, step: number): Aim {
  const routes = getShownSolution()?.routes ?? [];
  const at = aim && aim !== 'unassigned' ? routes.findIndex((route) => route.routeId === aim.routeId) : routes.length;
  const route = routes[(at + step + routes.length + 1) % (routes.length + 1)];
  return route ? { routeId: route.routeId, index: 'best' } : 'unassigned';
}

/** The day is shown, so that the arrows go on among its routes. */
function acrossDays(step: number): void {
  const dates = datesOf(useSolution.getState().solution);
  const date = dates.at((dates.indexOf(getShownDate() ?? '') + step) % dates.length);
  if (!date) return;
  useChosenDay.setState({ date });
  aimMove(aimAtDay(date));
}

function steer(event: KeyboardEvent): void {
  const { move } = useMove.getState();
  if (!move) return;
  const { key } = event;
  if (key in STEPS) {
    const along = (move.by === 'horizontal') === (key === 'ArrowLeft' || key === 'ArrowRight');
    aimMove((along ? alongRoute : acrossRoutes)(move, STEPS[key]));
  } else if (key === 'PageUp' || key === 'PageDown') acrossDays(key === 'PageUp' ? -1 : 1);
  else if (key === 'Enter' || key === ' ') {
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
