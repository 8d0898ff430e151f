import type { ReactNode } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { wordBreach, wordUnassigned } from '../../core/plan/reasons/text.ts';
import { customerStops, fetchesOf } from '../../core/plan/replanning/fetches.ts';
import { changesBetween } from '../../core/plan/solution/changes.ts';
import { joinedToTell, routesToTell } from '../../core/plan/tracking/new-links.ts';
import type { LiveDay } from '../../core/plan/tracking/replan.ts';
import { dayStatus } from '../../core/plan/tracking/status.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useWordingContext } from '../panels/use-wording.ts';
import { Notice } from '../ui/Notice.tsx';
import { OrderLists, TotalsTable } from './Changes.tsx';
import { AtRisk, ListNotice, ToTell } from './Notices.tsx';
import { useUntold } from './use-untold.ts';

/** What a new plan would change, the worst first. */
export function Preview({ day, scenario, after }: { day: LiveDay; scenario: Scenario; after: Solution }): ReactNode {
  const t = useMessages().progress.preview;
  const context = { ...useWordingContext(), scenario };
  const before = day.solution;
  const [untold, { list }] = [useUntold(before.routes), useFormats()];
  const failedSince = after.routes
    .flatMap((route) => customerStops(route, scenario.progress))
    .flatMap(({ id, name, failed }) => (failed && !day.scenario.progress?.failed.includes(id) ? name : []));
  const status = dayStatus(scenario, after, day.marks);
  const breaches = new Set(
    after.routes.flatMap((route) => route.breaches.map((breach) => wordBreach(breach, context).text)),
  );
  const unserved = after.unassigned.filter(({ orderId }) => !status.stops.get(orderId)?.isFetch || isAlone(orderId));
  const assumed = [...status.stops.values()].filter(({ state }) => state === 'assumed').length;
  const changes = changesBetween(before, after);
  const isOpen = ({ orderId }: { orderId: string }): boolean => status.stops.get(orderId)?.state === 'open';
  const ahead = {
    ...changes,
    shifted: changes.shifted.filter(isOpen),
    resequenced: changes.resequenced.filter(isOpen),
  };

  /** A fetch for an order is told of with that order. */
  function isAlone(fetchId: string): boolean {
    return fetchesOf(scenario.progress).some(({ id, orderId }) => id === fetchId && orderId === null);
  }

  return (
    <>
      <ListNotice tone="danger" title={t.breaches} items={[...breaches]} word={(text) => text} />
      <ListNotice
        tone="danger"
        title={t.unserved({ count: unserved.length })}
        items={unserved}
        word={(order) => `${order.name}: ${wordUnassigned(order, context).text}`}
      />
      <AtRisk routes={after.routes} status={status} otherwise={<Notice tone="success">{t.noRisk}</Notice>} />
      <ToTell {...joinedToTell(untold, routesToTell(before, after))} />
      <TotalsTable before={before} after={after} />
      {failedSince.length > 0 && <p className="muted">{t.failedSince({ names: list(failedSince) })}</p>}
      {assumed > 0 && <p className="muted">{t.assumed({ count: assumed })}</p>}
      <OrderLists changes={ahead} before={before} after={after} />
    </>
  );
}
