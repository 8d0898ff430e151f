import { Hourglass, MessageSquare, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import type { DayStatus } from '../../core/plan/tracking/status.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { RouteBadges } from '../panels/RouteBadges.tsx';
import { openDialogOver, useScenario } from '../store/index.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { RouteChip } from '../ui/RouteChip.tsx';
import { StopProgress } from './StopProgress.tsx';

export function RouteProgress({
  route,
  status,
  isOpen,
}: {
  route: Route;
  status: DayStatus;
  isOpen: boolean;
}): ReactNode {
  const t = useMessages().progress;
  const { clock } = useFormats();
  const { routeId, name, stops } = route;
  const index = useScenario(({ tables }) => tables.routes.findIndex(({ id }) => id === routeRowId(routeId)));
  const isBroken = useScenario(({ progress }) => progress?.breakdowns?.some((each) => each.routeId === routeId));
  const calls = stops.flatMap((stop) => {
    const own = stop.kind === 'order' && status.stops.get(stop.id);
    return own ? { stop, status: own } : [];
  });
  const heard = calls.flatMap(({ status: { mark } }) => mark?.atMs ?? mark?.changedMs ?? []);
  const own = calls.filter((call) => !call.status.isFetch);
  const isToGo = (call: (typeof calls)[number]): boolean => call.status.state === 'open';
  const summary = [
    t.toGo({ open: own.filter(isToGo).length, all: own.length }),
    ...(own.length < calls.length ? [t.fetches({ count: calls.length - own.length })] : []),
  ];
  return (
    <section className="progress-route" aria-label={name}>
      <div className="cluster">
        <RouteChip index={index} />
        <h3>{name}</h3>
        <RouteBadges route={route} />
        <span className="small muted">
          {heard.length > 0 ? t.lastMark({ time: clock(Math.max(...heard), stops[0].timeZone) }) : t.noReport}
        </span>
        {!isBroken && calls.some(isToGo) && (
          <span className="cluster progress-actions">
            <Button size="small" icon={MessageSquare} onPress={() => openDialogOver('messages', { routeId })}>
              {t.tellCustomers}
            </Button>
            <Button size="small" icon={Hourglass} onPress={() => openDialogOver('late', { routeId })}>
              {t.late.action}
            </Button>
            <Button size="small" icon={Wrench} onPress={() => openDialogOver('breakdown', { routeId })}>
              {t.breakdown.action}
            </Button>
          </span>
        )}
      </div>
      <Disclosure title={t.stops} summary={summary.join(' · ')} defaultOpen={isOpen}>
        <ol className="progress-stops">
          {calls.map((call) => (
            <StopProgress key={call.stop.id} route={name} {...call} />
          ))}
        </ol>
      </Disclosure>
    </section>
  );
}
