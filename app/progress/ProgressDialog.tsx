import './progress.css';
import { Zap } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { coreMessages } from '../../core/i18n/index.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { asOfNow } from '../../core/plan/tracking/as-of-now.ts';
import { withMarks } from '../../core/plan/tracking/merge.ts';
import { joinedToTell, type RoutesToTell } from '../../core/plan/tracking/new-links.ts';
import { useLanguage, useMessages } from '../i18n/react.ts';
import { currentDay } from '../library/open-day.ts';
import { useSentLinks } from '../share/handouts.ts';
import { useDayStatus } from '../store/day-status.ts';
import {
  cutSolveShort,
  nameOf,
  openDialogOver,
  rowsById,
  useScenario,
  useShownDate,
  useSolution,
} from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { toast } from '../ui/toast.ts';
import { useNow } from '../ui/use-now.ts';
import { AtRisk, ListNotice, Silent, ToTell } from './Notices.tsx';
import { RouteProgress } from './RouteProgress.tsx';
import { useUntold } from './use-untold.ts';

/** With more routes than this, only the one that was asked for shows its stops. */
const MOST_UNFOLDED = 3;

interface ProgressProps {
  /** The name of the route to show first. */
  route?: string;
  /** After a re-plan. */
  toTell?: RoutesToTell;
  acceptedMs?: number;
  onClose(): void;
}

function ForgetMarks(): ReactNode {
  const { progress: t, shell } = useMessages();
  const { marks } = useMarks();
  const forget = (): void => {
    const { id } = currentDay();
    const onAction = (): void => {
      if (currentDay().id === id) useMarks.setState((now) => ({ marks: withMarks(marks, now.marks) }));
    };
    useMarks.setState({ marks: [] });
    toast(t.forgotten, { persistent: true, action: { label: shell.undo, onAction } });
  };
  return (
    marks.length > 0 && (
      <Button variant="quiet" size="small" onPress={forget}>
        {t.forget}
      </Button>
    )
  );
}

/** Only looks: the plan stays as it is until the dispatcher asks for a new one. */
export function ProgressDialog({ route: first, toTell, acceptedMs = 0, onClose }: ProgressProps): ReactNode {
  const { progress: t, solve } = useMessages();
  const { states } = coreMessages.in(useLanguage()).report;
  const solution = useSolution((state) => state.solution);
  const rows = useScenario(({ tables }) => rowsById(tables.orders));
  const status = useDayStatus();
  useEffect(cutSolveShort, []);
  const used = (solution?.routes ?? []).filter(({ stops }) => stops.length > 0);
  const shownDate = useShownDate();
  const ofDate = used.find(({ name }) => name === first)?.date ?? shownDate;
  const routes = used
    .filter(({ date }) => !date || !ofDate || date === ofDate)
    .sort((a, b) => Number(b.name === first) - Number(a.name === first));
  const current = asOfNow(status, routes, useNow());
  const sentLinks = useSentLinks();
  const stillToTell = (told: Route[] = []): Route[] =>
    told.filter(({ name }) => !sentLinks.some(({ route, atMs }) => route === name && atMs > acceptedMs));
  const untold = joinedToTell(useUntold(routes), {
    changed: stillToTell(toTell?.changed),
    retimed: stillToTell(toTell?.retimed),
  });
  const isNobodyConcerned = toTell?.changed.length === 0 && toTell.retimed.length === 0;
  const planned = new Set(used.flatMap(({ stops }) => stops.map(({ id }) => id)));
  const elsewhere = [...status.stops].filter(([id]) => !planned.has(id) && rows.has(id));
  const failedBefore = used
    .filter(({ date }) => date && ofDate && date < ofDate)
    .flatMap(({ name, stops }) =>
      stops.flatMap((stop) => (status.stops.get(stop.id)?.state === 'failed' ? `${stop.name}: ${name}` : [])),
    );
  const footer = (
    <>
      <Button icon={Zap} onPress={() => openDialogOver('rush')}>
        {t.rush.title}
      </Button>
      <Button onPress={() => openDialogOver('replan')}>{solve.replanGo}</Button>
      <Button variant="primary" onPress={onClose}>
        {solve.close}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title} size="large" onClose={onClose} footer={footer}>
      <div className="stack">
        {(isNobodyConcerned || untold.changed.length + untold.retimed.length > 0) && (
          <ToTell
            {...untold}
            actions={
              <Button size="small" onPress={() => openDialogOver('share')}>
                {solve.sendLinks}
              </Button>
            }
          />
        )}
        {routes.length === 0 && <Notice>{solve.replanNoPlan}</Notice>}
        <Silent routes={routes} status={status} />
        <AtRisk routes={routes} status={current} />
        <ListNotice
          tone="warning"
          title={t.onNoRoute}
          items={elsewhere}
          word={([id, { state }]) => `${nameOf(rows.get(id))}: ${states[state]}`}
        />
        <ListNotice tone="warning" title={t.failedBefore} items={failedBefore} word={(text) => text} />
        {routes.map((route) => (
          <RouteProgress
            key={route.routeId}
            route={route}
            status={current}
            isOpen={route.name === first || routes.length <= MOST_UNFOLDED}
          />
        ))}
        <div className="cluster">
          <ForgetMarks />
        </div>
      </div>
    </Dialog>
  );
}
