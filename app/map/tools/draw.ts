// Drawing and reshaping with Terra Draw. Loaded when it is first needed.
import type { MapLibreMap } from 'maplibre-gl';
import {
  type GeoJSONStoreFeatures,
  type HexColor,
  TerraDraw,
  TerraDrawFreehandMode,
  TerraDrawLineStringMode,
  TerraDrawPolygonMode,
  TerraDrawRectangleMode,
  TerraDrawSelectMode,
} from 'terra-draw';
import { TerraDrawMapLibreGLAdapter } from 'terra-draw-maplibre-gl-adapter';
import type { Geometry, LonLat } from '../../../core/geo/types.ts';
import { currentTheme } from '../../ui/theme.ts';
import { PALETTES } from '../palette.ts';
import { partsOf, tidyPoint } from '../shapes.ts';
import { useMapView } from '../view.ts';
import type { Shape } from './jobs.ts';
import { reachPixels } from './pick.ts';

export interface Drawing {
  /** For the keyboard: as a click at the centre of the map. */
  markCentre(): void;
  finish(): void;
  stop(): void;
}

const MODE_NAMES = { line: 'linestring', polygon: 'polygon', box: 'rectangle', lasso: 'freehand' };
const FIRST_STEP_PIXELS = 2;
// Enter places corners here, so Terra Draw gets a key that only the Finish button presses.
const keyEvents = { cancel: null, finish: 'Finish' };

/** A drag that passes over the map's own controls must still reach Terra Draw, and end there. */
function holdPointer({ currentTarget, pointerId, isTrusted }: PointerEvent): void {
  if (isTrusted) (currentTarget as Element).setPointerCapture(pointerId);
}

function createDraw(map: MapLibreMap): TerraDraw {
  const { accent, halo } = PALETTES[currentTheme()] as Record<'accent' | 'halo', HexColor>;
  const pointerDistance = reachPixels();
  const handle = <Name extends string>(name: Name, width: number, fill = halo, edge = accent): object => ({
    [`${name}Color`]: fill,
    [`${name}OutlineColor`]: edge,
    [`${name}Width`]: width,
    [`${name}OutlineWidth`]: 2,
  });
  const corners = { ...handle('closingPoint', 6), ...handle('coordinatePoint', 4) };
  const area = { fillColor: accent, fillOpacity: 0.12, outlineColor: accent, outlineWidth: 2, ...corners };
  const drawn = { keyEvents, pointerDistance, showCoordinatePoints: true };
  const editable = { feature: { coordinates: { draggable: true, deletable: true, midpoints: { draggable: true } } } };
  const modes = [
    new TerraDrawPolygonMode({ ...drawn, styles: area }),
    new TerraDrawLineStringMode({ ...drawn, styles: { lineStringColor: accent, lineStringWidth: 3, ...corners } }),
    new TerraDrawRectangleMode({ keyEvents, styles: area, drawInteraction: 'click-move-or-drag' }),
    new TerraDrawFreehandMode({ keyEvents, styles: area, minDistance: 6, drawInteraction: 'click-move-or-drag' }),
    new TerraDrawSelectMode({
      pointerDistance,
      keyEvents: null,
      allowManualDeselection: false,
      flags: { polygon: editable, linestring: editable },
      styles: {
        selectedPolygonColor: accent,
        selectedPolygonFillOpacity: 0.08,
        selectedPolygonOutlineColor: accent,
        selectedLineStringColor: accent,
        ...handle('selectionPoint', 6),
        ...handle('midPoint', 3, accent, halo),
      },
    }),
  ];
  const draw = new TerraDraw({ adapter: new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: 7 }), modes });
  draw.start();
  map.getCanvas().addEventListener('pointerdown', holdPointer);
  return draw;
}

function pointsOf(feature: GeoJSONStoreFeatures | undefined): LonLat[] {
  const geometry = feature?.geometry;
  if (!geometry || geometry.type === 'Point') return [];
  return (geometry.type === 'Polygon' ? geometry.coordinates[0] : geometry.coordinates).map(tidyPoint);
}

/** Returns the way to stop. It also stops just before the map is taken down, or a frame would be drawn on nothing. */
function lastingWithMap(draw: TerraDraw, map: MapLibreMap): () => void {
  const unsubscribe = useMapView.subscribe((view) => view.map !== map && stop());
  function stop(): void {
    unsubscribe();
    if (!draw.enabled) return;
    map.getCanvas().removeEventListener('pointerdown', holdPointer);
    draw.stop();
    map.dragPan.enable();
  }
  return stop;
}

