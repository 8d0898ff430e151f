import type { ReactNode } from 'react';
import { MAP_ATTRIBUTION } from '../../../core/roads/region/map-layers.ts';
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
  return (
    <p className="map-credit">
      {isOnline && isLoaded && onlineCredits().map((credit) => `${credit} · `)}
      <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
        {MAP_ATTRIBUTION}
      </a>
    </p>
  );
}
