// What each tool, and each request from elsewhere in the app, wants drawn and does with it.

import { boundsOf } from '../../../core/geo/bounds.ts';
import { metresBetween } from '../../../core/geo/distance.ts';
import { ringsContain } from '../../../core/geo/polygon.ts';
import type { Geometry, LonLat } from '../../../core/geo/types.ts';
import type { NearestStreet } from '../../../core/roads/travel.ts';
import { newRow } from '../../../core/scenario/edit.ts';
import type { Cell, Row, TableName } from '../../../core/scenario/types.ts';
import { type AppMessages, appMessages } from '../../i18n/messages.ts';
import {
  addRows,
  edit,
  freshName,
  getPlanner,
  getScenario,
  type MapRequest,
  type MapTool,
  openDialog,
  pointOf,
  select,
  setMapTool,
} from '../../store/index.ts';
import { rowsLabel } from '../../store/step-labels.ts';
import { toast } from '../../ui/toast.ts';
import { clockwise } from '../shapes.ts';
import { useMapView } from '../view.ts';
import { pixelsBetween, reachPixels } from './pick.ts';

export type Shape = 'point' | 'line' | 'polygon' | 'box' | 'lasso';

export interface Job {
  shape: Shape;
  /** The tool stays in hand afterwards. */
  repeats?: boolean;
  /** With the point, the line, or the closed ring. */
  finish(points: LonLat[]): void;
}

const asPoint = ([[x, y]]: LonLat[]): Geometry => ({ x, y });
const asLine = (points: LonLat[]): Geometry => ({ paths: [points] });
const asPolygon = (points: LonLat[]): Geometry => ({ rings: [clockwise(points)] });

/** Routes that have no depot yet start and end there. */
function addDepot(depot: Row): void {
  edit(rowsLabel('add', 'depots', [depot]), ({ tables }) => {
    tables.depots.push(depot);
    for (const { attributes } of tables.routes) {
      if (attributes.StartDepotName || attributes.EndDepotName) continue;
      attributes.StartDepotName = depot.attributes.Name;
      attributes.EndDepotName = depot.attributes.Name;
    }
  });
}

export function addOnMap(
  table: TableName,
  stem: keyof AppMessages['map']['stems'],
  geometry: Geometry,
  attributes: Record<string, Cell> = {},
): void {
  const row = newRow(table, { Name: freshName(table, appMessages().map.stems[stem]), ...attributes }, geometry);
  if (table === 'depots') addDepot(row);
  else addRows(table, [row]);
  select(table, [row.id], 'map');
}

/** The street at a point, if it is near enough on screen to be the one that was meant. */
export async function streetAt(point: LonLat): Promise<NearestStreet | null> {
  const street = await getPlanner()
    .then((planner) => planner.nearestStreet(point))
    .catch(() => null);
  const { map } = useMapView.getState();
  return street && map && pixelsBetween(map, street.point, map.project(point)) <= 2 * reachPixels() ? street : null;
}

async function closeStreet(point: LonLat): Promise<void> {
  const t = appMessages().map;
  const street = await streetAt(point);
  if (!street) {
    toast(t.noStreet, { tone: 'warning' });
    return;
  }
  // At a junction the barrier could fall on any of the streets that meet there, so it stands a little way in.
  const ends = [street.line[0], street.line[street.line.length - 1]];
  const [from, to] = street.line;
  const atJunction = to && ends.some((end) => metresBetween(end, street.point) < 1);
  const [x, y] = atJunction ? [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] : street.point;
  const Name = freshName('point_barriers', street.name || t.stems.barrier);
  const barrier = newRow('point_barriers', { Name, BarrierType: 0, FullEdge: 1 }, { x, y });
  addRows('point_barriers', [barrier], t.closeStreet({ name: street.name || Name }));
}

function selectInside(ring: LonLat[]): void {
  const inside = getScenario().tables.orders.filter((row) => {
    const point = pointOf(row);
    return point && ringsContain([ring], point);
  });
  if (inside.length === 0) toast(appMessages().map.nothingInLasso);
  select(
    'orders',
    inside.map((row) => row.id),
    'map',
  );
}

const TOOL_JOBS: Record<MapTool, Job> = {
  order: { shape: 'point', repeats: true, finish: (points) => addOnMap('orders', 'order', asPoint(points)) },
  depot: { shape: 'point', finish: (points) => addOnMap('depots', 'depot', asPoint(points)) },
  'close-street': { shape: 'point', repeats: true, finish: ([point]) => void closeStreet(point) },
  lasso: { shape: 'lasso', finish: selectInside },
  zone: { shape: 'polygon', finish: (ring) => openDialog('zone', { geometry: asPolygon(ring) }) },
  'point-barrier': { shape: 'point', finish: (points) => addOnMap('point_barriers', 'barrier', asPoint(points)) },
  'line-barrier': { shape: 'line', finish: (points) => addOnMap('line_barriers', 'barrier', asLine(points)) },
  'polygon-barrier': { shape: 'polygon', finish: (ring) => addOnMap('polygon_barriers', 'barrier', asPolygon(ring)) },
};

function answer(request: MapRequest, points: LonLat[]): void {
  if (request.kind === 'point') request.answer(points[0]);
  else if (request.kind === 'box') request.answer(boundsOf(points));
  else request.answer(request.kind === 'line' ? asLine(points) : asPolygon(points));
}

export function jobFor(tool: MapTool | null, request: MapRequest | null): Job | null {
  if (request) return { shape: request.kind, finish: (points) => answer(request, points) };
  if (!tool) return null;
  const job = TOOL_JOBS[tool];
  const finish = (points: LonLat[]): void => {
    if (!job.repeats) setMapTool(null);
    job.finish(points);
  };
  return { ...job, finish };
}
