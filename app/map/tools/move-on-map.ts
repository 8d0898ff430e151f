// The map as a place to drop an order, and as a preview of any move under way.
import type { MapLibreMap } from 'maplibre-gl';
import type { LonLat } from '../../../core/geo/types.ts';
import type { RowId } from '../../../core/scenario/types.ts';
import { getScenario, pointOf, routeColors, rowsById, useSolution } from '../../store/index.ts';
import { gapOf, registerDropZone } from '../../timeline/move/drop-zones.ts';
import { type Aim, type Move, useMove } from '../../timeline/move/state.ts';
import { currentTheme } from '../../ui/theme.ts';
import { lineFeature } from '../features.ts';
import { showFeatures } from '../sources.ts';
import { featuresNear, pickPoint, pixelAt, ROUTE_LAYERS, reachPixels } from './pick.ts';

function aimOnMap(map: MapLibreMap, clientX: number, clientY: number, move: Move): Aim | null {
  const pixel = pixelAt(map, clientX, clientY);
  const picked = pickPoint(map, pixel);
  if (picked?.id === move.orderId) return move.origin;
  const visited = getScenario().plan?.routes.find(({ visits }) => visits.some(({ id }) => id === picked?.id));
  if (visited && picked?.table === 'orders') return { routeId: visited.routeId, index: 'best' };
  for (const reach of [3, reachPixels()]) {
    const routeIds: RowId[] = featuresNear(map, pixel, reach, ROUTE_LAYERS).map(({ properties }) => properties.id);
    const routeId = routeIds.find((id) => id !== move.origin?.routeId) ?? routeIds[0];
    if (routeId) return { routeId, index: 'best' };
  }
  return null;
}

function previewMove(map: MapLibreMap, move: Move | null): void {
  const gap = gapOf(move);
  if (!move || !gap) {
    showFeatures(map, 'sketch', []);
    return;
  }
  const { orders, depots, routes } = getScenario().tables;
  const stops = useSolution.getState().solution?.routes.find((route) => route.routeId === gap.routeId)?.stops ?? [];
  const ids = [
    gap.previous ?? stops.find((stop) => stop.kind === 'start')?.id,
    move.orderId,
    gap.next ?? stops.find((stop) => stop.kind === 'end')?.id,
  ];
  const line = ids
    .map((id = '') => pointOf(rowsById(orders).get(id) ?? rowsById(depots).get(id)))
    .filter((point): point is LonLat => point !== null);
  const color = routeColors(routes, currentTheme())(gap.routeId);
  showFeatures(map, 'sketch', line.length > 1 ? [lineFeature('move', line, { color })] : []);
}

/** Returns the way to stop. */
export function acceptMoves(map: MapLibreMap): () => void {
  const unregister = registerDropZone(map.getCanvasContainer(), (x, y, move) => aimOnMap(map, x, y, move));
  // The line of a dropped order stays until the new plan is there to take its place.
  let isPreviewing = false;
  const update = (): void => {
    const { move } = useMove.getState();
    if (!move && (!isPreviewing || useSolution.getState().pending)) return;
    isPreviewing = move !== null;
    previewMove(map, move);
  };
  const stops = [unregister, useMove.subscribe(() => queueMicrotask(update)), useSolution.subscribe(update)];
  return () => {
    for (const stop of stops) stop();
  };
}
