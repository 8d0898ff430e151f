import type { ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { withDelay } from '../../core/plan/tracking/late.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { useMessages } from '../i18n/react.ts';
import { getDayStatus } from '../store/day-status.ts';
import { ProposalDialog } from './ProposalDialog.tsx';
import { useMinutes } from './use-minutes.tsx';
import { useMoment } from './use-moment.tsx';
import type { Candidate } from './use-proposal.ts';
import { useReached } from './use-reached.tsx';
import { type DayProps, WithPlan } from './WithPlan.tsx';

const USUAL_MINUTES = 15;

function Late({ day, span, route, onClose }: DayProps & { route: Route }): ReactNode {
  const t = useMessages().progress.late;
  const { routeId, name } = route;
  const { nowMs, fields } = useMoment(day, span);
  const behind = Math.round((getDayStatus().behindSeconds.get(routeId) ?? 0) / 60);
  const { minutes, field: minutesField } = useMinutes(t.minutes, behind > 0 ? behind : USUAL_MINUTES, 1);
  const { reached, field } = useReached(route, day.marks, (nowMs ?? span.startMs) - (minutes ?? 0) * 60_000);
  const propose =
    nowMs === null || minutes === null
      ? null
      : (): Candidate => ({
          scenario: withDelay(day, { routeId, nowMs, reached, minutes }),
          start: null,
          label: t.step({ name, minutes }),
        });
  return (
    <ProposalDialog title={t.title({ name })} {...{ day, propose, onClose }}>
      <p className="muted">{t.intro}</p>
      <div className="progress-fields">
        {minutesField}
        {fields}
      </div>
      {field}
    </ProposalDialog>
  );
}

export function LateDialog({ routeId, onClose }: { routeId: RowId; onClose(): void }): ReactNode {
  const t = useMessages().progress;
  return (
    <WithPlan title={t.late.action} onClose={onClose}>
      {(props) => {
        const route = props.day.solution.routes.find((each) => each.routeId === routeId);
        return route && <Late {...props} route={route} />;
      }}
    </WithPlan>
  );
}
