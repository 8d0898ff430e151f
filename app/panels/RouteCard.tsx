import { ChevronRight, CircleAlert, Clock, ListChecks, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Breach, Route } from '../../core/plan/model/solution.ts';
import { wordBreach } from '../../core/plan/reasons/text.ts';
import { amountText } from '../../core/scenario/loads/text.ts';
import type { Row } from '../../core/scenario/types.ts';
import { useFaultsByRow } from '../forms/faults.ts';
import { titleOf } from '../forms/fields.ts';
import { LockButton } from '../forms/RowActions.tsx';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { openDialog, useIsSelected, useRouteColor, useShownDate } from '../store/index.ts';
import { useLoadWording } from '../store/loads.ts';
import { useStopCount } from '../store/stop-count.ts';
import { reveal } from '../store/views.ts';
import { dropOnRoute } from '../timeline/move/index.ts';
import { IconButton } from '../ui/Button.tsx';
import { Badge } from '../ui/Notice.tsx';
import { RouteChip } from '../ui/RouteChip.tsx';
import { RouteOutlook } from './Outlook.tsx';
import { RouteBadges } from './RouteBadges.tsx';
import { useWordingContext } from './use-wording.ts';

function BreachList({ breaches }: { breaches: Breach[] }): ReactNode {
  const context = useWordingContext();
  return [...new Set(breaches.map((breach) => wordBreach(breach, context).text))].map((text) => (
    <p key={text} className="breach small tone-danger">
      <CircleAlert aria-hidden />
      {text}
    </p>
  ));
}

/** The fullest moment of the day, for each dimension that has a capacity. */
function Loads({ route }: { route: Route }): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const color = useRouteColor()(route.routeId);
  const wording = { ...useLoadWording(), number: (amount: number) => formats.number(amount, 1) };
  const loads = route.capacity.flatMap((capacity, dimension) => {
    const peak = route.stops.reduce((most, stop) => Math.max(most, stop.loadAfter[dimension] ?? 0), 0);
    return capacity === null ? [] : [{ dimension, capacity, peak }];
  });
  return loads.map(({ dimension, capacity, peak }) => (
    <span key={dimension} className={`load ${peak > capacity ? 'tone-danger' : ''}`}>
      <span className="load-bar" aria-hidden>
        <span style={{ width: `${Math.min(100, (100 * peak) / (capacity || 1))}%`, background: color }} />
      </span>
      <span className="visually-hidden">{t.load}</span>
      {formats.number(peak, 1)}/{amountText(capacity, dimension, wording)}
    </span>
  ));
}

function Totals({ route }: { route: Route }): ReactNode {
  const t = useMessages().panels;
  const formats = useFormats();
  const { totals, stops } = route;
  const [first, last] = [stops[0], stops[stops.length - 1]];
  return (
    <div className="route-totals small muted numeric">
      <p>
        {formats.clock(first.arriveMs, first.timeZone)} – {formats.clock(last.departMs, last.timeZone)} ·{' '}
        {formats.duration(totals.totalSeconds)} · {formats.distance(totals.metres)} ·{' '}
        {t.cost({ amount: formats.cost(totals.cost) })}
      </p>
      <div className="cluster">
        <Loads route={route} />
        <RouteOutlook route={route} />
        <RouteBadges route={route} />
        {totals.lateCount > 0 && (
          <Badge tone="warning" icon={Clock}>
            {t.lateCount({ count: totals.lateCount })}
          </Badge>
        )}
      </div>
    </div>
  );
}

interface RouteCardProps {
  row: Row;
  index: number;
  /** Absent when the route is left out, or not yet timed. */
  route: Route | undefined;
  isOpen: boolean;
  onToggle(): void;
}

const MOST_BREACHES = 3;

export function RouteCard({ row, index, route, isOpen, onToggle }: RouteCardProps): ReactNode {
  const stopCount = useStopCount();
  const { panels: t, week, progress } = useMessages();
  const language = useLanguage();
  const isSelected = useIsSelected(row.id);
  const faults = useFaultsByRow().get(row.id);
  const name = titleOf('routes', row, { language });
  const isUsed = route !== undefined && route.stops.length > 0;
  const isLeftOut = [0, 2].includes(Number(row.attributes.AssignmentRule ?? 1));
  const isOffDuty = useShownDate() !== null && !route;
  const idle = isLeftOut ? t.leftOut : isOffDuty ? week.offDuty : t.unused;
  const breaches = route?.breaches ?? [];
  return (
    <div className="route-card" data-selected={isSelected || undefined} {...(route && dropOnRoute(route.routeId))}>
      <div className="route-card-head">
        <button type="button" className="route-toggle" aria-expanded={isUsed ? isOpen : undefined} onClick={onToggle}>
          <ChevronRight aria-hidden />
          <RouteChip index={index} />
          <strong className="truncate">{name}</strong>{' '}
          <span className="muted small">{isUsed ? t.orderCount({ count: stopCount(route) }) : idle}</span>
        </button>
        {faults && (
          <Badge tone={faults.some(({ severity }) => severity === 'error') ? 'danger' : 'warning'} icon={CircleAlert}>
            {t.problemCount({ count: faults.length })}
          </Badge>
        )}
        {isUsed && (
          <IconButton
            size="small"
            icon={ListChecks}
            label={progress.of({ name })}
            onPress={() => openDialog('progress', { route: route.name })}
          />
        )}
        <LockButton table="routes" rows={[row]} name={name} />
        <IconButton size="small" icon={Pencil} label={t.edit({ name })} onPress={() => reveal('routes', row.id)} />
      </div>
      {isUsed && <Totals route={route} />}
      {breaches.length > 0 && <BreachList breaches={breaches.slice(0, MOST_BREACHES)} />}
      {breaches.length > MOST_BREACHES && (
        <p className="breach small tone-danger">{t.moreBreaches({ count: breaches.length - MOST_BREACHES })}</p>
      )}
    </div>
  );
}
