import type { MapLibreMap } from 'maplibre-gl';
import { create } from 'zustand';

/** The map lives outside React, so that it can be drawn before the rest of the app has loaded. */
export const mapElement: HTMLElement = Object.assign(document.createElement('div'), { className: 'map-canvas' });

export interface MapView {
  /** Set while there is a map whose layers are ready. */
  map: MapLibreMap | null;
  /** Its first tiles are drawn. */
  loaded: boolean;
  /** The browser gave no WebGL. */
  unavailable: boolean;
}

export const useMapView = create<MapView>(() => ({ map: null, loaded: false, unavailable: false }));
