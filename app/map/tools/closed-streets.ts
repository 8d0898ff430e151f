// Marks the whole length of the streets that are closed, and of the one that is about to be.
import type { MapLibreMap } from 'maplibre-gl';
import type { LonLat } from '../../../core/geo/types.ts';
import type { Row } from '../../../core/scenario/types.ts';
import { getPlanner, pointOf } from '../../store/index.ts';
import { currentTheme } from '../../ui/theme.ts';
import { lineFeature } from '../features.ts';
import { PALETTES } from '../palette.ts';
import { showFeatures } from '../sources.ts';
import { streetAt } from './jobs.ts';

/** Past this many, closed streets show only their sign. */
const MOST_TRACED = 300;

const traced = new WeakMap<Row, LonLat[]>();

export async function traceClosedStreets(map: MapLibreMap, barriers: Row[], signal: AbortSignal): Promise<void> {
  const closing = barriers
    .filter(({ attributes }) => Number(attributes.FullEdge) === 1 && !Number(attributes.BarrierType))
    .slice(-MOST_TRACED);
  for (const barrier of closing) {
    const point = pointOf(barrier);
    if (!point || traced.has(barrier) || signal.aborted) continue;
    const street = await getPlanner()
      .then((planner) => planner.nearestStreet(point))
      .catch(() => null);
    if (street) traced.set(barrier, street.line);
  }
  if (signal.aborted) return;
  const features = closing.flatMap((barrier) => {
    const line = traced.get(barrier);
    return line ? [lineFeature(barrier.id, line, {})] : [];
  });
  showFeatures(map, 'closed-streets', features);
}

/** Returns the way to stop. */
export function previewClosing(map: MapLibreMap): () => void {
  let asking = false;
  let stopped = false;
  const moves = map.on('mousemove', async ({ lngLat }) => {
    if (asking) return;
    asking = true;
    const street = await streetAt(lngLat.toArray());
    asking = false;
    const color = PALETTES[currentTheme()].danger;
    if (!stopped) showFeatures(map, 'sketch', street ? [lineFeature('street', street.line, { color })] : []);
  });
  return () => {
    stopped = true;
    moves.unsubscribe();
    showFeatures(map, 'sketch', []);
  };
}
