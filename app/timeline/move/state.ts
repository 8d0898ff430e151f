// An order in the dispatcher's hand: where it could go, where it is aimed, and what dropping it there would do.
import { create } from 'zustand';
import type { Position } from '../../../core/plan/model/solution.ts';
import type { RowId, Scenario } from '../../../core/scenario/types.ts';
import {
  comparePositions,
  getPlanner,
  getScenario,
  interruptSolve,
  moveOrderTo,
  ordersOver,
  unassignOrders,
  useScenarioStore,
  useSolution,
  withPartners,
} from '../../store/index.ts';

/** `index` counts the route's visits without the moving order and its pair. With a `date`, any route of that day will do. */
export type Aim = { routeId: RowId; index: number | 'best'; date?: string } | 'unassigned';

export type Positions = ReadonlyMap<RowId, Position[]>;

export interface Move {
  orderId: RowId;
  /** The order and the other half of its pair. */
  carried: ReadonlySet<RowId>;
  /** For the keyboard, the arrows that go along a route. */
  by: 'pointer' | 'horizontal' | 'vertical';
  origin: { routeId: RowId; index: number } | null;
  /** By route; `null` until the planner has answered. */
  positions: Positions | null;
  aim: Aim | null;
}

export const useMove = create<{ move: Move | null }>(() => ({ move: null }));
/** Apart from the move itself, so that only the floating card redraws at each pixel. */
export const useMovePointer = create<{ x: number; y: number }>(() => ({ x: 0, y: 0 }));

let asked: { scenario: Scenario; orderId: RowId; answer: Promise<Positions> } | null = null;

async function askPlanner(scenario: Scenario, orderId: RowId): Promise<Positions> {
  const byRoute = new Map<RowId, Position[]>();
  // Without an answer there is nowhere to drop, and the card says so.
  const positions = await getPlanner()
    .then((planner) => planner.positions(scenario, orderId))
    .catch((): Position[] => []);
  for (const position of positions) {
    const route = byRoute.get(position.routeId);
    if (route) route.push(position);
    else byRoute.set(position.routeId, [position]);
  }
  return byRoute;
}

/** Remembers the last answer, so that asking as the button goes down has it ready when the drag begins. */
export function positionsOf(orderId: RowId): Promise<Positions> {
  const scenario = getScenario();
  if (asked?.scenario !== scenario || asked.orderId !== orderId) {
    asked = { scenario, orderId, answer: askPlanner(scenario, orderId) };
  }
  return asked.answer;
}

/** The ids of a route's visits once the carried orders are taken out. */
export function visitsLeft(carried: ReadonlySet<RowId>, routeId: RowId): RowId[] {
  const visits = getScenario().plan?.routes.find((route) => route.routeId === routeId)?.visits ?? [];
  return visits.map((visit) => visit.id).filter((id) => !carried.has(id));
}

export function originOf(orderId: RowId, carried: ReadonlySet<RowId>): Move['origin'] {
  for (const { routeId, visits } of getScenario().plan?.routes ?? []) {
    const at = visits.findIndex((visit) => visit.id === orderId);
    if (at >= 0) return { routeId, index: visits.slice(0, at).filter((visit) => !carried.has(visit.id)).length };
  }
  return null;
}

/** The nearest position that exists: there is none among finished stops. */
export function positionAt(positions: Positions | null, aim: Aim | null): Position | null {
  if (!aim || aim === 'unassigned') return null;
  const { index } = aim;
  const nearer = (a: Position, b: Position): number =>
    index === 'best' ? comparePositions(a, b) : Math.abs(a.index - index) - Math.abs(b.index - index);
  const ofDay = aim.date && useSolution.getState().solution?.routes.filter(({ date }) => date === aim.date);
  const choices = (ofDay || [aim]).flatMap(({ routeId }) => positions?.get(routeId) ?? []);
  return choices.reduce<Position | null>((best, next) => (best && nearer(best, next) <= 0 ? best : next), null);
}

function isAtOrigin({ origin }: Move, position: Position): boolean {
  return origin?.routeId === position.routeId && origin.index === position.index;
}

/** Returns false for an order that is already served. */
export function beginMove(orderId: RowId, by: Move['by']): boolean {
  if (ordersOver().has(orderId)) return false;
  interruptSolve();
  const carried = withPartners(getScenario(), [orderId]);
  const origin = originOf(orderId, carried);
  useMove.setState({ move: { orderId, carried, by, origin, positions: null, aim: origin ?? 'unassigned' } });
  void positionsOf(orderId).then((positions) =>
    useMove.setState(({ move }) => ({ move: move?.carried === carried ? { ...move, positions } : move })),
  );
  return true;
}

export function aimMove(aim: Aim | null): void {
  const { move } = useMove.getState();
  if (move && JSON.stringify(move.aim) !== JSON.stringify(aim)) useMove.setState({ move: { ...move, aim } });
}

export function cancelMove(): void {
  if (useMove.getState().move) useMove.setState({ move: null });
}

async function carryOut(move: Move | null): Promise<void> {
  if (!move?.aim) return;
  if (move.aim === 'unassigned') {
    if (move.origin) unassignOrders([move.orderId]);
    return;
  }
  const { plan } = getScenario();
  const position = positionAt(move.positions ?? (await positionsOf(move.orderId)), move.aim);
  if (position && !isAtOrigin(move, position) && plan === getScenario().plan) moveOrderTo(move.orderId, position);
}

export function dropMove(): Promise<void> {
  // The edit first, so that the planner is asked before the page redraws.
  const done = carryOut(useMove.getState().move);
  cancelMove();
  return done;
}

// Positions hold for one version of the scenario only.
useScenarioStore.subscribe(cancelMove);
