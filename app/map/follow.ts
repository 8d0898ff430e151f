// Keeps the map's sources in step with the stores.
import type { MapLibreMap } from 'maplibre-gl';
import type { Solution } from '../../core/plan/model/solution.ts';
import { marksById } from '../../core/plan/replanning/standing.ts';
import type { RowId } from '../../core/scenario/types.ts';
import { slowViews } from '../store/drawing.ts';
import {
  getScenario,
  getShownSolution,
  routeColors,
  routeIdOn,
  useMapStore,
  useScenarioStore,
  useSelection,
  useSolution,
  useSolve,
  visitsOf,
} from '../store/index.ts';
import { useMarks } from '../store/marks.ts';
import { useChosenDay } from '../store/week.ts';
import type { Theme } from '../ui/theme.ts';
import {
  areaFeatures,
  type MapFeature,
  orderFeatures,
  pointFeature,
  routeFeatures,
  type Scene,
  siteFeatures,
} from './features.ts';
import { PALETTES } from './palette.ts';
import { FADING } from './plan-layers.ts';
import { showFeatures } from './sources.ts';
import type { UnblockingMap } from './unblocking-map.ts';
import { useMapView } from './view.ts';

const FADED_OPACITY = 0.28;
const RING_PIXELS = { site: 21, order: 14, crowd: 7 };
/** More selected orders than this are ringed dots, without their discs. */
const CROWD = 60;
/** An edit's solution is usually back by then, and one drawing does for both. */
const SOLUTION_WAIT_MS = 100;

type Drawn = Record<'orders' | 'routes' | 'sites', MapFeature[]>;

function routesInFocus(): ReadonlySet<RowId> {
  const { table, ids } = useSelection.getState();
  if (table === 'routes') return new Set([...ids].map((id) => routeIdOn(getShownSolution(), id)));
  const [only] = ids;
  const visits = ids.size === 1 ? visitsOf(useSolution.getState().solution, only) : [];
  return new Set(visits.map(({ route }) => route.routeId));
}

function ringed(feature: MapFeature, crowded: boolean, color: string): MapFeature {
  const { icon: _, ...bare } = feature.properties;
  const kind = bare.table !== 'orders' ? 'site' : crowded ? 'crowd' : 'order';
  const properties = { color, ...(kind === 'order' ? feature.properties : bare), ring: RING_PIXELS[kind] };
  return { ...feature, properties };
}

function drawSelection(map: MapLibreMap, { orders, routes, sites }: Drawn, theme: Theme): void {
  const { ids } = useSelection.getState();
  const focus = routesInFocus();
  const inFocus = ({ properties }: MapFeature): boolean => focus.has(properties.routeId as RowId);
  const focused = routes.filter(inFocus);
  showFeatures(map, 'focus-routes', focused);
  showFeatures(map, 'focus-orders', orders.filter(inFocus));
  const opacity = focused.length > 0 ? FADED_OPACITY : 1;
  // Setting even the same value would cost a frame.
  for (const [layer, property] of FADING) {
    if ((map.getPaintProperty(layer, property) ?? 1) !== opacity) map.setPaintProperty(layer, property, opacity);
  }
  const selected = [...orders, ...sites].filter(({ key }) => ids.has(key));
  const rings = selected.map((feature) => ringed(feature, ids.size > CROWD, PALETTES[theme].idle));
  showFeatures(map, 'selected', rings);
}

function drawPlan(map: MapLibreMap, theme: Theme, solution: Solution | null): Drawn {
  const scenario = getScenario();
  const colorOf = routeColors(scenario.tables.routes, theme);
  const scene: Scene = {
    scenario,
    solution,
    palette: PALETTES[theme],
    colorOf,
    marks: marksById(useMarks.getState().marks),
  };
  const drawn = { routes: routeFeatures(scene), orders: orderFeatures(scene), sites: siteFeatures(scene) };
  for (const name of ['routes', 'orders', 'sites'] as const) showFeatures(map, name, drawn[name]);
  showFeatures(map, 'areas', areaFeatures(scene));
  return drawn;
}

function drawPins(map: MapLibreMap): void {
  const { pins } = useMapStore.getState();
  const features = pins.map(({ point, label }, index) => pointFeature(`${index}`, point, { icon: 'pin', name: label }));
  showFeatures(map, 'pins', features);
}

/** Returns the way to stop. The desk waits for the first map, so that shows streets and stops, and its plan follows. */
export function followStores(map: UnblockingMap, theme: Theme, isFirst: boolean): () => void {
  let drawn: Drawn | null = null;
  let frame: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;
  const draw = (): void => {
    frame = undefined;
    drawn ??= drawPlan(map, theme, isFirst && !useMapView.getState().loaded ? null : getShownSolution());
    drawSelection(map, drawn, theme);
    drawPins(map);
    if (!useSolve.getState().stopping && !useSolution.getState().pending) map.awaitPlan(false);
  };
  // Once for changes that come together, and after the lists have shown them.
  const schedule = (): void => {
    frame ??= requestAnimationFrame(() => {
      timer = setTimeout(draw);
    });
  };
  const redraw = (): void => {
    clearTimeout(pause);
    drawn = null;
    schedule();
  };
  const caughtUp = async (): Promise<void> => {
    // `draw` is scheduled in the same way, and first.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    // A plan that changes nothing on the map would otherwise never make it report being idle.
    map.triggerRepaint();
    await map.once('idle');
    await map.shown();
  };
  slowViews.add(caughtUp);
  draw();
  const subscriptions = [
    // A new plan is drawn when its solution arrives.
    useScenarioStore.subscribe(({ scenario }, { scenario: before }) => {
      if (scenario.tables === before.tables && scenario.locks === before.locks) return;
      clearTimeout(pause);
      pause = setTimeout(redraw, SOLUTION_WAIT_MS);
    }),
    useSolution.subscribe((now, before) => {
      if (now.solution !== before.solution) redraw();
      else if (before.pending && !now.pending) schedule();
    }),
    useSolve.subscribe(({ stopping }, before) => (stopping ? map.awaitPlan(true) : before.stopping && schedule())),
    useMapView.subscribe(({ loaded }, before) => {
      if (!isFirst || !loaded || before.loaded) return;
      // At once, so that the map is never taken for finished without its plan.
      drawn = drawPlan(map, theme, getShownSolution());
    }),
    useMarks.subscribe(redraw),
    useChosenDay.subscribe(redraw),
    useSelection.subscribe(schedule),
    useMapStore.subscribe((now, before) => now.pins !== before.pins && schedule()),
  ];
  return () => {
    slowViews.delete(caughtUp);
    cancelAnimationFrame(frame ?? 0);
    clearTimeout(timer);
    clearTimeout(pause);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
