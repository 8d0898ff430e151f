// Gap against time, one small chart a family, as SVG.
import { mean } from './measure.ts';
import { byFamily, meanGap, type Result } from './tables.ts';

const [WIDTH, HEIGHT, COLUMNS, MARGIN, LEGEND] = [230, 170, 4, 36, 34];
const TIMES = [0.1, 1, 10, 60];
const SERIES = { Tournee: '#0b63ce', PyVRP: '#c2410c', VROOM: '#6b7280' };

type Point = [seconds: number, gap: number];

function seriesOf(results: Result[]): Record<keyof typeof SERIES, Point[]> {
  const earlier = Object.keys(results[0].earlier)
    .map(Number)
    .sort((a, b) => a - b);
  const peer = (name: string): Point[] =>
    Object.keys(results[0].gaps)
      .filter((column) => column.startsWith(name))
      .map((column): Point => [Number(column.slice(name.length)), meanGap(results, column)]);
  const own = earlier.map((seconds): Point => [seconds, mean(results.map((result) => result.earlier[seconds]))]);
  return { Tournee: [...own, [results[0].seconds, meanGap(results)]], PyVRP: peer('pyvrp'), VROOM: peer('vroom') };
}

function chart(family: string, results: Result[]): string {
  const series = seriesOf(results);
  const top = Math.ceil(Math.max(1, ...Object.values(series).flatMap((points) => points.map(([, gap]) => gap || 0))));
  const x = (seconds: number): number =>
    Math.round(MARGIN + (Math.log(seconds / 0.1) / Math.log(600)) * (WIDTH - MARGIN - 14));
  const y = (gap: number): number => Math.round(HEIGHT - 28 - (gap / top) * (HEIGHT - 58));
  const grid = [0, top / 2, top].map(
    (gap) =>
      `<path d="M${MARGIN} ${y(gap)}H${x(60)}" stroke="#e5e7eb"/><text x="${MARGIN - 5}" y="${y(gap) + 4}" text-anchor="end">${gap}%</text>`,
  );
  const ticks = TIMES.map(
    (seconds) => `<text x="${x(seconds)}" y="${HEIGHT - 12}" text-anchor="middle">${seconds} s</text>`,
  );
  const lines = Object.entries(SERIES).map(([name, colour]) => {
    const points = series[name as keyof typeof SERIES].filter(([, gap]) => !Number.isNaN(gap));
    const dots = points.map(([seconds, gap]) => `<circle cx="${x(seconds)}" cy="${y(gap)}" r="3" fill="${colour}"/>`);
    const path = points.map(([seconds, gap]) => `${x(seconds)},${y(gap)}`).join(' ');
    return `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>${dots.join('')}`;
  });
  return `<text x="${MARGIN}" y="16" font-weight="600">${family}</text>${[...grid, ...ticks, ...lines].join('')}`;
}

export function plot(results: Result[]): string {
  const families = [...byFamily(results)].filter(([, members]) => !Number.isNaN(meanGap(members, 'pyvrp10')));
  const charts = families.map(([family, members], index) => {
    const [left, top] = [(index % COLUMNS) * WIDTH, LEGEND + Math.floor(index / COLUMNS) * HEIGHT];
    return `<g transform="translate(${left} ${top})">${chart(family, members)}</g>`;
  });
  const drawn = Object.entries(SERIES).filter(([, colour]) => charts.some((one) => one.includes(`fill="${colour}"`)));
  const legend = drawn.map(
    ([name, colour], index) =>
      `<text x="${480 + index * 80}" y="20" fill="${colour}" font-weight="600">● ${name}</text>`,
  );
  const size = `0 0 ${COLUMNS * WIDTH} ${LEGEND + Math.ceil(families.length / COLUMNS) * HEIGHT}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${size}" font-family="sans-serif" font-size="11" fill="#111827">`,
    '<title>Gap to best known against time</title><rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${MARGIN}" y="20" font-size="13" font-weight="600">Mean gap to best known, by the time allowed on one thread</text>`,
    ...legend,
    ...charts,
    '</svg>\n',
  ].join('\n');
}
