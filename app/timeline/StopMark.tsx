import { Check, Clock, Coffee, Lock, RefreshCw, TriangleAlert, Warehouse, X } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { StopStatus } from '../../core/plan/tracking/status.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import { useFormats } from '../i18n/react.ts';
import { useLoadWording } from '../store/loads.ts';
import { useShowsPunctuality } from '../store/punctuality.ts';
import { describeStop } from './describe-stop.ts';
import { centreOf, type Scale } from './scale.ts';

const KIND_ICONS = { start: Warehouse, end: Warehouse, renewal: RefreshCw, break: Coffee };
const PIXELS_PER_DIGIT = 6;

interface StopMarkProps {
  route: Route;
  stop: Stop;
  scale: Scale;
  number: number;
  /** The width that it may take without touching its neighbours. */
  room: number;
  isSelected: boolean;
  isLocked: boolean;
  isCarried: boolean;
  /** On a day that has marks. */
  status?: StopStatus;
}

export function optionId(orderId: string): string {
  return `timeline-${orderId}`;
}

function flagOf({ route, stop, isLocked, status }: StopMarkProps): ReactNode {
  if (route.breaches.some(({ stopId }) => stopId === stop.id)) return <TriangleAlert data-flag="broken" aria-hidden />;
  if (status ? status.state === 'failed' : stop.failed) return <X data-flag="broken" aria-hidden />;
  if (stop.lateSeconds > 0 || status?.isAtRisk) return <Clock data-flag="late" aria-hidden />;
  return isLocked && <Lock data-flag="locked" aria-hidden />;
}

export const StopMark = memo(function StopMark(props: StopMarkProps): ReactNode {
  const { route, stop, scale, number, room, isSelected, isLocked, isCarried, status } = props;
  const isOver = status ? status.state !== 'open' : stop.finished;
  const formats = useFormats();
  const loads = useLoadWording();
  const showsPunctuality = useShowsPunctuality();
  const description = useMemo(
    () => describeStop(route, stop, isLocked, showsPunctuality, formats, loads, status),
    [route, stop, isLocked, showsPunctuality, formats, loads, status],
  );
  const served = (endMs(stop) - beginMs(stop)) * scale.pixelsPerMs;
  const wanted = stop.kind === 'order' ? 3 + PIXELS_PER_DIGIT * Math.max(1.2, String(number).length) : 18;
  const width = Math.max(served - 1, isSelected || stop.kind !== 'order' ? wanted : Math.min(wanted, room - 1), 2);
  // A depot's mark grows away from the route, so that it hides no order.
  const lean = stop.kind === 'start' ? -1 : stop.kind === 'end' ? 1 : 0;
  const style = { marginLeft: centreOf(stop, scale) - width / 2 + (lean * (width - served)) / 2, width };
  const flag = flagOf(props);
  const shared = {
    className: 'timeline-stop',
    style,
    title: description,
    'data-finished': isOver || undefined,
    'data-flagged': flag ? '' : undefined,
  };
  if (stop.kind !== 'order') {
    const Icon = KIND_ICONS[stop.kind];
    return (
      <span {...shared} data-kind={stop.kind} aria-hidden>
        <Icon />
        {flag}
      </span>
    );
  }
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the track holds the focus and points here with aria-activedescendant.
    <span
      {...shared}
      id={optionId(stop.id)}
      role="option"
      aria-selected={isSelected}
      aria-label={`${number}. ${description}`}
      data-order={stop.id}
      data-windowed={stop.windows.length > 0 || undefined}
      data-carried={isCarried || undefined}
    >
      {width >= wanted - 2 && (isOver && !(status?.state === 'failed' || stop.failed) ? <Check aria-hidden /> : number)}
      {flag}
    </span>
  );
});
