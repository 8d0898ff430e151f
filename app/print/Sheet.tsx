import './sheets.css';
import type { ReactNode } from 'react';
import type { Direction } from '../../core/directions/types.ts';
import { loadingsOf } from '../../core/formats/export/loading-list.ts';
import type { OrderDetails } from '../../core/formats/export/order-details.ts';
import type { Outcomes } from '../../core/formats/export/outcome.ts';
import { stopNumbers } from '../../core/formats/export/tables.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { customerStops } from '../../core/plan/replanning/fetches.ts';
import { beginMs } from '../../core/plan/solution/stop-times.ts';
import { stopName } from '../../core/report/wording.ts';
import { loadText } from '../../core/scenario/loads/text.ts';
import type { Scenario } from '../../core/scenario/types.ts';
import { useFormats, useLanguage, useMessages } from '../i18n/react.ts';
import { useLoadWording } from '../store/loads.ts';
import { Directions } from './Directions.tsx';
import type { PaperMap } from './draw-map.ts';
import { keyed } from './keyed.ts';
import { RouteMap } from './RouteMap.tsx';
import { DepotLine, OrderLine, Tick } from './StopLine.tsx';

/** Under more stops than this, the map is printed small and beside the loading list, so that all stays on one page. */
const MOST_STOPS_OVER_LARGE_MAP = 12;

export interface SheetProps {
  scenario: Scenario;
  details: OrderDetails;
  outcomes: Outcomes;
  route: Route;
  map: PaperMap | null;
  directions: Direction[];
}

function Loadings({ route, scenario, outcomes }: Pick<SheetProps, 'route' | 'scenario' | 'outcomes'>): ReactNode {
  const [t, formats, language] = [useMessages().print, useFormats(), useLanguage()];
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
            <Tick call={outcomes.calls.get(stops[index])} outcomes={outcomes} /> {numbers[index]}.{' '}
            {stopName(stops[index], language)} · <strong>{loadText(stops[index].unloaded, loads)}</strong>
          </li>
        ))}
      </ul>
    </section>
  ));
}

export function Sheet({ scenario, details, outcomes, route, map, directions }: SheetProps): ReactNode {
  const [t, formats] = [useMessages().print, useFormats()];
  const { stops, totals } = route;
  const isLong = stops.length > MOST_STOPS_OVER_LARGE_MAP;
  const facts = [
    t.orders({ count: customerStops(route, scenario.progress).length }),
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
      <table>
        <thead>
          <tr>
            {['#', t.time, t.stop, t.window, t.deliver, t.collect, t.done].map((label) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {keyed(stops).map(([index, stop]) => {
            const call = outcomes.calls.get(stop);
            return call ? (
              <OrderLine key={index} {...{ call, details, outcomes, scenario }} />
            ) : (
              <DepotLine key={index} stop={stop} scenario={scenario} />
            );
          })}
        </tbody>
      </table>
      <div className="sheet-foot" data-small={isLong || undefined}>
        {map && <RouteMap route={route} map={map} isSmall={isLong} />}
        <div>
          <Loadings route={route} scenario={scenario} outcomes={outcomes} />
        </div>
      </div>
      {directions.length > 0 && <Directions route={route} directions={directions} />}
    </article>
  );
}
