import { Check, CircleAlert, CircleHelp, Coffee, Lock, PackagePlus, Signpost, Split, Warehouse, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { ruleName } from '../../core/plan/reasons/text.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import { doubtOf } from '../../core/scenario/place-check.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import type { Formats } from '../i18n/formats.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { useStopStatus } from '../store/day-status.ts';
import { flyTo, rowsById, select, toggleSelected, useIsSelected, useScenario } from '../store/index.ts';
import { reveal } from '../store/views.ts';
import { describeShare, describeSign } from '../timeline/describe-stop.ts';
import { dropOnOrder, useDropMark } from '../timeline/move/index.ts';
import { Badge } from '../ui/Notice.tsx';
import { RouteChip } from '../ui/RouteChip.tsx';
import { Grip } from './Grip.tsx';
import { StopOutlook } from './Outlook.tsx';
import { StateBadge } from './StateBadge.tsx';

interface StopRowProps {
  route: Route;
  routeIndex: number;
  stop: Stop;
  /** Among the route's orders, from 1. */
  number: number;
}

const ICONS = { start: Warehouse, end: Warehouse, renewal: PackagePlus, break: Coffee };
const SHORTEST_WAIT_SHOWN = 60;

function windowsOf({ windows, timeZone }: Stop, formats: Formats): string {
  const clock = (ms: number | null): string => (ms === null ? '…' : formats.clock(ms, timeZone));
  const bounded = windows.filter(([start, end]) => start !== null || end !== null);
  return bounded.map(([start, end]) => `${clock(start)} – ${clock(end)}`).join(', ');
}

/** The name, and under it the window, the wait, and what is wrong. */
function StopText({ route, stop, name }: Pick<StopRowProps, 'route' | 'stop'> & { name: string }): ReactNode {
  const { panels: t, places } = useMessages();
  const formats = useFormats();
  const language = useLanguage();
  const row = useScenario(({ tables }) => rowsById(stop.kind === 'order' ? tables.orders : tables.depots).get(stop.id));
  const codes = new Set(
    route.breaches.filter(({ stopId }) => stopId === stop.id && stop.kind === 'order').map(({ code }) => code),
  );
  const status = useStopStatus(stop.id);
  const wait =
    !stop.finished &&
    stop.waitSeconds >= SHORTEST_WAIT_SHOWN &&
    t.waits({ duration: formats.duration(stop.waitSeconds) });
  const signNote = describeSign(stop, language, formats);
  const notes = [stop.kind === 'order' && windowsOf(stop, formats), wait].filter(Boolean).join(' · ');
  return (
    <span className="stop-text">
      <span className="truncate">{name}</span>
      <span className="stop-notes small muted">
        {notes}
        {stop.share && <Badge icon={Split}>{describeShare(stop, language)}</Badge>}
        {status && (status.state !== 'open' || status.expectedMs !== beginMs(stop)) && (
          <StateBadge stop={stop} status={status} />
        )}
        {row && doubtOf(row.attributes) && (
          <Badge tone="warning" icon={CircleHelp}>
            {places.unconfirmed}
          </Badge>
        )}
        {signNote && <Badge icon={Signpost}>{signNote}</Badge>}
        {stop.lateSeconds > 0 && (
          <Badge tone="warning">{t.late({ duration: formats.duration(stop.lateSeconds) })}</Badge>
        )}
        {[...codes].map((code) => (
          <Badge key={code} tone="danger" icon={CircleAlert}>
            {ruleName(code, language)}
          </Badge>
        ))}
      </span>
      <StopOutlook route={route} stop={stop} />
    </span>
  );
}

function OrderStop({ route, routeIndex, stop, number }: StopRowProps): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const isSelected = useIsSelected(stop.id);
  const isLocked = useScenario(({ locks }) => locks.orders.includes(rowIdOf(stop.id)));
  const mark = useDropMark(stop.id);
  const choose = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) toggleSelected('orders', stop.id, 'panel');
    else if (!isSelected) select('orders', [stop.id], 'panel');
    else {
      reveal('orders', stop.id);
      if (stop.point) flyTo(stop.point);
    }
  };
  const state = useStopStatus(stop.id)?.state ?? 'open';
  const Outcome = state === 'failed' ? X : Check;
  return (
    <div
      className="stop"
      data-selected={isSelected || undefined}
      data-drop={mark ?? undefined}
      {...dropOnOrder(stop.id)}
    >
      {state !== 'open' ? (
        <span className="grip">
          <Outcome aria-hidden />
        </span>
      ) : (
        <Grip orderId={stop.id} name={stop.name} />
      )}
      <button type="button" className="stop-main" aria-pressed={isSelected} onClick={choose}>
        <RouteChip index={routeIndex}>{number}</RouteChip> <StopText route={route} stop={stop} name={stop.name} />
        {isLocked && <Lock role="img" aria-label={t.locked} />}{' '}
        <span className="stop-time numeric">{formats.clock(beginMs(stop), stop.timeZone)}</span>
      </button>
    </div>
  );
}

export function StopRow(props: StopRowProps): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const { route, stop } = props;
  if (stop.kind === 'order') return <OrderStop {...props} />;
  const Icon = ICONS[stop.kind];
  const seconds = (endMs(stop) - beginMs(stop)) / 1000;
  return (
    <div className="stop muted">
      <span className="grip" />
      <div className="stop-main">
        <Icon aria-hidden className="stop-icon" />
        <StopText
          route={route}
          stop={stop}
          name={t.stops[stop.kind]({ depot: stop.name, duration: formats.duration(seconds) })}
        />
        <span className="stop-time numeric">{formats.clock(beginMs(stop), stop.timeZone)}</span>
      </div>
    </div>
  );
}
