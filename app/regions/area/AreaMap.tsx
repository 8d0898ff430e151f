// A map of towns alone, which needs no streets and no network, with the area as a box to move and stretch.
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { useMove } from 'react-aria';
import type { Gazetteer, Town } from '../../../core/areas/gazetteer.ts';
import { TOWNS_CREDIT } from '../../../core/areas/towns-file.ts';
import type { Bounds, LonLat } from '../../../core/geo/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { type Grip, labelled, type Pixel, pulled, viewOf } from './view.ts';
import './area.css';

interface AreaMapProps {
  box: Bounds;
  gazetteer: Gazetteer | null;
  town: Town | undefined;
  stops: LonLat[];
  onChange(box: Bounds): void;
}

const HEIGHT = 240;
const MOST_DOTS = 400;
const KEY_PIXELS = 10;
const GRIPS = {
  whole: [true, true, true, true],
  northWest: [true, false, false, true],
  northEast: [false, false, true, true],
  southWest: [true, true, false, false],
  southEast: [false, true, true, false],
} satisfies Record<string, Grip>;

type GripName = keyof typeof GRIPS;

function Handle(props: { name: GripName; onPull(shift: Pixel): void; onDrop(): void }): ReactNode {
  const t = useMessages().regions.grips;
  const { moveProps } = useMove({
    onMove({ deltaX, deltaY, pointerType }): void {
      const step = pointerType === 'keyboard' ? KEY_PIXELS : 1;
      props.onPull([deltaX * step, deltaY * step]);
    },
    onMoveEnd: props.onDrop,
  });
  return (
    <button type="button" className="regions-grip" data-grip={props.name} aria-label={t[props.name]} {...moveProps} />
  );
}

export function AreaMap({ box, gazetteer, town, stops, onChange }: AreaMapProps): ReactNode {
  const t = useMessages().regions;
  const [width, setWidth] = useState(480);
  const watch = useCallback((element: HTMLFieldSetElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth || 1));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  // The view holds still under the hand, and fits the box again once it is let go.
  const [held, setHeld] = useState<Bounds | null>(null);
  const latest = useRef<Bounds | null>(null);
  const view = useMemo(() => viewOf(box, [width, HEIGHT]), [box, width]);
  const towns = useMemo(() => gazetteer?.within(view.bounds).slice(0, MOST_DOTS) ?? [], [gazetteer, view]);
  const pull = (name: GripName, shift: Pixel): void => {
    latest.current = pulled(latest.current ?? box, GRIPS[name], view.degreesOf(shift)) ?? latest.current;
    setHeld(latest.current);
  };
  const drop = (): void => {
    if (latest.current) onChange(latest.current);
    latest.current = null;
    setHeld(null);
  };
  const at = (point: LonLat): { cx: number; cy: number } => ({
    cx: view.pixelOf(point)[0],
    cy: view.pixelOf(point)[1],
  });
  const [west, south, east, north] = held ?? box;
  const [[left, top], [right, bottom]] = [view.pixelOf([west, north]), view.pixelOf([east, south])];
  const stride = Math.ceil(stops.length / MOST_DOTS);
  return (
    <fieldset ref={watch} className="regions-map" style={{ height: HEIGHT }} aria-label={t.area}>
      <svg aria-hidden="true">
        {towns.map(({ id, point, people }) => (
          <circle key={id} {...at(point)} r={Math.min(14, 1.5 + Math.sqrt(people) / 70)} />
        ))}
        <path d={stops.map((point, index) => (index % stride ? '' : `M${view.pixelOf(point)}h0`)).join('')} />
        {labelled(town ? [town, ...towns] : towns, view).map(({ id, name, point }) => (
          <text key={id} x={at(point).cx} y={at(point).cy - 6}>
            {name}
          </text>
        ))}
      </svg>
      <div className="regions-box" style={{ left, top, width: right - left, height: bottom - top }}>
        {(Object.keys(GRIPS) as GripName[]).map((name) => (
          <Handle key={name} name={name} onPull={(shift) => pull(name, shift)} onDrop={drop} />
        ))}
      </div>
      <span className="regions-credit muted small">{TOWNS_CREDIT}</span>
    </fieldset>
  );
}
