// A position in words: where it is, what it costs, and what it breaks.

import type { Position, Route } from '../../../core/plan/model/solution.ts';
import { Rule } from '../../../core/plan/model/types.ts';
import type { RowId } from '../../../core/scenario/types.ts';
import type { Formats } from '../../i18n/formats.ts';
import { appMessages } from '../../i18n/messages.ts';
import { getScenario, nameOf, rowsById, useSolution } from '../../store/index.ts';
import { routeLabel } from '../../store/route-label.ts';
import { ruleNames } from '../describe-stop.ts';
import { type Move, visitsLeft } from './state.ts';

export interface Verdict {
  where: string;
  /** Against the plan as it stands. */
  cost: string;
  text: string;
  tone: 'success' | 'warning' | 'danger';
}

export type Choices = Pick<Move, 'carried' | 'origin' | 'positions'>;

export function routeOf(routeId: RowId): Route | undefined {
  return useSolution.getState().solution?.routes.find((route) => route.routeId === routeId);
}

/** Why the order may not go on a day at all. */
function shutText({ shut }: Position): string | undefined {
  const t = appMessages().move;
  const days = shut && rowsById(getScenario().tables.orders).get(shut.orderId)?.attributes.AllowedDays;
  return shut && (shut.field === 'AllowedDays' ? t.onlyOn({ days: String(days) }) : t.closedThatDay);
}

/** What the order adds to the plan where it is now. */
export function presentPosition({ origin, positions }: Choices): Position | undefined {
  return origin ? positions?.get(origin.routeId)?.find(({ index }) => index === origin.index) : undefined;
}

export function verdictOn(position: Position, choices: Choices, formats: Formats): Verdict {
  const t = appMessages().move;
  const { orders, depots } = getScenario().tables;
  const present = presentPosition(choices);
  const previousId = visitsLeft(choices.carried, position.routeId)[position.index - 1];
  const previous = rowsById(orders).get(previousId) ?? rowsById(depots).get(previousId);
  const route = routeLabel(routeOf(position.routeId), formats);
  const place = previous ? t.after({ route, name: nameOf(previous) }) : t.first({ route });
  const along = (position.companions ?? []).filter(({ kind }) => kind === 'order');
  const names = [...new Set(along.map(({ id }) => nameOf(rowsById(orders).get(id))))].join(', ');
  const reloads = position.renewal || position.companions?.some(({ kind }) => kind === 'renewal');
  const where = [place, reloads && t.reload, names && t.along({ names })].filter(Boolean).join(', ');
  const change = position.addedCost - (present?.addedCost ?? 0);
  const hasPrice = Number.isFinite(change) && !position.codes.includes(Rule.unreachable);
  const cost = position === present ? t.whereItIs : hasPrice ? t.cost({ change: formats.costChange(change) }) : '';
  const late = position.addedLateSeconds - (present?.addedLateSeconds ?? 0);
  if (position.codes.length > 0)
    return { where, cost, tone: 'danger', text: shutText(position) ?? ruleNames(position.codes) };
  if (late >= 1) return { where, cost, tone: 'warning', text: t.later({ duration: formats.duration(late) }) };
  return { where, cost, tone: 'success', text: t.fits };
}
