// What the drivers' marks forbid, before any re-plan has taken them in.
import { standingMarks } from '../../core/plan/replanning/standing.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useMarks } from './marks.ts';
import { finishedOrders } from './plan-recipes.ts';
import { getScenario } from './scenario.ts';

/** Finished at a re-plan, or marked since: these can no longer move. */
export function ordersOver(): Set<RowId> {
  const marked = standingMarks(useMarks.getState().marks).map(({ orderId }) => orderId);
  return new Set([...finishedOrders(getScenario()), ...marked]);
}

/** A plain solve would move stops that have been served, or pass over routes that the last re-plan left alone. */
export function needsReplan(): boolean {
  const scenario = getScenario();
  const finished = finishedOrders(scenario);
  const planned = new Set(scenario.tables.orders.map(({ id }) => id));
  const hasNews = [...ordersOver()].some((id) => !finished.has(id) && planned.has(rowIdOf(id)));
  return scenario.plan !== null && (hasNews || scenario.progress?.untouched !== undefined);
}
