import { Check, Hourglass, Wrench, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { customerStops } from '../../core/plan/replanning/fetches.ts';
import { asOfNow } from '../../core/plan/tracking/as-of-now.ts';
import { reportDueMs } from '../../core/plan/tracking/silence.ts';
import type { DayStatus } from '../../core/plan/tracking/status.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useDayStatus } from '../store/day-status.ts';
import { useScenario } from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { Badge } from '../ui/Notice.tsx';
import { useNow } from '../ui/use-now.ts';

/** Within this of its plan, a route is on time. */
const SLACK_SECONDS = 180;

function Pace({ seconds }: { seconds: number }): ReactNode {
  const t = useMessages().progress.badges;
  const duration = useFormats().duration(60 * Math.round(Math.abs(seconds) / 60));
  if (seconds < SLACK_SECONDS) return <Badge>{seconds > -SLACK_SECONDS ? t.onTime : t.ahead({ duration })}</Badge>;
  return (
    <Badge tone="warning" icon={Hourglass}>
      {t.behind({ duration })}
    </Badge>
  );
}

/** The pace at the last mark says nothing of a driver who has been silent since. Nor is a route on time that was put off. */
function PaceOrSilence({ route, status, isPutOff }: { route: Route; status: DayStatus; isPutOff: boolean }): ReactNode {
  const [t, { clock }] = [useMessages().progress.badges, useFormats()];
  const nowMs = useNow();
  const dueMs = reportDueMs(route, status, nowMs);
  const behind = asOfNow(status, [route], nowMs).behindSeconds.get(route.routeId);
  return (
    <>
      {behind !== undefined && ((dueMs === null && !isPutOff) || behind >= SLACK_SECONDS) && <Pace seconds={behind} />}
      {dueMs !== null && <Badge tone="warning">{t.silent({ time: clock(dueMs, route.stops[0].timeZone) })}</Badge>}
    </>
  );
}

/** How a route's day is going. Nothing before it has begun. */
export function RouteBadges({ route }: { route: Route }): ReactNode {
  const { routeId } = route;
  const t = useMessages().progress.badges;
  const { duration } = useFormats();
  const status = useDayStatus();
  const progress = useScenario((scenario) => scenario.progress);
  const states = customerStops(route, progress).map(({ id }) => status.stops.get(id)?.state);
  const [done, failed] = ['done', 'failed'].map((wanted) => states.filter((state) => state === wanted).length);
  const hasMarks = useMarks(({ marks }) => marks.length > 0);
  const delay = progress?.delays?.find((each) => each.routeId === routeId);
  const isBroken = progress?.breakdowns?.some((each) => each.routeId === routeId);
  return (
    <>
      {isBroken && (
        <Badge tone="danger" icon={Wrench}>
          {t.broken}
        </Badge>
      )}
      {progress?.extraRoutes?.includes(routeRowId(routeId)) && <Badge>{t.todayOnly}</Badge>}
      {done > 0 && (
        <Badge tone="success" icon={Check}>
          {t.done({ count: done })}
        </Badge>
      )}
      {failed > 0 && (
        <Badge tone="danger" icon={X}>
          {t.failed({ count: failed })}
        </Badge>
      )}
      {delay && <Badge tone="warning">{t.putOff({ duration: duration(delay.minutes * 60) })}</Badge>}
      {hasMarks && !isBroken && <PaceOrSilence {...{ route, status }} isPutOff={!!delay} />}
    </>
  );
}
