// Reasons that follow from pins and locks alone, so that no attempt is needed.
import type { Order, Problem } from '../../scenario/problem.ts';
import type { RowId } from '../../scenario/types.ts';
import type { Unassigned } from '../model/solution.ts';
import { Rule, type RuleCode } from '../model/types.ts';

export type Reason = Pick<Unassigned, 'codes' | 'breaches' | 'alone' | 'routeId'>;

export function isPinned({ rule }: Order): boolean {
  return rule === 'route' || rule === 'sequence';
}

function evidentReason(code: RuleCode, routeId: RowId | null, stopId: RowId, field: string): Reason {
  const breach = { code, routeId, stopId, field, unit: null, needed: null, allowed: null };
  return { codes: [code], breaches: [breach], alone: true, routeId };
}

/** Every route that the order may use is locked or left out. */
export function noRouteReason({ vehicles }: Problem, orders: Order[]): Reason {
  const pinned = orders.find(isPinned);
  const routeId = vehicles[pinned?.vehicle ?? -1]?.id ?? null;
  return evidentReason(Rule.anchor, routeId, (pinned ?? orders[0]).id, pinned && !routeId ? 'RouteName' : 'Locked');
}

/** One half of the pair is excluded, or the two are pinned to different routes or in the wrong order. */
export function brokenPairReason([first, second]: Order[]): Reason | null {
  if (first.lacksPartner) return evidentReason(Rule.pair, null, first.id, 'AssignmentRule');
  if (!second || ![first, second].every((order) => isPinned(order) && order.vehicle !== null)) return null;
  const keepSequence = first.rule === 'sequence' && second.rule === 'sequence';
  const isReversed = keepSequence && Number(second.sequence) < Number(first.sequence);
  return first.vehicle !== second.vehicle || isReversed ? evidentReason(Rule.pair, null, second.id, 'RouteName') : null;
}
