import './overlay.css';
import { MapPinOff } from 'lucide-react';
import type { MapLibreMap } from 'maplibre-gl';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useMessages } from '../../i18n/react.ts';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { useTools } from '../tools/use-tools.ts';
import { mapElement, useMapView } from '../view.ts';
import { Credit } from './Credit.tsx';
import { JobPrompt } from './JobPrompt.tsx';
import { RouteGrip } from './RouteGrip.tsx';
import { SearchBox } from './SearchBox.tsx';
import { SelectionBar } from './SelectionBar.tsx';
import { Toolbar } from './Toolbar.tsx';
import { ViewControls } from './ViewControls.tsx';

function Working({ map }: { map: MapLibreMap }): ReactNode {
  const t = useMessages().map;
  const { job, drawing } = useTools(map);
  useEffect(() => {
    map.getCanvas().setAttribute('role', 'application');
    map.getCanvas().setAttribute('aria-label', t.canvas);
  }, [map, t]);
  return (
    <>
      <div className="map-crosshair" />
      {job ? <JobPrompt job={job} drawing={drawing} /> : <SelectionBar />}
      {!job && <RouteGrip map={map} />}
    </>
  );
}

/** The map with everything that floats over it. `children` are the shell's own cards. */
export function MapPane({ children }: { children: ReactNode }): ReactNode {
  const t = useMessages().map;
  const { map, unavailable } = useMapView();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(mapElement), []);
  return (
    <section className="map" aria-label={t.map}>
      {!unavailable && <SearchBox />}
      {!unavailable && <Toolbar />}
      <div ref={holder} />
      {map && <Working map={map} />}
      {unavailable ? (
        <EmptyState icon={MapPinOff} title={t.noWebGlTitle}>
          {t.noWebGl}
        </EmptyState>
      ) : (
        <>
          <ViewControls />
          <Credit />
        </>
      )}
      {children}
    </section>
  );
}
