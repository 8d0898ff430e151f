import { ArrowRightLeft } from 'lucide-react';
import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useMessages } from '../../i18n/react.ts';
import {
  openDialog,
  placementsOf,
  pointOf,
  rowsById,
  useScenario,
  useSelection,
  useSolution,
} from '../../store/index.ts';
import { moveHandle } from '../../timeline/move/index.ts';

/** A grip beside the selected order. Dragging the order changes its place; dragging this changes its route. */
export function RouteGrip({ map }: { map: MapLibreMap }): ReactNode {
  const t = useMessages().map;
  const orderId = useSelection(({ table, ids, focus }) => (table === 'orders' && ids.size === 1 ? focus : ''));
  const row = useScenario(({ tables }) => rowsById(tables.orders).get(orderId));
  const movable = useSolution(({ solution }) => solution && !placementsOf(solution).get(orderId)?.stop.finished);
  const holder = useRef<HTMLDivElement>(null);
  const [lon, lat] = (movable && pointOf(row)) || [];

  useLayoutEffect(() => {
    if (lon === undefined || lat === undefined) return;
    const place = (): void => {
      const { x, y } = map.project([lon, lat]);
      const { clientWidth, clientHeight } = map.getCanvas();
      if (!holder.current) return;
      holder.current.style.translate = `${x}px ${y}px`;
      holder.current.hidden = x < 0 || y < 0 || x > clientWidth || y > clientHeight;
    };
    place();
    const moves = map.on('move', place);
    return () => moves.unsubscribe();
  }, [map, lon, lat]);

  if (lon === undefined) return null;
  return (
    <div ref={holder} className="map-grip">
      <button
        type="button"
        aria-label={t.dragToRoute}
        title={t.dragToRoute}
        {...moveHandle(orderId)}
        onClick={() => openDialog('move', { orderIds: [orderId] })}
      >
        <ArrowRightLeft aria-hidden />
      </button>
    </div>
  );
}
