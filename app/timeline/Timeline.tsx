import './timeline.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ZoomIn, ZoomOut } from 'lucide-react';
import { type CSSProperties, memo, type ReactNode, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import type { Solution } from '../../core/plan/model/solution.ts';
import { useMessages } from '../i18n/react.ts';
import { placementsOf, type Selection, useRouteColor, useScenario, useSelection } from '../store/index.ts';
import { IconButton } from '../ui/Button.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { Axis, Rules } from './Axis.tsx';
import { Footer } from './Footer.tsx';
import { useMove } from './move/state.ts';
import { RouteRow } from './RouteRow.tsx';
import { centreOf, type Span, scaleOf } from './scale.ts';
import { useViewport } from './use-viewport.ts';

const ROW_PIXELS = { fine: 32, coarse: 48 };

/** Its span comes as plain values, so that it redraws only for another plan. */
export const Timeline = memo(function Timeline({ solution, ...span }: { solution: Solution } & Span): ReactNode {
  const t = useMessages().timeline;
  const scroller = useRef<HTMLDivElement>(null);
  const { nameWidth, width, zoom, zoomBy, left, right } = useViewport(scroller);
  const isCoarse = useMediaQuery('(pointer: coarse)');
  const rowHeight = ROW_PIXELS[isCoarse ? 'coarse' : 'fine'];
  const axisHeight = isCoarse ? 45 : 28;
  const colorOf = useRouteColor();
  const locks = useScenario((scenario) => scenario.locks.orders);
  const lockedOrders = useMemo(() => new Set(locks), [locks]);
  const { startMs, endMs, timeZone } = span;
  const trackWidth = Math.floor(width * zoom);
  const scale = useMemo(
    () => scaleOf({ startMs, endMs, timeZone }, trackWidth),
    [startMs, endMs, timeZone, trackWidth],
  );
  const { routes } = solution;
  const rows = useVirtualizer({
    count: routes.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    scrollMargin: axisHeight,
    scrollPaddingStart: axisHeight,
    overscan: 3,
  });

  const showRoute = useEffectEvent((routeId: string | undefined): void => {
    const index = routes.findIndex((route) => route.routeId === routeId);
    if (index >= 0) rows.scrollToIndex(index);
  });
  const showSelection = useEffectEvent(({ ids, focus: id }: Selection): void => {
    const placement = placementsOf(solution).get(id);
    const element = scroller.current;
    if (ids.size !== 1 || !element) return;
    showRoute(placement?.route.routeId ?? id);
    const x = placement && centreOf(placement.stop, scale);
    if (x && (x < element.scrollLeft || x > element.scrollLeft + width)) element.scrollLeft = x - width / 2;
  });
  useEffect(() => useSelection.subscribe(showSelection), []);
  useEffect(
    () =>
      useMove.subscribe(({ move }) => {
        if (move?.aim && move.aim !== 'unassigned' && move.by !== 'pointer') showRoute(move.aim.routeId);
      }),
    [],
  );

  const sizes = { '--name': `${nameWidth}px`, '--row': `${rowHeight}px`, '--axis': `${axisHeight}px` };
  return (
    <section className="timeline" aria-label={t.timeline} style={sizes as CSSProperties}>
      <div ref={scroller} className="timeline-scroller">
        <div className="timeline-head">
          <div className="timeline-corner">
            <h2 className="truncate">{t.timeline}</h2>
            <IconButton
              size="small"
              icon={ZoomOut}
              label={t.zoomOut}
              isDisabled={zoom === 1}
              onPress={() => zoomBy(0.5)}
            />
            <IconButton size="small" icon={ZoomIn} label={t.zoomIn} onPress={() => zoomBy(2)} />
          </div>
          <Axis {...{ scale, left, right }} />
        </div>
        <div className="timeline-rows" style={{ height: routes.length * rowHeight, width: nameWidth + trackWidth }}>
          <Rules {...{ scale, left, right }} />
          {rows.getVirtualItems().map(({ index }) => (
            <RouteRow
              key={routes[index].routeId}
              route={routes[index]}
              color={colorOf(routes[index].routeId)}
              top={index * rowHeight}
              {...{ scale, left, right, lockedOrders }}
            />
          ))}
        </div>
      </div>
      <Footer solution={solution} />
    </section>
  );
});
