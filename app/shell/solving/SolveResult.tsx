import { CircleCheck, LoaderCircle, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Solution } from '../../../core/plan/model/solution.ts';
import { UsualOfferSlot } from '../../customers/UsualDriversSlot.tsx';
import type { AppMessages } from '../../i18n/messages.ts';
import { useFormats, useMessages } from '../../i18n/react.ts';
import { openDialog, type SolveReport, useSolve } from '../../store/index.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { startSolve } from './start-solve.ts';

type Messages = AppMessages['solve'];

function summary({ totals, unassigned }: Solution, t: Messages): string {
  const served = t.served({ served: totals.orderCount, routes: totals.routesUsed });
  return unassigned.length > 0 ? `${served}, ${t.leftOut({ count: unassigned.length })}` : served;
}

function announcement({ ending, before, after }: SolveReport, t: Messages): string {
  if (after) return `${t.endings[ending]} ${summary(after, t)}.${after === before ? ` ${t.keptPlan}` : ''}`;
  return ending === 'stopped' ? t.stoppedEarly : t.endings[ending];
}

/** Tells a screen reader when a solve begins and how it ends. */
export function SolveStatus(): ReactNode {
  const t = useMessages().solve;
  const text = useSolve(({ running, report }) => (running ? t.solving : report && announcement(report, t)));
  return (
    <p role="status" className="visually-hidden">
      {text}
    </p>
  );
}

function Differences({ before, after }: { before: Solution; after: Solution }): ReactNode {
  const t = useMessages().solve;
  const { costChange, distance, duration } = useFormats();
  const signed = (key: 'metres' | 'totalSeconds', format: (size: number) => string): string => {
    const change = after.totals[key] - before.totals[key];
    return (change < 0 ? '−' : '+') + format(Math.abs(change));
  };
  if (after === before) return <span className="muted">{t.keptPlan}</span>;
  if (Math.abs(after.totals.cost - before.totals.cost) < 0.005) return <span className="muted">{t.sameCost}</span>;
  const isTradeOff = after.totals.cost > before.totals.cost && after.score.objective < before.score.objective;
  return (
    <span className="muted numeric">
      {t.cost} {costChange(after.totals.cost - before.totals.cost)} · {signed('metres', distance)} ·{' '}
      {signed('totalSeconds', duration)}
      {isTradeOff && (
        <>
          <br />
          {t.tradeOff}
        </>
      )}
    </span>
  );
}

/** The stage before the first plan, and afterwards what came of the solve. */
export function SolveResult(): ReactNode {
  const t = useMessages().solve;
  const stage = useSolve(({ stage, curve }) => (curve.length === 0 ? stage : null));
  const report = useSolve((state) => state.report);
  const [dismissed, setDismissed] = useState<SolveReport | null>(null);
  if (stage) {
    return (
      <div className="desk-stage map-card">
        <LoaderCircle aria-hidden />
        {t.stages[stage]}
      </div>
    );
  }
  if (!report?.after || report === dismissed || report.ending === 'failed') return null;
  const { after } = report;
  const before = report.before?.totals.orderCount ? report.before : null;
  if (!before && after.totals.orderCount === 0) return null;
  const Icon = after.unassigned.length > 0 ? TriangleAlert : CircleCheck;
  return (
    <section className="desk-result map-card" aria-label={t.report} data-complete={after.unassigned.length === 0}>
      <Icon aria-hidden />
      <div>
        <strong>{summary(after, t)}</strong>
        {before && <Differences before={before} after={after} />}
        <div className="cluster">
          <Button size="small" variant="primary" onPress={() => openDialog('share')}>
            {t.sendLinks}
          </Button>
          {before && after !== before && (
            <Button size="small" onPress={() => openDialog('changes', { before, after })}>
              {t.whatChanged}
            </Button>
          )}
          <Button size="small" onPress={() => void startSolve('improve')}>
            {t.improve}
          </Button>
        </div>
        <UsualOfferSlot onKeep={() => void startSolve('improve')} />
      </div>
      <IconButton size="small" icon={X} label={t.close} onPress={() => setDismissed(report)} />
    </section>
  );
}
