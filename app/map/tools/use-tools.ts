// Gives the map its behaviour: selecting and dragging when idle, otherwise the job in hand.
import type { MapLibreMap } from 'maplibre-gl';
import { useEffect, useMemo, useState } from 'react';
import type { RowId } from '../../../core/scenario/types.ts';
import { appMessages } from '../../i18n/messages.ts';
import {
  clearSelection,
  rowsById,
  select,
  setGeometry,
  toggleSelected,
  useMapStore,
  useScenario,
  useSelection,
} from '../../store/index.ts';
import { tidyPoint } from '../shapes.ts';
import { previewClosing, traceClosedStreets } from './closed-streets.ts';
import { pressPoint } from './drag-point.ts';
import type { Drawing } from './draw.ts';
import { type Job, jobFor } from './jobs.ts';
import { acceptMoves } from './move-on-map.ts';
import { type Pixel, pick, pickPoint } from './pick.ts';

const SHAPE_TABLES = ['route_zones', 'line_barriers', 'polygon_barriers'];

export function isShapeTable(table: string | null): boolean {
  return SHAPE_TABLES.includes(table ?? '');
}

/** Runs `act` for a click, a tap, or Enter at the centre. */
function onChoice(map: MapLibreMap, signal: AbortSignal, act: (pixel: Pixel, adding: boolean) => void): void {
  const adding = (event: MouseEvent | KeyboardEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;
  const clicks = map.on('click', ({ point, originalEvent }) => act(point, adding(originalEvent)));
  signal.addEventListener('abort', () => clicks.unsubscribe());
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // Or the key would also press whatever takes the focus next.
    event.preventDefault();
    act(map.project(map.getCenter()), adding(event));
  };
  map.getCanvas().addEventListener('keydown', onKeyDown, { signal });
}

function idle(map: MapLibreMap, signal: AbortSignal): void {
  onChoice(map, signal, (pixel, adding) => {
    const picked = pick(map, pixel);
    if (picked && adding) toggleSelected(picked.table, picked.id, 'map');
    else if (picked) select(picked.table, [picked.id], 'map');
    else if (!adding) clearSelection();
  });
  const canvas = map.getCanvas();
  const reshaping = (): boolean => isShapeTable(useSelection.getState().table);
  canvas.addEventListener('pointerdown', (event) => reshaping() || pressPoint(map, event), { signal });
  const hover = ({ offsetX: x, offsetY: y, buttons }: PointerEvent): void => {
    if (buttons === 0) canvas.toggleAttribute('data-over-point', pickPoint(map, { x, y }) !== null);
  };
  canvas.addEventListener('pointermove', hover, { signal });
}

function placePoints(map: MapLibreMap, job: Job, signal: AbortSignal): void {
  onChoice(map, signal, ({ x, y }) => job.finish([tidyPoint(map.unproject([x, y]).toArray())]));
}

async function drawShape(map: MapLibreMap, job: Job, signal: AbortSignal): Promise<Drawing | null> {
  const { startDrawing } = await import('./draw.ts');
  if (signal.aborted || job.shape === 'point') return null;
  const drawing = startDrawing(map, job.shape, job.finish);
  signal.addEventListener('abort', drawing.stop);
  // After corners placed by pointer, Enter finishes, as it does in other drawing tools.
  let byPointer = false;
  const canvas = map.getCanvas();
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key.startsWith('Arrow')) byPointer = false;
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (byPointer) drawing.finish();
    else drawing.markCentre();
  };
  const onPointerDown = ({ isTrusted }: PointerEvent): void => {
    byPointer = isTrusted;
  };
  canvas.addEventListener('keydown', onKeyDown, { signal });
  canvas.addEventListener('pointerdown', onPointerDown, { signal });
  return drawing;
}

function useReshaping(map: MapLibreMap, enabled: boolean): void {
  const table = useSelection((selection) => (isShapeTable(selection.table) ? selection.table : null));
  const id = useSelection(({ ids }): RowId | null => (ids.size === 1 ? [...ids][0] : null));
  const geometry = useScenario(({ tables }) => (table && id ? rowsById(tables[table]).get(id)?.geometry : null));
  useEffect(() => {
    if (!enabled || !table || !id || !geometry) return;
    const alive = new AbortController();
    void import('./draw.ts').then(({ startReshaping }) => {
      if (alive.signal.aborted) return;
      const label = appMessages().map.reshape;
      const stop = startReshaping(map, geometry, (next) => setGeometry(table, id, next, label));
      alive.signal.addEventListener('abort', stop);
    });
    return () => alive.abort();
  }, [map, enabled, table, id, geometry]);
}

/** `drawing` is set once a shape can be drawn. */
export function useTools(map: MapLibreMap): { job: Job | null; drawing: Drawing | null } {
  const tool = useMapStore((state) => state.tool);
  const request = useMapStore((state) => state.request);
  const barriers = useScenario((scenario) => scenario.tables.point_barriers);
  const job = useMemo(() => jobFor(tool, request), [tool, request]);
  const [drawing, setDrawing] = useState<Drawing | null>(null);

  useReshaping(map, !job);
  useEffect(() => acceptMoves(map), [map]);
  useEffect(() => (tool === 'close-street' ? previewClosing(map) : undefined), [map, tool]);
  useEffect(() => {
    const alive = new AbortController();
    void traceClosedStreets(map, barriers, alive.signal);
    return () => alive.abort();
  }, [map, barriers]);
  useEffect(() => {
    const alive = new AbortController();
    if (!job) idle(map, alive.signal);
    else if (job.shape === 'point') placePoints(map, job, alive.signal);
    else void drawShape(map, job, alive.signal).then(setDrawing);
    // Later than a closing menu, which hands the focus back to its button.
    const focusing = job ? setTimeout(() => map.getCanvas().focus(), 60) : undefined;
    map.getCanvas().toggleAttribute('data-aiming', job !== null);
    return () => {
      clearTimeout(focusing);
      alive.abort();
      setDrawing(null);
    };
  }, [map, job]);
  return { job, drawing };
}
