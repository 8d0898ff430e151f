// The route's shape, as straight lines between its stops with north up. It needs no map and no signal.
import type { DriverStop } from '../../core/formats/link/driver-stop.ts';
import type { Child } from './element.ts';
import { markOf } from './marks.ts';
import { driverMessages } from './messages.ts';
import { numberOf, type Page } from './page.ts';

const [WIDTH, HEIGHT, MARGIN] = [340, 170, 16];
/** More numbers than this would cover each other. */
const MOST_NUMBERED = 15;

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, `${value}`);
  made.append(...children);
  return made;
}

function fitted(points: number[][]): number[][] {
  const [[lon, lat]] = points;
  const shrink = Math.cos((lat * Math.PI) / 180);
  // From the first stop, so that a route across the date line holds together.
  const flat = points.map(([east, north]) => [(((east - lon + 540) % 360) - 180) * shrink, -north]);
  const [across, down] = [0, 1].map((axis) => flat.map((point) => point[axis]));
  const [left, right, top, bottom] = [across, down].flatMap((values) => [Math.min(...values), Math.max(...values)]);
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (bottom - top), 1e6);
  return flat.map(([x, y]) => [
    WIDTH / 2 + (x - (left + right) / 2) * scale,
    HEIGHT / 2 + (y - (top + bottom) / 2) * scale,
  ]);
}

export function routeDrawing({ route, marks }: Page, next: DriverStop | undefined): Child {
  const stops = route.stops.filter(({ point }) => point);
  if (stops.length < 2) return null;
  const places = fitted(stops.map(({ point }) => point ?? []));
  const dot = (stop: DriverStop): SVGElement => {
    const [x, y] = places[stops.indexOf(stop)];
    if (stop.kind !== 'order') return shape('rect', { x: x - 5, y: y - 5, width: 10, height: 10 });
    const hasNumber = stop === next || stops.length <= MOST_NUMBERED;
    const { state } = markOf(stop, marks);
    return shape(
      'g',
      { 'data-state': stop === next && state === 'open' ? 'next' : state },
      shape('circle', { cx: x, cy: y, r: stop === next ? 12 : hasNumber ? 9 : 4.5 }),
      hasNumber ? shape('text', { x, y }, `${numberOf(route, stop)}`) : '',
    );
  };
  const at = next ? stops.indexOf(next) : -1;
  return shape(
    'svg',
    { class: 'drawing', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': driverMessages().drawing },
    shape('polyline', { points: places.join(' ') }),
    shape('polyline', { class: 'leg', points: places.slice(Math.max(0, at - 1), at + 1).join(' ') }),
    ...[...stops.filter((stop) => stop !== next), ...stops.filter((stop) => stop === next)].map(dot),
  );
}
