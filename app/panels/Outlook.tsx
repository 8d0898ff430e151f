import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { chanceText, outlookOf, punctuality, rangeOf, SAFE_CHANCE, useShowsPunctuality } from '../store/punctuality.ts';
import { Badge } from '../ui/Notice.tsx';

function Chance({ chance, children }: { chance: number; children: string }): ReactNode {
  if (chance >= SAFE_CHANCE) return <span>{children}</span>;
  return (
    <Badge tone="warning" icon={Clock}>
      {children}
    </Badge>
  );
}

/** An order's likely arrival, and its chance of being on time. */
export function StopOutlook({ route, stop }: { route: Route; stop: Stop }): ReactNode {
  const t = useMessages().punctuality;
  const formats = useFormats();
  const outlook = useShowsPunctuality() && stop.kind === 'order' && outlookOf(route, stop);
  if (!outlook) return null;
  const { onTime } = outlook;
  const range = rangeOf(outlook, stop, formats);
  return (
    <span className="stop-notes small muted numeric" title={t.help}>
      {range.from !== range.to && <span>{t.range(range)}</span>}{' '}
      {onTime !== null && <Chance chance={onTime}>{t.onTime({ chance: chanceText(onTime, formats) })}</Chance>}
    </span>
  );
}

export function RouteOutlook({ route }: { route: Route }): ReactNode {
  const t = useMessages().punctuality;
  const formats = useFormats();
  const chance = useShowsPunctuality() ? punctuality(route).allOnTime : null;
  if (chance === null) return null;
  return (
    <span title={t.help}>
      <Chance chance={chance}>{t.allOnTime({ chance: chanceText(chance, formats) })}</Chance>
    </span>
  );
}
