import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Route } from '../../core/plan/model/solution.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { rowIdOf } from '../../core/scenario/visit-id.ts';
import { useMessages } from '../i18n/react.ts';
import { useMarkedStatus } from '../store/day-status.ts';
import { placementsOf, useSelection, useSolution } from '../store/index.ts';
import { gapOf, registerDropZone } from './move/drop-zones.ts';
import { useMove } from './move/state.ts';
import { optionId, StopMark } from './StopMark.tsx';
import { centreOf, loadShares, type Scale } from './scale.ts';
import { aimOnTrack, clickTrack, keyOnTrack, orderUnder, pressTrack } from './track-actions.ts';

/** Orders closer than this share one mark until the hours are stretched. */
const LEAST_PIXELS_APART = 3;

const NO_IDS: ReadonlySet<RowId> = new Set();

export const KEY_HELP_ID = 'timeline-keys';

export interface TrackProps {
  route: Route;
  scale: Scale;
  /** The pixels worth drawing. */
  left: number;
  right: number;
  lockedOrders: ReadonlySet<RowId>;
}

/** Driving, waiting and load, as three paths however long the route is. */
function Background({ route, scale }: Pick<TrackProps, 'route' | 'scale'>): ReactNode {
  const paths = useMemo(() => {
    const { stops } = route;
    const x = (ms: number): string => scale.x(ms).toFixed(1);
    const line = (fromMs: number, toMs: number): string => (toMs > fromMs ? `M${x(fromMs)} 45H${x(toMs)}` : '');
    const steps = loadShares(route).map((share, at) => `H${x(beginMs(stops[at]))}V${100 - 22 * Math.min(1, share)}`);
    return {
      drive: stops.map((stop, at) => line(stops[at - 1]?.departMs ?? stop.arriveMs, stop.arriveMs)).join(''),
      wait: stops.map((stop) => line(stop.arriveMs, beginMs(stop)) + line(endMs(stop), stop.departMs)).join(''),
      load: `M${x(stops[0].arriveMs)} 100${steps.join('')}V100z`,
    };
  }, [route, scale]);
  return (
    <svg className="timeline-paths" viewBox={`0 0 ${scale.width} 100`} preserveAspectRatio="none" aria-hidden="true">
      {Object.entries(paths).map(([part, path]) => (
        <path key={part} d={path} data-part={part} />
      ))}
    </svg>
  );
}

function Windows({ windows, scale }: { windows: Stop['windows']; scale: Scale }): ReactNode {
  return windows.map(([start, end]) => {
    const left = start === null ? -2 : Math.max(-2, scale.x(start));
    const right = end === null ? scale.width + 2 : scale.x(end);
    return <span key={`${start}`} className="timeline-window" style={{ left, width: Math.max(2, right - left) }} />;
  });
}