function pointAtCentre(map: MapLibreMap, types: string[]): void {
  const canvas = map.getCanvas();
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const at = { clientX: left + width / 2, clientY: top + height / 2, isPrimary: true, cancelable: true };
  for (const type of types) canvas.dispatchEvent(new PointerEvent(type, at));
}

export function startDrawing(
  map: MapLibreMap,
  shape: Exclude<Shape, 'point'>,
  done: (points: LonLat[]) => void,
): Drawing {
  const draw = createDraw(map);
  const stop = lastingWithMap(draw, map);
  draw.setMode(MODE_NAMES[shape]);
  // Terra Draw is still at work on the shape while it tells of it.
  draw.on('finish', (id) => {
    const points = pointsOf(draw.getSnapshotFeature(id));
    queueMicrotask(() => done(points));
  });
  // A finger that draws must not also pan.
  if (shape === 'lasso' || shape === 'box') map.dragPan.disable();
  let byKeyboard = false;
  const trail = map.on('move', () => byKeyboard && pointAtCentre(map, ['pointermove']));
  return {
    markCentre(): void {
      if (shape === 'lasso' && !byKeyboard) draw.setMode(MODE_NAMES.polygon);
      byKeyboard = true;
      pointAtCentre(map, ['pointermove', 'pointerdown', 'pointerup']);
    },
    finish: () => map.getCanvas().dispatchEvent(new KeyboardEvent('keyup', { key: keyEvents.finish })),
    stop(): void {
      trail.unsubscribe();
      stop();
    },
  };
}

/**
 * Terra Draw looks for a handle where the pointer first moves to, which a quick finger has long left. So each drag
 * begins with a step beside the press. Returns whether a drag is under way.
 */
function startDragsAtPress(map: MapLibreMap, signal: AbortSignal): () => boolean {
  const canvas = map.getCanvas();
  const options = { signal, capture: true };
  let press: PointerEvent | null = null;
  let isDragging = false;
  const reset = (event: PointerEvent): void => {
    press = event.type === 'pointerdown' && event.target === canvas ? event : null;
    isDragging = false;
  };
  const begin = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!press || isDragging || Math.hypot(x - press.clientX, y - press.clientY) < FIRST_STEP_PIXELS) return;
    isDragging = true;
    const beside = { clientX: press.clientX + FIRST_STEP_PIXELS, clientY: press.clientY, isPrimary: true };
    canvas.dispatchEvent(new PointerEvent('pointermove', beside));
  };
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const) addEventListener(type, reset, options);
  addEventListener('pointermove', begin, options);
  return () => isDragging;
}

/** Shows handles on each ring or path. Returns the way to stop. */
export function startReshaping(
  map: MapLibreMap,
  geometry: Geometry,
  changed: (geometry: Geometry) => void,
): () => void {
  const draw = createDraw(map);
  const stop = lastingWithMap(draw, map);
  const isArea = 'rings' in geometry;
  const parts = partsOf(geometry).map((part) => ({ id: draw.getFeatureId(), points: part }));
  draw.addFeatures(
    parts.map(({ id, points }): GeoJSONStoreFeatures => {
      const coordinates = points.map(tidyPoint);
      return {
        id,
        type: 'Feature',
        properties: { mode: isArea ? MODE_NAMES.polygon : MODE_NAMES.line },
        geometry: isArea ? { type: 'Polygon', coordinates: [coordinates] } : { type: 'LineString', coordinates },
      };
    }),
  );
  draw.setMode('select');
  const first = parts.find(({ id }) => draw.hasFeature(id));
  if (first) draw.selectFeature(first.id);
  const listening = new AbortController();
  const isDragging = startDragsAtPress(map, listening.signal);
  draw.on('finish', (id) => {
    // A midpoint is told of as soon as it becomes a corner. Saving it then would end the drag.
    if (isDragging()) return;
    const next = parts.map((part) => (part.id === id ? pointsOf(draw.getSnapshotFeature(id)) : part.points));
    queueMicrotask(() => changed(isArea ? { rings: next } : { paths: next }));
  });
  return () => {
    listening.abort();
    stop();
  };
}
