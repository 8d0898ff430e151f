import type { ReactNode } from 'react';
import { withoutIncidents } from '../../core/plan/tracking/incidents.ts';
import { forReplan } from '../../core/plan/tracking/replan.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { offerUndo } from '../store/history.ts';
import { edit, finishedOrders } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { ProposalDialog } from './ProposalDialog.tsx';
import { useChoices } from './use-choices.tsx';
import { useMoment } from './use-moment.tsx';
import type { Candidate } from './use-proposal.ts';
import { type DayProps, WithPlan } from './WithPlan.tsx';

interface ReplanProps {
  /** Set where the dispatcher asked for a solve, which on a day under way is a re-plan. */
  insteadOf?: 'afresh' | 'improve' | 'insert';
  onClose(): void;
}

function Replan({ day, span, insteadOf, onClose }: DayProps & ReplanProps): ReactNode {
  const { solve: t, progress } = useMessages();
  const { clock } = useFormats();
  const { nowMs, date, fields: momentFields } = useMoment(day, span);
  const { choices, fields } = useChoices(day, { date, mayReload: false });
  const scenario = nowMs === null ? null : forReplan(day, { ...choices, nowMs });
  const propose =
    scenario &&
    ((): Candidate => ({
      scenario,
      start: insteadOf === 'insert' ? 'insert' : 'improve',
      label: t.replanStep({ time: clock(scenario.progress.nowMs, span.timeZone) }),
    }));
  const reopen = (): void => {
    edit(t.reopenDay, () => withoutIncidents(day.scenario));
    offerUndo(t.reopenDay);
    onClose();
  };
  const finished = finishedOrders({ progress: scenario?.progress ?? null });
  const open = day.solution.routes
    .filter(({ routeId }) => choices.routeIds.has(routeId))
    .flatMap(({ stops }) => stops.filter(({ kind, id }) => kind === 'order' && !finished.has(id)));
  const moreButtons = day.scenario.progress && <Button onPress={reopen}>{t.reopenDay}</Button>;
  return (
    <ProposalDialog title={t.replan} {...{ day, propose, moreButtons, onClose }}>
      {insteadOf && <Notice>{progress.isUnderway}</Notice>}
      <p className="muted">{t.replanIntro}</p>
      <div className="progress-fields">{momentFields}</div>
      {fields(scenario?.progress ?? null)}
      {scenario && (
        <Notice>{t.replanCounts({ done: finished.size, open: open.length + day.solution.unassigned.length })}</Notice>
      )}
    </ProposalDialog>
  );
}

export function ReplanDialog({ insteadOf, onClose }: ReplanProps): ReactNode {
  const t = useMessages().solve;
  return (
    <WithPlan title={t.replan} onClose={onClose}>
      {(props) => <Replan {...props} insteadOf={insteadOf} />}
    </WithPlan>
  );
}
