// Where the map looks.
import type { MapLibreMap, PaddingOptions } from 'maplibre-gl';
import { boundsContain, boundsOf } from '../../core/geo/bounds.ts';
import type { Bounds, LonLat } from '../../core/geo/types.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useRegion } from '../regions/store.ts';
import {
  getScenario,
  getShownSolution,
  rowsById,
  useMapStore,
  useScenarioStore,
  useSelection,
  useSolution,
  useSolve,
} from '../store/index.ts';
import { partsOf } from './shapes.ts';

const STREET_ZOOM = 15.5;
const GLIDE_MS = 450;
/** Clear of the tools that float over the map. */
const MARGINS = { top: 68, right: 60, bottom: 24, left: 28 };

function paddingFor(map: MapLibreMap): Required<PaddingOptions> {
  const { clientWidth, clientHeight } = map.getContainer();
  const share = Math.min(1, clientWidth / 600, clientHeight / 400);
  const { top, right, bottom, left } = MARGINS;
  return { top: top * share, right: right * share, bottom: bottom * share, left: left * share };
}

/** The maps that show everything, and have not been moved since. They fit again when their pane changes size. */
const fitted = new WeakSet<MapLibreMap>();

function show(map: MapLibreMap, target: LonLat | Bounds, duration: number): void {
  fitted.delete(map);
  if (target.length === 2) map.easeTo({ center: target, zoom: Math.max(map.getZoom(), STREET_ZOOM), duration });
  else map.fitBounds(target, { padding: paddingFor(map), maxZoom: STREET_ZOOM, duration, linear: true });
}

function cornersOf([west, south, east, north]: Bounds): LonLat[] {
  return [
    [west, south],
    [east, north],
  ];
}

/** The orders, depots and routes, or the region while there are none. One stray order does not pull the view off the map. */
export function showEverything(map: MapLibreMap, duration = GLIDE_MS): void {
  const { orders, depots } = getScenario().tables;
  const points = [...orders, ...depots].flatMap((row) => partsOf(row.geometry).flat());
  const stops = useSolution.getState().solution?.routes.flatMap((route) => route.stops) ?? [];
  const region = useRegion.getState().current?.region.info;
  const mapped = region ? points.filter((point) => boundsContain(region.bounds, point)) : [];
  const driven = getScenario().plan ? stops.flatMap(({ line }) => (line?.length ? cornersOf(boundsOf(line)) : [])) : [];
  const shown = [...(mapped.length > points.length / 2 ? mapped : points), ...driven];
  const bounds = points.length === 0 ? region?.focus : boundsOf(shown);
  if (bounds) show(map, bounds, duration);
  fitted.add(map);
}

function selectedPoints(): LonLat[] {
  const { table, ids } = useSelection.getState();
  if (!table) return [];
  if (table !== 'routes') {
    const rows = rowsById(getScenario().tables[table]);
    return [...ids].flatMap((id) => partsOf(rows.get(id)?.geometry ?? null).flat());
  }
  const routes = getShownSolution()?.routes.filter((route) => ids.has(routeRowId(route.routeId))) ?? [];
  return routes.flatMap((route) => route.stops.flatMap((stop) => (stop.point ? [stop.point] : [])));
}

function isUnderCard(map: MapLibreMap, point: LonLat): boolean {
  const [{ x, y }, { left, top }] = [map.project(point), map.getCanvas().getBoundingClientRect()];
  return Boolean(document.elementFromPoint(left + x, top + y)?.closest('.map-card, .desk-cards'));
}

/** Moves only if some of the selection is out of sight, and never zooms in. */
function revealSelection(map: MapLibreMap): void {
  const points = selectedPoints();
  if (points.length === 0) return;
  const bounds = boundsOf(points);
  const [west, south, east, north] = bounds;
  const view = map.getBounds();
  const isCovered = points.length === 1 && isUnderCard(map, points[0]);
  if (!isCovered && view.contains([west, south]) && view.contains([east, north])) return;
  fitted.delete(map);
  map.fitBounds(bounds, { padding: paddingFor(map), maxZoom: map.getZoom(), duration: GLIDE_MS, linear: true });
}

function hasStops(plan: Scenario['plan']): boolean {
  return plan?.routes.some(({ visits }) => visits.length > 0) ?? false;
}

/** Returns the way to stop. */
export function followWishes(map: MapLibreMap): () => void {
  map.on('movestart', ({ originalEvent }) => originalEvent && fitted.delete(map));
  // Something placed by hand must not make the view jump later.
  map.on('click', () => fitted.delete(map));
  map.on('resize', () => fitted.has(map) && showEverything(map, 0));
  // The first plan's paths come with its end, and may swing wide of its stops.
  let awaitsPaths = false;
  const showPaths = (): void => {
    if (awaitsPaths && fitted.has(map)) showEverything(map);
    awaitsPaths = false;
  };
  const subscriptions = [
    useMapStore.subscribe(({ destination }, before) => {
      if (destination && destination !== before.destination) show(map, destination.target, GLIDE_MS);
    }),
    useSelection.subscribe(({ source }) => source !== 'map' && requestAnimationFrame(() => revealSelection(map))),
    useScenarioStore.subscribe(({ scenario, cause }, before) => {
      const added = scenario.tables.orders.length - before.scenario.tables.orders.length;
      if (cause === 'open') showEverything(map, 0);
      else if (cause === 'edit' && added > 1) showEverything(map);
      else if (cause === 'solver' && !hasStops(before.scenario.plan)) showEverything(map);
    }),
    useSolve.subscribe(({ report }, before) => {
      if (report === before.report) return;
      awaitsPaths = Boolean(report?.after && !report.before?.totals.orderCount);
      // A stopped solve's plan is shown only once it has its paths.
      if (report?.after === useSolution.getState().solution) showPaths();
    }),
    useSolution.subscribe(({ solution }, before) => solution !== before.solution && showPaths()),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
