// Planned against actual, added up for a route, a day or a week.
import type { FailureReason } from '../plan/replanning/mark.ts';
import { endMs } from '../plan/solution/stop-times.ts';
import type { Call } from './calls.ts';
import type { DrivenRoute } from './routes.ts';
import { type Verdict, verdictOf } from './verdict.ts';

export interface Tally extends Record<Verdict, number> {
  stops: number;
  done: number;
  failed: number;
  /** Those that a re-plan took for done included. */
  unreported: number;
  /** Stops that are done, and have a window and a time: the base of `onTimeShare`. */
  judged: number;
  onTimeShare: number | null;
  /** Stops that are done, with a signature or a photo. */
  proofs: number;
  /** The commonest first. */
  reasons: [reason: FailureReason | 'none', count: number][];
  /** As first handed out. */
  plannedMetres: number;
  plannedCost: number;
  /** Nothing measures these: they are of the plan as last changed. `null` where that tells nothing new. */
  estimatedMetres: number | null;
  estimatedCost: number | null;
}

/** The call that ended the route's work, once every stop has a report and that one has a time. */
export function lastCallOf({ calls }: DrivenRoute): (Call & { markedMs: number }) | null {
  if (calls.length === 0 || calls.some(({ mark }) => mark?.atMs === undefined)) return null;
  const last = calls.reduce((latest, call) => (Number(call.mark?.atMs) >= Number(latest.mark?.atMs) ? call : latest));
  return last.markedMs === null ? null : { ...last, markedMs: last.markedMs };
}

/** The planned cost, with the time by which the last stop ended later or earlier at the route's mean price of time. */
function estimatedCostOf(driven: DrivenRoute): number | null {
  const [last, { totals }] = [lastCallOf(driven), driven.route];
  if (!last) return null;
  const overSeconds = (last.markedMs - endMs(driven.calls[driven.calls.length - 1].stop)) / 1000;
  const share = totals.totalSeconds > 0 ? Math.max(-1, overSeconds / totals.totalSeconds) : 0;
  return totals.cost + share * (totals.regularTimeCost + totals.overtimeCost);
}

export function tallyOf(routes: DrivenRoute[]): Tally {
  const calls = routes.flatMap((driven) => driven.calls);
  const count = (test: (call: Call) => unknown): number => calls.filter(test).length;
  const total = (of: (driven: DrivenRoute) => number): number => routes.reduce((sum, driven) => sum + of(driven), 0);
  const verdicts: Record<Verdict, number> = { onTime: 0, late: 0, early: 0, noWindow: 0, noTime: 0 };
  const reasons = new Map<FailureReason | 'none', number>();
  for (const call of calls) {
    const [verdict, reason] = [verdictOf(call), call.mark?.reason ?? 'none'] as const;
    if (verdict) verdicts[verdict]++;
    if (call.status === 'failed') reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  }
  const [done, failed] = [count(({ status }) => status === 'done'), count(({ status }) => status === 'failed')];
  const judged = verdicts.onTime + verdicts.late + verdicts.early;
  const isReplanned = routes.some(({ day }) => day.scenario.progress);
  const hasEstimate = isReplanned || routes.some((driven) => estimatedCostOf(driven) !== null);
  return {
    ...{ stops: calls.length, done, failed, unreported: calls.length - done - failed, judged, ...verdicts },
    onTimeShare: judged > 0 ? verdicts.onTime / judged : null,
    proofs: count(({ status, mark }) => status === 'done' && (mark?.hasPhoto || mark?.hasSignature)),
    reasons: [...reasons].sort(([, a], [, b]) => b - a),
    plannedMetres: total(({ first }) => first.metres),
    plannedCost: total(({ first }) => first.cost),
    estimatedMetres: isReplanned ? total(({ route }) => route.totals.metres) : null,
    estimatedCost: hasEstimate ? total((driven) => estimatedCostOf(driven) ?? driven.route.totals.cost) : null,
  };
}
