import { Lock, LockOpen, TriangleAlert } from 'lucide-react';
import { type CSSProperties, memo, type ReactNode } from 'react';
import { useFormats, useMessages } from '../i18n/react.ts';
import { select, setLocked, useIsSelected, useScenario } from '../store/index.ts';
import { vehicleName } from '../store/route-label.ts';
import { useStopCount } from '../store/stop-count.ts';
import { Button } from '../ui/Button.tsx';
import { describeBreaches, ruleNames } from './describe-stop.ts';
import { dropOnRoute } from './move/index.ts';
import { loadShares } from './scale.ts';
import { Track, type TrackProps } from './Track.tsx';

interface RouteRowProps extends TrackProps {
  color: string;
  top: number;
}

export const RouteRow = memo(function RouteRow({ color, top, ...track }: RouteRowProps): ReactNode {
  const stopCount = useStopCount();
  const t = useMessages().timeline;
  const formats = useFormats();
  const { route } = track;
  const { routeId } = route;
  const name = vehicleName(route);
  const isSelected = useIsSelected(routeId);
  const isLocked = useScenario(({ locks }) => locks.routes.includes(routeId));
  const broken = describeBreaches(route.breaches);
  const peak = route.capacity.some(Boolean) ? loadShares(route).reduce((a, b) => Math.max(a, b), 0) : 0;
  const share = formats.percent(Math.round(peak * 100) / 100);
  return (
    <div
      className="timeline-row"
      style={{ top, '--route': color } as CSSProperties}
      data-selected={isSelected || undefined}
    >
      <div className="timeline-name" {...dropOnRoute(routeId)}>
        <button
          type="button"
          aria-pressed={isSelected}
          title={[name, peak > 0 && t.peakLoad({ share }), broken].filter(Boolean).join(', ')}
          onClick={() => select('routes', [routeId], 'timeline')}
        >
          <span className="timeline-title">
            <strong className="truncate">{name}</strong> {peak > 0 && <span className="muted numeric">{share}</span>}
          </span>
          {broken ? (
            <span className="timeline-broken">
              <TriangleAlert aria-hidden />
              <span className="truncate">{ruleNames(route.breaches.map(({ code }) => code))}</span>
            </span>
          ) : (
            <span className="muted numeric truncate">{t.orders({ count: stopCount(route) })}</span>
          )}
        </button>
        <Button
          variant="quiet"
          size="small"
          icon={isLocked ? Lock : LockOpen}
          aria-label={t.lockRoute({ name })}
          isSelected={isLocked}
          onPress={() => setLocked('routes', [routeId], !isLocked)}
        />
      </div>
      <Track {...track} />
    </div>
  );
});
