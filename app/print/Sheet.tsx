import './sheets.css';
import type { ReactNode } from 'react';
import { CODES, type Code } from '../../core/directions/codes.ts';
import type { Direction } from '../../core/directions/types.ts';
import { loadingsOf } from '../../core/formats/export/loading-list.ts';
import { kindName, type OrderDetails, stopNumbers } from '../../core/formats/export/tables.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { beginMs, endMs } from '../../core/plan/solution/stop-times.ts';
import { MAP_ATTRIBUTION } from '../../core/roads/region/map-layers.ts';
import { loadText } from '../../core/scenario/loads/text.ts';
import type { Stop } from '../../core/scenario/plan.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { useLoadWording } from '../store/loads.ts';
import { MAP_HEIGHT, MAP_WIDTH, type PaperMap } from './draw-map.ts';
import { StopDoubt } from './StopDoubt.tsx';

export interface SheetProps {
  scenario: Scenario;
  details: OrderDetails;
  route: Route;
  map: PaperMap | null;
  directions: Direction[];
}

/** Stops and lines of directions have no identity but their place in a list that never changes. */
function keyed<Item>(items: Item[]): [key: number, item: Item][] {
  return [...items.entries()];
}

function RouteMap({ route, map }: { route: Route; map: PaperMap }): ReactNode {
  const t = useMessages().print;
  const numbers = stopNumbers(route);
  return (
    <svg
      className="sheet-map"
      viewBox={`0 0 ${MAP_WIDTH} ${MAP_HEIGHT}`}
      role="img"
      aria-label={t.map({ route: route.name })}
    >
      {map.paths.map(({ ink, data }) => (
        <path key={ink} className={`sheet-${ink}`} d={data} />
      ))}
      <path className="sheet-route" d={map.route} />
      {keyed(map.spots).map(
        ([index, spot]) =>
          spot &&
          route.stops[index].kind !== 'break' && (
            <g key={index} className="sheet-mark" transform={`translate(${spot})`}>
              {numbers[index] ? <circle r="8" /> : <rect x="-7" y="-7" width="14" height="14" rx="2" />}
              <text y="3.2">{numbers[index]}</text>
            </g>
          ),
      )}
      <text className="sheet-credit" x={MAP_WIDTH - 4} y={MAP_HEIGHT - 4}>
        {MAP_ATTRIBUTION}
      </text>
    </svg>
  );
}

function StopLine({
  stop,
  number,
  details,
  scenario,
}: Pick<SheetProps, 'details' | 'scenario'> & { stop: Stop; number: number | null }): ReactNode {
  const [t, formats, language] = [useMessages().print, useFormats(), useLanguage()];
  const clock = (instantMs: number | null): string =>
    instantMs === null ? '' : formats.clock(instantMs, stop.timeZone);
  const title =
    stop.kind === 'break' ? kindName(stop.kind, language) : `${kindName(stop.kind, language)}: ${stop.name}`;
  const until = endMs(stop) > beginMs(stop) && t.until({ clock: clock(endMs(stop)) });
  const loads = useLoadWording();
  const [unloaded, loaded] = [loadText(stop.unloaded, loads), loadText(stop.loaded, loads)];
  const isOrder = stop.kind === 'order';
  // The columns of amounts are for customers: a depot's are said in words.
  const notes = isOrder
    ? details.notesOf(stop)
    : [unloaded && t.unload({ amounts: unloaded }), loaded && t.load({ amounts: loaded })];
  return (
    <tr data-kind={stop.kind}>
      <td>{number}</td>
      <td>
        {clock(beginMs(stop))}
        <small>{stop.lateSeconds > 0 ? t.late({ duration: formats.duration(stop.lateSeconds) }) : until}</small>
      </td>
      <td className="sheet-wide">
        <strong>{number ? stop.name : title}</strong>
        <StopDoubt stop={stop} scenario={scenario} />
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </td>
      <td>{stop.windows.map(([start, end]) => `${clock(start)}–${clock(end)}`).join('\n')}</td>
      <td>{isOrder && unloaded}</td>
      <td>{isOrder && loaded}</td>
      <td>{number && <span className="sheet-box" />}</td>
    </tr>
  );
}

function Loadings({ route, scenario }: Pick<SheetProps, 'route' | 'scenario'>): ReactNode {
  const [t, formats] = [useMessages().print, useFormats()];
  const [{ stops }, numbers] = [route, stopNumbers(route)];
  const loads = useLoadWording();
  return loadingsOf(route, scenario).map(({ depot, orders }) => (
    <section key={depot} className="sheet-loading">
      <h2>
        {t.loading({ place: stops[depot].name, clock: formats.clock(beginMs(stops[depot]), stops[depot].timeZone) })}
      </h2>
      <small>{t.loadingOrder}</small>
      <ul>
        {orders.map((index) => (
          <li key={index}>
            <span className="sheet-box" /> {numbers[index]}. {stops[index].name}{' '}
            <strong>{loadText(stops[index].unloaded, loads)}</strong>
          </li>
        ))}
      </ul>
    </section>
  ));
}

function hasCode({ subItemType, type }: Direction, code: Code): boolean {
  return subItemType === code.subItemType && type === code.type;
}

/** The drive to each stop, ending in its number. Times at the stops are in the table already. */
function Directions({ route, directions }: Pick<SheetProps, 'route' | 'directions'>): ReactNode {
  const [t, formats] = [useMessages().print, useFormats()];
  const numbers = stopNumbers(route);
  const isArrival = (line: Direction): boolean => hasCode(line, CODES.arrive);
  const lines = directions.filter((line) => line.metres > 0 || isArrival(line) || hasCode(line, CODES.break));
  return (
    <section className="sheet-directions">
      <h2>{t.directions}</h2>
      <ul>
        {keyed(lines).map(([index, line]) => (
          <li key={index} dir="auto" data-driven={line.metres > 0}>
            {isArrival(line) && numbers[line.stopIndex] && `${numbers[line.stopIndex]}. `}
            {line.text} {line.metres > 0 && <em>{formats.shortDistance(line.metres)}</em>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Sheet({ scenario, details, route, map, directions }: SheetProps): ReactNode {
  const [t, formats] = [useMessages().print, useFormats()];
  const [{ stops, totals }, numbers] = [route, stopNumbers(route)];
  const facts = [
    t.orders({ count: totals.orderCount }),
    formats.distance(totals.metres),
    formats.duration(totals.totalSeconds),
  ];
  return (
    <article className="sheet">
      <header>
        <h1>{route.name}</h1>
        <p>
          {[scenario.name, formats.date(stops[0].arriveMs, stops[0].timeZone), ...facts].filter(Boolean).join(' · ')}
        </p>
      </header>
      {map && <RouteMap route={route} map={map} />}
      <table>
        <thead>
          <tr>
            {['#', t.time, t.stop, t.window, t.deliver, t.collect, t.done].map((label) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {keyed(stops).map(([index, stop]) => (
            <StopLine key={index} stop={stop} number={numbers[index]} details={details} scenario={scenario} />
          ))}
        </tbody>
      </table>
      <Loadings route={route} scenario={scenario} />
      {directions.length > 0 && <Directions route={route} directions={directions} />}
    </article>
  );
}
