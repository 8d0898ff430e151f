import type { ReactNode } from 'react';
import type { StoredDay } from '../../core/formats/backup/types.ts';
import { boundsOf } from '../../core/geo/bounds.ts';
import { RADIANS_PER_DEGREE } from '../../core/geo/distance.ts';
import type { Bounds, LonLat } from '../../core/geo/types.ts';
import type { Route, Solution } from '../../core/plan/model/solution.ts';
import type { AppMessages } from '../i18n/messages.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useRouteColor } from '../store/index.ts';
import { Notice } from '../ui/Notice.tsx';
import { titleOf } from './actions.ts';

type Figure = keyof AppMessages['library']['figures'];

const FIGURES: [Figure, 'cost' | 'number' | 'distance' | 'duration', (solution: Solution) => number][] = [
  ['cost', 'cost', ({ totals }) => totals.cost],
  ['served', 'number', ({ totals }) => totals.orderCount],
  ['unassigned', 'number', ({ unassigned }) => unassigned.length],
  ['routes', 'number', ({ totals }) => totals.routesUsed],
  ['distance', 'distance', ({ totals }) => totals.metres],
  ['time', 'duration', ({ totals }) => totals.totalSeconds],
  ['driving', 'duration', ({ totals }) => totals.travelSeconds],
  ['waiting', 'duration', ({ totals }) => totals.waitSeconds],
  ['late', 'number', ({ totals }) => totals.lateCount],
];

const usedRoutes = ({ routes }: Solution): Route[] => routes.filter(({ stops }) => stops.length > 0);
const pointsOf = ({ stops }: Route): LonLat[] => stops.flatMap(({ point }) => (point ? [point] : []));

function Sketch({ solution, bounds, name }: { solution: Solution; bounds: Bounds; name: string }): ReactNode {
  const t = useMessages().library;
  const colorOf = useRouteColor();
  const [west, south, east, north] = bounds;
  const squeeze = Math.cos(south * RADIANS_PER_DEGREE);
  const scale = 100 / Math.max((east - west) * squeeze, north - south, 1e-6);
  const place = ([lon, lat]: LonLat): number[] => [(lon - west) * squeeze * scale, (north - lat) * scale];
  const [width, height] = place([east, south]);
  return (
    <figure>
      <svg role="img" aria-label={t.sketchOf({ name })} viewBox={`-4 -4 ${width + 8} ${height + 8}`}>
        {usedRoutes(solution).map((route) => (
          <polyline key={route.routeId} points={pointsOf(route).map(place).join(' ')} stroke={colorOf(route.routeId)} />
        ))}
      </svg>
      <figcaption className="truncate">{name}</figcaption>
    </figure>
  );
}

export function Comparison({ days }: { days: [StoredDay, StoredDay] }): ReactNode {
  const t = useMessages().library;
  const formats = useFormats();
  const [first, second] = days.map(({ solution }) => solution);
  if (!first || !second) return <Notice tone="warning">{t.noPlan}</Notice>;
  const names = days.map(({ scenario }) => titleOf(scenario));
  const routes = [first, second].flatMap(usedRoutes);
  const points = routes.flatMap(pointsOf);
  const routeText = (solution: Solution, name: string): string => {
    const totals = usedRoutes(solution).find((route) => route.name === name)?.totals;
    if (!totals) return '–';
    return [
      t.orders({ count: totals.orderCount }),
      formats.distance(totals.metres),
      formats.duration(totals.totalSeconds),
    ].join(' · ');
  };
  const costOf = (solution: Solution, name: string): number =>
    solution.routes.find((route) => route.name === name)?.totals.cost ?? 0;
  const change = (amount: number, format: (value: number) => string): string =>
    format(Math.abs(amount)) === format(0) ? '=' : (amount < 0 ? '−' : '+') + format(Math.abs(amount));
  const row = (key: string, label: string, [left, right, difference]: string[]): ReactNode => (
    <tr key={key}>
      <th scope="row">{label}</th>
      <td>{left}</td>
      <td>{right}</td>
      <td>{difference}</td>
    </tr>
  );
  return (
    <div className="stack">
      {points.length > 0 && (
        <div className="library-sketches">
          <Sketch solution={first} bounds={boundsOf(points)} name={names[0]} />
          <Sketch solution={second} bounds={boundsOf(points)} name={names[1]} />
        </div>
      )}
      <table className="library-figures numeric">
        <thead>
          <tr>
            <th scope="col">{t.figure}</th>
            <th scope="col">{names[0]}</th>
            <th scope="col">{names[1]}</th>
            <th scope="col">{t.difference}</th>
          </tr>
        </thead>
        <tbody>
          {FIGURES.map(([figure, unit, read]) => {
            const format = formats[unit];
            const cells = [format(read(first)), format(read(second)), change(read(second) - read(first), format)];
            return row(figure, t.figures[figure], cells);
          })}
          {[...new Set(routes.map(({ name }) => name))].map((name) => {
            const cost = `${t.figures.cost} ${change(costOf(second, name) - costOf(first, name), formats.cost)}`;
            return row(`route ${name}`, name, [routeText(first, name), routeText(second, name), cost]);
          })}
        </tbody>
      </table>
    </div>
  );
}
