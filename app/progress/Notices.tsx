// What the progress view and a re-plan's preview both point out.

import type { ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import type { RoutesToTell } from '../../core/plan/tracking/new-links.ts';
import { reportDueMs } from '../../core/plan/tracking/silence.ts';
import type { DayStatus } from '../../core/plan/tracking/status.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { Notice, type Tone } from '../ui/Notice.tsx';
import { useNow } from '../ui/use-now.ts';

const MOST_LISTED = 12;

export function ListNotice<Item>(props: {
  tone: Tone;
  title: string;
  items: Item[];
  word(item: Item): string;
}): ReactNode {
  const { tone, title, items, word } = props;
  const t = useMessages().solve;
  if (items.length === 0) return null;
  return (
    <Notice tone={tone} title={title}>
      <ul className="progress-list">
        {[...new Set(items.slice(0, MOST_LISTED).map(word))].map((text) => (
          <li key={text}>{text}</li>
        ))}
        {items.length > MOST_LISTED && <li>{t.andMore({ count: items.length - MOST_LISTED })}</li>}
      </ul>
    </Notice>
  );
}

export function AtRisk({
  routes,
  status,
  otherwise,
}: {
  routes: Route[];
  status: DayStatus;
  otherwise?: ReactNode;
}): ReactNode {
  const t = useMessages().progress;
  const { clock } = useFormats();
  const risks = routes.flatMap(({ name: route, stops }) =>
    stops.flatMap((stop) => {
      const { isAtRisk, expectedMs } = status.stops.get(stop.id) ?? {};
      return isAtRisk && expectedMs ? { route, stop, expectedMs } : [];
    }),
  );
  if (risks.length === 0) return otherwise;
  const word = ({ route, stop: { name, windows, timeZone }, expectedMs }: (typeof risks)[number]): string => {
    const closesMs = windows.findLast(([opens]) => opens === null || opens <= expectedMs)?.[1] ?? expectedMs;
    return t.risk({ name, route, expected: clock(expectedMs, timeZone), closes: clock(closesMs, timeZone) });
  };
  return <ListNotice tone="warning" title={t.risks({ count: risks.length })} items={risks} word={word} />;
}

export function Silent({ routes, status }: { routes: Route[]; status: DayStatus }): ReactNode {
  const [t, { list }, nowMs] = [useMessages().progress, useFormats(), useNow()];
  const names = routes.flatMap((route) => (reportDueMs(route, status, nowMs) === null ? [] : route.name));
  return names.length > 0 && <Notice tone="warning">{t.silent({ names: list(names) })}</Notice>;
}

export function ToTell({ changed, retimed, actions }: RoutesToTell & { actions?: ReactNode }): ReactNode {
  const t = useMessages().progress.tell;
  const { list } = useFormats();
  const names = (routes: Route[]): { names: string } => ({ names: list(routes.map(({ name }) => name)) });
  return (
    <Notice actions={changed.length + retimed.length > 0 && actions}>
      {changed.length > 0 ? t.changed(names(changed)) : t.nobody} {retimed.length > 0 && t.retimed(names(retimed))}
    </Notice>
  );
}
