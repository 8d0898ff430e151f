import { Check, Clock, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import type { StopStatus } from '../../core/plan/tracking/status.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { Badge } from '../ui/Notice.tsx';

/** What has become of a stop, and when. Nothing for one that is open and safe. */
export function StateBadge({ stop, status }: { stop: Stop; status: StopStatus }): ReactNode {
  const t = useMessages().progress;
  const { states } = coreMessages.in(useLanguage()).report;
  const { clock } = useFormats();
  const { state, actualMs, expectedMs, isAtRisk } = status;
  if (isAtRisk && expectedMs !== null)
    return (
      <Badge tone="warning" icon={Clock}>
        {t.atRisk({ time: clock(expectedMs, stop.timeZone) })}
      </Badge>
    );
  if (state === 'assumed') return <Badge>{states.assumed}</Badge>;
  if (state !== 'done' && state !== 'failed') return null;
  return (
    <Badge tone={state === 'done' ? 'success' : 'danger'} icon={state === 'done' ? Check : X}>
      {actualMs === null ? states[state] : `${states[state]} ${clock(actualMs, stop.timeZone)}`}
    </Badge>
  );
}
