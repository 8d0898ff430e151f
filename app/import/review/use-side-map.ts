import { type RefObject, useEffect, useState } from 'react';
import { useOnlineStyle } from '../../map/online-style.ts';
import { PALETTES } from '../../map/palette.ts';
import { overlaidStyle, regionStyle } from '../../map/style.ts';
import { UnblockingMap } from '../../map/unblocking-map.ts';
import { useRegion } from '../../regions/store.ts';
import { currentTheme } from '../../ui/theme.ts';

/** A second map of the current region, with nothing of the plan on it. */
export function useSideMap(container: RefObject<HTMLElement | null>): UnblockingMap | null {
  const [map, setMap] = useState<UnblockingMap | null>(null);
  useEffect(() => {
    if (!container.current) return;
    const [palette, online, region] = [
      PALETTES[currentTheme()],
      useOnlineStyle.getState().style,
      useRegion.getState().current?.region.info,
    ];
    const made = new UnblockingMap({
      container: container.current,
      style: online ? overlaidStyle(palette, online) : regionStyle(palette, region),
      bounds: region?.focus,
      attributionControl: false,
      dragRotate: false,
      maxPitch: 0,
      maxZoom: 19,
      fadeDuration: 0,
    });
    made.touchZoomRotate.disableRotation();
    made.keyboard.disableRotation();
    made.on('error', ({ error }) => console.warn(error));
    made.on('movestart', () => made.getContainer().setAttribute('aria-busy', 'true'));
    made.on('idle', () => void made.shown().then(() => made.getContainer().setAttribute('aria-busy', 'false')));
    setMap(made);
    return () => made.remove();
  }, [container]);
  return map;
}
