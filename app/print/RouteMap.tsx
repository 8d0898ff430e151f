import type { ReactNode } from 'react';
import { stopNumbers } from '../../core/formats/export/tables.ts';
import type { Route } from '../../core/plan/model/solution.ts';
import { MAP_ATTRIBUTION } from '../../core/roads/region/map-layers.ts';
import { useMessages } from '../i18n/react.ts';
import { MAP_HEIGHT, MAP_WIDTH, type PaperMap } from './draw-map.ts';
import { keyed } from './keyed.ts';

/** On a map that is printed small, numbers keep the size that they have on a large one. */
const SMALL_MAP_ZOOM = 1.6;

export function RouteMap({ route, map, isSmall }: { route: Route; map: PaperMap; isSmall: boolean }): ReactNode {
  const t = useMessages().print;
  const [numbers, zoom] = [stopNumbers(route), isSmall ? SMALL_MAP_ZOOM : 1];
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
            <g key={index} className="sheet-mark" transform={`translate(${spot}) scale(${zoom})`}>
              {numbers[index] ? <circle r="8" /> : <rect x="-7" y="-7" width="14" height="14" rx="2" />}
              <text y="3.2">{numbers[index]}</text>
            </g>
          ),
      )}
      <text className="sheet-credit" transform={`translate(${MAP_WIDTH - 4} ${MAP_HEIGHT - 4}) scale(${zoom})`}>
        {MAP_ATTRIBUTION}
      </text>
    </svg>
  );
}