/** Shown on the route that a moving order is aimed at: where it would go, and its windows. */
function DropMark({ route, scale }: Pick<TrackProps, 'route' | 'scale'>): ReactNode {
  const move = useMove(({ move }) => (gapOf(move)?.routeId === route.routeId ? move : null));
  const windows = useSolution(({ solution }) => move && placementsOf(solution).get(move.orderId)?.stop.windows);
  const mark = useRef<HTMLSpanElement>(null);
  const gap = gapOf(move);
  useEffect(() => {
    if (move && move.by !== 'pointer') mark.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [move]);
  if (!move || !gap) return null;
  const visits = route.stops.filter(
    ({ kind, id }) => (kind === 'order' || kind === 'renewal') && !move.carried.has(id),
  );
  const sides = [visits[gap.index - 1] ?? route.stops[0], visits[gap.index] ?? route.stops.at(-1)];
  const left = sides[0] ? (centreOf(sides[0], scale) + centreOf(sides[1], scale)) / 2 : scale.x(scale.startMs);
  return (
    <>
      <Windows windows={windows ?? []} scale={scale} />
      <span ref={mark} className="timeline-drop" style={{ left }} data-breaks={gap.breaksRule || undefined} />
    </>
  );
}

function Marks({ route, scale, left, right, lockedOrders }: TrackProps): ReactNode {
  // Other routes need not redraw for this one's selection or drag.
  const ifAnyHere = (ids: ReadonlySet<RowId> | undefined): ReadonlySet<RowId> =>
    ids && route.stops.some(({ id }) => ids.has(id) || ids.has(rowIdOf(id))) ? ids : NO_IDS;
  const selected = useSelection(({ ids }) => ifAnyHere(ids));
  const carried = useMove(({ move }) => ifAnyHere(move?.carried));
  const status = useMarkedStatus();
  const centres = route.stops.map((stop) => centreOf(stop, scale));
  let number = 0;
  let lastDrawn = -Infinity;
  return route.stops.map((stop, at) => {
    const isOrder = stop.kind === 'order';
    if (isOrder) number++;
    const isSelected = isOrder && selected.has(rowIdOf(stop.id));
    const isInSight = scale.x(stop.departMs) >= left && scale.x(stop.arriveMs) <= right;
    const isCrowded = isOrder && centres[at] - lastDrawn < LEAST_PIXELS_APART && stop.lateSeconds === 0;
    if (!(isSelected && selected.size === 1) && (!isInSight || isCrowded)) return null;
    if (isOrder) lastDrawn = centres[at];
    const room = Math.min(centres[at] - (centres[at - 1] ?? -Infinity), (centres[at + 1] ?? Infinity) - centres[at]);
    return (
      <StopMark
        // biome-ignore lint/suspicious/noArrayIndexKey: by place, so that a new plan reuses the elements of the last.
        key={at}
        {...{ route, stop, scale, number, room, isSelected }}
        status={status?.stops.get(stop.id)}
        isLocked={lockedOrders.has(rowIdOf(stop.id))}
        isCarried={carried.has(stop.id)}
      />
    );
  });
}

export function Track(props: TrackProps): ReactNode {
  const { route, scale } = props;
  const t = useMessages().timeline;
  const element = useRef<HTMLDivElement>(null);
  const active = useSelection(({ ids, focus }) =>
    ids.size === 1 ? route.stops.find(({ kind, id }) => kind === 'order' && id === focus) : undefined,
  );
  const [hoveredId, setHoveredId] = useState<RowId>();
  const hovered = route.stops.find(({ id }) => id === hoveredId);

  useEffect(() => {
    const track = element.current;
    if (!track) return;
    return registerDropZone(track, (x, _, move) =>
      aimOnTrack(route, scale, x - track.getBoundingClientRect().left, move),
    );
  }, [route, scale]);
  const isActive = active !== undefined;
  // The keyboard follows the selection from one route to the next.
  useEffect(() => {
    if (isActive && document.activeElement?.matches('.timeline-track')) element.current?.focus({ preventScroll: true });
  }, [isActive]);

  const hasOrders = route.totals.orderCount > 0;
  return (
    <div className="timeline-lane" style={{ width: scale.width }} ref={hasOrders ? undefined : element}>
      {route.stops.length > 0 ? <Background route={route} scale={scale} /> : <span className="muted">{t.unused}</span>}
      <Windows windows={(hovered ?? active)?.windows ?? []} scale={scale} />
      <DropMark route={route} scale={scale} />
      {hasOrders ? (
        <div
          ref={element}
          className="timeline-track"
          role="listbox"
          tabIndex={0}
          aria-label={route.name}
          aria-orientation="horizontal"
          aria-multiselectable
          aria-describedby={KEY_HELP_ID}
          aria-activedescendant={active && optionId(active.id)}
          data-over-order={hovered ? '' : undefined}
          onPointerDown={(event) => pressTrack(route, scale, event)}
          onPointerMove={(event) => setHoveredId(event.buttons ? undefined : orderUnder(route, scale, event)?.id)}
          onPointerLeave={() => setHoveredId(undefined)}
          onClick={(event) => clickTrack(route, scale, event)}
          onKeyDown={(event) => keyOnTrack(route, event)}
        >
          <Marks {...props} />
        </div>
      ) : (
        <div className="timeline-marks">
          <Marks {...props} />
        </div>
      )}
    </div>
  );
}
