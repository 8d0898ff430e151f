import type { ReactNode } from 'react';
import { MAP_ATTRIBUTION } from '../../../core/roads/region/map-layers.ts';
import { useRegion } from '../../regions/store.ts';
import { useOnlineStyle } from '../online-style.ts';
import { useMapView } from '../view.ts';

/** An online style's credits are HTML from elsewhere, so only their words are shown. */
function onlineCredits(): string[] {
  const { map } = useMapView.getState();
  const sources = Object.keys(map?.getStyle().sources ?? {});
  const credits = sources.map((name) => map?.getSource(name)?.attribution ?? '').filter(Boolean);
  return [...new Set(credits.map((html) => new DOMParser().parseFromString(html, 'text/html').body.textContent))];
}

export function Credit(): ReactNode {
  const isOnline = useOnlineStyle(({ style }) => style !== null);
  const isLoaded = useMapView(({ loaded }) => loaded);
  const sets = useRegion(({ current }) => current?.region.info.addressSets);
  const added = [...new Set(sets?.map(({ credit }) => credit))].join(' · ');
  return (
    <p className="map-credit">
      {added && (
        <span className="map-credit-added truncate" title={added}>
          {added}
        </span>
      )}
      {isOnline && isLoaded && onlineCredits().map((credit) => `${credit} · `)}
      <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
        {MAP_ATTRIBUTION}
      </a>
    </p>
  );
}
