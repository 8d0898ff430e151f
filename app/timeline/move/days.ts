import { useSolution } from '../../store/index.ts';
import type { Aim } from './state.ts';

/** At the best place on any route of that day. */
export function aimAtDay(date: string): Aim | null {
  const route = useSolution.getState().solution?.routes.find((each) => each.date === date);
  return route ? { routeId: route.routeId, index: 'best', date } : null;
}
