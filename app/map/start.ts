// Makes the map, and makes it again whenever its theme, region or online style changes.
import './canvas.css';
import { addProtocol, type MapOptions, prewarm, setWorkerCount, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { useRegion } from '../regions/store.ts';
import { currentTheme, subscribeToTheme } from '../ui/theme.ts';
import { followWishes, showEverything } from './camera.ts';
import { followStores } from './follow.ts';
import { ICON_PIXEL_RATIO, paintIcon } from './icons.ts';
import { restoreOnlineStyle, useOnlineStyle } from './online-style.ts';
import { PALETTES } from './palette.ts';
import { overlaidStyle, regionStyle, TILE_PROTOCOL } from './style.ts';
import { UnblockingMap } from './unblocking-map.ts';
import { mapElement, useMapView } from './view.ts';

const FLAT_MAP = {
  attributionControl: false,
  boxZoom: false,
  dragRotate: false,
  touchPitch: false,
  maxPitch: 0,
  maxZoom: 19,
  renderWorldCopies: false,
  // Labels that fade in would flicker at each new plan.
  fadeDuration: 0,
  maxTileCacheSize: 24,
} satisfies Partial<MapOptions>;

setWorkerUrl(workerUrl);
setWorkerCount(1);
prewarm();
addProtocol(TILE_PROTOCOL, async ({ url }) => {
  const [zoom, x, y] = url.split('/').slice(-3).map(Number);
  const tile = await useRegion.getState().current?.region.readMapTile(zoom, x, y);
  // A copy, because MapLibre hands the buffer over to its worker.
  return { data: tile ? tile.slice().buffer : new ArrayBuffer(0) };
});

let current: { map: UnblockingMap; stops: (() => void)[] } | null = null;

function createMap(camera: Partial<MapOptions>): UnblockingMap {
  const palette = PALETTES[currentTheme()];
  const online = useOnlineStyle.getState().style;
  const region = useRegion.getState().current?.region.info;
  const style = online ? overlaidStyle(palette, online) : regionStyle(palette, region);
  const map = new UnblockingMap({ ...FLAT_MAP, ...camera, container: mapElement, style });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  mapElement.ariaBusy = 'true';
  map.on('movestart', () => mapElement.setAttribute('aria-busy', 'true'));
  map.on('idle', async () => {
    await map.shown();
    if (current?.map === map && map.loaded() && !map.isMoving()) mapElement.ariaBusy = 'false';
  });
  map.setMissingStyleImageResolver((name) => {
    const icon = paintIcon(name, palette);
    if (icon && !map.hasImage(name)) map.addImage(name, icon, { pixelRatio: ICON_PIXEL_RATIO });
  });
  return map;
}

function dismantle(): void {
  if (!current) return;
  // Those who hold the map let go of it first.
  useMapView.setState({ map: null, loaded: false });
  for (const stop of current.stops) stop();
  current.map.remove();
  current = null;
}

/** Resolves once the map is drawn, or cannot be. */
function build(keepCamera: boolean, isFirst = false): Promise<unknown> {
  const camera = keepCamera && current ? { center: current.map.getCenter(), zoom: current.map.getZoom() } : null;
  dismantle();
  try {
    const map = createMap(camera ?? {});
    const stops = [followWishes(map)];
    current = { map, stops };
    if (!camera) showEverything(map, 0);
    map.once('style.load', () => {
      stops.push(followStores(map, currentTheme(), isFirst));
      useMapView.setState({ map, unavailable: false });
    });
    // A style that MapLibre refuses never loads: the region's own map comes back.
    map.on('error', ({ error }) => {
      const refused = useOnlineStyle.getState().style && !useMapView.getState().map;
      if (refused) setTimeout(() => useOnlineStyle.setState({ style: null, problem: 'foreign' }));
      else console.warn(error);
    });
    return map.once('load').then(async () => {
      await map.shown();
      performance.mark('map drawn');
      if (current?.map === map) useMapView.setState({ loaded: true });
    });
  } catch {
    mapElement.replaceChildren();
    mapElement.ariaBusy = 'false';
    useMapView.setState({ unavailable: true });
    return Promise.resolve();
  }
}

export function startMap(): Promise<unknown> {
  subscribeToTheme(() => void build(true));
  useOnlineStyle.subscribe((now, before) => now.style !== before.style && void build(true));
  useRegion.subscribe((now, before) => now.current !== before.current && void build(false));
  restoreOnlineStyle();
  return build(false, true);
}
