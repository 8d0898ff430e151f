import { Minus, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useReducer, useRef } from 'react';
import type { Settled } from '../../../core/formats/import/places/matched.ts';
import { boundsOf } from '../../../core/geo/bounds.ts';
import type { LonLat } from '../../../core/geo/types.ts';
import { useMessages } from '../../i18n/react.ts';
import { Credit } from '../../map/overlay/Credit.tsx';
import { Button } from '../../ui/Button.tsx';
import { choicesOf, isOpen, placeOf, type ReviewRow } from './rows.ts';
import { useSideMap } from './use-side-map.ts';

interface ReviewMapProps {
  rows: ReviewRow[];
  active: ReviewRow;
  /** The next click, or Enter, places the active row. */
  isPicking: boolean;
  onActivate(row: ReviewRow): void;
  onSettle(place: Settled): void;
  onCancel(): void;
}

const VIEW = { padding: 56, maxZoom: 15.5, duration: 0 };

const pointOf = (row: ReviewRow): LonLat | undefined => (placeOf(row) ?? row.match?.best)?.point;

export function ReviewMap({ rows, active, isPicking, onActivate, onSettle, onCancel }: ReviewMapProps): ReactNode {
  const { review: t, import: importing, ui } = useMessages();
  const container = useRef<HTMLDivElement>(null);
  const map = useSideMap(container);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const choices = choicesOf(active);
  const pick = ({ lng, lat }: { lng: number; lat: number }): void => {
    if (isPicking) onSettle({ point: [Number(lng.toFixed(6)), Number(lat.toFixed(6))], label: null });
  };
  const onClick = useEffectEvent(pick);
  useEffect(() => {
    map?.on('move', redraw);
    map?.on('click', ({ lngLat }) => onClick(lngLat));
  }, [map]);
  // As text, so that the view moves only when the points do.
  const inView = JSON.stringify(isOpen(active) ? choices.map(({ point }) => point) : [pointOf(active)]);
  useEffect(() => {
    const points: LonLat[] = JSON.parse(inView);
    if (points.length > 0) map?.fitBounds(boundsOf(points), VIEW);
  }, [map, inView]);
  useEffect(() => {
    if (isPicking) map?.getCanvas().focus();
  }, [map, isPicking]);
  useEffect(() => map?.getCanvas().setAttribute('aria-label', t.map), [map, t]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.target !== map?.getCanvas()) return;
    event.preventDefault();
    pick(map.getCenter());
  };
  const at = (point: LonLat): { translate: string } => {
    const { x, y } = map?.project(point) ?? { x: -99, y: -99 };
    return { translate: `calc(${x}px - 50%) calc(${y}px - 50%)` };
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the map's canvas
    <div className="review-map" data-picking={isPicking || undefined} onKeyDown={onKeyDown}>
      <div className="map-canvas" ref={container} />
      {/* The list offers all that the pins do, to the keyboard and to screen readers. */}
      <div className="review-pins" aria-hidden>
        {rows.map((row) => {
          const point = row === active && isOpen(row) ? undefined : pointOf(row);
          return (
            point && (
              <span
                key={row.key}
                className="review-dot"
                title={row.name}
                data-placed={!isOpen(row) || undefined}
                data-active={row === active || undefined}
                style={at(point)}
                onPointerUp={() => onActivate(row)}
              />
            )
          );
        })}
        {choices.map((choice, index) => (
          <span
            key={`${choice.kind} ${choice.label} ${choice.point}`}
            className="review-number"
            title={choice.label}
            style={{ ...at(choice.point), zIndex: choices.length - index }}
            onPointerUp={() => onSettle(choice)}
          >
            {index + 1}
          </span>
        ))}
      </div>
      {isPicking && (
        <div className="review-prompt" role="alert">
          <span>
            {importing.clickFor({ name: active.name || active.where })}{' '}
            <span className="review-keys">{t.pickKeys}</span>
          </span>
          <Button size="small" onPress={onCancel}>
            {ui.cancel}
          </Button>
        </div>
      )}
      <div className="review-zoom">
        <Button icon={Plus} aria-label={t.zoomIn} onPress={() => map?.zoomIn()} />
        <Button icon={Minus} aria-label={t.zoomOut} onPress={() => map?.zoomOut()} />
      </div>
      <Credit />
    </div>
  );
}
